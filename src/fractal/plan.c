#include "fractal/plan.h"

#include "fractal/plane_algebra.h"

#include "fractal/corrections.inc"

/* Midway, weights lean this far toward those that light the attractor evenly. */
static const double EVENING = 0.6;

/* The progress over which ghosts fade, and over which ends that are only nearly symmetric become so. */
static const double GHOST_SPAN = 0.1;
static const double SYMMETRY_SPAN = 0.25;

typedef struct Shades {
    double weight, sum, squares;
} Shades;

static void count_shade(Shades *shades, const IfsMap *map) {
    *shades = (Shades){shades->weight + map->weight, shades->sum + map->weight * map->shade,
                       shades->squares + map->weight * map->shade * map->shade};
}

static double deviation_of(Shades shades) {
    const double mean = shades.sum / shades.weight;
    return sqrt(larger(shades.squares / shades.weight - mean * mean, 0)) + 1e-6;
}

/* Averaging pulls unrelated shades toward the middle of the palette. This spreads them out again. */
static void restore_contrast(const MorphPlan *plan, double t, Ifs ifs) {
    Shades ends[END_COUNT] = {{0}};
    Shades now = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        count_shade(&ends[END_FROM], &plan->routes[i].maps[END_FROM]);
        count_shade(&ends[END_TO], &plan->routes[i].maps[END_TO]);
        count_shade(&now, &ifs.maps[i]);
    }
    const double gain =
        clamp(lerp(deviation_of(ends[END_FROM]), deviation_of(ends[END_TO]), t) / deviation_of(now), 1, 2);
    for (size_t i = 0; i < ifs.count; i++) {
        ifs.maps[i].shade = clamp(lerp(now.sum / now.weight, ifs.maps[i].shade, gain), 0, 1);
    }
}

Vec2 morph_plan_mean(const MorphPlan *plan, double progress) {
    return vec_lerp(plan->ends->means[END_FROM], plan->ends->means[END_TO], progress);
}

static size_t orbit_end(const MorphPlan *plan, size_t first) {
    size_t end = first + 1;
    while (end < plan->count && !(plan->routes[end].pair->images & 1)) {
        end++;
    }
    return end;
}

static Affine conjugated(const Symmetry *symmetry, int element, Affine m) {
    return element
               ? affine_compose(symmetry->elements[element],
                                affine_compose(m, symmetry->elements[symmetry_inverse(symmetry, element)]))
               : m;
}

static void symmetrize_orbit(const MorphPlan *plan, size_t first, size_t end, Affine *values) {
    const Symmetry *shared = &plan->ends->shared;
    Affine mean = {0};
    int count = 0;
    for (size_t i = first; i < end; i++) {
        for (uint32_t left = plan->routes[i].pair->images; left; left &= left - 1) {
            const int back = symmetry_inverse(shared, __builtin_ctz(left));
            mean = affine_lerp(mean, conjugated(shared, back, values[i]), 1.0 / ++count);
        }
    }
    for (size_t i = first; i < end; i++) {
        values[i] = conjugated(shared, __builtin_ctz(plan->routes[i].pair->images), mean);
    }
}

void morph_plan_symmetrize(const MorphPlan *plan, Affine *values) {
    for (size_t first = 0, end = 0; first < plan->count && symmetry_order(&plan->ends->shared) > 1;
         first = end) {
        end = orbit_end(plan, first);
        symmetrize_orbit(plan, first, end, values);
    }
}

static double symmetry_strength(const MorphPlan *plan, double t) {
    return symmetry_order(&plan->ends->shared) > 1 ? smoothstep(0, SYMMETRY_SPAN, smaller(t, 1 - t)) : 0;
}

/* The maps have their anchors in place of shifts. */
static void symmetrize_maps(const MorphPlan *plan, double t, Ifs ifs) {
    const Symmetry *symmetries = plan->ends->symmetries;
    const Vec2 center = vec_lerp(symmetries[END_FROM].center, symmetries[END_TO].center, t);
    Affine even[IFS_MOST_MAPS];
    for (size_t i = 0; i < plan->count; i++) {
        even[i] = affine_compose(affine_translation(vec_scale(center, -1)), ifs.maps[i].affine);
    }
    morph_plan_symmetrize(plan, even);
    for (size_t i = 0; i < plan->count; i++) {
        ifs.maps[i].affine =
            affine_lerp(ifs.maps[i].affine, affine_compose(affine_translation(center), even[i]),
                        symmetry_strength(plan, t));
    }
}

