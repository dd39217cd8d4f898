/* Plays a flame's chaos game onto a histogram, on any number of threads. */
#pragma once

#include "flame/histogram.h"

typedef struct Sampling {
    const Flame *flame;
    Affine to_cells;
    const Cell *colors; /* SHADE_LEVELS of them */
    double points;      /* how many are wanted */
} Sampling;

/* Gives how many points it took. False when out of memory. */
bool flame_sample(const Sampling *sampling, const RasterEffort *effort, const CellGrid *grid, double *points);
