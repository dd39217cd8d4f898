/* Where one morph ends and the next begins, pieces leave in other directions than they came from. Both morphs
 * slow to rest there, and meanwhile the system between them moves, in a direction between theirs. So every
 * point has the same velocity on both sides of the key. */
#pragma once

#include "fractal/morph.h"

/* A morph of MORPH_AUTO. */
typedef struct CornerSide {
    const Morph *morph;
    Figure ends[END_COUNT];
    double duration;
} CornerSide;

/* The corner is at that end of each side, so side END_TO comes first. Fills in the `velocities` of a Drift,
 * which come zeroed. False when out of memory. */
bool corner_velocities(const CornerSide sides[END_COUNT], Affine *velocities);
