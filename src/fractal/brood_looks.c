#include "fractal/brood_looks.h"

#include <stdlib.h>

/* Grids have a dark border, so that a lit cell's neighbors always exist. */
enum { SIDE = 128, STRIDE = SIDE + 2, CELLS = STRIDE * STRIDE, SHARED = UINT16_MAX, FEWEST_POINTS = 1000 };
enum { BLOCK = SIDE / THUMBNAIL_SIDE };

static const int NEIGHBORS[] = {-STRIDE - 1, -STRIDE, 1 - STRIDE, -1, 1, STRIDE - 1, STRIDE, STRIDE + 1};

/* A parent with this much of it in one part counts as connected. */
static const double CONNECTED = 0.9;

typedef struct Grid {
    int hits[CELLS];
    uint16_t owners[CELLS]; /* one more than the piece, or SHARED */
    bool unvisited[CELLS];
    int queue[CELLS];
    int lit, pieces;
} Grid;

Affine scatter_framing(Box box) {
    return affine_compose(affine_translation((Vec2){0.5, 0.5}), affine_fitting(box, 0.99));
}

void die_load(Die *die, Ifs ifs) {
    size_t map = 0;
    double total = ifs.maps[0].weight;
    for (int side = 0; side < DIE_SIDES; side++) {
        while (total * DIE_SIDES < side + 0.5 && map + 1 < ifs.count) {
            total += ifs.maps[++map].weight;
        }
        die->maps[side] = (uint16_t)map;
    }
}

static void plot(const Scatter *scatter, Grid *grid) {
    const float scale = SIDE - 0.01F;
    for (size_t i = 0; i < scatter->count; i++) {
        const int cell = (1 + (int)(scatter->y[i] * scale)) * STRIDE + 1 + (int)(scatter->x[i] * scale);
        const uint16_t piece = scatter->pieces[i] + 1;
        grid->lit += !grid->hits[cell]++;
        grid->owners[cell] = grid->owners[cell] && grid->owners[cell] != piece ? SHARED : piece;
        grid->unvisited[cell] = true;
        grid->pieces = max_int(piece, grid->pieces);
    }
}

static int visit_part(Grid *grid, int first) {
    int count = 1;
    grid->queue[0] = first;
    grid->unvisited[first] = false;
    for (int i = 0; i < count; i++) {
        for (size_t side = 0; side < sizeof NEIGHBORS / sizeof *NEIGHBORS; side++) {
            const int cell = grid->queue[i] + NEIGHBORS[side];
            grid->queue[count] = cell;
            count += grid->unvisited[cell];
            grid->unvisited[cell] = false;
        }
    }
    return count;
}

static void measure_cells(Grid *grid, double *traits) {
    int largest = 0;
    int inner = 0;
    int shared = 0;
    double steps = 0;
    double sums = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        if (!grid->hits[cell]) {
            continue;
        }
        largest = grid->unvisited[cell] ? max_int(visit_part(grid, cell), largest) : largest;
        shared += grid->owners[cell] == SHARED;
        bool surrounded = true;
        for (size_t side = 0; side < sizeof NEIGHBORS / sizeof *NEIGHBORS; side++) {
            const int other = grid->hits[cell + NEIGHBORS[side]];
            surrounded &= other > 0;
            steps += abs(other - grid->hits[cell]);
            sums += other + grid->hits[cell];
        }
        inner += surrounded;
    }
    traits[TRAIT_WHOLE] = (double)largest / grid->lit;
    traits[TRAIT_SOLID] = (double)inner / grid->lit;
    // Pieces that only touch share the cells along their borders.
    traits[TRAIT_OVERLAP] = larger((double)shared / grid->lit - sqrt((double)grid->pieces / grid->lit), 0);
    traits[TRAIT_CONTRAST] = steps / sums;
}

/* Square roots of the hits stand for light, which grows more slowly than density does. */
static void measure_light(const Grid *grid, Looks *looks) {
    double total = 0;
    double squares = 0;
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            const float hits = (float)grid->hits[(row + 1) * STRIDE + column + 1];
            looks->thumbnail.light[row / BLOCK][column / BLOCK] += hits;
            total += sqrtf(hits);
            squares += hits;
        }
    }
    double coarse_total = 0;
    for (int i = 0; i < THUMBNAIL_SIDE * THUMBNAIL_SIDE; i++) {
        float *light = &looks->thumbnail.light[i / THUMBNAIL_SIDE][i % THUMBNAIL_SIDE];
        *light = sqrtf(*light);
        coarse_total += *light;
    }
    looks->traits[TRAIT_COVER] = total * total / squares / (SIDE * SIDE);
    looks->traits[TRAIT_DIMENSION] = 2 * log(total / coarse_total) / log(BLOCK);
}

