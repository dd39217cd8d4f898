#include "paint/excerpt.h"

/* Where both ends show, one in so many of the tokens is from the last. */
enum { TAIL_SHARE = 4 };
/* With so many rows, the ellipsis between the ends has one to itself, and the end has the last. */
enum { ROOMY_ROWS = 4 };

static void add_item(Excerpt *excerpt, ExcerptItem item, int columns) {
    if (excerpt->count) {
        const ExcerptItem *last = &excerpt->items[excerpt->count - 1];
        const int next = last->column + last->cells;
        const bool wraps = next + item.cells > columns;
        item.column = wraps ? 0 : next;
        item.row = last->row + wraps;
    }
    excerpt->items[excerpt->count++] = item;
    excerpt->used = (Cells){max_int(excerpt->used.columns, item.column + item.cells), item.row + 1};
}

/* Tokens that follow one another in the string. */
typedef struct Run {
    double first;
    size_t count;
    int gap; /* the cells for an ellipsis before it */
} Run;

static bool lay_out(Excerpt *excerpt, const Derivation *derivation, Cells room, const Run runs[2]) {
    excerpt->count = 0;
    excerpt->used = (Cells){0, 0};
    double next = 0;
    for (const Run *run = runs; run < runs + 2; run++) {
        const Token *tokens[EXCERPT_MOST_TOKENS];
        const size_t count = derivation_read(derivation, run->first, run->count, tokens);
        if (count && run->first > next) {
            add_item(excerpt, (ExcerptItem){NULL, next, run->gap}, room.columns);
        }
        for (size_t i = 0; i < count; i++) {
            add_item(excerpt, (ExcerptItem){tokens[i], run->first + (double)i, tokens[i]->length},
                     room.columns);
            next = run->first + (double)i + 1;
        }
    }
    if (next < derivation_length(derivation)) {
        add_item(excerpt, (ExcerptItem){NULL, next, ELLIPSIS_CELLS}, room.columns);
    }
    return excerpt->used.columns <= room.columns && excerpt->used.rows <= room.rows;
}

static double capacity_of(Cells room) {
    return smaller((double)room.columns * room.rows, EXCERPT_MOST_TOKENS);
}

bool excerpt_of_whole(Excerpt *excerpt, const Derivation *derivation, Cells room) {
    const double length = derivation_length(derivation);
    return length <= capacity_of(room) && lay_out(excerpt, derivation, room, (Run[2]){{0, (size_t)length}});
}

void excerpt_around(Excerpt *excerpt, const Derivation *derivation, Cells room, double focus) {
    if (excerpt_of_whole(excerpt, derivation, room)) {
        return;
    }
    const double length = derivation_length(derivation);
    const bool is_roomy = room.rows >= ROOMY_ROWS && room.columns * room.rows <= EXCERPT_MOST_TOKENS;
    const int gap = is_roomy ? room.columns : ELLIPSIS_CELLS;
    const double spare = capacity_of(room) - (focus < 0 ? gap : 2 * ELLIPSIS_CELLS);
    // Tokens with numbers take several cells, so that fewer fit.
    for (size_t count = (size_t)clamp(spare, 0, length - 1); count; count -= 1 + count / 32) {
        const size_t tail = count / (size_t)(is_roomy ? room.rows - 1 : TAIL_SHARE);
        const Run ends[2] = {{0, count - tail}, {length - (double)tail, tail, gap}};
        const Run page[2] = {{larger(focus - fmod(focus, (double)count), 0), count, ELLIPSIS_CELLS}};
        if (lay_out(excerpt, derivation, room, focus < 0 ? ends : page)) {
            return;
        }
    }
    lay_out(excerpt, derivation, room, (Run[2]){{0}});
}
