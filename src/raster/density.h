/* Mass and color gathered per pixel. Only the tiles that were touched are ever read or cleared. */
#pragma once

#include "base/geometry.h"
#include "raster/kernel.h"

enum { TILE_SIDE = 16, BAND_ROWS = 64 };

/* Cell (x + 1, y + 1) is pixel (x, y): the ring around the picture takes what spills over its edge.
 * Zero-initialized is empty. */
typedef struct Density {
    Grid grid;
    int width, height; /* in pixels */
    int tile_columns, tile_rows;
    uint8_t *touched;
    size_t cell_capacity;
} Density;

/* A run of touched pixels in one row. */
typedef struct DensityRun {
    Cell *cells;
    int x, y;
    size_t count;
} DensityRun;

typedef void (*DensityVisitor)(void *context, DensityRun run);

/* Leaves it empty, at this size. */
bool density_prepare(Density *density, int width, int height);
void density_free(Density *density);

/* From pixel coordinates, where pixel (0, 0) spans 0 to 1, to those of SplatParameters. */
Affine density_to_cells(Affine to_pixels);

/* In cell coordinates: where points may land. */
Box density_window(const Density *density);

/* For points moved by `m` into the whole window, of weight 1 and shade 0. */
SplatParameters density_splat_parameters(const Density *density, Affine m);

/* Notes that points land within `reach`, which is in cell coordinates and inside the window. */
void density_touch(Density *density, Box reach);

/* Bands of BAND_ROWS rows of cells are the unit of work for threads. */
size_t density_band_count(const Density *density);
void density_visit_band(const Density *density, size_t band, DensityVisitor visit, void *context);
/* The same, clearing each run while it is still in the cache. `visit` may be NULL. */
void density_drain_band(Density *density, size_t band, DensityVisitor visit, void *context);
