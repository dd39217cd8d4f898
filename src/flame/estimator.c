#include "flame/estimator.h"

#include <stdlib.h>
#include <string.h>

/* A band holds whole cells of the coarsest grid. The ladder's first two rungs have no grid. */
enum { BAND = 1 << COARSE_GRIDS, NARROW_RUNGS = 2, RUNGS = NARROW_RUNGS + COARSE_GRIDS };
enum { DOUBLING_TAPS = 4, DOUBLING_REACH = 2, STRETCH = 512 };

/* In cells squared: how wide a hit on this rung comes out. */
static double variance_of(int rung) {
    return rung ? exp2(2 * (rung - 1)) - 0.5 : 0;
}

static double blur_variance(const double *tone, int supersample, double hits) {
    const double nearby = 1 + larger(hits - 1, 0) * supersample * supersample;
    const double radius =
        larger((tone[FLAME_ESTIMATOR_RADIUS] * supersample + 1) / pow(nearby, tone[FLAME_ESTIMATOR_CURVE]),
               tone[FLAME_ESTIMATOR_MINIMUM] * supersample + 1);
    // The kernel is a bell that ends at three deviations. Under a cell wide, it reaches no neighbor.
    return tone[FLAME_ESTIMATOR_RADIUS] > 0 ? radius * radius / 9 * smoothstep(0.9, 1.8, radius) : 0;
}

/* The steps of the index are even within an octave, so whole numbers of hits fall exactly on them. */
static double hits_at(int index) {
    const double within = 1 + (double)(index % TONE_STEPS_PER_OCTAVE) / TONE_STEPS_PER_OCTAVE;
    return ldexp(within, TONE_FIRST_EXPONENT + index / TONE_STEPS_PER_OCTAVE);
}

static void fill_entry(Estimator *estimator, int index, const double *tone, double density_per_hit) {
    const double hits = hits_at(index);
    const double variance = blur_variance(tone, estimator->histogram->supersample, hits);
    int rung = 0;
    while (rung + 2 < RUNGS && variance > variance_of(rung + 1)) {
        rung++;
    }
    const double share =
        smaller((variance - variance_of(rung)) / (variance_of(rung + 1) - variance_of(rung)), 1);
    const double each =
        smaller(tone[FLAME_BRIGHTNESS] * 268 / 256 * log1p(hits * density_per_hit) / hits, 1e30);
    float weights[RUNGS] = {0};
    weights[rung] = (float)(each * (1 - share) / exp2(2 * max_int(rung - 1, 0)));
    weights[rung + 1] = (float)(each * share / exp2(2 * rung));
    const int wide = max_int(rung, NARROW_RUNGS);
    estimator->narrow[index] = (NarrowBlur){weights[0], weights[1]};
    estimator->wide[index] = (WideBlur){wide - NARROW_RUNGS, {weights[wide], weights[wide + 1]}};
    if (rung + 1 >= NARROW_RUNGS) {
        estimator->dense = index + 1 < TONE_LEVELS ? (float)hits_at(index + 1) : INFINITY;
        estimator->grids = max_int(estimator->grids, rung + 2 - NARROW_RUNGS);
    }
}

static void gather_stretch(const Estimator *estimator, int y, int first, int end) {
    const Cell *row = grid_row(&estimator->histogram->hits, y);
    // Sparse cells come in no order, so they are listed first, without a branch.
    int sparse[STRETCH];
    int count = 0;
    for (int x = first; x < end; x++) {
        sparse[count] = x;
        count += (row[x].v[CELL_MASS] > 0) & (row[x].v[CELL_MASS] < estimator->dense);
    }
    Cell *coarse[COARSE_GRIDS];
    for (int grid = 0; grid < COARSE_GRIDS; grid++) {
        coarse[grid] = grid_row(&estimator->histogram->coarse[grid], y >> (grid + 1));
    }
    for (int i = 0; i < count; i++) {
        const int x = sparse[i];
        const Cell cell = row[x];
        const WideBlur blur = estimator->wide[tone_index(cell.v[CELL_MASS])];
        cell_add(&coarse[blur.grid][x >> (blur.grid + 1)], cell, blur.weights[0]);
        cell_add(&coarse[blur.grid + 1][x >> (blur.grid + 2)], cell, blur.weights[1]);
    }
}

static void gather_band(void *context, size_t band) {
    const Estimator *estimator = context;
    const CellGrid *hits = &estimator->histogram->hits;
    for (int y = (int)band * BAND; y < min_int(((int)band + 1) * BAND, hits->height); y++) {
        for (int x = 0; x < hits->width; x += STRETCH) {
            gather_stretch(estimator, y, x, min_int(x + STRETCH, hits->width));
        }
    }
}

