#include "flame/histogram.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MARGIN_PIXELS = 6, MOST_SUPERSAMPLE = 4 };
/* A large picture is supersampled less, or not at all. */
static const double MOST_SUPERSAMPLED_CELLS = 4.2e6;
static const double CELLS_IN_ALL_GRIDS = 1.34;

double histogram_bytes(double pixels) {
    return clamp(MOST_SUPERSAMPLED_CELLS, pixels, pixels * MOST_SUPERSAMPLE * MOST_SUPERSAMPLE) *
           CELLS_IN_ALL_GRIDS * sizeof(Cell);
}

static size_t room_for(const CellGrid *grid) {
    return (size_t)grid->width * (size_t)grid->height + SPARE_CELLS;
}

static bool reserve_blank(Raster *raster, size_t count) {
    if (count > raster->histogram_capacity) {
        free(raster->histogram);
        raster->histogram = scattered_allocate(count, sizeof(Cell));
        raster->histogram_capacity = raster->histogram ? count : 0;
    } else {
        memset(raster->histogram, 0, sizeof(Cell) * count);
    }
    return raster->histogram != NULL;
}

bool histogram_prepare(Histogram *histogram, Raster *raster, const Image *picture, double supersample) {
    const double affordable = sqrt(MOST_SUPERSAMPLED_CELLS / (double)image_area(picture));
    const int factor = (int)clamp(smaller(supersample + 0.5, affordable), 1, MOST_SUPERSAMPLE);
    const int margin = MARGIN_PIXELS * factor;
    const CellGrid hits = {NULL, picture->width * factor + 2 * margin, picture->height * factor + 2 * margin};
    *histogram = (Histogram){hits, .supersample = factor, .margin = margin};
    size_t starts[COARSE_GRIDS + 1] = {room_for(&hits)};
    for (int i = 0; i < COARSE_GRIDS; i++) {
        histogram->coarse[i] =
            (CellGrid){NULL, ((hits.width - 1) >> (i + 1)) + 1, ((hits.height - 1) >> (i + 1)) + 1};
        starts[i + 1] = starts[i] + room_for(&histogram->coarse[i]);
    }
    if (!reserve_blank(raster, starts[COARSE_GRIDS])) {
        return false;
    }
    histogram->hits.cells = raster->histogram;
    for (int i = 0; i < COARSE_GRIDS; i++) {
        histogram->coarse[i].cells = raster->histogram + starts[i];
    }
    return true;
}
