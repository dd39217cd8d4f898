#include "fit/proposal.h"

#include "base/memory.h"

#include <string.h>

enum { MOST_TURNS_TRIED = 48, WINDOW_ROUNDS = 3 };

static const double COARSE_SPACING = 0.5;
static const double TURN_CHANCE = 0.35, SECOND_TURN_CHANCE = 0.3;

/* Leaves in `cells` the ink that the candidate's copies miss, and returns its mass. */
static double find_missed(Collage *collage, const Candidate *candidate) {
    const Grid *const grid = collage->grid;
    if (candidate->count) {
        const double largest_piece = collage->largest_piece;
        collage->largest_piece = 1;
        collage_plan(collage, candidate);
        collage->largest_piece = largest_piece;
        collage_draw(collage, candidate);
    } else {
        memset(collage->cells, 0, grid->area * sizeof *collage->cells);
    }
    double total = 0;
    for (size_t i = 0; i < grid->area; i++) {
        // Ink that is covered a little too thinly is not the place for another copy.
        const float missed = grid->mass[i] - collage->cells[i];
        collage->cells[i] = missed > 0 ? missed * missed / grid->mass[i] : 0;
        total += collage->cells[i];
    }
    collage->work += (double)grid->area / 2;
    return total;
}

static Vec2 pick_cell(const Grid *grid, const float *cells, double mass_before) {
    size_t i = 0;
    for (; i + 1 < grid->area && mass_before >= cells[i]; i++) {
        mass_before -= cells[i];
    }
    const size_t row = i / (size_t)grid->width;
    return (Vec2){(double)(i % (size_t)grid->width), (double)row};
}

/* Of the cells within this Mahalanobis distance of the window's mean. */
static double window_moments(const Grid *grid, const float *cells, Moments *window, double reach) {
    const Moments w = *window;
    const double limit = reach * reach * (w.xx * w.yy - w.xy * w.xy);
    const int top = (int)larger(w.mean.y - reach * sqrt(w.yy), 0);
    const int bottom = (int)smaller(w.mean.y + reach * sqrt(w.yy) + 1, grid->height - 1);
    const int left = (int)larger(w.mean.x - reach * sqrt(w.xx), 0);
    const int right = (int)smaller(w.mean.x + reach * sqrt(w.xx) + 1, grid->width - 1);
    Moments sums = {0};
    double total = 1e-12;
    for (int row = top; row <= bottom; row++) {
        for (int column = left; column <= right; column++) {
            const Vec2 d = {column - w.mean.x, row - w.mean.y};
            const double mass = cells[row * grid->width + column];
            if (mass > 0 && w.yy * d.x * d.x - 2 * w.xy * d.x * d.y + w.xx * d.y * d.y <= limit) {
                total += mass;
                sums = (Moments){vec_add(sums.mean, vec_scale(d, mass)), sums.xx + mass * d.x * d.x,
                                 sums.xy + mass * d.x * d.y, sums.yy + mass * d.y * d.y};
            }
        }
    }
    const Vec2 d = vec_scale(sums.mean, 1 / total);
    *window = (Moments){vec_add(w.mean, d), sums.xx / total - d.x * d.x + 0.05, sums.xy / total - d.x * d.y,
                        sums.yy / total - d.y * d.y + 0.05};
    return total;
}

/* One of the maps that give the whitened ink these moments, which are in cells. */
static Affine map_onto(const Grid *grid, Moments moments) {
    const double a = sqrt(moments.xx);
    const double c = moments.xy / a;
    const Affine in_cells = {a, 0, c, sqrt(larger(moments.yy - c * c, 0.01)), moments.mean.x, moments.mean.y};
    Affine from_cells = AFFINE_IDENTITY;
    affine_invert(grid->to_cells, &from_cells);
    return affine_compose(from_cells, in_cells);
}

static Affine orientation(double angle, bool mirrored) {
    return affine_compose(affine_rotation(angle), affine_scaling(1, mirrored ? -1 : 1));
}

