#include "fractal/pairing_judge.h"

/* How many frames it looks at: in a search, in a plain one, and for a verdict. */
enum { QUICK_MOMENTS = 3, PLAIN_MOMENTS = 7, MOMENTS = 15 };

/* The work of a preview, and of each map in a frame, in the units of `Contacts`. */
enum { PREVIEW_WORK = 2500, MAP_WORK = 30 };

/* Above 1, pieces must lie on one another, and the picture turns to fog. */
static double total_area(Ifs ifs) {
    double area = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        area += ifs.maps[i].weight > 0 ? fabs(affine_determinant(ifs.maps[i].affine)) : 0;
    }
    return area;
}

static double square(double value) {
    return value * value;
}

bool judge_init(Judge *judge, const Ends *ends, bool plain, size_t most_routes) {
    *judge = (Judge){.ends = ends, .plain = plain};
    if (!contacts_create(&judge->contacts, most_routes)) {
        return false;
    }
    preview_init(&judge->preview);
    for (End end = END_FROM; end < END_COUNT; end++) {
        judge->coverage[end] = preview_coverage(&judge->preview, ends->systems[end]);
        judge->areas[end] = total_area(ends->systems[end]);
        judge->may_diverge |= ifs_largest_norm(ends->systems[end]) >= 1;
    }
    if (!plain && ends->converge) {
        judge->slack = slack_measure(ends, &judge->contacts);
        judge->minds_gaps = slack_is_tight(judge->slack);
    }
    return true;
}

void judge_free(Judge *judge) {
    contacts_free(&judge->contacts);
}

static double blame_body(Judge *judge, Ifs ifs, double t) {
    const Coverage *ends = judge->coverage;
    const Coverage coverage = preview_coverage(&judge->preview, ifs);
    const double cover = log(coverage.cover + 1e-3);
    const double first = log(ends[END_FROM].cover + 1e-3);
    const double last = log(ends[END_TO].cover + 1e-3);
    const double thinner_than_both = larger(smaller(first, last) - cover, 0);
    const double fuller_than_both = larger(cover - larger(first, last), 0);
    const double fog =
        larger(total_area(ifs) - larger(lerp(judge->areas[END_FROM], judge->areas[END_TO], t), 0.85), 0);
    const double overlap =
        larger(coverage.overlap - lerp(ends[END_FROM].overlap, ends[END_TO].overlap, t), 0);
    const double unsure = judge->may_diverge ? larger(ifs_largest_norm(ifs) - 1, 0) : 0;
    return 12 * square(thinner_than_both) + square(cover - lerp(first, last, t)) + square(fuller_than_both) +
           4 * square(fog) + 1.5 * overlap + unsure;
}

static double blame_gaps(Judge *judge, Ifs ifs, double t) {
    contacts_find(&judge->contacts, ifs, QUICK_CARE);
    return slack_excess(judge->slack, t, &judge->contacts);
}

/* A piece that turns over passes through a needle. That is as bad as the piece is long, and wide at both
 * ends. */
static double blame_needle(const Route *route) {
    double length = 0;
    double roundness = 1;
    for (End end = END_FROM; end < END_COUNT && route->flips; end++) {
        const double *size = route->polar[end].size;
        length += (size[0] + size[1]) / 2;
        roundness = smaller(fabs(size[0] - size[1]) / (size[0] + size[1]), roundness);
    }
    return length * length * sqrt(roundness);
}

static double blame_route(const Judge *judge, const Route *route, size_t count) {
    const double motion = 0.3 * route_effort(route) + 0.002 + 0.02 * fabs(route->pair->lead) / (double)count;
    const double weight = (route->maps[END_FROM].weight + route->maps[END_TO].weight) / 2;
    return judge->plain
               ? motion
               : motion + 2.5 * blame_needle(route) + (pair_has_ghost(route->pair) ? 0.03 * weight : 0);
}

