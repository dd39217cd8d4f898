/* As much of an L-system's string as fits in rows of equal cells, with an ellipsis for each part left out. */
#pragma once

#include "fractal/derivation.h"

enum { EXCERPT_MOST_TOKENS = 1000, ELLIPSIS_CELLS = 2 };

typedef struct Cells {
    int columns, rows;
} Cells;

typedef struct ExcerptItem {
    const Token *token; /* NULL for an ellipsis */
    double place;       /* in the string; of an ellipsis, the first that it stands for */
    int cells;          /* a token has one for each character */
    int column, row;
} ExcerptItem;

typedef struct Excerpt {
    ExcerptItem items[EXCERPT_MOST_TOKENS + 2];
    size_t count;
    Cells used;
} Excerpt;

/* False where not all of it fits. */
bool excerpt_of_whole(Excerpt *excerpt, const Derivation *derivation, Cells room);

/* The whole if it fits. Otherwise the page that has the place `focus`, or both ends if that is below 0. */
void excerpt_around(Excerpt *excerpt, const Derivation *derivation, Cells room, double focus);
