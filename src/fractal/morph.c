#include "fractal/morph.h"

#include "fractal/pacing.h"
#include "fractal/pairing_search.h"

#include <stdlib.h>

/* The search takes time as the cube of the number of maps. Past this many, they pair in their order. */
enum { RETREATS = 12, MOST_SEARCHED = 400 };

const char *const morph_method_names[] = {"auto", "linear", "polar", "flow", "fade", NULL};

struct Morph {
    MorphMethod method;
    Symmetry symmetries[END_COUNT], shared; /* that the pairing relies on */
    Pairing pairing;
    Pacing pacing;
};

static void ends_free(Ends *ends) {
    ifs_free(&ends->systems[END_FROM]);
    ifs_free(&ends->systems[END_TO]);
}

/* The nearest point that the shared symmetry leaves in place. */
static Vec2 centered(const Ends *ends, End end, Vec2 point) {
    const Vec2 center = ends->symmetries[end].center;
    const int order = symmetry_order(&ends->shared);
    Vec2 sum = {0, 0};
    for (int i = 0; i < order; i++) {
        sum = vec_add(sum, affine_apply(symmetry_element(&ends->shared, i), vec_sub(point, center)));
    }
    return order > 1 ? vec_add(center, vec_scale(sum, 1.0 / order)) : point;
}

static void adopt_symmetries(const Morph *morph, Ends *ends) {
    ends->shared = morph->shared;
    for (End end = END_FROM; end < END_COUNT; end++) {
        ends->symmetries[end] = morph->symmetries[end];
        if (!ifs_mean(ends->systems[end], &ends->means[end]) || vec_length(ends->means[end]) > 1) {
            ends->means[end] = (Vec2){0, 0};
        }
        ends->means[end] = centered(ends, end, ends->means[end]);
    }
}

/* Free the ends afterwards, also on failure. */
static bool fit_ends(const Morph *morph, const Figure figures[END_COUNT], Ends *ends) {
    *ends = (Ends){.converge = true};
    for (End end = END_FROM; end < END_COUNT; end++) {
        if (!ifs_copy(&ends->systems[end], figures[end].ifs)) {
            return false;
        }
        ifs_conjugate(ends->systems[end], affine_fitting(figures[end].extent.bounds, 1));
        ends->converge &= figures[end].extent.convergence == CONVERGES;
    }
    adopt_symmetries(morph, ends);
    return true;
}

/* Free plan->routes afterwards. */
static bool make_plan(const Morph *morph, const Ends *ends, MorphPlan *plan) {
    *plan = (MorphPlan){.routes = malloc(sizeof(Route) * morph->pairing.count)};
    if (plan->routes) {
        pairing_plan(&morph->pairing, ends, plan);
    }
    return plan->routes != NULL;
}

/* Twins may be too many to hold, or links may part them. The shared symmetry is then given up. */
static bool search_pairs(Morph *morph, Ends *ends, MorphOptions options) {
    for (End end = END_FROM; end < END_COUNT && ends->converge; end++) {
        if (!symmetry_find(ends->systems[end], &morph->symmetries[end])) {
            return false;
        }
    }
    morph->shared = symmetry_shared(&morph->symmetries[END_FROM], &morph->symmetries[END_TO]);
    for (;;) {
        adopt_symmetries(morph, ends);
        if (!(options.links.count ? pairing_polish(ends, options.links, options.stop, &morph->pairing)
                                  : pairing_search(ends, options.variant, options.stop, &morph->pairing))) {
            return false;
        }
        if (morph->pairing.count || symmetry_order(&morph->shared) == 1) {
            return true;
        }
        morph->shared = (Symmetry){0};
    }
}

static bool choose_pairs(Morph *morph, Ends *ends, MorphOptions options) {
    const bool few =
        ends->systems[END_FROM].count <= MOST_SEARCHED && ends->systems[END_TO].count <= MOST_SEARCHED;
    if (few && morph->method == MORPH_AUTO && !search_pairs(morph, ends, options)) {
        return false;
    }
    if (few && morph->method == MORPH_FLOW && !options.links.count &&
        !pairing_search_plain(ends, options.stop, &morph->pairing)) {
        return false;
    }
    return morph->pairing.count || pairing_from_links(ends, options.links, &morph->pairing);
}

