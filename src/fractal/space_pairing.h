/* Choosing which piece of an attractor in space becomes which piece of another. */
#pragma once

#include "fractal/pairing.h"
#include "fractal/space_route.h"

/* Both return false when out of memory, and leave the pairs for the caller to free either way. */

/* Without links, maps pair in their order, and the shorter list starts over. */
bool space_pairing_from_links(const SpaceEnd ends[END_COUNT], Links links, SpacePairing *pairing);

/* By least effort, after cutting each system's largest piece into smaller ones `cuts` times. `noise` on the
 * efforts varies the outcome. */
bool space_pairing_guess(const SpaceEnd ends[END_COUNT], const size_t cuts[END_COUNT], double noise,
                         Random *random, SpacePairing *pairing);

/* Aims each pair, and splits a piece's weight among its partners in proportion to theirs. Gives the mean
 * effort. */
double space_pairing_settle(const SpaceEnd ends[END_COUNT], SpacePairing *pairing);
