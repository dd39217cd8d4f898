/* From a tree to placed pieces. */
#pragma once

#include "formula/boxes.h"

/* In ems, with y up from the baseline. */
typedef struct Formula {
    const MathPiece *pieces; /* in reading order; which they are does not depend on the live numbers */
    size_t count;
    Box box;
    int part_count;
} Formula;

/* Sets it in display style. `numbers` has a text for each of the tree's fields. The result belongs to the
 * arena. False when out of memory. */
bool formula_lay_out(Arena *arena, const MathFont *font, const MathTree *tree, const char *const *numbers,
                     Formula *formula);