static bool set_pace(Morph *morph, const Ends *ends) {
    MorphPlan plan;
    bool converges = true;
    const bool paced = make_plan(morph, ends, &plan) && pacing_measure(&plan, &morph->pacing, &converges);
    if (morph->method == MORPH_AUTO) {
        pacing_linger(&morph->pacing);
    }
    if (!converges && morph->method == MORPH_AUTO) {
        morph->method = MORPH_FADE;
    }
    free(plan.routes);
    return paced;
}

Morph *morph_plan(const Figure ends[END_COUNT], MorphOptions options) {
    const MorphMethod method = options.method;
    Morph *morph = calloc(1, sizeof *morph);
    if (!morph) {
        return NULL;
    }
    morph->method = method;
    Ends fitted;
    const bool turning = method == MORPH_AUTO || method == MORPH_POLAR;
    const bool planned = fit_ends(morph, ends, &fitted) && choose_pairs(morph, &fitted, options) &&
                         (!turning || set_pace(morph, &fitted));
    ends_free(&fitted);
    if (!planned) {
        morph_free(morph);
        return NULL;
    }
    return morph;
}

void morph_free(Morph *morph) {
    if (morph) {
        pairing_free(&morph->pairing);
        free(morph);
    }
}

MorphMethod morph_method(const Morph *morph) {
    return morph->method;
}

bool morph_is_symmetric(const Morph *morph) {
    return symmetry_order(&morph->shared) > 1;
}

/* Of one of a frame's maps, which may be a ghost. */
static const Pair *pair_of(const Morph *morph, size_t map) {
    const Pair *pair = morph->pairing.pairs;
    if (map < morph->pairing.count) {
        return &pair[map];
    }
    for (size_t earlier = map - morph->pairing.count; !pair_has_ghost(pair) || earlier-- > 0;) {
        pair++;
    }
    return pair;
}

size_t morph_origin(const Morph *morph, size_t map, End end) {
    return pair_of(morph, map)->pieces[end].maps[0];
}

/* Each pair's two maps, with the weight and shade that they have in common at this point. */
static void pair_up(const Morph *morph, const Figure ends[END_COUNT], double progress, Ifs first,
                    Ifs second) {
    for (size_t i = 0; i < morph->pairing.count; i++) {
        const Pair *pair = &morph->pairing.pairs[i];
        const IfsMap from = address_map(ends[END_FROM].ifs, pair->pieces[END_FROM]);
        const IfsMap to = address_map(ends[END_TO].ifs, pair->pieces[END_TO]);
        const double weight =
            lerp(from.weight * pair->shares[END_FROM], to.weight * pair->shares[END_TO], progress);
        first.maps[i] = (IfsMap){from.affine, weight, lerp(from.shade, to.shade, progress)};
        second.maps[i] = (IfsMap){to.affine, weight, first.maps[i].shade};
    }
}

static bool linear_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame) {
    const Ifs ifs = frame->figure.ifs;
    pair_up(morph, ends, frame->progress, ifs, frame->partner);
    for (size_t i = 0; i < ifs.count; i++) {
        ifs.maps[i].affine = affine_lerp(ifs.maps[i].affine, frame->partner.maps[i].affine, share);
    }
    const bool measured = ifs_extent(ifs, &frame->figure.extent);
    frame->frame = frame->figure.extent.bounds;
    return measured;
}

/* From the unit box to a place between those of the ends. */
static Affine placement_between(const Figure ends[END_COUNT], double progress) {
    Affine back[END_COUNT] = {AFFINE_IDENTITY, AFFINE_IDENTITY};
    for (End end = END_FROM; end < END_COUNT; end++) {
        affine_invert(affine_fitting(ends[end].extent.bounds, 1), &back[end]);
    }
    return affine_lerp(back[END_FROM], back[END_TO], progress);
}

static const Box UNIT_BOX = {{-0.5, -0.5}, {0.5, 0.5}};

