/* At each knot, Gauss-Newton steps find the least change to the pieces that shuts a spanning tree of
 * contacts. Contacts are found afresh for each step, so they slide, and give way to others. Knots are doubled
 * from coarse to fine and smoothed in between, so that neighbors agree on which contacts to shut.
 *
 * For the plane and for space. Include one of the two algebras first, and define a `Plan` that has a `count`
 * of routes and `corrections`. */
#include "fractal/corrections.inc"
#include "fractal/joining.h"

#include <stdlib.h>

enum { FIRST_STEPS = 4, SOLVER_ROUNDS = 24, PASSES = 4, FEWEST_DIVES = 3, MOST_DIVES = 16 };

/* How readily a piece turns or grows, and how readily it shears, where shifting it as far counts as 1. */
static const double TURNING_EASE = 0.5;
static const double SHEARING_EASE = 0.15;

/* The most that one step reshapes a piece. */
static const double MOST_STRAIN = 0.25;

/* How a point moves with one of the maps of its address. */
typedef struct Term {
    Map outer;  /* the matrix of the maps outside it */
    Vector arm; /* from the piece's anchor */
    uint16_t map, contact;
} Term;

typedef struct Body {
    Vector anchor;
    double shifting, reshaping; /* how readily it does each */
} Body;

/* One contact's share of the equations, and of the conjugate gradients that solve them. */
typedef struct Row {
    Vector force, residual, direction, response;
    double scale, softness;
} Row;

typedef struct Solver {
    const Plan *plan;
    Map maps[IFS_MOST_MAPS];
    IfsMap weights[IFS_MOST_MAPS];
    Body bodies[IFS_MOST_MAPS];
    Map changes[IFS_MOST_MAPS];
    Row rows[IFS_MOST_MAPS];
    size_t row_count, term_count;
    double work; /* of solving */
    int dives;
    Term terms[];
} Solver;

/* The including file defines these two. The first fills in the solver's maps and weights and finds their
 * contacts. It gives the point whose images are the pieces' anchors. */
static Vector examine_frame(Solver *solver, double progress, Contacts *contacts, ContactCare care);
/* Replaces a change for each route by the nearest that keep the plan's symmetry. */
static void symmetrize(const Plan *plan, Map *changes);

/* Light pieces give way. A map that hardly shrinks passes a change on to many generations, so it is stiff. */
static void list_bodies(Solver *solver, Vector mean) {
    const size_t count = solver->plan->count;
    for (size_t i = 0; i < count; i++) {
        const double norm = map_norm(solver->maps[i]);
        const double shifting = larger(1 - norm, 0.02) / (solver->weights[i].weight + 0.15 / (double)count);
        solver->bodies[i] =
            (Body){map_apply(solver->maps[i], mean), shifting, shifting / (0.09 * norm * norm + 0.003)};
    }
}

static void list_terms(Solver *solver, const ContactPoint *point, Vector mean, double sign) {
    Term *terms = &solver->terms[solver->term_count];
    Map outer = map_scaling(sign);
    for (int i = 0; i < point->length; i++) {
        terms[i] = (Term){outer, .map = point->maps[i], .contact = (uint16_t)solver->row_count};
        outer = map_compose(outer, solver->maps[point->maps[i]]);
    }
    Vector at = mean;
    for (int i = point->length - 1; i >= 0; i--) {
        at = map_apply(solver->maps[point->maps[i]], at);
        terms[i].arm = vector_sub(at, solver->bodies[point->maps[i]].anchor);
    }
    solver->term_count += (size_t)point->length;
}

/* Contacts that are shut hold softly, since the pieces may well touch elsewhere too. */
static Row *add_row(Solver *solver, const Contacts *contacts, const Contact *contact, bool open) {
    list_terms(solver, &contact->points[0], vector_from_space(contacts->mean), 1);
    list_terms(solver, &contact->points[1], vector_from_space(contacts->mean), -1);
    const double scale = solver->bodies[contact->points[0].maps[0]].shifting +
                         solver->bodies[contact->points[1].maps[0]].shifting;
    Row *row = &solver->rows[solver->row_count++];
    *row = (Row){.scale = scale, .softness = scale * (open ? 0.01 : 0.1)};
    return row;
}

