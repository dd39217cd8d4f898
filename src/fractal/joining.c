#include "fractal/joining.h"

#include "fractal/plane_algebra.h"

typedef MorphPlan Plan;

#include "fractal/joining.inc"

/* Narrower gaps at an end come from rounded numbers, and close at once. */
static const double NEARLY_TOUCHING = 0.03;

Slack slack_measure(const Ends *ends, Contacts *contacts) {
    Slack slack;
    for (End end = END_FROM; end < END_COUNT; end++) {
        contacts_find(contacts, ends->systems[end], SLACK_CARE);
        slack.gaps[end] = contacts_widest_gap(contacts);
    }
    return slack;
}

bool slack_is_tight(Slack slack) {
    return smaller(slack.gaps[END_FROM], slack.gaps[END_TO]) < NEARLY_TOUCHING;
}

double slack_at(Slack slack, double progress) {
    double allowed = 0;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const double nearness = end == END_TO ? progress : 1 - progress;
        const double gap = slack.gaps[end];
        allowed += gap * (gap < NEARLY_TOUCHING ? pow(nearness, 6) : nearness * (2 - nearness));
    }
    return allowed;
}

double slack_excess(Slack slack, double progress, const Contacts *contacts) {
    const double allowed = slack_at(slack, progress);
    double squares = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        const double excess = clamp(contacts->items[i].gap - allowed, 0, 1);
        squares += excess * excess;
    }
    return sqrt(squares);
}

static Vec2 examine_frame(Solver *solver, double progress, Contacts *contacts, ContactCare care) {
    const Ifs ifs = {solver->weights, solver->plan->count};
    morph_plan_at(solver->plan, progress, ifs);
    for (size_t i = 0; i < ifs.count; i++) {
        solver->maps[i] = ifs.maps[i].affine;
    }
    contacts_find(contacts, ifs, care);
    return morph_plan_mean(solver->plan, progress);
}

static void symmetrize(const MorphPlan *plan, Affine *changes) {
    morph_plan_symmetrize(plan, changes);
}

bool joining_correct(MorphPlan *plan, Joining joining) {
    return correct_plan(plan, joining);
}

static void hold_contacts(Solver *solver, const Contacts *contacts, Affine *velocities) {
    list_bodies(solver, vector_from_space(contacts->mean));
    for (size_t i = 0; i < contacts->count; i++) {
        if (contacts->items[i].gap < NEARLY_TOUCHING) {
            add_row(solver, contacts, &contacts->items[i], true);
        }
    }
    for (const Term *term = solver->terms; term < solver->terms + solver->term_count; term++) {
        const Vec2 place = vec_add(solver->bodies[term->map].anchor, term->arm);
        Row *row = &solver->rows[term->contact];
        row->residual = vec_sub(row->residual,
                                affine_apply_linear(term->outer, affine_apply(velocities[term->map], place)));
    }
    solve(solver);
    for (size_t i = 0; i < solver->plan->count; i++) {
        const Affine to_anchor = affine_translation(vec_scale(solver->bodies[i].anchor, -1));
        velocities[i] = affine_add_scaled(velocities[i], affine_compose(solver->changes[i], to_anchor), 1);
    }
}

bool joining_hold(Ifs ifs, Affine *velocities) {
    static const Ends asymmetric;
    const MorphPlan plan = {.count = ifs.count, .ends = &asymmetric};
    Contacts contacts;
    Solver *solver = contacts_create(&contacts, ifs.count) ? create_solver(&plan) : NULL;
    const bool made = solver != NULL;
    if (made) {
        for (size_t i = 0; i < ifs.count; i++) {
            solver->weights[i] = ifs.maps[i];
            solver->maps[i] = ifs.maps[i].affine;
        }
        contacts_find(&contacts, ifs, SLACK_CARE);
        hold_contacts(solver, &contacts, velocities);
    }
    free(solver);
    contacts_free(&contacts);
    return made;
}
