/* At each knot, Gauss-Newton steps find the least change to the pieces that shuts a spanning tree of
 * contacts. Contacts are found afresh for each step, so they slide, and give way to others. Knots are doubled
 * from coarse to fine and smoothed in between, so that neighbors agree on which contacts to shut. */
#include "fractal/joining.h"

#include <stdlib.h>

enum { FIRST_STEPS = 4, SOLVER_ROUNDS = 24, PASSES = 4, FEWEST_DIVES = 3, MOST_DIVES = 16 };

/* Narrower gaps at an end come from rounded numbers, and close at once. */
static const double NEARLY_TOUCHING = 0.03;

/* How readily a piece turns or grows, and how readily it shears, where shifting it as far counts as 1. */
static const double TURNING_EASE = 0.5;
static const double SHEARING_EASE = 0.15;

/* The most that one step reshapes a piece. */
static const double MOST_STRAIN = 0.25;

/* How a point moves with one of the maps of its address. */
typedef struct Term {
    Affine outer; /* the matrix of the maps outside it */
    Vec2 arm;     /* from the piece's anchor */
    uint16_t map, contact;
} Term;

typedef struct Body {
    Vec2 anchor;
    double shifting, reshaping; /* how readily it does each */
} Body;

/* One contact's share of the equations, and of the conjugate gradients that solve them. */
typedef struct Row {
    Vec2 force, residual, direction, response;
    double scale, softness;
} Row;

typedef struct Solver {
    const MorphPlan *plan;
    IfsMap maps[IFS_MOST_MAPS];
    Body bodies[IFS_MOST_MAPS];
    Affine changes[IFS_MOST_MAPS];
    Row rows[IFS_MOST_MAPS];
    size_t row_count, term_count;
    double work; /* of solving */
    int dives;
    Term terms[];
} Solver;