/* False if all are shut. */
static bool list_rows(Solver *solver, const Contacts *contacts, double slack) {
    bool any_open = false;
    solver->row_count = solver->term_count = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        const Contact *contact = &contacts->items[i];
        const bool open = contact->gap > slack;
        if (!isfinite(contact->gap) || (!open && contact->gap > 0 && contact->gap < slack / 2)) {
            continue;
        }
        add_row(solver, contacts, contact, open)->residual =
            vector_scale(vector_from_space(contact->offset), open ? slack / contact->gap - 1 : 0);
        any_open |= open;
    }
    return any_open;
}

/* Drawing all anchors together only shrinks the picture, gaps and all, and squeezing them mostly flattens it.
 * So the shifts lose the whole of the similarity that fits them best, and most of the affine map. */
static void keep_layout(Solver *solver) {
    const size_t count = solver->plan->count;
    Vector center = {0};
    double mass = 0;
    for (size_t i = 0; i < count; i++) {
        mass += 1 / solver->bodies[i].shifting;
        center = vector_lerp(center, solver->bodies[i].anchor, 1 / solver->bodies[i].shifting / mass);
    }
    Map spread = map_scaling(1e-5);
    Map motion = {0};
    for (size_t i = 0; i < count; i++) {
        const Vector arm = vector_sub(solver->bodies[i].anchor, center);
        const double share = 1 / solver->bodies[i].shifting / mass;
        map_add_outer_product(&spread, vector_scale(arm, share), arm);
        map_add_outer_product(&motion, vector_scale(map_shift(solver->changes[i]), share), arm);
    }
    Map inverse = {0};
    map_invert(map_with_shift(spread, (Vector){0}), &inverse);
    const Map fit = map_lerp(map_blend_parts(motion, DIMENSIONS / map_trace(spread), 0),
                             map_compose(motion, inverse), 0.7);
    for (size_t i = 0; i < count; i++) {
        const Vector fitted = map_apply(fit, vector_sub(solver->bodies[i].anchor, center));
        solver->changes[i] =
            map_with_shift(solver->changes[i], vector_sub(map_shift(solver->changes[i]), fitted));
    }
}

/* How the pieces give way to a force of `direction` at each contact. */
static void give_way(Solver *solver) {
    for (size_t i = 0; i < solver->plan->count; i++) {
        solver->changes[i] = (Map){0};
    }
    for (const Term *term = solver->terms; term < solver->terms + solver->term_count; term++) {
        const Vector force = solver->rows[term->contact].direction;
        map_add_outer_product(&solver->changes[term->map], map_pull_back(term->outer, force), term->arm);
    }
    symmetrize(solver->plan, solver->changes);
    for (size_t i = 0; i < solver->plan->count; i++) {
        const Body *body = &solver->bodies[i];
        Map *change = &solver->changes[i];
        *change = map_blend_parts(*change, TURNING_EASE * body->reshaping, SHEARING_EASE * body->reshaping);
        *change = map_with_shift(*change, vector_scale(map_shift(*change), body->shifting));
    }
    keep_layout(solver);
}

/* Fills in how each gap responds to that, and returns the energy that it takes. */
static double respond(Solver *solver) {
    give_way(solver);
    solver->work += (double)(solver->term_count + 4 * solver->plan->count);
    for (Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        row->response = vector_scale(row->direction, row->softness);
    }
    for (const Term *term = solver->terms; term < solver->terms + solver->term_count; term++) {
        Row *row = &solver->rows[term->contact];
        row->response = vector_add(
            row->response, map_apply_linear(term->outer, map_apply(solver->changes[term->map], term->arm)));
    }
    double energy = 0;
    for (const Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        energy += vector_dot(row->direction, row->response);
    }
    return energy;
}

