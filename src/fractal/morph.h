/* Turning one attractor into another. */
#pragma once

#include "base/parallel.h"
#include "fractal/extent.h"
#include "fractal/pairing.h"

typedef enum MorphMethod { MORPH_AUTO, MORPH_LINEAR, MORPH_POLAR, MORPH_FLOW, MORPH_FADE } MorphMethod;

/* In the order of MorphMethod, ending with NULL. */
extern const char *const morph_method_names[];

typedef struct Morph Morph;

typedef struct MorphFrame {
    Figure figure;   /* in coordinates between those of the ends */
    Box frame;       /* what to fit on the stage */
    double progress; /* from 0 to 1, for blending colors */
    /* MORPH_FLOW only. A point is the sum of the points of one address in `figure` and in `partner`, each
     * moved by its own placement. */
    Ifs partner;
    Affine placements[END_COUNT];
} MorphFrame;

typedef struct MorphOptions {
    MorphMethod method;
    Links links; /* may be empty */
    int variant; /* below MORPH_VARIANTS: which of the paths that MORPH_AUTO finds, the best first */
    const atomic_bool *stop; /* cuts the search short; may be NULL */
} MorphOptions;

/* NULL when out of memory. */
Morph *morph_plan(const Figure ends[END_COUNT], MorphOptions options);
void morph_free(Morph *morph);

/* What was planned: MORPH_AUTO gives way to MORPH_FADE where it finds no path on which all frames converge.
 */
MorphMethod morph_method(const Morph *morph);

/* Whether its frames keep a mirror or a turn. */
bool morph_is_symmetric(const Morph *morph);

/* Which map of an end a frame's map stands for. */
size_t morph_origin(const Morph *morph, size_t map, End end);

/* Not for MORPH_FADE. The ends have as many maps as when planned, but their coefficients may have moved.
 * `share` may overshoot. False when out of memory; free the frame either way. */
bool morph_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame);

/* A small motion of one end, which the frames near it follow. */
typedef struct Drift {
    End end;
    const Affine *velocities; /* for each of its maps, a field that moves the piece within the unit box */
    double time;              /* for which they have acted */
} Drift;

static inline Affine drifted_map(Affine map, Affine velocity, double time) {
    return affine_add_scaled(map, affine_compose(velocity, map), time);
}

/* As morph_at(), for MORPH_AUTO. A drift that has no velocities, or would diverge, is left out. */
bool morph_drifted_at(const Morph *morph, const Figure ends[END_COUNT], double share, Drift drift,
                      MorphFrame *frame);

void morph_frame_free(MorphFrame *frame);
