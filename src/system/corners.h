/* How a chain of morphs passes through the keys at which one follows another. */
#pragma once

#include "system/morphs.h"

typedef struct Corner {
    double slowing;           /* the share of their own speed that the morphs give up at the key */
    const Affine *velocities; /* of the Drift that takes their place; may be NULL */
} Corner;

/* One for each key, with `morphs` from morphs_plan(). Returns NULL on failure. */
const Corner *corners_plan(Reader *reader, const Track *systems, const PlannedMorph *const *morphs,
                           MorphMethod method);

/* Gives the share by which to draw the morph at that place between two keys, and fills in its drift. */
double corners_round(const Corner *corners, const Track *systems, Between between, Drift *drift);
