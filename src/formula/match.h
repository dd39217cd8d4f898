/* Which pieces of one formula become which of the next. */
#pragma once

#include "formula/layout.h"

typedef struct PiecePair {
    size_t from, to;
    double swing; /* how far up it strays halfway, in ems, to pass others; 0 where it keeps its order */
} PiecePair;

typedef struct FormulaMatch {
    const PiecePair *pairs;
    size_t count;
} FormulaMatch;

/* The longest runs of the same pieces are paired first, and of equal runs the nearest. False when out of
 * memory. */
bool formula_match(Arena *arena, const Formula *from, const Formula *to, FormulaMatch *match);
