#include "fit/grid.h"

#include "base/image.h"

#include <stdlib.h>
#include <string.h>

enum { MARGIN = 4 };

static const double CELL_BLUR = 0.8;
static const double LEAST_PIXEL_BLUR = 0.7;
/* Both are relative to the mass of a typical cell with ink. */
static const double FLOOR = 0.01;
static const double SET_SATURATION = 1;

/* Mass beyond saturation still costs a little, or a tiny copy could take any amount of it. */
static const float LEAK = 0.02F;

static size_t slack(const Grid *grid) {
    return (size_t)MOST_BLUR_RADIUS * (size_t)grid->width;
}

float *grid_cells_create(const Grid *grid) {
    float *const cells = calloc(grid->area + 2 * slack(grid), sizeof *cells);
    return cells ? cells + slack(grid) : NULL;
}

void grid_cells_free(const Grid *grid, float *cells) {
    free(cells ? cells - slack(grid) : NULL);
}

static BlurKernel kernel_for(double pixel, double own_variance) {
    const double least = larger(CELL_BLUR, LEAST_PIXEL_BLUR * pixel);
    const double variance = least * least + own_variance * pixel * pixel;
    BlurKernel kernel = {.radius = (int)smaller(2.6 * sqrt(variance) + 0.5, MOST_BLUR_RADIUS)};
    double total = 0;
    for (int i = 0; i <= kernel.radius; i++) {
        kernel.taps[i] = (float)exp(-i * i / (2 * variance));
        total += i ? 2 * kernel.taps[i] : kernel.taps[i];
    }
    for (int i = 0; i <= kernel.radius; i++) {
        kernel.taps[i] = (float)(kernel.taps[i] / total);
    }
    return kernel;
}

GridBlur grid_blur_for(const Grid *grid, double lacking) {
    const Samples *const samples = grid->samples;
    const double variance = lacking * samples->blur * samples->blur;
    return (GridBlur){kernel_for(samples->pixel.x / grid->cell, variance),
                      kernel_for(samples->pixel.y / grid->cell, variance)};
}

/* Rows run into one another, which is harmless since their margins are empty. The radius is at least 2. */
WIDE_WHERE_POSSIBLE static void convolve(const float *restrict from, float *restrict to, ptrdiff_t count,
                                         ptrdiff_t step, BlurKernel kernel) {
    for (ptrdiff_t i = 0; i < count; i++) {
        to[i] = kernel.taps[0] * from[i] + kernel.taps[1] * (from[i - step] + from[i + step]) +
                kernel.taps[2] * (from[i - 2 * step] + from[i + 2 * step]);
    }
    for (ptrdiff_t k = 3; k <= kernel.radius; k++) {
        for (ptrdiff_t i = 0; i < count; i++) {
            to[i] += kernel.taps[k] * (from[i - k * step] + from[i + k * step]);
        }
    }
}

void grid_blur(const Grid *grid, const GridBlur *blur, float *cells, float *spare) {
    convolve(cells, spare, (ptrdiff_t)grid->area, 1, blur->across);
    convolve(spare, cells, (ptrdiff_t)grid->area, grid->width, blur->down);
}

typedef struct Placement {
    float a, b, c, d, e, f;
    float last_x, last_y;
    int width;
} Placement;

/* For each of a group of points, the cell before it and how far past that it is. */
typedef struct Landings {
    int cell[SAMPLE_LANES];
    float right[SAMPLE_LANES], down[SAMPLE_LANES];
} Landings;

static Placement placement_of(const Grid *grid, Affine m) {
    m = affine_compose(grid->to_cells, m);
    return (Placement){(float)m.a,
                       (float)m.b,
                       (float)m.c,
                       (float)m.d,
                       (float)m.e,
                       (float)m.f,
                       (float)grid->width - 1.01F,
                       (float)grid->height - 1.01F,
                       grid->width};
}

/* What falls outside lands on the edge, so that it is still paid for. */
static inline void land(const Placement *m, const float *x, const float *y, Landings *landings) {
#pragma GCC unroll 1
    for (int k = 0; k < SAMPLE_LANES; k++) {
        float u = m->a * x[k] + m->b * y[k] + m->e;
        float v = m->c * x[k] + m->d * y[k] + m->f;
        u = u > 0 ? u : 0;
        v = v > 0 ? v : 0;
        u = u < m->last_x ? u : m->last_x;
        v = v < m->last_y ? v : m->last_y;
        landings->cell[k] = (int)v * m->width + (int)u;
        landings->right[k] = u - (float)(int)u;
        landings->down[k] = v - (float)(int)v;
    }
}

WIDE_WHERE_POSSIBLE static void splat(Placement m, SampleLevel points, float mass, float *restrict cells) {
    for (size_t i = 0; i < points.count; i += SAMPLE_LANES) {
        Landings at;
        land(&m, points.x + i, points.y + i, &at);
        float corners[4][SAMPLE_LANES];
#pragma GCC unroll 1
        for (size_t k = 0; k < SAMPLE_LANES; k++) {
            const float lower = mass * points.mass[i + k] * at.down[k];
            const float upper = mass * points.mass[i + k] - lower;
            corners[1][k] = upper * at.right[k];
            corners[0][k] = upper - corners[1][k];
            corners[3][k] = lower * at.right[k];
            corners[2][k] = lower - corners[3][k];
        }
        for (int k = 0; k < SAMPLE_LANES; k++) {
            float *const cell = cells + at.cell[k];
            cell[0] += corners[0][k];
            cell[m.width] += corners[2][k];
            cell[1] += corners[1][k];
            cell[m.width + 1] += corners[3][k];
        }
    }
}

