/* Pairing the edges of two outlines that are their own mirror images, left to right, so that all
 * between them are too. */
#pragma once

#include "fractal/edge_pairing.h"

/* The runs go counter-clockwise, and closed ones carry on for a second lap. At most one is open, and the
 * other then opens at its top. Leaves the pairing empty unless both have that mirror. False when out of
 * memory. */
bool edges_pair_mirrored(const EdgeRun runs[END_COUNT], const bool closed[END_COUNT], EdgePairing *pairing);
