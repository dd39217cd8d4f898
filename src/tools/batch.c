/* One output for each row of a table. */
#include "import/list_file.h"
#include "scene/settings.h"

#include <stdlib.h>

enum { LONGEST_COLUMN_NAME = 256 };

typedef struct Item {
    const char *path;
    const char *folded; /* the path as a file system that ignores case sees it */
    int line;
    const char **values; /* for each of the settings' `columns`; NULL leaves the var as it is */
} Item;

struct FrostfernBatch {
    Arena arena;
    const char *file;
    Csv csv; /* the first row is the header */
    Item *items;
    bool *in_pattern; /* whether the output is named by it: for each column, then for each of the settings' */
    const FrostfernSettings *base;
    FrostfernSettings current; /* borrows from `base` */
};

typedef struct ColumnName {
    char text[LONGEST_COLUMN_NAME + 1];
} ColumnName;

static bool is_reference(const char *at) {
    return string_starts_with(at, "${") && strchr(at, '}');
}

static ColumnName name_in(const char *reference) {
    ColumnName name = {{0}};
    const size_t length = strcspn(reference + strlen("${"), "}");
    memcpy(name.text, reference + strlen("${"), length < LONGEST_COLUMN_NAME ? length : LONGEST_COLUMN_NAME);
    return name;
}

/* The count of the settings' `columns` where none is for that var. */
static size_t find_made_column(const Overrides *columns, const char *name) {
    size_t index = 0;
    while (index < columns->count && !string_equals_ignoring_case(columns->items[index].name, name)) {
        index++;
    }
    return index;
}

static bool fail_unknown_column(const FrostfernBatch *batch, const char *name, Report *report) {
    const CsvRow *header = batch->csv.rows;
    Suggestion suggestion = {.word = name};
    Text advice = {0};
    for (size_t i = 0; i < header->count; i++) {
        suggestion_offer(&suggestion, header->cells[i]);
        if (i < MOST_COLUMNS_NAMED) {
            text_printf(&advice, "%s\"%.40s\"", i ? ", " : "the first line names ", header->cells[i]);
        }
    }
    text_printf(&advice, "%s; to make one of others, add --column '%s=${%s}'",
                header->count > MOST_COLUMNS_NAMED ? " and more" : "", name, header->cells[0]);
    report_unknown(report, (Place){batch->file, header->line, 1}, "column", suggestion, text_string(&advice));
    text_free(&advice);
    return false;
}

/* A cell's text is copied and never searched. *filled says whether any cell had some, or none was named. */
static bool fill_value(const FrostfernBatch *batch, const CsvRow *row, const char *pattern, Text *value,
                       bool *filled, Report *report) {
    bool named = false;
    *filled = false;
    for (const char *at = pattern; *at; at++) {
        if (string_starts_with(at, "$${") || !is_reference(at)) {
            text_append_bytes(value, at, 1);
            if (string_starts_with(at, "$${")) {
                text_append(value, "{");
                at += strlen("${");
            }
            continue;
        }
        const ColumnName name = name_in(at);
        const size_t column = list_find_column(batch->csv.rows, name.text);
        if (column == batch->csv.rows->count) {
            return fail_unknown_column(batch, name.text, report);
        }
        const char *cell = list_cell(row, column);
        at = strchr(at, '}');
        named = true;
        *filled |= *cell != '\0';
        text_append(value, cell);
        // An empty cell takes one space with it, so that "${First} ${Middle} ${Last}" has no gap.
        if (!*cell && value->length && value->data[value->length - 1] == ' ') {
            value->data[--value->length] = '\0';
        } else {
            at += !*cell && !value->length && at[1] == ' ';
        }
    }
    *filled |= !named;
    return true;
}

static bool fill_values(FrostfernBatch *batch, const CsvRow *row, Item *item, Report *report) {
    const Overrides *columns = &batch->base->columns;
    item->values = ARENA_NEW(&batch->arena, const char *, columns->count);
    bool made = item->values || fail_no_memory(report);
    for (size_t i = 0; i < columns->count && made; i++) {
        Text value = {0};
        bool filled = false;
        made = fill_value(batch, row, columns->items[i].value, &value, &filled, report);
        if (made && filled && (value.length || value.failed)) {
            item->values[i] = value.failed ? NULL : arena_copy_text(&batch->arena, value.data, value.length);
            made = item->values[i] || fail_no_memory(report);
        }
        text_free(&value);
    }
    return made;
}