static void flow_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame) {
    pair_up(morph, ends, frame->progress, frame->figure.ifs, frame->partner);
    const Affine placement = placement_between(ends, frame->progress);
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Affine whole = affine_compose(placement, affine_fitting(ends[end].extent.bounds, 1));
        frame->placements[end] = affine_lerp((Affine){0}, whole, end == END_TO ? share : 1 - share);
    }
    frame->frame = box_transform(UNIT_BOX, placement);
    frame->figure.extent = (Extent){CONVERGES, frame->frame};
}

/* Each of the frame's maps changes by as much as the product that it stands for. */
static bool follow_drift(const Morph *morph, const Ends *ends, Drift drift, Ifs ifs) {
    Ends moved = *ends;
    Ifs *system = &moved.systems[drift.end];
    if (!ifs_copy(system, ends->systems[drift.end])) {
        return false;
    }
    for (size_t i = 0; i < system->count; i++) {
        system->maps[i].affine = drifted_map(system->maps[i].affine, drift.velocities[i], drift.time);
    }
    for (size_t i = 0; i < ifs.count; i++) {
        const Pair *pair = pair_of(morph, i);
        Address piece = pair->pieces[drift.end];
        if (i >= morph->pairing.count) {
            piece.outer = piece.inner = 0;
        }
        if (pair->shares[drift.end] > 0) {
            const Affine change = affine_add_scaled(piece_map(&moved, drift.end, piece).affine,
                                                    piece_map(ends, drift.end, piece).affine, -1);
            ifs.maps[i].affine = affine_add_scaled(ifs.maps[i].affine, change, 1);
        }
    }
    ifs_free(system);
    return true;
}

static bool turning_at(const Morph *morph, const Figure ends[END_COUNT], double share, Drift drift,
                       MorphFrame *frame) {
    const double progress = pacing_progress(&morph->pacing, share);
    Figure *figure = &frame->figure;
    Ends fitted;
    MorphPlan plan = {0};
    bool made = fit_ends(morph, ends, &fitted) && make_plan(morph, &fitted, &plan);
    if (made) {
        figure->ifs.count = plan.count;
        morph_plan_at(&plan, progress, figure->ifs);
        morph_plan_add_ghosts(&plan, progress, &figure->ifs);
        made = (!drift.velocities || follow_drift(morph, &fitted, drift, figure->ifs)) &&
               ifs_extent(figure->ifs, &figure->extent);
    }
    if (made) {
        frame->progress = clamp(progress, 0, 1);
        const Affine unframed =
            affine_fitting(pacing_frame(&morph->pacing, progress, figure->extent.bounds), 1);
        const Affine placement = placement_between(ends, frame->progress);
        const Affine change = affine_compose(placement, unframed);
        ifs_conjugate(figure->ifs, change);
        figure->extent.bounds = box_transform(figure->extent.bounds, change);
        frame->frame = box_transform(UNIT_BOX, placement);
    }
    free(plan.routes);
    ends_free(&fitted);
    return made;
}

bool morph_drifted_at(const Morph *morph, const Figure ends[END_COUNT], double share, Drift drift,
                      MorphFrame *frame) {
    *frame = (MorphFrame){.progress = clamp(share, 0, 1)};
    // The second half is room for ghosts.
    if (!ifs_create(&frame->figure.ifs, 2 * morph->pairing.count) ||
        !ifs_create(&frame->partner, morph->pairing.count)) {
        return false;
    }
    frame->figure.ifs.count = morph->pairing.count;
    if (morph->method == MORPH_FLOW) {
        flow_at(morph, ends, share, frame);
        return true;
    }
    // An overshoot that would diverge is drawn back toward its end.
    const double end = frame->progress;
    for (int retreat = 0;; retreat++) {
        const double tried = retreat < RETREATS ? lerp(share, end, (double)retreat / RETREATS) : end;
        if (!(morph->method == MORPH_LINEAR ? linear_at(morph, ends, tried, frame)
                                            : turning_at(morph, ends, tried, drift, frame))) {
            return false;
        }
        if ((tried == end && !drift.velocities) || frame->figure.extent.convergence == CONVERGES) {
            return true;
        }
        drift.velocities = NULL;
    }
}

bool morph_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame) {
    return morph_drifted_at(morph, ends, share, (Drift){0}, frame);
}

void morph_frame_free(MorphFrame *frame) {
    ifs_free(&frame->figure.ifs);
    ifs_free(&frame->partner);
}