static void symmetrize_weights(const MorphPlan *plan, double t, Ifs ifs) {
    for (size_t first = 0, end = 0; first < plan->count; first = end) {
        end = orbit_end(plan, first);
        double total = 0;
        for (size_t i = first; i < end; i++) {
            total += ifs.maps[i].weight;
        }
        for (size_t i = first; i < end; i++) {
            ifs.maps[i].weight =
                lerp(ifs.maps[i].weight, total / (double)(end - first), symmetry_strength(plan, t));
        }
    }
}

static Affine corrected(const Route *route, Affine m, Affine correction) {
    const Affine r =
        affine_compose((Affine){1 + correction.a, correction.b, correction.c, 1 + correction.d, 0, 0}, m);
    const double gain = smaller(route_most_norm(route) / (affine_norm(r) + 1e-30), 1);
    return (Affine){r.a * gain, r.b * gain, r.c * gain, r.d * gain, m.e + correction.e, m.f + correction.f};
}

/* A piece that thins on the way gives up weight, or it would burn as a bright line. */
static void weigh(const Route *route, double progress, IfsMap *map) {
    const IfsMap *from = &route->maps[END_FROM];
    const IfsMap *to = &route->maps[END_TO];
    const double share = clamp(route_share(route, progress), 0, 1);
    const double expected = lerp(route->contents[END_FROM], route->contents[END_TO], share);
    const double fullness = expected > 0 ? smaller(piece_content(map->affine) / expected, 1.5) : 1;
    map->weight = lerp(from->weight, to->weight, share) * fullness;
    map->shade = lerp(from->shade, to->shade, share);
}

static void even_out_weights(Ifs ifs, double strength) {
    double content = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        content += piece_content(ifs.maps[i].affine);
    }
    ifs_normalize(ifs);
    for (size_t i = 0; i < ifs.count && content > 0; i++) {
        ifs.maps[i].weight = lerp(ifs.maps[i].weight, piece_content(ifs.maps[i].affine) / content, strength);
    }
}

void morph_plan_at(const MorphPlan *plan, double progress, Ifs ifs) {
    const double t = clamp(progress, 0, 1);
    const double midway = 4 * t * (1 - t);
    const double swell = midway * lerp(plan->swell[END_FROM], plan->swell[END_TO], t);
    const Affine from_mean = affine_translation(vec_scale(morph_plan_mean(plan, progress), -1));
    const bool symmetric = symmetry_strength(plan, t) > 0;
    for (size_t i = 0; i < plan->count; i++) {
        ifs.maps[i].affine = route_at(&plan->routes[i], progress, swell);
    }
    if (symmetric) {
        symmetrize_maps(plan, t, ifs);
    }
    for (size_t i = 0; i < plan->count; i++) {
        IfsMap *map = &ifs.maps[i];
        if (plan->corrections.knots) {
            map->affine = corrected(
                &plan->routes[i], map->affine,
                correction_at(&plan->corrections.knots[i], plan->count, plan->corrections.steps, t));
        }
        map->affine = affine_compose(map->affine, from_mean);
        map->repetition = 0;
        weigh(&plan->routes[i], progress, map);
    }
    even_out_weights(ifs, EVENING * midway);
    if (symmetric) {
        symmetrize_weights(plan, t, ifs);
    }
    restore_contrast(plan, t, ifs);
}

/* The inverse of an end's symmetry, about where its center has drifted to. */
static Affine undoing(const MorphPlan *plan, End end, int element, double progress) {
    const Symmetry *symmetry = &plan->ends->symmetries[end];
    const Vec2 drift = vec_sub(morph_plan_mean(plan, progress), plan->ends->means[end]);
    const Affine back = symmetry_element(symmetry, symmetry_inverse(symmetry, element));
    return affine_compose(affine_translation(drift),
                          affine_compose(back, affine_translation(vec_scale(drift, -1))));
}

void morph_plan_add_ghosts(const MorphPlan *plan, double progress, Ifs *ifs) {
    const End end = progress < 0.5 ? END_FROM : END_TO;
    const double strength = 1 - smoothstep(0, GHOST_SPAN, smaller(progress, 1 - progress));
    for (size_t i = 0; i < plan->count && strength > 0; i++) {
        const Pair *pair = plan->routes[i].pair;
        IfsMap *map = &ifs->maps[i];
        const double handed = pair->shares[end] > 0 ? strength : 0;
        const double presence = lerp(1, pair->shares[end], handed);
        map->repetition = 1 - presence;
        if (pair_has_ghost(pair)) {
            const Address *piece = &pair->pieces[end];
            const Affine undone =
                affine_compose(undoing(plan, end, piece->outer, progress),
                               affine_compose(map->affine, undoing(plan, end, piece->inner, progress)));
            ifs->maps[ifs->count++] =
                (IfsMap){undone, handed * map->weight, map->shade, 1 - handed * presence};
            map->weight -= handed * map->weight;
            map->repetition += handed * presence;
        }
    }
}
