/* Rows of text, as spreadsheets save them. */
#pragma once

#include "base/memory.h"
#include "base/report.h"

typedef struct CsvRow {
    const char *const *cells;
    size_t count;
    int line;
    bool is_comment; /* for readers that know of comments to set */
} CsvRow;

typedef struct Csv {
    CsvRow *rows; /* without the empty ones */
    size_t count;
} Csv;

/* Cells are separated by commas, semicolons or tabs, whichever the first line with any has most of. Unquoted
 * cells lose the spaces around them. Everything made belongs to the arena. */
bool csv_parse(Arena *arena, const char *text, const char *path, Csv *csv, Report *report);
bool csv_parse_by(char separator, Arena *arena, const char *text, const char *path, Csv *csv, Report *report);
