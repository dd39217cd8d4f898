#include "raster/mist.h"

#include "base/number.h"

/* In cells. Points any further apart leave a pattern. */
static const double WIDEST_SPACING = 1.7;

int mist_level_for(double spacing) {
    return spacing < WIDEST_SPACING ? 0 : (int)smaller(1 + log2(spacing / WIDEST_SPACING), MIST_LEVELS);
}

Density *mist_grid(Mist *mist, Density *density, int level) {
    return level ? &mist->coarser[level - 1] : density;
}

/* Cell 2 stays in place, so that pixel x of a level lies on cell 2x of the next finer, and covers its ring
 * too. */
Affine mist_shrinking(int level) {
    const double scale = exp2(-level);
    return (Affine){scale, 0, 0, scale, 2 - 2 * scale, 2 - 2 * scale};
}

bool mist_prepare(Mist *mist, Density *density, int coarsest) {
    bool prepared = true;
    for (int level = 1; level <= coarsest && prepared; level++) {
        const Density *finer = mist_grid(mist, density, level - 1);
        prepared =
            density_prepare(mist_grid(mist, density, level), finer->width / 2 + 2, finer->height / 2 + 2);
    }
    return prepared;
}

static void spread_along(DensityRun run, float share, Cell *restrict row, int last_column) {
    for (int i = 0; i < (int)run.count; i++) {
        const int column = 2 * (run.x + i);
        const Cell cell = run.cells[i];
        if (column <= last_column) {
            cell_add(&row[column], cell, share / 2);
        }
        if (column < last_column) {
            cell_add(&row[column + 1], cell, share / 4);
        }
        if (column > 0 && column - 1 <= last_column) {
            cell_add(&row[column - 1], cell, share / 4);
        }
    }
}

static void settle_run(void *context, DensityRun run) {
    Density *finer = context;
    const Box spread = {{2 * run.x - 1, 2 * run.y - 1}, {2 * (run.x + (int)run.count) - 1, 2 * run.y + 1}};
    const Box reach = box_intersect(spread, density_window(finer));
    density_touch(finer, reach);
    for (int row = (int)reach.min.y; row <= (int)reach.max.y; row++) {
        spread_along(run, row == 2 * run.y ? 0.5F : 0.25F,
                     finer->grid.cells + (ptrdiff_t)row * finer->grid.stride, finer->width + 1);
    }
}

void mist_settle(Mist *mist, Density *density, int level) {
    const Density *coarse = mist_grid(mist, density, level);
    for (size_t band = 0; band < density_band_count(coarse); band++) {
        density_visit_band(coarse, band, settle_run, mist_grid(mist, density, level - 1));
    }
}

void mist_free(Mist *mist) {
    for (int i = 0; i < MIST_LEVELS; i++) {
        density_free(&mist->coarser[i]);
    }
}
