/* What the columns of a table of coefficients are called. */
#pragma once

#include "import/csv.h"

typedef enum Column {
    COLUMN_A,
    COLUMN_B,
    COLUMN_C,
    COLUMN_D,
    COLUMN_E,
    COLUMN_F,
    COLUMN_P,
    COLUMN_COUNT,
    COLUMN_OTHER = COLUMN_COUNT
} Column;

Column column_named(const char *cell);
/* Whether it names all of a to f. */
bool row_is_header(const CsvRow *row);
/* Whether it looks like the head of `numbers` columns, whatever they are. */
bool row_resembles_header(const CsvRow *row, size_t numbers, bool spaced);
/* Finds a header in one cell that lists the names with spaces between them. False where there is none. */
bool header_within(Arena *arena, const CsvRow *row, CsvRow *header);
