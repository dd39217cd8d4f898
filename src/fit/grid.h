/* A grid over the whitened picture, on which copies of the ink are compared with the ink. */
#pragma once

#include "fit/samples.h"

enum { MOST_BLUR_RADIUS = 8 };

typedef struct BlurKernel {
    float taps[MOST_BLUR_RADIUS + 1]; /* from the middle outward */
    int radius;
} BlurKernel;

typedef struct GridBlur {
    BlurKernel across, down;
} GridBlur;

/* Cells are compared by the square root of their mass, which is the Hellinger distance: ink that is missed
 * costs no more than its mass, so one right copy is rewarded while the others are still wrong. */
typedef struct Grid {
    const Samples *samples;
    int width, height;
    size_t area;
    double cell;        /* a cell's side, in whitened units */
    Affine to_cells;    /* from whitened units */
    float floor;        /* added to each cell's mass, to keep the root's slope finite */
    float saturation;   /* mass counts for little beyond its inverse */
    float *mass, *tone; /* the picture's */
} Grid;

/* The ink's box covers about `side` x `side` cells. False when out of memory; free it also then. */
bool grid_create(Grid *grid, const Samples *samples, double side);
void grid_free(Grid *grid);

/* Zeroed cells, with the slack at both ends that grid_blur() reads. NULL when out of memory. */
float *grid_cells_create(const Grid *grid);
void grid_cells_free(const Grid *grid, float *cells);

/* The blur for copies that lack this share of the variance of the picture's own blur. */
GridBlur grid_blur_for(const Grid *grid, double lacking);
void grid_blur(const Grid *grid, const GridBlur *blur, float *cells, float *spare);

/* Adds a copy of the points, moved by `m` in whitened units. */
void grid_splat(const Grid *grid, const SampleLevel *points, Affine m, double mass, float *cells);

/* The squared distance from the picture. Each cell becomes the slope of that with respect to its mass. */
double grid_compare(const Grid *grid, float *cells);

/* The mean of `cells` under a copy of the points, and its slope with respect to the entries of `m`. */
double grid_gather(const Grid *grid, const SampleLevel *points, Affine m, const float *cells, Affine *slope);