bool estimator_rows_create(EstimatorRows *rows, const Histogram *histogram) {
    rows->stride = (size_t)histogram->coarse->width + 2 * DOUBLING_REACH + COMBINE_CELLS;
    rows->cells = calloc(3 * rows->stride, sizeof(Cell));
    return rows->cells != NULL;
}

/* Row y of a grid that is blurred by 1 2 1 and doubled bilinearly. */
static DoubledRow doubled_row(const RenderKernels *kernels, const CellGrid *grid, int y,
                              const EstimatorRows *rows) {
    static const float phases[2][DOUBLING_TAPS] = {{1 / 16.0F, 5 / 16.0F, 7 / 16.0F, 3 / 16.0F},
                                                   {3 / 16.0F, 7 / 16.0F, 5 / 16.0F, 1 / 16.0F}};
    const size_t width = (size_t)grid->width;
    const Cell *sources[DOUBLING_TAPS + 1];
    for (int tap = 0; tap < DOUBLING_TAPS; tap++) {
        sources[tap] = grid_row(grid, y / 2 + y % 2 - DOUBLING_REACH + tap);
    }
    Cell *sum = rows->cells + DOUBLING_REACH;
    kernels->combine(sources, phases[y % 2], DOUBLING_TAPS, width, sum);
    sum[-2] = sum[-1] = sum[0];
    sum[width + 1] = sum[width] = sum[width - 1];
    for (int tap = 0; tap <= DOUBLING_TAPS; tap++) {
        sources[tap] = rows->cells + tap;
    }
    Cell *even = rows->cells + rows->stride;
    Cell *odd = even + rows->stride;
    kernels->combine(sources, phases[0], DOUBLING_TAPS, width, even);
    kernels->combine(sources + 1, phases[1], DOUBLING_TAPS, width, odd);
    return (DoubledRow){{even, odd}};
}

typedef struct Spreading {
    const Estimator *estimator;
    const CellGrid *coarse, *fine;
    atomic_bool failed;
} Spreading;

static void spread_band(void *context, size_t band) {
    Spreading *spreading = context;
    const CellGrid *fine = spreading->fine;
    EstimatorRows rows;
    if (!estimator_rows_create(&rows, spreading->estimator->histogram)) {
        spreading->failed = true;
        return;
    }
    for (int y = (int)band * BAND; y < min_int(((int)band + 1) * BAND, fine->height); y++) {
        const DoubledRow doubled = doubled_row(spreading->estimator->kernels, spreading->coarse, y, &rows);
        Cell *row = grid_row(fine, y);
        for (int x = 0; x < fine->width; x++) {
            cell_add(&row[x], doubled.phases[x & 1][x >> 1], 1);
        }
    }
    free(rows.cells);
}

static size_t bands_over(const CellGrid *grid) {
    return (size_t)(grid->height + BAND - 1) / BAND;
}

Estimator *estimator_create(const Histogram *histogram, const double *tone, double density_per_hit,
                            const RasterEffort *effort) {
    Estimator *estimator = calloc(1, sizeof *estimator);
    if (!estimator) {
        return NULL;
    }
    estimator->histogram = histogram;
    estimator->kernels = render_kernels_for(effort->cpu);
    for (int index = -TONE_FIRST_EXPONENT * TONE_STEPS_PER_OCTAVE / 2; index < TONE_LEVELS; index++) {
        fill_entry(estimator, index, tone, density_per_hit);
    }
    effort_parallel_for(effort, estimator->grids ? bands_over(&histogram->hits) : 0, gather_band, estimator);
    for (int grid = estimator->grids - 1; grid > 0; grid--) {
        Spreading spreading = {estimator, &histogram->coarse[grid], &histogram->coarse[grid - 1]};
        effort_parallel_for(effort, bands_over(spreading.fine), spread_band, &spreading);
        if (spreading.failed) {
            free(estimator);
            return NULL;
        }
    }
    return estimator;
}

void estimator_row(const Estimator *estimator, int y, const EstimatorRows *rows, Cell *sharp, Cell *soft) {
    const CellGrid *hits = &estimator->histogram->hits;
    const int within = min_int(max_int(y, 0), hits->height - 1);
    const DoubledRow wide = doubled_row(estimator->kernels, estimator->histogram->coarse, within, rows);
    estimator->kernels->weigh(grid_row(hits, y), (size_t)hits->width, estimator->narrow, wide, sharp, soft);
}
