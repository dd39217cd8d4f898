/* Density estimation, as flam3 defines it: a cell's hits are taken to their logarithm, and blurred the more
 * widely the fewer they are. A blur of any width is a blend of two from a ladder: none, 1 2 1, and those of
 * the histogram's coarse grids. */
#pragma once

#include "flame/histogram.h"

/* What a cell with so many hits adds to two neighboring coarse grids. */
typedef struct WideBlur {
    int grid;
    float weights[2];
} WideBlur;

typedef struct Estimator {
    const Histogram *histogram;
    const RenderKernels *kernels;
    /* Both are indexed by tone_index() of a cell's hits. */
    NarrowBlur narrow[TONE_LEVELS];
    WideBlur wide[TONE_LEVELS];
    float dense; /* from this many hits on, no blur is wide */
    int grids;   /* how many coarse ones are used */
} Estimator;

/* Room for one thread to make rows in. */
typedef struct EstimatorRows {
    Cell *cells;
    size_t stride;
} EstimatorRows;

/* Does the wide blurs, in the histogram's coarse grids. For free(); NULL when out of memory. */
Estimator *estimator_create(const Histogram *histogram, const double *tone, double density_per_hit,
                            const RasterEffort *effort);
/* Free rows->cells afterwards. False when out of memory. */
bool estimator_rows_create(EstimatorRows *rows, const Histogram *histogram);
/* A row of the estimate, in two parts. `soft` is still to be blurred by 1 2 1 both ways. */
void estimator_row(const Estimator *estimator, int y, const EstimatorRows *rows, Cell *sharp, Cell *soft);
