/* Shadows on a photographed page, which no smooth surface follows. */
#pragma once

#include "fit/ink.h"

/* Takes away what can be reached from the clear parts of the picture without crossing an edge. The ink has a
 * sign, and `noise` and `peak` are in its units. A subject whose edges are mostly soft leaves it as it is.
 * False when out of memory. */
bool shadows_remove(Ink *ink, double noise, double peak);
