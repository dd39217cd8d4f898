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
    can = can && (variation_fades_by_weight(a) || a->weight * b->weight > 0);
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        can = can && a->parameters[i] * b->parameters[i] >= 0;
    }
    return can;
}

static Variation weakened(Variation variation, double share) {
    if (variation_fades_by_weight(&variation)) {
        variation.weight *= (float)share;
    } else {
        variation.fade = (float)(1 - (1 - variation.fade) * share);
    }
    return variation;
}

static Variation merged(Variation from, const Variation *to, double share) {
    from.weight = (float)lerp(from.weight, to->weight, share);
    from.fade = (float)lerp(from.fade, to->fade, share);
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        from.parameters[i] = (float)lerp(from.parameters[i], to->parameters[i], share);
    }
    return from;
}

/* Outside the main stage order matters, so there the blend keeps the order of both ends. */
static void blend_variations(const FlameMap *from, const FlameMap *to, double share, FlameMap *blend) {
    enum { ROOM = sizeof blend->variations / sizeof *blend->variations };
    const Variation *unmerged[ROOM] = {0};
    for (size_t i = 0; i < from->variation_count; i++) {
        unmerged[i] = &from->variations[i];
        blend->variations[i] = weakened(from->variations[i], 1 - share);
    }
    size_t count = from->variation_count;
    size_t next = 0; // past the last one of `to` that is chained
    for (const Variation *coming = to->variations; coming < to->variations + to->variation_count; coming++) {
        const bool is_chained = coming->stage != STAGE_MAIN;
        size_t at = is_chained ? next : 0;
        while (at < count && !(unmerged[at] && can_merge(unmerged[at], coming))) {
            at++;
        }
        if (at < count) {
            blend->variations[at] = merged(*unmerged[at], coming, share);
            unmerged[at] = NULL;
        } else if (count < ROOM) {
            for (; is_chained && at > next; at--) {
                blend->variations[at] = blend->variations[at - 1];
                unmerged[at] = unmerged[at - 1];
            }
            blend->variations[at] = weakened(*coming, share);
            unmerged[at] = NULL;
            count++;
        }
        next = is_chained ? at + 1 : next;
    }
    blend->variation_count = count;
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
    for (size_t i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
        blend.camera[i] = lerp(from->camera[i], to->camera[i], share);
    }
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