/* Nothing in a value can name a folder, hide the file, pass for a flag or number a sequence. */
static void append_harmless(Text *path, const char *value) {
    for (const char *at = value; *at; at++) {
        const bool harmful =
            (unsigned char)*at < ' ' || strchr("/\\%", *at) || (at == value && strchr(".-", *at));
        text_append_bytes(path, harmful ? "_" : at, 1);
    }
}

/* The file's own columns come before those that the settings make. */
static bool fill_path(FrostfernBatch *batch, const CsvRow *row, const Item *item, const char *pattern,
                      Text *path, Report *report) {
    const CsvRow *header = batch->csv.rows;
    for (const char *at = pattern; *at; at++) {
        if (!is_reference(at)) {
            text_append_bytes(path, at, 1);
            continue;
        }
        const ColumnName name = name_in(at);
        const size_t column = list_find_column(header, name.text);
        const size_t made = column < header->count ? 0 : find_made_column(&batch->base->columns, name.text);
        if (column == header->count && made == batch->base->columns.count) {
            return fail_unknown_column(batch, name.text, report);
        }
        const char *value = column < header->count ? list_cell(row, column) : item->values[made];
        if (!value || !*value) {
            return FAIL(report, ((Place){batch->file, row->line, 1}),
                        "\"%s\" is empty, and the output is named by it", name.text);
        }
        batch->in_pattern[column + made] = true;
        append_harmless(path, value);
        at = strchr(at, '}');
    }
    return true;
}

static const char *fold(Arena *arena, const char *path) {
    char *normal = g_utf8_normalize(path, -1, G_NORMALIZE_NFD);
    char *folded = normal ? g_utf8_casefold(normal, -1) : g_strdup(path);
    const char *kept = arena_copy_text(arena, folded, strlen(folded));
    g_free(folded);
    g_free(normal);
    return kept;
}

static bool make_item(FrostfernBatch *batch, size_t index, const char *pattern, Report *report) {
    const CsvRow *row = &batch->csv.rows[index + 1];
    Item *item = &batch->items[index];
    Text path = {0};
    bool named = fill_values(batch, row, item, report) && fill_path(batch, row, item, pattern, &path, report);
    if (named) {
        item->path = path.failed ? NULL : arena_copy_text(&batch->arena, text_string(&path), path.length);
        item->folded = item->path ? fold(&batch->arena, item->path) : NULL;
        item->line = row->line;
        named = item->folded || fail_no_memory(report);
    }
    text_free(&path);
    return named;
}

static int compare_items(const void *left, const void *right) {
    const Item *a = left;
    const Item *b = right;
    const int order = strcmp(a->folded, b->folded);
    return order ? order : a->line - b->line;
}

static bool check_distinct(FrostfernBatch *batch, const char *pattern, Report *report) {
    const size_t count = frostfern_batch_count(batch);
    if (count > 1 && !strstr(pattern, "${")) {
        return FAIL(report, NOWHERE,
                    "every row would be written to \"%s\"; name a column in it, in single quotes: -o "
                    "'cards/${%s}.gif'",
                    pattern, batch->csv.rows->cells[0]);
    }
    Item *sorted = ARENA_NEW(&batch->arena, Item, count);
    if (!sorted) {
        return fail_no_memory(report);
    }
    qsort(memcpy(sorted, batch->items, sizeof *sorted * count), count, sizeof *sorted, compare_items);
    for (size_t i = 1; i < count; i++) {
        if (string_equals(sorted[i].folded, sorted[i - 1].folded)) {
            report_error(report, (Place){batch->file, sorted[i].line, 1},
                         "this row would overwrite \"%s\", the output of line %d", sorted[i - 1].path,
                         sorted[i - 1].line);
        }
    }
    return !report->errors;
}

static void warn_of_idle_columns(const FrostfernBatch *batch, Report *report) {
    const CsvRow *header = batch->csv.rows;
    for (size_t i = 0; i < batch->base->columns.count; i++) {
        const Override *column = &batch->base->columns.items[i];
        const Place place = {batch->file, header->line, 1};
        if (!*column->value && list_find_column(header, column->name) == header->count) {
            report_warning(report, place, "there is no column \"%s\" to leave out", column->name);
        } else if (*column->value && !strstr(column->value, "${")) {
            report_warning(report, place,
                           "--column %s names no column, so every row gets \"%.60s\"; single quotes keep "
                           "${...} from the shell",
                           column->name, column->value);
        }
    }
}

