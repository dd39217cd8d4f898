/* The assignment problem. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Gives each row its own column at the least total cost. `costs` is row after row, and rows <= columns.
 * Fills row_of[column], with `rows` for the columns left over. False when out of memory. */
bool assignment_solve(const double *costs, size_t rows, size_t columns, size_t *row_of);
