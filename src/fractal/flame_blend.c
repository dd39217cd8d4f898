#include "fractal/flame_blend.h"

static double turn_of(Affine m) {
    return affine_determinant(m) < 0 ? atan2(m.c + m.b, m.a - m.d) : atan2(m.c - m.b, m.a + m.d);
}

/* The turn and the stretch go separately, so that a map does not shrink on its way round. */
static Affine affine_turned_toward(Affine from, Affine to, bool long_way, double share) {
    const double start = turn_of(from);
    double turn = remainder(turn_of(to) - start, 2 * PI);
    turn -= long_way ? copysign(2 * PI, turn) : 0;
    const Affine stretch = affine_lerp(affine_compose(affine_rotation(-start), from),
                                       affine_compose(affine_rotation(-start - turn), to), share);
    Affine blend = affine_compose(affine_rotation(start + turn * share), stretch);
    blend.e = lerp(from.e, to.e, share);
    blend.f = lerp(from.f, to.f, share);
    return blend;
}

/* Many formulas divide by a parameter, so none may pass through 0. */
static bool can_merge(const Variation *a, const Variation *b) {
    bool can = a->kind == b->kind && a->stage == b->stage && a->flips_in == b->flips_in &&
               a->flips_out == b->flips_out;
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        can = can && a->parameters[i] * b->parameters[i] >= 0;
    }
    return can;
}

static void blend_variations(const FlameMap *from, const FlameMap *to, double share, FlameMap *blend) {
    for (size_t i = 0; i < from->variation_count; i++) {
        blend->variations[i] = from->variations[i];
        blend->variations[i].weight *= (float)(1 - share);
    }
    blend->variation_count = from->variation_count;
    for (const Variation *coming = to->variations; coming < to->variations + to->variation_count; coming++) {
        size_t at = 0;
        while (at < from->variation_count && !can_merge(&from->variations[at], coming)) {
            at++;
        }
        if (at < from->variation_count) {
            blend->variations[at].weight += coming->weight * (float)share;
            for (size_t i = 0; i < MOST_PARAMETERS; i++) {
                blend->variations[at].parameters[i] =
                    (float)lerp(from->variations[at].parameters[i], coming->parameters[i], share);
            }
        } else if (blend->variation_count < sizeof blend->variations / sizeof *blend->variations) {
            blend->variations[blend->variation_count] = *coming;
            blend->variations[blend->variation_count++].weight *= (float)share;
        }
    }
}

FlameMap flame_map_blend(const FlameMap *from, const FlameMap *to, bool long_way, double share) {
    FlameMap blend = {affine_turned_toward(from->pre, to->pre, long_way, share),
                      affine_turned_toward(from->post, to->post, false, share),
                      lerp(from->weight, to->weight, share),
                      lerp(from->color, to->color, share),
                      lerp(from->color_speed, to->color_speed, share),
                      lerp(from->opacity, to->opacity, share),
                      from->spins || to->spins};
    blend_variations(from, to, share, &blend);
    return blend;
}

/* The chance of link `next` after link `last`, at one end. */
static void fill_chances(const Flame *flame, const FlamePairing *pairing, End end, size_t last,
                         double *chances) {
    double sharers[FLAME_MOST_MAPS] = {0};
    for (size_t next = 0; next < pairing->count; next++) {
        sharers[pairing->links[next].maps[end]]++;
    }
    double total = 0;
    for (size_t next = 0; next < pairing->count; next++) {
        const size_t map = pairing->links[next].maps[end];
        chances[next] = flame->maps[map].weight *
                        flame->xaos[pairing->links[last].maps[end] * flame->count + map] / sharers[map];
        total += chances[next];
    }
    for (size_t next = 0; next < pairing->count && total > 0; next++) {
        chances[next] /= total;
    }
}

static double geometric(double from, double to, double share) {
    return from * pow(to / from, share);
}

static FlameView view_blend(const FlameView *from, const FlameView *to, double share) {
    return (FlameView){
        vec_lerp(from->center, to->center, share),
        {geometric(from->size.x, to->size.x, share), geometric(from->size.y, to->size.y, share)},
        from->rotation + share * remainder(to->rotation - from->rotation, 2 * PI),
        from->y_down,
        geometric(from->area, to->area, share)};
}

/* In the order of one end's maps, orbits make the choices that they make in that flame, so its grain carries
 * on. */
static FlamePairing in_order_of(const FlamePairing *pairing, End end, size_t maps) {
    FlamePairing sorted = {.swell = pairing->swell};
    for (size_t map = 0; map < maps; map++) {
        for (size_t i = 0; i < pairing->count; i++) {
            if (pairing->links[i].maps[end] == map) {
                sorted.long_way[sorted.count] = pairing->long_way[i];
                sorted.links[sorted.count++] = pairing->links[i];
            }
        }
    }
    return sorted;
}

bool flame_blend(const Flame ends[END_COUNT], const FlamePairing *pairing, double share, Flame *blend) {
    const End nearer = share < 0.5 ? END_FROM : END_TO;
    const FlamePairing sorted = in_order_of(pairing, nearer, ends[nearer].count);
    pairing = &sorted;
    const Flame *from = &ends[END_FROM];
    const Flame *to = &ends[END_TO];
    if (!flame_create(blend, pairing->count)) {
        return false;
    }
    for (size_t i = 0; i < pairing->count; i++) {
        const Link link = pairing->links[i];
        blend->maps[i] = flame_map_blend(&from->maps[link.maps[END_FROM]], &to->maps[link.maps[END_TO]],
                                         pairing->long_way[i], share);
        const double swelling = 1 + pairing->swell * pow(sin(PI * share), 2);
        blend->maps[i].pre = affine_compose(blend->maps[i].pre, affine_scaling(swelling, swelling));
        blend->maps[i].weight = 1; // all of the chance is in the xaos
        double chances[END_COUNT][FLAME_MOST_MAPS];
        fill_chances(from, pairing, END_FROM, i, chances[END_FROM]);
        fill_chances(to, pairing, END_TO, i, chances[END_TO]);
        for (size_t next = 0; next < pairing->count; next++) {
            blend->xaos[i * pairing->count + next] =
                lerp(chances[END_FROM][next], chances[END_TO][next], share);
        }
    }
    blend->final = flame_map_blend(&from->final, &to->final, false, share);
    blend->has_final = from->has_final || to->has_final;
    blend->view = view_blend(&from->view, &to->view, share);
    for (size_t i = 0; i < TONE_PARAMETER_COUNT; i++) {
        const bool by_ratio = i <= FLAME_GAMMA && from->tone[i] > 0 && to->tone[i] > 0;
        blend->tone[i] = (by_ratio ? geometric : lerp)(from->tone[i], to->tone[i], share);
    }
    return true;
}
