#include "formula/match.h"

#include <stdlib.h>

/* What a change of size counts for, in ems of distance, so that an exponent would rather stay one. */
static const double RESIZING_COST = 20;

/* How far a run that passes others swings out: for each em that it travels, at least and at most. */
static const double SWING = 0.7, LEAST_SWING = 0.1, WIDEST_SWING = 1;
/* A piece this far from the baseline is in a fraction, a script or another row. */
static const double OFF_THE_LINE = 0.3;

typedef struct Run {
    size_t from, to, length;
    double cost;
} Run;

typedef struct Runs {
    Run *items;
    size_t count, capacity;
} Runs;

static bool same_at(const Formula *from, size_t i, const Formula *to, size_t j) {
    return i < from->count && j < to->count && from->pieces[i].identity == to->pieces[j].identity;
}

static Vec2 offset_from_middle(const Formula *formula, size_t index) {
    return vec_sub(box_center(math_piece_box(&formula->pieces[index])), box_center(formula->box));
}

static Run run_from(const Formula *from, size_t i, const Formula *to, size_t j) {
    Run run = {i, j, 0, vec_length(vec_sub(offset_from_middle(from, i), offset_from_middle(to, j)))};
    for (; same_at(from, i + run.length, to, j + run.length); run.length++) {
        run.cost +=
            RESIZING_COST * fabs(from->pieces[i + run.length].scale - to->pieces[j + run.length].scale);
    }
    return run;
}

static bool find_runs(const Formula *from, const Formula *to, Runs *runs) {
    for (size_t i = 0; i < from->count; i++) {
        for (size_t j = 0; j < to->count; j++) {
            if (!same_at(from, i, to, j) || (i && j && same_at(from, i - 1, to, j - 1))) {
                continue;
            }
            Run *items = array_reserve(runs->items, &runs->capacity, runs->count + 1, sizeof *items);
            if (!items) {
                return false;
            }
            runs->items = items;
            items[runs->count++] = run_from(from, i, to, j);
        }
    }
    return true;
}

static int compare_runs(const void *left, const void *right) {
    const Run *a = left;
    const Run *b = right;
    const double orders[][2] = {{(double)b->length, (double)a->length},
                                {a->cost, b->cost},
                                {(double)a->from, (double)b->from},
                                {(double)a->to, (double)b->to}};
    int order = 0;
    for (size_t i = 0; i < COUNT_OF(orders) && !order; i++) {
        order = doubles_compare(&orders[i][0], &orders[i][1]);
    }
    return order;
}

static bool passes_any(const PiecePair *pairs, size_t count, size_t from, size_t to) {
    for (size_t i = 0; i < count; i++) {
        if (pairs[i].swing == 0 && (pairs[i].from < from) != (pairs[i].to < to)) {
            return true;
        }
    }
    return false;
}

/* To the side where it starts or ends, as under a fraction bar. Two that swap on the line take opposite
 * sides. */
static double swing_of(const Formula *from, const Formula *to, const Run *run) {
    const double travel = offset_from_middle(to, run->to).x - offset_from_middle(from, run->from).x;
    const double level = from->pieces[run->from].placement.f + to->pieces[run->to].placement.f;
    return copysign(clamp(SWING * fabs(travel), LEAST_SWING, WIDEST_SWING),
                    fabs(level) > OFF_THE_LINE ? level : travel);
}

bool formula_match(Arena *arena, const Formula *from, const Formula *to, FormulaMatch *match) {
    PiecePair *pairs = ARENA_NEW(arena, PiecePair, from->count);
    bool *left = ARENA_NEW(arena, bool, from->count);
    bool *reached = ARENA_NEW(arena, bool, to->count);
    Runs runs = {0};
    const bool found = pairs && left && reached && find_runs(from, to, &runs);
    if (found && runs.count) {
        qsort(runs.items, runs.count, sizeof(Run), compare_runs);
    }
    size_t count = 0;
    for (size_t i = 0; found && i < runs.count; i++) {
        for (size_t step = 0; step < runs.items[i].length; step++) {
            const size_t start = runs.items[i].from + step;
            const size_t end = runs.items[i].to + step;
            if (!left[start] && !reached[end]) {
                left[start] = reached[end] = true;
                pairs[count] = (PiecePair){
                    start, end,
                    passes_any(pairs, count, start, end) ? swing_of(from, to, &runs.items[i]) : 0};
                count++;
            }
        }
    }
    free(runs.items);
    *match = (FormulaMatch){pairs, count};
    return found;
}
