/* The planned morphs between the keys of a `system`. */
#pragma once

#include "fractal/morph.h"
#include "system/system.h"

/* From one key to the next. The leading kind's set_up_morph() fills in from `method` to `extras`. */
typedef struct MorphRequest {
    const System *systems[END_COUNT];
    double time;               /* midway */
    Figure figures[END_COUNT]; /* at that time */
    const Track *pairs;        /* NULL where none are given */
    MorphMethod method;        /* at first, as it was asked for */
    Links links;
    int variant;               /* from 0 */
    const SystemKind *planner; /* NULL where the system stays the same */
    Digest extras;             /* of what the plan depends on besides the figures and the three above */
    const atomic_bool *stop;   /* once true, the plan is no longer wanted; may be NULL */
} MorphRequest;

/* A kind that plans more puts this first in a structure of its own. */
typedef struct PlannedMorph {
    const SystemKind *kind;
    const Morph *maps; /* NULL where its frames are not affine maps */
} PlannedMorph;

/* What a layer says of its morphs. Each track holds for every morph, or is keyed by the times at which morphs
 * end. */
typedef struct MorphKeys {
    MorphMethod method;
    const Track *pairs;
    const Track *variant;
} MorphKeys;

/* A whole number that takes such keys. */
extern const ValueType variant_type;

/* For each key, the morph that leads to it; NULL where the system stays the same. Returns NULL on failure. */
const PlannedMorph *const *morphs_plan(Reader *reader, const Track *systems, MorphKeys keys);
