/* Looking for the pairing whose frames look best. */
#pragma once

#include "base/parallel.h"
#include "fractal/pairing.h"

/* All of these return false when out of memory, and leave the pairing for the caller to free either way. */

/* Finds several good and different pairings, and gives number `variant`, the best first. It is empty where
 * none was found. */
bool pairing_search(const Ends *ends, int variant, const atomic_bool *stop, Pairing *pairing);

/* Only which piece becomes which: none grows from a point, or changes its size or timing. */
bool pairing_search_plain(const Ends *ends, const atomic_bool *stop, Pairing *pairing);

/* Keeps the pairs, and improves only their turns, timing, size and contacts. It is empty where they break the
 * shared symmetry. */
bool pairing_polish(const Ends *ends, Links links, const atomic_bool *stop, Pairing *pairing);
