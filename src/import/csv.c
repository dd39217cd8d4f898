#include "import/csv.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_COLUMNS = 1100 };

typedef struct Scanner {
    Arena *arena;
    Report *report;
    const char *at;
    const char *line_start;
    Place place;
    char separator;
    Text cell;
} Scanner;

static char commonest_separator(const char *line) {
    static const char separators[] = ",;\t";
    size_t counts[sizeof separators] = {0};
    bool quoted = false;
    for (; *line && (quoted || *line != '\n' || !(counts[0] || counts[1] || counts[2])); line++) {
        quoted ^= *line == '"';
        const char *found = quoted ? NULL : strchr(separators, *line);
        counts[found ? (size_t)(found - separators) : sizeof separators - 1]++;
    }
    const size_t best = counts[1] > counts[0];
    return separators[counts[2] > counts[best] ? 2 : best];
}

static void step(Scanner *scanner) {
    if (*scanner->at++ == '\n') {
        scanner->place.line++;
        scanner->line_start = scanner->at;
    }
}

static Place here(const Scanner *scanner) {
    return (Place){scanner->place.file, scanner->place.line, (int)(scanner->at - scanner->line_start) + 1};
}

static bool at_cell_end(const Scanner *scanner) {
    return !*scanner->at || *scanner->at == '\n' || *scanner->at == scanner->separator;
}

static void skip_blanks(Scanner *scanner) {
    while (!at_cell_end(scanner) && ascii_is_space(*scanner->at)) {
        step(scanner);
    }
}

static bool scan_quoted(Scanner *scanner) {
    const Place opening = here(scanner);
    for (step(scanner); scanner->at[0] != '"' || scanner->at[1] == '"'; step(scanner)) {
        if (!*scanner->at) {
            return FAIL(scanner->report, opening, "this quote is never closed");
        }
        scanner->at += *scanner->at == '"';
        text_append_bytes(&scanner->cell, scanner->at, 1);
    }
    step(scanner);
    skip_blanks(scanner);
    return at_cell_end(scanner) || FAIL(scanner->report, here(scanner),
                                        "text follows a closing quote; write a quote inside quotes twice");
}

static const char *scan_cell(Scanner *scanner) {
    Text *cell = &scanner->cell;
    cell->length = 0;
    skip_blanks(scanner);
    const bool quoted = *scanner->at == '"';
    if (quoted && !scan_quoted(scanner)) {
        return NULL;
    }
    for (; !at_cell_end(scanner); step(scanner)) {
        text_append_bytes(cell, scanner->at, 1);
    }
    while (!quoted && cell->length && ascii_is_space(cell->data[cell->length - 1])) {
        cell->length--;
    }
    const char *kept = cell->failed ? NULL : arena_copy_text(scanner->arena, text_string(cell), cell->length);
    if (!kept) {
        fail_no_memory(scanner->report);
    }
    return kept;
}

/* Empty cells at the row's end are left off. */
static bool scan_row(Scanner *scanner, CsvRow *row) {
    const char *cells[MOST_COLUMNS];
    *row = (CsvRow){.line = scanner->place.line};
    for (size_t column = 0, more = true; more; column++) {
        if (column == MOST_COLUMNS) {
            return FAIL(scanner->report, here(scanner), "more than %d columns", MOST_COLUMNS);
        }
        cells[column] = scan_cell(scanner);
        if (!cells[column]) {
            return false;
        }
        row->count = cells[column][0] ? column + 1 : row->count;
        more = *scanner->at == scanner->separator;
        if (*scanner->at) {
            step(scanner);
        }
    }
    const char **kept = ARENA_NEW(scanner->arena, const char *, row->count);
    row->cells = kept ? memcpy(kept, cells, sizeof *kept * row->count) : NULL;
    return kept || fail_no_memory(scanner->report);
}

bool csv_parse(Arena *arena, const char *text, const char *path, Csv *csv, Report *report) {
    return csv_parse_by(commonest_separator(skip_spaces(text)), arena, text, path, csv, report);
}

bool csv_parse_by(char separator, Arena *arena, const char *text, const char *path, Csv *csv,
                  Report *report) {
    Scanner scanner = {arena, report, text, text, {path, 1, 1}, separator};
    // Excel's way of naming the separator.
    if (string_starts_with(text, "sep=") && text[4] && text[5] == '\n') {
        scanner.separator = text[4];
        scanner.at += strlen("sep=,");
    }
    size_t lines = 1;
    for (const char *at = strchr(text, '\n'); at; at = strchr(at + 1, '\n')) {
        lines += at[1] != '\n';
    }
    CsvRow *rows = ARENA_NEW(arena, CsvRow, lines + 1);
    *csv = (Csv){rows, 0};
    bool parsed = rows || fail_no_memory(report);
    while (parsed && *scanner.at) {
        parsed = scan_row(&scanner, &rows[csv->count]);
        csv->count += rows[csv->count].count > 0;
    }
    text_free(&scanner.cell);
    return parsed;
}
