/* The Hungarian method, by shortest augmenting paths. */
#include "fractal/assignment.h"

#include <math.h>
#include <stdlib.h>

typedef struct Column {
    double price;
    double slack;
    size_t row;
    size_t reached_from;
    bool in_tree;
} Column;

typedef struct Problem {
    const double *costs;
    size_t rows, count;
    Column *columns; /* one extra at the end is where each path starts */
    double *row_prices;
} Problem;

/* Adds a column to the tree, moves the prices, and returns the column that is then nearest. */
static size_t grow_tree(const Problem *problem, size_t added) {
    Column *columns = problem->columns;
    const size_t row = columns[added].row;
    columns[added].in_tree = true;
    size_t nearest = problem->count;
    for (size_t j = 0; j < problem->count; j++) {
        if (columns[j].in_tree) {
            continue;
        }
        const double reduced =
            problem->costs[row * problem->count + j] - problem->row_prices[row] - columns[j].price;
        if (reduced < columns[j].slack) {
            columns[j].slack = reduced;
            columns[j].reached_from = added;
        }
        nearest = nearest == problem->count || columns[j].slack < columns[nearest].slack ? j : nearest;
    }
    const double step = columns[nearest].slack;
    for (size_t j = 0; j <= problem->count; j++) {
        if (columns[j].in_tree) {
            problem->row_prices[columns[j].row] += step;
            columns[j].price -= step;
        } else {
            columns[j].slack -= step;
        }
    }
    return nearest;
}

static void place_row(const Problem *problem, size_t row) {
    Column *columns = problem->columns;
    const size_t start = problem->count;
    for (size_t j = 0; j <= start; j++) {
        columns[j] = (Column){columns[j].price, INFINITY, j == start ? row : columns[j].row, start, false};
    }
    size_t at = start;
    while (columns[at].row != problem->rows) {
        at = grow_tree(problem, at);
    }
    for (; at != start; at = columns[at].reached_from) {
        columns[at].row = columns[columns[at].reached_from].row;
    }
}

bool assignment_solve(const double *costs, size_t rows, size_t columns, size_t *row_of) {
    const Problem problem = {costs, rows, columns, calloc(columns + 1, sizeof(Column)),
                             calloc(rows + 1, sizeof(double))};
    const bool allocated = problem.columns && problem.row_prices;
    if (allocated) {
        for (size_t j = 0; j < columns; j++) {
            problem.columns[j].row = rows;
        }
        for (size_t i = 0; i < rows; i++) {
            place_row(&problem, i);
        }
        for (size_t j = 0; j < columns; j++) {
            row_of[j] = problem.columns[j].row;
        }
    }
    free(problem.columns);
    free(problem.row_prices);
    return allocated;
}
