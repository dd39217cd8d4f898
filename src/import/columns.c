#include "import/columns.h"

#include <string.h>

enum { LONGEST_NAME = 15 };

Column column_named(const char *cell) {
    static const char *const names[COLUMN_COUNT][8] = {
        {"a", "xx", "a11"},
        {"b", "xy", "a12"},
        {"c", "yx", "a21"},
        {"d", "yy", "a22"},
        {"e", "tx", "dx", "xc", "b1"},
        {"f", "ty", "dy", "yc", "b2"},
        {"p", "prob", "probs", "probability", "probabilities", "weight", "chance"}};
    char name[LONGEST_NAME + 1] = {0};
    size_t length = 0;
    for (cell += strspn(cell, "*");
         length < LONGEST_NAME && (ascii_is_letter(*cell) || ascii_is_digit(*cell)); cell++) {
        name[length++] = ascii_lower(*cell);
    }
    // It may go on as in "p (%)", "a:" or "a_i", but not as in "a fern".
    const char *rest = skip_spaces(cell);
    const bool ends = !*rest || strchr("([%:=*.", *rest) || string_equals(cell, "_i");
    for (Column column = COLUMN_A; column < COLUMN_COUNT && ends; column++) {
        if (words_find(names[column], name) >= 0) {
            return column;
        }
    }
    return COLUMN_OTHER;
}

bool row_is_header(const CsvRow *row) {
    unsigned found = 0;
    for (size_t i = 0; i < row->count; i++) {
        found |= 1U << column_named(row->cells[i]);
    }
    const unsigned needed = (1U << COLUMN_P) - 1;
    return (found & needed) == needed;
}

bool row_resembles_header(const CsvRow *row, size_t numbers, bool spaced) {
    static const char *const telling[] = {"theta", "phi", "psi", "angle", "rotation", "scale", "shear", NULL};
    size_t filled = 0;
    size_t terse = 0;
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = row->cells[i];
        const bool word = cell[strspn(cell, "-=:_+?")] != '\0';
        filled += word;
        terse +=
            word && (strlen(cell) <= 3 || strpbrk(cell, "_0123456789") || words_find(telling, cell) >= 0);
    }
    return filled + 1 >= numbers && filled <= numbers + 2 && (!spaced || terse + 2 >= filled);
}

const Column *lettering_of(const char *text) {
    static const Column ours[] = {COLUMN_A, COLUMN_B, COLUMN_C, COLUMN_D, COLUMN_E, COLUMN_F, COLUMN_P};
    static const Column by_rows[] = {COLUMN_A, COLUMN_B, COLUMN_E, COLUMN_C, COLUMN_D, COLUMN_F, COLUMN_P};
    static const Column by_columns[] = {COLUMN_A, COLUMN_C, COLUMN_B, COLUMN_D, COLUMN_E, COLUMN_F, COLUMN_P};
    char last[sizeof "ax+by+c"] = "       ";
    for (; *text; text++) {
        if (ascii_is_letter(*text) || *text == '+') {
            memmove(last, last + 1, sizeof last - 2);
            last[sizeof last - 2] = ascii_lower(*text);
        }
        if (string_equals(last, "ax+by+c") || string_equals(last, "ax+cy+e")) {
            return last[3] == 'b' ? by_rows : by_columns;
        }
    }
    return ours;
}