Slack slack_measure(const Ends *ends, Contacts *contacts) {
    Slack slack;
    for (End end = END_FROM; end < END_COUNT; end++) {
        contacts_find(contacts, ends->systems[end], (ContactCare){0.003, 32});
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

static Vec2 shift_of(Affine m) {
    return (Vec2){m.e, m.f};
}

/* Light pieces give way. A map that hardly shrinks passes a change on to many generations, so it is stiff. */
static void list_bodies(Solver *solver, Vec2 mean) {
    const size_t count = solver->plan->count;
    for (size_t i = 0; i < count; i++) {
        const IfsMap *map = &solver->maps[i];
        const double norm = affine_norm(map->affine);
        const double shifting = larger(1 - norm, 0.02) / (map->weight + 0.15 / (double)count);
        solver->bodies[i] =
            (Body){affine_apply(map->affine, mean), shifting, shifting / (0.09 * norm * norm + 0.003)};
    }
}

static void list_terms(Solver *solver, const ContactPoint *point, Vec2 mean, double sign) {
    Term *terms = &solver->terms[solver->term_count];
    Affine outer = affine_scaling(sign, sign);
    for (int i = 0; i < point->length; i++) {
        terms[i] = (Term){outer, .map = point->maps[i], .contact = (uint16_t)solver->row_count};
        outer = affine_compose(outer, solver->maps[point->maps[i]].affine);
    }
    Vec2 at = mean;
    for (int i = point->length - 1; i >= 0; i--) {
        at = affine_apply(solver->maps[point->maps[i]].affine, at);
        terms[i].arm = vec_sub(at, solver->bodies[point->maps[i]].anchor);
    }
    solver->term_count += (size_t)point->length;
}

/* Contacts that are shut hold softly, since the pieces may well touch elsewhere too. False if all are shut.
 */
static bool list_rows(Solver *solver, const Contacts *contacts, double slack) {
    bool any_open = false;
    solver->row_count = solver->term_count = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        const Contact *contact = &contacts->items[i];
        const bool open = contact->gap > slack;
        if (!isfinite(contact->gap) || (!open && contact->gap > 0 && contact->gap < slack / 2)) {
            continue;
        }
        list_terms(solver, &contact->points[0], contacts->mean, 1);
        list_terms(solver, &contact->points[1], contacts->mean, -1);
        const double scale = solver->bodies[contact->points[0].maps[0]].shifting +
                             solver->bodies[contact->points[1].maps[0]].shifting;
        solver->rows[solver->row_count++] =
            (Row){.residual = vec_scale(contact->offset, open ? slack / contact->gap - 1 : 0),
                  .scale = scale,
                  .softness = scale * (open ? 0.01 : 0.1)};
        any_open |= open;
    }
    return any_open;
}

/* The part of a matrix that turns and scales, times `turning`, plus the rest times `shearing`. */
static Affine blend_parts(Affine m, double turning, double shearing) {
    const Vec2 direct = {turning * (m.a + m.d) / 2, turning * (m.c - m.b) / 2};
    const Vec2 mirrored = {shearing * (m.a - m.d) / 2, shearing * (m.c + m.b) / 2};
    return (Affine){
        direct.x + mirrored.x, mirrored.y - direct.y, direct.y + mirrored.y, direct.x - mirrored.x, m.e, m.f};
}

static void add_outer_product(Affine *sum, Vec2 u, Vec2 v) {
    *sum = (Affine){sum->a + u.x * v.x, sum->b + u.x * v.y, sum->c + u.y * v.x,
                    sum->d + u.y * v.y, sum->e + u.x,       sum->f + u.y};
}

/* Drawing all anchors together only shrinks the picture, gaps and all, and squeezing them mostly flattens it.
 * So the shifts lose the whole of the similarity that fits them best, and most of the affine map. */
static void keep_layout(Solver *solver) {
    const size_t count = solver->plan->count;
    Vec2 center = {0, 0};
    double mass = 0;
    for (size_t i = 0; i < count; i++) {
        mass += 1 / solver->bodies[i].shifting;
        center = vec_lerp(center, solver->bodies[i].anchor, 1 / solver->bodies[i].shifting / mass);
    }
    Affine spread = affine_scaling(1e-5, 1e-5);
    Affine motion = {0};
    for (size_t i = 0; i < count; i++) {
        const Vec2 arm = vec_sub(solver->bodies[i].anchor, center);
        const double share = 1 / solver->bodies[i].shifting / mass;
        add_outer_product(&spread, vec_scale(arm, share), arm);
        add_outer_product(&motion, vec_scale(shift_of(solver->changes[i]), share), arm);
    }
    Affine inverse = {0};
    affine_invert((Affine){spread.a, spread.b, spread.c, spread.d, 0, 0}, &inverse);
    const Affine fit =
        affine_lerp(blend_parts(motion, 2 / (spread.a + spread.d), 0), affine_compose(motion, inverse), 0.7);
    for (size_t i = 0; i < count; i++) {
        const Vec2 fitted = affine_apply(fit, vec_sub(solver->bodies[i].anchor, center));
        solver->changes[i].e -= fitted.x;
        solver->changes[i].f -= fitted.y;
    }
}

/* How the pieces give way to a force of `direction` at each contact. */
static void give_way(Solver *solver) {
    for (size_t i = 0; i < solver->plan->count; i++) {
        solver->changes[i] = (Affine){0};
    }
    for (const Term *term = solver->terms; term < solver->terms + solver->term_count; term++) {
        const Vec2 force = solver->rows[term->contact].direction;
        const Affine m = term->outer;
        add_outer_product(&solver->changes[term->map],
                          (Vec2){m.a * force.x + m.c * force.y, m.b * force.x + m.d * force.y}, term->arm);
    }
    morph_plan_symmetrize(solver->plan, solver->changes);
    for (size_t i = 0; i < solver->plan->count; i++) {
        const Body *body = &solver->bodies[i];
        Affine *change = &solver->changes[i];
        *change = blend_parts(*change, TURNING_EASE * body->reshaping, SHEARING_EASE * body->reshaping);
        change->e *= body->shifting;
        change->f *= body->shifting;
    }
    keep_layout(solver);
}

/* Fills in how each gap responds to that, and returns the energy that it takes. */
static double respond(Solver *solver) {
    give_way(solver);
    solver->work += (double)(solver->term_count + 4 * solver->plan->count);
    for (Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        row->response = vec_scale(row->direction, row->softness);
    }
    for (const Term *term = solver->terms; term < solver->terms + solver->term_count; term++) {
        Row *row = &solver->rows[term->contact];
        row->response =
            vec_add(row->response,
                    affine_apply_linear(term->outer, affine_apply(solver->changes[term->map], term->arm)));
    }
    double energy = 0;
    for (const Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        energy += vec_dot(row->direction, row->response);
    }
    return energy;
}

static double unsolved(const Solver *solver) {
    double sum = 0;
    for (const Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        sum += vec_dot(row->residual, row->residual) / row->scale;
    }
    return sum;
}

/* Conjugate gradients, for the forces that shut the contacts. Leaves the pieces' response in `changes`. */
static void solve(Solver *solver) {
    Row *const end = solver->rows + solver->row_count;
    const double first = unsolved(solver);
    double left = first;
    double before = first;
    for (int round = 0; round < SOLVER_ROUNDS && left > 1e-3 * first; round++) {
        for (Row *row = solver->rows; row < end; row++) {
            row->direction =
                vec_add(vec_scale(row->residual, 1 / row->scale), vec_scale(row->direction, left / before));
        }
        const double step = left / larger(respond(solver), 1e-30);
        for (Row *row = solver->rows; row < end; row++) {
            row->force = vec_add(row->force, vec_scale(row->direction, step));
            row->residual = vec_sub(row->residual, vec_scale(row->response, step));
        }
        before = left;
        left = unsolved(solver);
    }
    for (Row *row = solver->rows; row < end; row++) {
        row->direction = row->force;
    }
    give_way(solver);
    morph_plan_symmetrize(solver->plan, solver->changes);
}

static void apply_changes(const Solver *solver, Affine *knot) {
    double strain = MOST_STRAIN;
    for (size_t i = 0; i < solver->plan->count; i++) {
        strain =
            larger(larger(affine_norm(solver->changes[i]), vec_length(shift_of(solver->changes[i]))), strain);
    }
    for (size_t i = 0; i < solver->plan->count; i++) {
        const Affine step = affine_lerp((Affine){0}, solver->changes[i], MOST_STRAIN / strain);
        const Affine was = knot[i];
        const Affine both = affine_compose((Affine){1 + step.a, step.b, step.c, 1 + step.d, 0, 0},
                                           (Affine){1 + was.a, was.b, was.c, 1 + was.d, 0, 0});
        knot[i] = (Affine){both.a - 1, both.b, both.c, both.d - 1, was.e + step.e, was.f + step.f};
    }
}

/* False where there was nothing to shut. */
static bool correct_knot(Solver *solver, const Joining *joining, int knot) {
    const MorphPlan *plan = solver->plan;
    const double progress = (double)knot / plan->corrections.steps;
    const Ifs ifs = {solver->maps, plan->count};
    const bool coarse = plan->corrections.steps == FIRST_STEPS;
    morph_plan_at(plan, progress, ifs);
    contacts_find(joining->contacts, ifs, (ContactCare){coarse ? 0.006 : 0.004, solver->dives});
    list_bodies(solver, morph_plan_mean(plan, progress));
    if (!list_rows(solver, joining->contacts, slack_at(joining->slack, progress))) {
        return false;
    }
    solve(solver);
    apply_changes(solver, &plan->corrections.knots[(size_t)knot * plan->count]);
    return true;
}

static void smooth_knots(const MorphPlan *plan, double strength) {
    for (size_t route = 0; route < plan->count; route++) {
        Affine before = {0};
        for (int i = 1; i < plan->corrections.steps; i++) {
            Affine *knot = &plan->corrections.knots[(size_t)i * plan->count + route];
            const Affine around = affine_lerp(before, knot[plan->count], 0.5);
            before = *knot;
            *knot = affine_lerp(*knot, around, strength);
        }
    }
}

static bool double_knots(MorphPlan *plan) {
    const int steps = plan->corrections.knots ? 2 * plan->corrections.steps : FIRST_STEPS;
    Affine *knots = calloc((size_t)(steps + 1) * plan->count, sizeof *knots);
    if (!knots) {
        return false;
    }
    for (size_t i = plan->count; plan->corrections.knots && i < (size_t)steps * plan->count; i++) {
        const size_t knot = i / plan->count;
        knots[i] = morph_plan_correction(plan, i % plan->count, (double)knot / steps);
    }
    free(plan->corrections.knots);
    plan->corrections = (Corrections){knots, steps};
    return true;
}

static double work_done(const Solver *solver, const Joining *joining) {
    return solver->work + joining->contacts->work;
}

/* Each knot has an equal share of the work. Where they take more, there are fewer passes and fewer dives. */
static void correct_knots(Solver *solver, const Joining *joining) {
    const int steps = solver->plan->corrections.steps;
    const double allowed = joining->work * steps / (2 * joining->steps - FIRST_STEPS);
    const double start = work_done(solver, joining);
    bool last = false;
    for (int pass = 0; !last; pass++) {
        const double spent = work_done(solver, joining) - start;
        last = pass == PASSES - 1 || (pass > 0 && spent * (pass + 2) / pass > allowed);
        if (pass > 0) {
            smooth_knots(solver->plan, steps == FIRST_STEPS ? 0.1 : 0.4);
        }
        for (int knot = 1; knot < steps && !is_stopped(joining->stop); knot++) {
            const double before = work_done(solver, joining);
            const bool moved = correct_knot(solver, joining, knot);
            const bool dear = work_done(solver, joining) - before > allowed / steps / PASSES;
            solver->dives =
                dear ? max_int(solver->dives / 2, FEWEST_DIVES) : min_int(solver->dives + 1, MOST_DIVES);
            if (moved && last && before - start < allowed) {
                correct_knot(solver, joining, knot);
            }
        }
    }
}

bool joining_correct(MorphPlan *plan, Joining joining) {
    Solver *solver = malloc(sizeof *solver + sizeof(Term) * 2 * CONTACT_DEPTH * plan->count);
    if (!solver) {
        return false;
    }
    solver->plan = plan;
    solver->work = 0;
    solver->dives = MOST_DIVES / 2;
    bool done = true;
    while (done && plan->corrections.steps < joining.steps) {
        done = double_knots(plan);
        if (done) {
            correct_knots(solver, &joining);
        }
    }
    free(solver);
    return done;
}