/* Pieces that are bent far out of their way look restless. */
static double blame_corrections(const MorphPlan *plan) {
    double sum = 0;
    for (size_t i = 0; i < plan->count * (size_t)plan->corrections.steps; i++) {
        const Route *route = &plan->routes[i % plan->count];
        const Affine change = plan->corrections.knots[i];
        sum += (route->maps[END_FROM].weight + route->maps[END_TO].weight) / 2 *
               (square(affine_norm(change)) + 4 * (square(change.e) + square(change.f)));
    }
    return 2 * sum / max_int(plan->corrections.steps, 1);
}

static double blame_moments(Judge *judge, const MorphPlan *plan, int count, double limit) {
    static const double moments[MOMENTS] = {0.5,  0.24, 0.76, 0.37, 0.63, 0.1,  0.9, 0.17,
                                            0.83, 0.3,  0.7,  0.44, 0.56, 0.04, 0.96};
    double blame = 0.1 * (fabs(plan->swell[END_FROM]) + fabs(plan->swell[END_TO]));
    for (size_t i = 0; i < plan->count; i++) {
        blame += blame_route(judge, &plan->routes[i], plan->count);
    }
    blame += blame_corrections(plan);
    judge->contacts.work += 2 * MAP_WORK * (double)plan->count;
    const Ifs ifs = {judge->maps, plan->count};
    double worst = 0;
    for (int i = 0; i < count && blame + worst / 2 < limit; i++) {
        morph_plan_at(plan, moments[i], ifs);
        double frame = blame_body(judge, ifs, moments[i]);
        if (judge->minds_gaps && blame + frame / count + larger(frame, worst) / 2 < limit) {
            frame += (plan->corrections.knots ? 4 : 2) * blame_gaps(judge, ifs, moments[i]);
        }
        blame += frame / count;
        worst = larger(frame, worst);
        judge->contacts.work += PREVIEW_WORK + MAP_WORK * (double)plan->count;
    }
    return blame + worst / 2;
}

double judge_blame(Judge *judge, const MorphPlan *plan, double limit) {
    return blame_moments(judge, plan, judge->plain ? PLAIN_MOMENTS : QUICK_MOMENTS, limit);
}

double judge_verdict(Judge *judge, const MorphPlan *plan) {
    return blame_moments(judge, plan, MOMENTS, INFINITY);
}

void judge_balance_area(Judge *judge, MorphPlan *plan) {
    const Ifs ifs = {judge->maps, plan->count};
    const double goal = smaller((judge->areas[END_FROM] + judge->areas[END_TO]) / 2, 1);
    double low = -0.4;
    double high = 0.4;
    for (int step = 0; step < 5; step++) {
        plan->swell[END_FROM] = plan->swell[END_TO] = (low + high) / 2;
        morph_plan_at(plan, 0.5, ifs);
        *(total_area(ifs) > goal ? &high : &low) = (low + high) / 2;
        judge->contacts.work += MAP_WORK * (double)plan->count;
    }
    plan->swell[END_FROM] = plan->swell[END_TO] = high - low >= fabs(high + low) ? 0 : (low + high) / 2;
}

void judge_glimpse(Judge *judge, const MorphPlan *plan, Glimpses *glimpses) {
    const Ifs ifs = {judge->maps, plan->count};
    for (int i = 0; i < JUDGE_GLIMPSES; i++) {
        morph_plan_at(plan, 0.3 + 0.4 * i / (JUDGE_GLIMPSES - 1), ifs);
        preview_thumbnail(&judge->preview, ifs, preview_coverage(&judge->preview, ifs).bounds,
                          &glimpses->frames[i]);
    }
}

double glimpses_difference(const Glimpses *a, const Glimpses *b) {
    static const Thumbnail dark;
    double apart = 0;
    double light = 1e-9;
    for (int i = 0; i < JUDGE_GLIMPSES; i++) {
        apart += thumbnail_distance(&a->frames[i], &b->frames[i]);
        light += thumbnail_distance(&a->frames[i], &dark) + thumbnail_distance(&b->frames[i], &dark);
    }
    return apart / light;
}
