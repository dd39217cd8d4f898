/* The attractor's reach in direction u solves h(u) = max over maps of (u . t + h(A' u)). Iterating that on a
 * table of directions gives a tight outer bound, which then guides a search for the exact extreme points. */
#include "fractal/extent.h"

#include "fractal/plane_algebra.h"

#include <stdlib.h>

enum {
    PER_SIDE = 32, /* directions run round a square, so that looking one up needs no trigonometry */
    DIRECTIONS = 4 * PER_SIDE,
    GROWTH_STEPS = 48,
    MOST_STEPS = 6000,
    BEAM_WIDTH = 8,
    ORBIT_POINTS = 16384,
    SETTLING_STEPS = 256,
};

static const double SLOWEST_CONTRACTION = 0.995;
static const double STRAY_SHARE = 0.002;

/* The search for an extreme point ends once its direction has shrunk to this length, or after so many steps.
 */
typedef struct Precision {
    double length;
    int steps;
} Precision;

static const Precision EXACT = {1e-10, MOST_STEPS};
static const Precision ROUGH = {1e-3, 192};

/* A direction as a sum of two neighbors in the table, plus a constant. */
typedef struct Lookup {
    int index;
    double first, second;
    double offset;
} Lookup;

typedef struct Reach {
    double along[DIRECTIONS + 1];
} Reach;

/* A product on the way to an extreme point: how far it has come, and what is left of the direction. */
typedef struct Lead {
    Vec2 direction;
    double gained;
    double promise;
} Lead;

static Vec2 direction_at(int index) {
    const double across = 2.0 * (index % PER_SIDE) / PER_SIDE - 1;
    const Vec2 sides[] = {{1, across}, {-across, 1}, {-1, -across}, {across, -1}};
    return sides[index / PER_SIDE];
}

static Lookup look_up(Vec2 v, double offset) {
    const double length = larger(fabs(v.x), fabs(v.y));
    if (length == 0) {
        return (Lookup){.offset = offset};
    }
    const bool sideways = fabs(v.x) >= fabs(v.y);
    const int side = sideways ? 2 * (v.x < 0) : 1 + 2 * (v.y < 0);
    const double across = ((sideways ? v.y / v.x : -v.x / v.y) + 1) / 2 * PER_SIDE;
    const int step = (int)clamp(across, 0, PER_SIDE - 1);
    return (Lookup){side * PER_SIDE + step, (step + 1 - across) * length, (across - step) * length, offset};
}

static double reach_of(const Reach *reach, Lookup lookup) {
    return lookup.offset + lookup.first * reach->along[lookup.index] +
           lookup.second * reach->along[lookup.index + 1];
}

static void fill_lookups(Ifs ifs, Lookup *lookups, bool translated) {
    for (int k = 0; k < DIRECTIONS; k++) {
        const Vec2 u = direction_at(k);
        for (size_t i = 0; i < ifs.count; i++) {
            const Affine m = ifs.maps[i].affine;
            *lookups++ = look_up(map_pull_back(m, u), translated ? u.x * m.e + u.y * m.f : 0);
        }
    }
}

/* Applies all maps once, and returns the largest change. */
static double advance(Reach *reach, const Lookup *lookups, size_t map_count) {
    const Reach before = *reach;
    double change = 0;
    for (int k = 0; k < DIRECTIONS; k++) {
        double farthest = -INFINITY;
        for (size_t i = 0; i < map_count; i++) {
            farthest = larger(reach_of(&before, *lookups++), farthest);
        }
        change = larger(fabs(farthest - before.along[k]), change);
        reach->along[k] = farthest;
    }
    reach->along[DIRECTIONS] = reach->along[0];
    return change;
}

static double farthest_reach(const Reach *reach) {
    double farthest = 0;
    for (int k = 0; k < DIRECTIONS; k++) {
        farthest = larger(reach->along[k], farthest);
    }
    return farthest;
}

/* Estimates the joint spectral radius, by how the images of a square grow. */
static bool products_contract(Ifs ifs, Lookup *lookups) {
    if (ifs_largest_norm(ifs) < SLOWEST_CONTRACTION) {
        return true;
    }
    fill_lookups(ifs, lookups, false);
    Reach reach;
    for (int k = 0; k <= DIRECTIONS; k++) {
        reach.along[k] = 1;
    }
    double halfway = 0;
    for (int step = 1; step <= 2 * GROWTH_STEPS; step++) {
        advance(&reach, lookups, ifs.count);
        halfway = step == GROWTH_STEPS ? farthest_reach(&reach) : halfway;
    }
    return isfinite(halfway) && farthest_reach(&reach) <= halfway * pow(SLOWEST_CONTRACTION, GROWTH_STEPS);
}

static void enter_beam(Lead *beam, size_t *count, Lead lead) {
    if (*count == BEAM_WIDTH && lead.promise <= beam[BEAM_WIDTH - 1].promise) {
        return;
    }
    size_t at = *count < BEAM_WIDTH ? (*count)++ : BEAM_WIDTH - 1;
    for (; at > 0 && beam[at - 1].promise < lead.promise; at--) {
        beam[at] = beam[at - 1];
    }
    beam[at] = lead;
}