void grid_splat(const Grid *grid, const SampleLevel *points, Affine m, double mass, float *cells) {
    splat(placement_of(grid, m), *points, (float)mass, cells);
}

/* Each lane keeps its own sums, so that the order of adding is the same on every vector unit. */
typedef struct LaneSums {
    float value[SAMPLE_LANES];
    float a[SAMPLE_LANES], b[SAMPLE_LANES], c[SAMPLE_LANES];
    float d[SAMPLE_LANES], e[SAMPLE_LANES], f[SAMPLE_LANES];
} LaneSums;

static double total_of(const float lanes[SAMPLE_LANES]) {
    return ((lanes[0] + lanes[4]) + (lanes[1] + lanes[5])) + ((lanes[2] + lanes[6]) + (lanes[3] + lanes[7]));
}

WIDE_WHERE_POSSIBLE static LaneSums gather(Placement m, SampleLevel points, const float *cells) {
    LaneSums sums = {0};
    for (size_t i = 0; i < points.count; i += SAMPLE_LANES) {
        Landings at;
        land(&m, points.x + i, points.y + i, &at);
#pragma GCC unroll 1
        for (size_t k = 0; k < SAMPLE_LANES; k++) {
            const int cell = at.cell[k];
            const float upper_step = cells[cell + 1] - cells[cell];
            const float lower_step = cells[cell + m.width + 1] - cells[cell + m.width];
            const float upper = cells[cell] + upper_step * at.right[k];
            const float lower = cells[cell + m.width] + lower_step * at.right[k];
            const float mass = points.mass[i + k];
            const float across = mass * (upper_step + (lower_step - upper_step) * at.down[k]);
            const float down = mass * (lower - upper);
            sums.value[k] += mass * upper + down * at.down[k];
            sums.a[k] += across * points.x[i + k];
            sums.b[k] += across * points.y[i + k];
            sums.c[k] += down * points.x[i + k];
            sums.d[k] += down * points.y[i + k];
            sums.e[k] += across;
            sums.f[k] += down;
        }
    }
    return sums;
}

double grid_gather(const Grid *grid, const SampleLevel *points, Affine m, const float *cells, Affine *slope) {
    const LaneSums sums = gather(placement_of(grid, m), *points, cells);
    const double scale = grid->to_cells.a;
    *slope = (Affine){scale * total_of(sums.a), scale * total_of(sums.b), scale * total_of(sums.c),
                      scale * total_of(sums.d), scale * total_of(sums.e), scale * total_of(sums.f)};
    return total_of(sums.value);
}

/* Copies that overlap in a figure of one tone are no darker than one. */
static inline float kept_share(float mass, float saturation) {
    return 1 / sqrtf(1 + saturation * mass * saturation * mass);
}

WIDE_WHERE_POSSIBLE static double compare(const Grid *grid, float *restrict cells) {
    const float *restrict const wanted = grid->tone;
    const float floor = grid->floor;
    const float saturation = grid->saturation;
    float sums[SAMPLE_LANES] = {0};
    for (size_t i = 0; i < grid->area; i += SAMPLE_LANES) {
#pragma GCC unroll 1
        for (size_t k = 0; k < SAMPLE_LANES; k++) {
            const float mass = cells[i + k] + floor;
            const float kept = kept_share(mass, saturation);
            const float tone = sqrtf(mass * (kept + LEAK));
            const float error = tone - wanted[i + k];
            sums[k] += error * error;
            cells[i + k] = error * (kept * kept * kept + LEAK) / tone;
        }
    }
    return total_of(sums);
}

double grid_compare(const Grid *grid, float *cells) {
    return compare(grid, cells);
}

static void set_tone(Grid *grid) {
    double roots = 0;
    for (size_t i = 0; i < grid->area; i++) {
        roots += sqrtf(grid->mass[i]);
    }
    const double typical = 1 / (roots * roots);
    grid->floor = (float)(FLOOR * typical);
    grid->saturation = grid->samples->shows_set ? (float)(SET_SATURATION / typical) : 0;
    for (size_t i = 0; i < grid->area; i++) {
        const float mass = grid->mass[i] + grid->floor;
        grid->tone[i] = sqrtf(mass * (kept_share(mass, grid->saturation) + LEAK));
    }
}

bool grid_create(Grid *grid, const Samples *samples, double side) {
    const Vec2 size = box_size(box_grow(samples->bounds, samples->pixel.y));
    const double cell = sqrt(size.x * size.y) / side;
    const int width = ((int)(size.x / cell) + 2 * MARGIN + SAMPLE_LANES - 1) / SAMPLE_LANES * SAMPLE_LANES;
    const int height = (int)(size.y / cell) + 2 * MARGIN;
    const Vec2 center = box_center(samples->bounds);
    *grid = (Grid){samples,
                   width,
                   height,
                   (size_t)width * (size_t)height,
                   cell,
                   {1 / cell, 0, 0, 1 / cell, (width - 1) / 2.0 - center.x / cell,
                    (height - 1) / 2.0 - center.y / cell}};
    grid->mass = grid_cells_create(grid);
    grid->tone = grid_cells_create(grid);
    if (!grid->mass || !grid->tone) {
        return false;
    }
    const GridBlur blur = grid_blur_for(grid, 0);
    grid_splat(grid, samples_level(samples, 0), AFFINE_IDENTITY, 1, grid->mass);
    grid_blur(grid, &blur, grid->mass, grid->tone);
    set_tone(grid);
    return true;
}

void grid_free(Grid *grid) {
    grid_cells_free(grid, grid->mass);
    grid_cells_free(grid, grid->tone);
    *grid = (Grid){0};
}
