#include "fit/closeness.h"

#include "fit/texture.h"

enum { SIDE = 192, POINTS = 300000, SETTLING = 200, FARTHEST = 1000, MOST_GROWTHS = 5 };

static const float FAINTEST = 0.02F;
static const double MOST_ISOLATED = 0.002, GROWTH = 1.3;

/* Counts the points in each cell, and returns how many miss the grid. */
static double play_chaos_game(Ifs ifs, Affine to_cells, Ink *hits) {
    Random random = {1};
    Vec2 point = {0, 0};
    double strays = 0;
    for (int i = -SETTLING; i < POINTS; i++) {
        point = affine_apply(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, point);
        point = (Vec2){clamp(point.x, -FARTHEST, FARTHEST), clamp(point.y, -FARTHEST, FARTHEST)};
        const Vec2 p = affine_apply(to_cells, point);
        const bool is_inside = p.x >= 1 && p.y >= 1 && p.x < hits->width - 1 && p.y < hits->height - 1;
        if (i >= 0 && is_inside) {
            ink_row(hits, (int)p.y)[(int)p.x]++;
        }
        strays += i >= 0 && !is_inside;
    }
    return strays;
}

typedef struct Miss {
    double mass, total, cells;
} Miss;

/* What of `one` has nothing of `other` beside it. */
static Miss find_miss(const Ink *one, const Ink *other) {
    Miss miss = {0};
    for (int y = 1; y + 1 < one->height; y++) {
        for (int x = 1; x + 1 < one->width; x++) {
            const double mass = ink_row(one, y)[x];
            miss.total += mass;
            if (mass > 0 && mask_neighbors(other, x, y) == 0) {
                miss.mass += mass;
                miss.cells++;
            }
        }
    }
    return miss;
}

/* The gaps between a figure's dots are no part of its shape, so cells grow until few dots stand alone. */
bool closeness_mask(Mask *mask, const Ink *ink) {
    double side = SIDE;
    double least_cell = 1.5 * larger(texture_blur(ink), 1);
    for (int growths = 0; mask_create(mask, ink, FAINTEST, side, least_cell); growths++) {
        const MaskCounts counts = mask_count(&mask->cells);
        if (growths == MOST_GROWTHS || counts.isolated <= MOST_ISOLATED * counts.inked) {
            return true;
        }
        ink_free(&mask->cells);
        side /= GROWTH;
        least_cell *= GROWTH;
    }
    return false;
}

bool closeness_measure(const Mask *mask, Ifs ifs, Affine from_pixels, Closeness *closeness) {
    Ink hits;
    if (!ink_create(&hits, mask->cells.width, mask->cells.height)) {
        return false;
    }
    Affine to_pixels = AFFINE_IDENTITY;
    affine_invert(from_pixels, &to_pixels);
    const double strays = play_chaos_game(ifs, affine_compose(mask->from_pixels, to_pixels), &hits);
    const Miss of_ink = find_miss(&mask->cells, &hits);
    const Miss of_hits = find_miss(&hits, &mask->cells);
    closeness->shared = 1 - larger(of_ink.mass / of_ink.total, (of_hits.mass + strays) / POINTS);
    closeness->misfit = (of_ink.cells + of_hits.cells) / mask_count(&mask->cells).outline + strays / POINTS;
    ink_free(&hits);
    return true;
}