static double breadth_of(const Scatter *scatter) {
    Moments sums = {0};
    for (size_t i = 0; i < scatter->count; i++) {
        const Vec2 p = {scatter->x[i], scatter->y[i]};
        sums =
            (Moments){vec_add(sums.mean, p), sums.xx + p.x * p.x, sums.xy + p.x * p.y, sums.yy + p.y * p.y};
    }
    const Vec2 mean = vec_scale(sums.mean, 1 / (double)scatter->count);
    const double xx = sums.xx - mean.x * sums.mean.x;
    const double xy = sums.xy - mean.x * sums.mean.y;
    const double yy = sums.yy - mean.y * sums.mean.y;
    const double difference = hypot(xx - yy, 2 * xy);
    return sqrt(clamp((xx + yy - difference) / (xx + yy + difference), 0, 1));
}

bool looks_measure(const Scatter *scatter, Looks *looks) {
    *looks = (Looks){0};
    if (scatter->count < FEWEST_POINTS) {
        return true;
    }
    Grid *grid = calloc(1, sizeof *grid);
    if (!grid) {
        return false;
    }
    plot(scatter, grid);
    measure_cells(grid, looks->traits);
    measure_light(grid, looks);
    looks->traits[TRAIT_BREADTH] = breadth_of(scatter);
    free(grid);
    return true;
}

double looks_difference(const Looks *a, const Looks *b) {
    static const Thumbnail dark;
    const double light = thumbnail_distance(&a->thumbnail, &dark) + thumbnail_distance(&b->thumbnail, &dark);
    return thumbnail_distance(&a->thumbnail, &b->thumbnail) / larger(light, 1);
}

/* 0 as far as `fine`, 1 at `dull`, and more beyond. */
static double fault(double value, double fine, double dull) {
    return larger((value - fine) / (dull - fine), 0);
}

/* A cross should resemble one parent, but not so much that the other is lost. */
static double imbalance(const Looks *child, const Looks *const parents[2]) {
    const double apart = looks_difference(parents[0], parents[1]);
    const double nearer = smaller(looks_difference(child, parents[0]), looks_difference(child, parents[1]));
    return fault(nearer / larger(apart, 0.5), 0.7, 1.2) + fault(nearer / larger(apart, 0.01), 0.4, 0.1);
}

/* The parents set the standard, but one that is itself a line or dust does not excuse its children. */
double looks_dullness(const Looks *child, const Looks *const parents[2]) {
    double low[TRAIT_COUNT];
    double high[TRAIT_COUNT];
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        low[trait] = smaller(parents[0]->traits[trait], parents[1]->traits[trait]);
        high[trait] = larger(parents[0]->traits[trait], parents[1]->traits[trait]);
    }
    const double *own = child->traits;
    const double cover = clamp(low[TRAIT_COVER], 0.04, 0.2);
    const double dimension = clamp(low[TRAIT_DIMENSION], 1.15, 1.6);
    const double breadth = clamp(low[TRAIT_BREADTH], 0.2, 0.4);
    const double fullest = larger(high[TRAIT_COVER], 0.1);
    const double sparse = fault(own[TRAIT_COVER], 0.8 * cover, 0.4 * cover) +
                          fault(own[TRAIT_DIMENSION], dimension - 0.05, dimension - 0.35);
    const double narrow = fault(own[TRAIT_BREADTH], 0.8 * breadth, 0.45 * breadth);
    const double broken = low[TRAIT_WHOLE] >= CONNECTED
                              ? fault(own[TRAIT_WHOLE], low[TRAIT_WHOLE] - 0.01, low[TRAIT_WHOLE] - 0.09)
                              : (0.15 + 0.45 * high[TRAIT_WHOLE]) * (1 - own[TRAIT_WHOLE]);
    const double swollen = fault(own[TRAIT_SOLID], high[TRAIT_SOLID] + 0.08, high[TRAIT_SOLID] + 0.5) +
                           fault(own[TRAIT_COVER], 1.4 * fullest, 3 * fullest);
    const double hazy = fault(own[TRAIT_OVERLAP], high[TRAIT_OVERLAP] + 0.03, high[TRAIT_OVERLAP] + 0.3) +
                        fault(own[TRAIT_CONTRAST] / larger(low[TRAIT_CONTRAST], 0.01), 0.9, 0.55);
    return sparse + narrow + broken + swollen + hazy +
           (parents[0] == parents[1] ? 0 : imbalance(child, parents));
}
