/* The grids that take a flame's hits. */
#pragma once

#include "base/image.h"
#include "flame/render_kernel.h"
#include "raster/raster.h"

enum { COARSE_GRIDS = 5 };

/* Rows follow one another without gaps. */
typedef struct CellGrid {
    Cell *cells;
    int width, height;
} CellGrid;

typedef struct Histogram {
    CellGrid hits; /* followed by SPARE_CELLS for the points that miss it */
    /* Each is half as wide as the one before, and stands for a wider blur. */
    CellGrid coarse[COARSE_GRIDS];
    int supersample;
    int margin; /* in cells, around the picture */
} Histogram;

/* Roughly the most memory that a picture of this many pixels takes. */
double histogram_bytes(double pixels);
/* Blank, in the raster's memory. False when out of memory. */
bool histogram_prepare(Histogram *histogram, Raster *raster, const Image *picture, double supersample);

/* Past an edge, the row at that edge. COMBINE_CELLS may be read past its end. */
static inline Cell *grid_row(const CellGrid *grid, int y) {
    return grid->cells + (ptrdiff_t)min_int(max_int(y, 0), grid->height - 1) * grid->width;
}
