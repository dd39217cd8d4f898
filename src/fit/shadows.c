#include "fit/shadows.h"

#include <stdlib.h>

enum { CELLS_ACROSS = 64, LEAST_CELL = 3, MOST_CELLS = CELLS_ACROSS * CELLS_ACROSS, DIFFUSION_ROUNDS = 200 };

/* Ranges within a cell, as shares of the peak. */
static const double SOFT_RANGE = 0.16;
static const double SHARP_RANGE = 0.6;
/* Of the cells that are not soft. */
static const double LEAST_SHARP_SHARE = 0.3;

typedef struct Patch {
    double mean, range;
    bool is_reached;
} Patch;

typedef struct Grid {
    Patch cells[MOST_CELLS];
    int queue[MOST_CELLS];
    int columns, rows;
} Grid;

/* It overlaps the next by a pixel, so that no edge falls between two. */
static Patch measure_cell(const Ink *ink, const Grid *grid, int column, int row) {
    const int right = min_int((column + 1) * ink->width / grid->columns, ink->width - 1);
    const int bottom = min_int((row + 1) * ink->height / grid->rows, ink->height - 1);
    double least = INFINITY;
    double most = -INFINITY;
    double sum = 0;
    double count = 0;
    for (int y = row * ink->height / grid->rows; y <= bottom; y++) {
        for (int x = column * ink->width / grid->columns; x <= right; x++) {
            least = smaller(ink_row(ink, y)[x], least);
            most = larger(ink_row(ink, y)[x], most);
            sum += ink_row(ink, y)[x];
            count++;
        }
    }
    return (Patch){sum / larger(count, 1), most - least};
}

/* Beyond the grid, the nearest. */
static int index_at(const Grid *grid, int column, int row) {
    return min_int(max_int(row, 0), grid->rows - 1) * grid->columns +
           min_int(max_int(column, 0), grid->columns - 1);
}

static int neighbor_of(const Grid *grid, int index, int side) {
    static const int steps[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    return index_at(grid, index % grid->columns + steps[side][0], index / grid->columns + steps[side][1]);
}

static void flood(Grid *grid, double noise, double soft) {
    int count = 0;
    for (int i = 0; i < grid->columns * grid->rows; i++) {
        grid->cells[i].is_reached = fabs(grid->cells[i].mean) <= noise && grid->cells[i].range <= soft;
        grid->queue[count] = i;
        count += grid->cells[i].is_reached;
    }
    for (int next = 0; next < count; next++) {
        for (int side = 0; side < 4; side++) {
            const int index = neighbor_of(grid, grid->queue[next], side);
            if (!grid->cells[index].is_reached && grid->cells[index].range <= soft) {
                grid->cells[index].is_reached = true;
                grid->queue[count++] = index;
            }
        }
    }
}

/* Under the subject, the shade is carried in from around it. */
static void fill_unreached(Grid *grid) {
    for (int round = 0; round < DIFFUSION_ROUNDS; round++) {
        for (int i = 0; i < grid->columns * grid->rows; i++) {
            double sum = 0;
            for (int side = 0; side < 4 && round && !grid->cells[i].is_reached; side++) {
                sum += grid->cells[neighbor_of(grid, i, side)].mean;
            }
            grid->cells[i].mean = grid->cells[i].is_reached ? grid->cells[i].mean : sum / 4;
        }
    }
}

static double shade_at(const Grid *grid, Vec2 cell) {
    const int column = (int)floor(cell.x);
    const int row = (int)floor(cell.y);
    double rows[2];
    for (int i = 0; i < 2; i++) {
        rows[i] = lerp(grid->cells[index_at(grid, column, row + i)].mean,
                       grid->cells[index_at(grid, column + 1, row + i)].mean, cell.x - column);
    }
    return lerp(rows[0], rows[1], cell.y - row);
}

static void subtract_shade(Ink *ink, const Grid *grid) {
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            const Vec2 cell = {(double)x * grid->columns / ink->width - 0.5,
                               (double)y * grid->rows / ink->height - 0.5};
            ink_row(ink, y)[x] -= (float)shade_at(grid, cell);
        }
    }
}

bool shadows_remove(Ink *ink, double noise, double peak) {
    Grid *grid = calloc(1, sizeof *grid);
    if (!grid) {
        return false;
    }
    grid->columns = min_int(ink->width / LEAST_CELL + 1, CELLS_ACROSS);
    grid->rows = min_int(ink->height / LEAST_CELL + 1, CELLS_ACROSS);
    const double soft = larger(SOFT_RANGE * peak, 1.5 * noise);
    int edges = 0;
    int sharp_edges = 0;
    for (int i = 0; i < grid->columns * grid->rows; i++) {
        grid->cells[i] = measure_cell(ink, grid, i % grid->columns, i / grid->columns);
        edges += grid->cells[i].range > soft;
        sharp_edges += grid->cells[i].range > SHARP_RANGE * peak;
    }
    if (sharp_edges > LEAST_SHARP_SHARE * edges) {
        flood(grid, noise, soft);
        fill_unreached(grid);
        subtract_shade(ink, grid);
    }
    free(grid);
    return true;
}