static bool plan(FrostfernBatch *batch, const char *pattern, Report *report) {
    const size_t columns = batch->csv.rows->count + batch->base->columns.count;
    batch->items = ARENA_NEW(&batch->arena, Item, frostfern_batch_count(batch));
    batch->in_pattern = ARENA_NEW(&batch->arena, bool, columns);
    batch->current.overrides.items =
        ARENA_NEW(&batch->arena, Override, batch->base->overrides.count + columns);
    if (!batch->items || !batch->in_pattern || !batch->current.overrides.items) {
        return fail_no_memory(report);
    }
    warn_of_idle_columns(batch, report);
    for (size_t i = 0; i < frostfern_batch_count(batch); i++) {
        if (!make_item(batch, i, pattern, report)) {
            return false;
        }
    }
    return check_distinct(batch, pattern, report);
}

/* One that the file itself must have. */
static ColumnName known_column(const FrostfernSettings *settings, const char *pattern) {
    for (size_t i = 0; i < settings->columns.count; i++) {
        pattern = strstr(settings->columns.items[i].value, "${") ? settings->columns.items[i].value : pattern;
    }
    return name_in(strstr(pattern, "${") ? strstr(pattern, "${") : "${}");
}

FrostfernStatus frostfern_batch_load(const FrostfernSettings *settings, const char *table,
                                     const char *pattern, FrostfernBatch **batch) {
    Report report = settings_report(settings);
    *batch = NULL;
    if (!file_filter_check(&settings->filter, table, &report, NOWHERE)) {
        return FROSTFERN_FAILED;
    }
    FrostfernBatch *made = calloc(1, sizeof *made);
    if (made) {
        made->base = settings;
        made->current = *settings;
        made->file = arena_copy_text(&made->arena, table, strlen(table));
    }
    observer_tell(settings->observer, table);
    const ColumnName known = known_column(settings, pattern);
    const bool loaded = ((made && made->file) || fail_no_memory(&report)) &&
                        list_file_read(&made->arena, made->file, known.text, &made->csv, &report) &&
                        plan(made, pattern, &report);
    if (!loaded) {
        frostfern_batch_free(made);
    }
    *batch = loaded ? made : NULL;
    return loaded ? FROSTFERN_OK : FROSTFERN_FAILED;
}

void frostfern_batch_free(FrostfernBatch *batch) {
    if (batch) {
        arena_free(&batch->arena);
        free(batch);
    }
}

size_t frostfern_batch_count(const FrostfernBatch *batch) {
    return batch->csv.count - 1;
}

const char *frostfern_batch_path(const FrostfernBatch *batch, size_t row) {
    return batch->items[row].path;
}

/* Unused columns are told of once, and not to someone who has chosen among them. */
static OverrideNeed need_of_column(const FrostfernBatch *batch, size_t row, size_t column) {
    if (row > 0 || batch->base->columns.count || !batch->csv.rows->cells[column][0]) {
        return OVERRIDE_OPTIONAL;
    }
    return batch->in_pattern[column] ? OVERRIDE_NAMING : OVERRIDE_HOPEFUL;
}

const FrostfernSettings *frostfern_batch_settings(FrostfernBatch *batch, size_t row) {
    const CsvRow *header = batch->csv.rows;
    const Overrides *columns = &batch->base->columns;
    Overrides *overrides = &batch->current.overrides;
    for (overrides->count = 0; overrides->count < batch->base->overrides.count; overrides->count++) {
        overrides->items[overrides->count] = batch->base->overrides.items[overrides->count];
    }
    for (size_t column = 0; column < header->count; column++) {
        const char *value = list_cell(&header[row + 1], column);
        if (find_made_column(columns, header->cells[column]) == columns->count) {
            overrides->items[overrides->count++] =
                (Override){header->cells[column], value[0] ? value : NULL, need_of_column(batch, row, column),
                           .is_column = true};
        }
    }
    for (size_t i = 0; i < columns->count; i++) {
        const bool optional = !*columns->items[i].value || batch->in_pattern[header->count + i];
        overrides->items[overrides->count++] = (Override){columns->items[i].name, batch->items[row].values[i],
                                                          optional ? OVERRIDE_OPTIONAL : OVERRIDE_REQUIRED};
    }
    return &batch->current;
}
