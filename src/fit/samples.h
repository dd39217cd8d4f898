/* A picture's ink as weighted points, at a ladder of resolutions. They are whitened: their mean is the
 * origin and their covariance the identity. There, any copy of them is fixed by its own mean and covariance,
 * up to a turn and a mirror. */
#pragma once

#include "fit/ink.h"

enum { SAMPLE_LANES = 8, MOST_SAMPLE_LEVELS = 24 };

/* The masses sum to 1. Points of no mass pad the count to a multiple of SAMPLE_LANES. */
typedef struct SampleLevel {
    float *x, *y, *mass;
    size_t count;
    double spacing;
} SampleLevel;

typedef struct Samples {
    SampleLevel levels[MOST_SAMPLE_LEVELS]; /* the coarsest first, and the pixels themselves last */
    size_t level_count;
    Affine from_pixels;
    Vec2 pixel; /* a pixel's length along each whitened axis; the axes are at right angles in the picture */
    Box bounds;
    double blur;    /* the standard deviation of the picture's own blur, in pixels */
    bool shows_set; /* it shows where the attractor is, but not how dense */
} Samples;

/* The ink is not blank. False when out of memory; free them also then. */
bool samples_create(Samples *samples, const Ink *ink);
void samples_free(Samples *samples);

/* The coarsest level whose points are at most this far apart, or else the finest. */
const SampleLevel *samples_level(const Samples *samples, double spacing);