static double unsolved(const Solver *solver) {
    double sum = 0;
    for (const Row *row = solver->rows; row < solver->rows + solver->row_count; row++) {
        sum += vector_dot(row->residual, row->residual) / row->scale;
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
            row->direction = vector_add(vector_scale(row->residual, 1 / row->scale),
                                        vector_scale(row->direction, left / before));
        }
        const double step = left / larger(respond(solver), 1e-30);
        for (Row *row = solver->rows; row < end; row++) {
            row->force = vector_add(row->force, vector_scale(row->direction, step));
            row->residual = vector_sub(row->residual, vector_scale(row->response, step));
        }
        before = left;
        left = unsolved(solver);
    }
    for (Row *row = solver->rows; row < end; row++) {
        row->direction = row->force;
    }
    give_way(solver);
    symmetrize(solver->plan, solver->changes);
}

static void apply_changes(const Solver *solver, Map *knot) {
    double strain = MOST_STRAIN;
    for (size_t i = 0; i < solver->plan->count; i++) {
        strain = larger(larger(map_norm(solver->changes[i]), vector_length(map_shift(solver->changes[i]))),
                        strain);
    }
    for (size_t i = 0; i < solver->plan->count; i++) {
        const Map step = map_lerp((Map){0}, solver->changes[i], MOST_STRAIN / strain);
        const Map both = map_compose(map_add_identity(step, 1), map_add_identity(knot[i], 1));
        knot[i] = map_with_shift(map_add_identity(both, -1), vector_add(map_shift(knot[i]), map_shift(step)));
    }
}

/* False where there was nothing to shut. */
static bool correct_knot(Solver *solver, const Joining *joining, int knot) {
    const Plan *plan = solver->plan;
    const double progress = (double)knot / plan->corrections.steps;
    const bool coarse = plan->corrections.steps == FIRST_STEPS;
    const ContactCare care = {coarse ? 0.006 : 0.004, solver->dives};
    list_bodies(solver, examine_frame(solver, progress, joining->contacts, care));
    if (!list_rows(solver, joining->contacts, slack_at(joining->slack, progress))) {
        return false;
    }
    solve(solver);
    apply_changes(solver, &plan->corrections.knots[(size_t)knot * plan->count]);
    return true;
}

static void smooth_knots(const Plan *plan, double strength) {
    for (size_t route = 0; route < plan->count; route++) {
        Map before = {0};
        for (int i = 1; i < plan->corrections.steps; i++) {
            Map *knot = &plan->corrections.knots[(size_t)i * plan->count + route];
            const Map around = map_lerp(before, knot[plan->count], 0.5);
            before = *knot;
            *knot = map_lerp(*knot, around, strength);
        }
    }
}

static bool double_knots(Plan *plan) {
    const int steps = plan->corrections.knots ? 2 * plan->corrections.steps : FIRST_STEPS;
    Map *knots = calloc((size_t)(steps + 1) * plan->count, sizeof *knots);
    if (!knots) {
        return false;
    }
    for (int knot = 1; plan->corrections.knots && knot < steps; knot++) {
        for (size_t route = 0; route < plan->count; route++) {
            knots[(size_t)knot * plan->count + route] = correction_at(
                &plan->corrections.knots[route], plan->count, plan->corrections.steps, (double)knot / steps);
        }
    }
    free(plan->corrections.knots);
    plan->corrections.knots = knots;
    plan->corrections.steps = steps;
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

/* On the heap; NULL when out of memory. */
static Solver *create_solver(const Plan *plan) {
    Solver *solver = calloc(1, sizeof *solver + sizeof(Term) * 2 * CONTACT_DEPTH * plan->count);
    if (solver) {
        solver->plan = plan;
        solver->dives = MOST_DIVES / 2;
    }
    return solver;
}

static bool correct_plan(Plan *plan, Joining joining) {
    Solver *solver = create_solver(plan);
    if (!solver) {
        return false;
    }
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
