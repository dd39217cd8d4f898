#include "fractal/morph.h"

#include "fractal/pacing.h"

#include <stdlib.h>

/* The search takes time as the cube of the number of maps. Past this many, they pair in their order. */
enum { RETREATS = 12, MOST_SEARCHED = 400 };

const char *const morph_method_names[] = {"auto", "linear", "polar", "flow", "fade", NULL};

struct Morph {
    MorphMethod method;
    Pairing pairing;
    Pacing pacing;
};

static void ends_free(Ends *ends) {
    ifs_free(&ends->systems[END_FROM]);
    ifs_free(&ends->systems[END_TO]);
}

/* Free the ends afterwards, also on failure. */
static bool fit_ends(const Figure figures[END_COUNT], Ends *ends) {
    *ends = (Ends){0};
    for (End end = END_FROM; end < END_COUNT; end++) {
        if (!ifs_copy(&ends->systems[end], figures[end].ifs)) {
            return false;
        }
        ifs_conjugate(ends->systems[end], affine_fitting(figures[end].extent.bounds, 1));
        if (!ifs_mean(ends->systems[end], &ends->means[end]) || vec_length(ends->means[end]) > 1) {
            ends->means[end] = (Vec2){0, 0};
        }
    }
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

static bool choose_pairs(Morph *morph, const Ends *ends, MorphOptions options) {
    const Links links = options.links;
    const bool automatic = morph->method == MORPH_AUTO;
    if (morph->method == MORPH_FADE || ends->systems[END_FROM].count > MOST_SEARCHED ||
        ends->systems[END_TO].count > MOST_SEARCHED) {
        return pairing_from_links(ends, links, &morph->pairing);
    }
    if (!links.count && (automatic || morph->method == MORPH_FLOW)) {
        return pairing_search(ends, !automatic, automatic ? options.variant : 0, options.stop,
                              &morph->pairing);
    }
    return pairing_from_links(ends, links, &morph->pairing) &&
           (!automatic || pairing_polish(ends, options.stop, &morph->pairing));
}

static bool set_pace(Morph *morph, const Ends *ends) {
    MorphPlan plan;
    bool converges = true;
    const bool paced = make_plan(morph, ends, &plan) && pacing_measure(&plan, &morph->pacing, &converges);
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
    const bool planned = fit_ends(ends, &fitted) && choose_pairs(morph, &fitted, options) &&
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
        free(morph->pairing.pairs);
        free(morph);
    }
}

MorphMethod morph_method(const Morph *morph) {
    return morph->method;
}

size_t morph_origin(const Morph *morph, size_t map, End end) {
    return morph->pairing.pairs[map].pieces[end].maps[0];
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

static bool turning_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame) {
    const double progress = pacing_progress(&morph->pacing, share);
    Figure *figure = &frame->figure;
    Ends fitted;
    MorphPlan plan = {0};
    bool made = fit_ends(ends, &fitted) && make_plan(morph, &fitted, &plan);
    if (made) {
        morph_plan_at(&plan, progress, figure->ifs);
        made = ifs_extent(figure->ifs, &figure->extent);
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

bool morph_at(const Morph *morph, const Figure ends[END_COUNT], double share, MorphFrame *frame) {
    *frame = (MorphFrame){.progress = clamp(share, 0, 1)};
    if (!ifs_create(&frame->figure.ifs, morph->pairing.count) ||
        !ifs_create(&frame->partner, morph->pairing.count)) {
        return false;
    }
    if (morph->method == MORPH_FLOW) {
        flow_at(morph, ends, share, frame);
        return true;
    }
    // An overshoot that would diverge is drawn back toward its end.
    const double end = frame->progress;
    for (int retreat = 0;; retreat++) {
        const double tried = retreat < RETREATS ? lerp(share, end, (double)retreat / RETREATS) : end;
        if (!(morph->method == MORPH_LINEAR ? linear_at : turning_at)(morph, ends, tried, frame)) {
            return false;
        }
        if (tried == end || frame->figure.extent.convergence == CONVERGES) {
            return true;
        }
    }
}

void morph_frame_free(MorphFrame *frame) {
    ifs_free(&frame->figure.ifs);
    ifs_free(&frame->partner);
}
