#include "raster/density.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    TILES_PER_BAND = BAND_ROWS / TILE_SIDE,
    PREFETCH_ROWS = 2,
    PREFETCH_CELLS = 256,
    CELLS_PER_CACHE_LINE = 4
};

static int tiles_over(int pixels) {
    return (pixels + 2 + TILE_SIDE - 1) / TILE_SIDE;
}

bool density_prepare(Density *density, int width, int height) {
    for (size_t band = 0; band < density_band_count(density); band++) {
        density_drain_band(density, band, NULL, NULL);
    }
    if (density->grid.cells && density->width == width && density->height == height) {
        return true;
    }
    const int columns = tiles_over(width);
    const int rows = tiles_over(height);
    const int stride = columns * TILE_SIDE + 4; // so that the rows of a tile fall in different cache sets
    const size_t needed = (size_t)stride * (size_t)rows * TILE_SIDE;
    const size_t capacity = needed > density->cell_capacity ? needed : density->cell_capacity;
    Cell *cells = density->grid.cells; // being cleared, they serve for any smaller size
    if (capacity > density->cell_capacity) {
        free(cells);
        cells = scattered_allocate(capacity, sizeof *cells);
    }
    free(density->touched);
    uint8_t *touched = calloc((size_t)columns, (size_t)rows);
    if (!cells || !touched) {
        free(cells);
        free(touched);
        *density = (Density){0};
        return false;
    }
    *density = (Density){{cells, stride}, width, height, columns, rows, touched, capacity};
    return true;
}

void density_free(Density *density) {
    free(density->grid.cells);
    free(density->touched);
    *density = (Density){0};
}

Affine density_to_cells(Affine to_pixels) {
    return affine_compose(affine_translation((Vec2){0.5, 0.5}), to_pixels);
}

Box density_window(const Density *density) {
    return (Box){{0, 0}, {density->width + 1, density->height + 1}};
}

SplatParameters density_splat_parameters(const Density *density, Affine m) {
    const Box window = density_window(density);
    return (SplatParameters){(float)m.a,
                             (float)m.b,
                             (float)m.c,
                             (float)m.d,
                             (float)m.e,
                             (float)m.f,
                             .weight = 1,
                             .right = (float)window.max.x,
                             .bottom = (float)window.max.y};
}

static uint8_t *touched_row(const Density *density, int tile_row) {
    return density->touched + (ptrdiff_t)tile_row * density->tile_columns;
}

void density_touch(Density *density, Box reach) {
    const int right = min_int(((int)reach.max.x + 1) / TILE_SIDE, density->tile_columns - 1);
    const int bottom = min_int(((int)reach.max.y + 1) / TILE_SIDE, density->tile_rows - 1);
    for (int row = (int)reach.min.y / TILE_SIDE; row <= bottom; row++) {
        uint8_t *touched = touched_row(density, row);
        for (int column = (int)reach.min.x / TILE_SIDE; column <= right; column++) {
            touched[column] = 1;
        }
    }
}

size_t density_band_count(const Density *density) {
    return (size_t)(density->tile_rows + TILES_PER_BAND - 1) / TILES_PER_BAND;
}

/* Finds the next run of touched tiles at or after *end, in cells. */
static bool next_span(const Density *density, int cell_row, int *start, int *end) {
    const uint8_t *touched = touched_row(density, cell_row / TILE_SIDE);
    int tile = *end / TILE_SIDE;
    while (tile < density->tile_columns && !touched[tile]) {
        tile++;
    }
    *start = tile * TILE_SIDE;
    while (tile < density->tile_columns && touched[tile]) {
        tile++;
    }
    *end = tile * TILE_SIDE;
    return *end > *start;
}

static Cell *cell_at(const Density *density, int column, int row) {
    return density->grid.cells + (ptrdiff_t)row * density->grid.stride + column;
}

static int band_end(const Density *density, size_t band) {
    return min_int(((int)band + 1) * BAND_ROWS, density->tile_rows * TILE_SIDE);
}

/* The cells from `start` to `end` of a row, less the ring. */
static void visit_row(const Density *density, int row, int start, int end, DensityVisitor visit,
                      void *context) {
    const int left = max_int(start, 1);
    const int count = min_int(end, density->width + 1) - left;
    if (row >= 1 && row <= density->height && count > 0) {
        // A CPU does not foresee the jump to another row.
        const Cell *ahead = cell_at(density, left, min_int(row + PREFETCH_ROWS, density->height));
        for (int x = 0; x < min_int(count, PREFETCH_CELLS); x += CELLS_PER_CACHE_LINE) {
            __builtin_prefetch(ahead + x);
        }
        visit(context, (DensityRun){cell_at(density, left, row), left - 1, row - 1, (size_t)count});
    }
}

void density_visit_band(const Density *density, size_t band, DensityVisitor visit, void *context) {
    for (int top = (int)band * BAND_ROWS; top < band_end(density, band); top += TILE_SIDE) {
        for (int start = 0, end = 0; next_span(density, top, &start, &end);) {
            for (int row = top; row < top + TILE_SIDE; row++) {
                visit_row(density, row, start, end, visit, context);
            }
        }
    }
}

void density_drain_band(Density *density, size_t band, DensityVisitor visit, void *context) {
    for (int top = (int)band * BAND_ROWS; top < band_end(density, band); top += TILE_SIDE) {
        for (int start = 0, end = 0; next_span(density, top, &start, &end);) {
            for (int row = top; row < top + TILE_SIDE; row++) {
                if (visit) {
                    visit_row(density, row, start, end, visit, context);
                }
                memset(cell_at(density, start, row), 0, sizeof(Cell) * (size_t)(end - start));
            }
        }
        memset(touched_row(density, top / TILE_SIDE), 0, (size_t)density->tile_columns);
    }
}