static double extreme_along(Ifs ifs, const Reach *reach, Vec2 direction, Precision precision) {
    Lead leads[BEAM_WIDTH] = {{.direction = direction}};
    size_t count = 1;
    for (int step = 0; step < precision.steps && vec_length(leads[0].direction) > precision.length; step++) {
        Lead next[BEAM_WIDTH];
        size_t next_count = 0;
        for (size_t j = 0; j < count; j++) {
            for (size_t i = 0; i < ifs.count; i++) {
                const Affine m = ifs.maps[i].affine;
                Lead lead = {map_pull_back(m, leads[j].direction),
                             leads[j].gained + vec_dot(leads[j].direction, (Vec2){m.e, m.f}), 0};
                lead.promise = reach_of(reach, look_up(lead.direction, lead.gained));
                enter_beam(next, &next_count, lead);
            }
        }
        for (count = 0; count < next_count; count++) {
            leads[count] = next[count];
        }
    }
    return leads[0].promise;
}

/* `ifs` has its mean at the origin, so the reach grows from zero. */
static Reach settled_reach(Ifs ifs, Lookup *lookups) {
    fill_lookups(ifs, lookups, true);
    Reach reach = {{0}};
    for (int step = 0; step < MOST_STEPS; step++) {
        if (advance(&reach, lookups, ifs.count) <= 1e-6 * farthest_reach(&reach)) {
            break;
        }
    }
    return reach;
}

static Box searched_bounds(Ifs ifs, Lookup *lookups, Precision precision) {
    const Reach reach = settled_reach(ifs, lookups);
    return (Box){{-extreme_along(ifs, &reach, (Vec2){-1, 0}, precision),
                  -extreme_along(ifs, &reach, (Vec2){0, -1}, precision)},
                 {extreme_along(ifs, &reach, (Vec2){1, 0}, precision),
                  extreme_along(ifs, &reach, (Vec2){0, 1}, precision)}};
}

double ifs_mean_contraction(Ifs ifs) {
    Random random = {0};
    Affine product = AFFINE_IDENTITY;
    double growth = 0;
    for (int step = 0; step < ORBIT_POINTS; step++) {
        product = affine_compose(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, product);
        const double norm = affine_norm(product);
        if (norm == 0) {
            return 0;
        }
        growth += log(norm);
        product = (Affine){product.a / norm, product.b / norm, product.c / norm, product.d / norm, 0, 0};
    }
    return exp(growth / ORBIT_POINTS);
}

static bool sampled_extent(Ifs ifs, Extent *extent) {
    *extent = (Extent){DIVERGES, {{-1, -1}, {1, 1}}};
    if (!(ifs_mean_contraction(ifs) < 0.9995)) {
        return true;
    }
    double *xs = malloc(sizeof *xs * 2 * ORBIT_POINTS);
    if (!xs) {
        return false;
    }
    double *ys = xs + ORBIT_POINTS;
    Random random = {0};
    Vec2 point = {0, 0};
    for (int i = -SETTLING_STEPS; i < ORBIT_POINTS; i++) {
        point = affine_apply(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, point);
        xs[max_int(i, 0)] = point.x;
        ys[max_int(i, 0)] = point.y;
    }
    if (isfinite(vec_length(point))) {
        qsort(xs, ORBIT_POINTS, sizeof *xs, doubles_compare);
        qsort(ys, ORBIT_POINTS, sizeof *ys, doubles_compare);
        const int low = (int)(STRAY_SHARE * ORBIT_POINTS);
        const int high = ORBIT_POINTS - 1 - low;
        *extent = (Extent){CONVERGES_ON_AVERAGE, {{xs[low], ys[low]}, {xs[high], ys[high]}}};
    }
    free(xs);
    return true;
}

static bool extent_of_used(Ifs used, Lookup *lookups, Precision precision, Extent *extent) {
    Vec2 mean;
    if (!products_contract(used, lookups) || !ifs_mean(used, &mean)) {
        return sampled_extent(used, extent);
    }
    ifs_conjugate(used, affine_translation(vec_scale(mean, -1)));
    const Box around = searched_bounds(used, lookups, precision);
    *extent = (Extent){CONVERGES, {vec_add(around.min, mean), vec_add(around.max, mean)}};
    return true;
}

static bool find_extent(Ifs ifs, Precision precision, Extent *extent) {
    Ifs used = {0};
    Lookup *lookups = malloc(sizeof *lookups * DIRECTIONS * ifs.count);
    bool done = lookups && ifs_copy(&used, ifs);
    if (done) {
        ifs_drop_unused(&used);
        done = extent_of_used(used, lookups, precision, extent);
    }
    ifs_free(&used);
    free(lookups);
    return done;
}

bool ifs_extent(Ifs ifs, Extent *extent) {
    return find_extent(ifs, EXACT, extent);
}

bool ifs_rough_extent(Ifs ifs, Extent *extent) {
    return find_extent(ifs, ROUGH, extent);
}

bool ifs_support(Ifs ifs, size_t count, double *support) {
    Ifs used = {0};
    Lookup *lookups = malloc(sizeof *lookups * DIRECTIONS * ifs.count);
    const bool done = lookups && ifs_copy(&used, ifs);
    if (done) {
        Vec2 mean = {0, 0};
        ifs_drop_unused(&used);
        ifs_mean(used, &mean);
        ifs_conjugate(used, affine_translation(vec_scale(mean, -1)));
        const Reach reach = settled_reach(used, lookups);
        for (size_t i = 0; i < count; i++) {
            const Vec2 direction = vec_polar(1, 2 * PI * (double)i / (double)count);
            support[i] = extreme_along(used, &reach, direction, ROUGH) + vec_dot(direction, mean);
        }
    }
    ifs_free(&used);
    free(lookups);
    return done;
}
