/* Rows and columns: matrices, cases and aligned lines. */
#pragma once

#include "formula/boxes.h"

/* `cells` has a box for every column of every row, row by row. */
MathBox math_grid(MathStyle style, const MathTable *table, const MathBox *cells);