/* Of some turns and mirrors of the copy, the one that lies best on the missed ink. */
static Affine orient(Collage *collage, Affine map, Random *random) {
    const Grid *const grid = collage->grid;
    for (size_t i = 0; i < grid->area; i++) {
        const float mass = collage->cells[i] + 0.1F * grid->mass[i];
        collage->cells[i] = sqrtf(sqrtf(mass));
    }
    const SampleLevel *const points = samples_level(grid->samples, COARSE_SPACING);
    const size_t tries = 1 + random_below(random, MOST_TURNS_TRIED);
    Affine best = map;
    double best_score = -1;
    for (size_t i = 0; i < tries; i++) {
        const Affine turned =
            affine_compose(map, orientation(random_between(random, -PI, PI), random_below(random, 2)));
        Affine slope;
        const double score = grid_gather(grid, points, turned, collage->cells, &slope);
        if (score > best_score) {
            best = turned;
            best_score = score;
        }
    }
    collage->work += (double)(tries * points->count + grid->area) / 2;
    return best;
}

void propose_new_map(Collage *collage, Candidate *candidate, Random *random) {
    const Grid *const grid = collage->grid;
    const double missed = find_missed(collage, candidate);
    const double spread = exp(random_between(random, log(1.5), log(1.2 / grid->cell)));
    Moments window = {pick_cell(grid, collage->cells, missed * random_unit(random)), spread * spread, 0,
                      spread * spread};
    const double reach = random_between(random, 2, 3);
    double mass = 0;
    for (int round = 0; round < WINDOW_ROUNDS; round++) {
        mass = window_moments(grid, collage->cells, &window, reach);
    }
    collage->work += (double)grid->area / 2;
    candidate_append(candidate, orient(collage, map_onto(grid, window), random), larger(mass, 0.003));
}

void propose_large_map(Collage *collage, Candidate *candidate, Random *random) {
    const double scale = random_between(random, 0.65, 0.93);
    const Vec2 shift = vec_polar((1 - scale) * random_between(random, 0, 2), random_between(random, -PI, PI));
    find_missed(collage, candidate);
    candidate_append(candidate, orient(collage, (Affine){scale, 0, 0, scale, shift.x, shift.y}, random),
                     scale * scale);
}

static void turn_map(Collage *collage, Candidate *candidate, Random *random) {
    const size_t chosen = random_below(random, candidate->count);
    const Affine map = candidate->maps[chosen];
    const double mass = candidate->masses[chosen];
    candidate_drop(candidate, chosen);
    find_missed(collage, candidate);
    candidate_append(candidate, orient(collage, map, random), mass);
}

/* The lighter of two, since light maps are the likelier to be wrong or needless. */
static size_t pick_light(const Candidate *candidate, Random *random) {
    const size_t one = random_below(random, candidate->count);
    const size_t other = random_below(random, candidate->count);
    return candidate->masses[one] < candidate->masses[other] ? one : other;
}

static size_t nearest_to(const Candidate *candidate, Affine map) {
    size_t nearest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < candidate->count; i++) {
        const double distance =
            vec_length((Vec2){candidate->maps[i].e - map.e, candidate->maps[i].f - map.f});
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

/* Drops a map and its nearest neighbors, and adds others. */
static void replace(Collage *collage, Candidate *candidate, size_t dropped, size_t added, Random *random) {
    const Affine first = candidate->maps[pick_light(candidate, random)];
    for (size_t i = 0; i < dropped && candidate->count; i++) {
        candidate_drop(candidate, nearest_to(candidate, first));
    }
    for (size_t i = 0; i < added || candidate->count < 2; i++) {
        propose_new_map(collage, candidate, random);
    }
}

typedef struct Replacement {
    size_t dropped, added;
} Replacement;

static const Replacement REPLACEMENTS[] = {{1, 1}, {1, 1}, {2, 2}, {2, 2}, {0, 1},
                                           {0, 1}, {1, 2}, {2, 1}, {1, 0}, {3, 1}};

void propose_change(Collage *collage, Candidate *candidate, size_t most_maps, Random *random) {
    if (random_unit(random) < TURN_CHANCE) {
        turn_map(collage, candidate, random);
        if (random_unit(random) < SECOND_TURN_CHANCE) {
            turn_map(collage, candidate, random);
        }
        return;
    }
    Replacement change = REPLACEMENTS[random_below(random, COUNT_OF(REPLACEMENTS))];
    if (candidate->count == most_maps && change.added > change.dropped) {
        change.dropped = change.added;
    } else if (candidate->count == most_maps && change.added < change.dropped && random_below(random, 2)) {
        change.added = change.dropped;
    }
    replace(collage, candidate, change.dropped, change.dropped > candidate->count ? 2 : change.added, random);
}
