#include "fractal/edge_pairing.h"

#include <stdlib.h>

enum { MOST_CELLS = 1 << 21 };

/* For each unit of length, beside the square of the angle that it turns. Lengths are shares of a perimeter,
 * so distances are small. */
static const double STRETCHING_COST = 0.5, MOVING_COST = 20;

/* Which runs give up an edge. */
typedef enum Step { STEP_FROM, STEP_TO, STEP_BOTH } Step;

typedef struct Alignment {
    const EdgeRun *runs;
    double turn;
    Affine rotation; /* by that */
} Alignment;

static bool takes(Step step, End end) {
    return step == STEP_BOTH || (step == STEP_FROM) == (end == END_FROM);
}

/* An edge that grows out of a corner starts in the nearest direction that the corner turns through. */
static EdgePair pair_at(const Alignment *alignment, const size_t at[END_COUNT], Step step) {
    EdgePair pair;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Edge *edge = &alignment->runs[end].edges[at[end]];
        pair.edges[end] = edge->index;
        pair.directions[end] = edge->direction;
        if (!takes(step, end)) {
            const double partner = alignment->runs[!end].edges[at[!end]].direction;
            pair.edges[end] = NO_EDGE;
            pair.directions[end] = clamp(partner + (end == END_TO ? alignment->turn : -alignment->turn),
                                         smaller(edge[-1].direction, edge->direction),
                                         larger(edge[-1].direction, edge->direction));
        }
    }
    return pair;
}

static double cost_at(const Alignment *alignment, const size_t at[END_COUNT], Step step) {
    const Edge *from = &alignment->runs[END_FROM].edges[at[END_FROM]];
    const Edge *to = &alignment->runs[END_TO].edges[at[END_TO]];
    const double first = takes(step, END_FROM) ? from->length : 0;
    const double last = takes(step, END_TO) ? to->length : 0;
    const EdgePair pair = pair_at(alignment, at, step);
    const double bend = pair.directions[END_TO] - pair.directions[END_FROM] - alignment->turn;
    const Vec2 move = vec_sub(to->middle, affine_apply_linear(alignment->rotation, from->middle));
    return (first + last) * (bend * bend + (step == STEP_BOTH ? MOVING_COST * vec_dot(move, move) : 0)) +
           STRETCHING_COST * (last - first) * (last - first) / larger(first + last, 1e-300);
}

static bool can_take(const Alignment *alignment, const size_t at[END_COUNT], Step step) {
    return (!takes(step, END_FROM) || at[END_FROM] < alignment->runs[END_FROM].count) &&
           (!takes(step, END_TO) || at[END_TO] < alignment->runs[END_TO].count);
}

static size_t cell_of(const Alignment *alignment, size_t from, size_t to) {
    return from * (alignment->runs[END_TO].count + 1) + to;
}

/* `rest` has the least cost of all that remains from each later cell. Gives that of this cell. */
static double best_step(const Alignment *alignment, const double *rest, const size_t at[END_COUNT],
                        Step *best) {
    double least = 0;
    bool found = false;
    for (Step step = STEP_FROM; step <= STEP_BOTH; step++) {
        if (can_take(alignment, at, step)) {
            const size_t next =
                cell_of(alignment, at[END_FROM] + takes(step, END_FROM), at[END_TO] + takes(step, END_TO));
            const double cost = cost_at(alignment, at, step) + rest[next];
            if (!found || cost <= least) {
                least = cost;
                *best = step;
            }
            found = true;
        }
    }
    return least;
}

/* Dynamic time warping. NULL when out of memory. */
static double *least_costs(const Alignment *alignment) {
    const size_t rows = alignment->runs[END_FROM].count + 1;
    const size_t columns = alignment->runs[END_TO].count + 1;
    double *rest = calloc(rows * columns, sizeof *rest);
    for (size_t cell = rows * columns; rest && cell-- > 0;) {
        rest[cell] =
            best_step(alignment, rest, (size_t[]){cell / columns, cell % columns}, &(Step){STEP_BOTH});
    }
    return rest;
}

/* `lead` is how much more of the second run has been taken. An edge waits until the other run is at its
 * middle. */
static Step step_by_length(const Alignment *alignment, const size_t at[END_COUNT], double lead) {
    if (!can_take(alignment, at, STEP_BOTH)) {
        return can_take(alignment, at, STEP_FROM) ? STEP_FROM : STEP_TO;
    }
    const double first = alignment->runs[END_FROM].edges[at[END_FROM]].length;
    const double last = alignment->runs[END_TO].edges[at[END_TO]].length;
    if (first < lead + last / 2) {
        return STEP_FROM;
    }
    return lead + last < first / 2 ? STEP_TO : STEP_BOTH;
}

bool edges_pair(const EdgeRun runs[END_COUNT], double turn, EdgePairing *pairing) {
    const Alignment alignment = {runs, turn, affine_rotation(turn)};
    const bool exact = runs[END_FROM].count * runs[END_TO].count <= MOST_CELLS;
    double *rest = exact ? least_costs(&alignment) : NULL;
    if (exact && !rest) {
        return false;
    }
    *pairing = (EdgePairing){pairing->pairs};
    size_t at[END_COUNT] = {0, 0};
    double taken[END_COUNT] = {0, 0};
    while (at[END_FROM] < runs[END_FROM].count || at[END_TO] < runs[END_TO].count) {
        Step step = step_by_length(&alignment, at, taken[END_TO] - taken[END_FROM]);
        if (exact) {
            best_step(&alignment, rest, at, &step);
        }
        pairing->pairs[pairing->count++] = pair_at(&alignment, at, step);
        pairing->cost += cost_at(&alignment, at, step);
        for (End end = END_FROM; end < END_COUNT; end++) {
            taken[end] += takes(step, end) ? runs[end].edges[at[end]++].length : 0;
        }
    }
    free(rest);
    return true;
}
