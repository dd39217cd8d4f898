#include "system/system_file.h"

#include "base/file.h"
#include "import/cells.h"
#include "import/code_file.h"
#include "import/code_maps.h"
#include "import/columns.h"
#include "import/flame_file.h"
#include "import/fractint.h"
#include "import/table.h"
#include "import/unused.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_KEYS = 64 };

static bool is_flat_list(const Node *node) {
    bool flat = node->kind == NODE_LIST && node->count;
    for (size_t i = 0; i < node->count && flat; i++) {
        flat = node->entries[i].value->kind == NODE_SCALAR;
    }
    return flat;
}

/* The value under the key that stands for `a`, if there is one. */
static const Node *first_coefficient(const Node *node) {
    for (size_t i = 0; node->kind == NODE_MAPPING && node->count <= MOST_KEYS && i < node->count; i++) {
        if (column_named(node->entries[i].key->text) == COLUMN_A) {
            return node->entries[i].value;
        }
    }
    return NULL;
}

/* Rows as lists, rows as mappings, or a mapping of columns. */
static bool is_table(const Node *node) {
    if (node->kind == NODE_MAPPING) {
        return first_coefficient(node) && is_flat_list(first_coefficient(node));
    }
    const Node *row = node->count ? node->entries[0].value : node;
    return row != node && ((is_flat_list(row) && row->count >= PLANE_NUMBERS) ||
                           (first_coefficient(row) && first_coefficient(row)->kind == NODE_SCALAR));
}

static bool is_scene_system(const Node *node) {
    static const char *const keys[] = {"maps",  "maps3d", "word",  "from",     "change", "palette",
                                       "about", "spin",   "final", "symmetry", "flame",  NULL};
    bool known = node->kind == NODE_MAPPING && node->count;
    for (size_t i = 0; i < node->count && known; i++) {
        known = words_find(keys, node->entries[i].key->text) >= 0;
    }
    // Other programs call their list "maps" too, and their shifts tx and ty.
    const Node *maps = node_find(node, "maps");
    const Node *first = maps && maps->kind == NODE_LIST && maps->count ? maps->entries[0].value : NULL;
    return known && (!first || !first_coefficient(first) ||
                     (node_find(first, "a") && !node_find(first, "tx") && !node_find(first, "weight") &&
                      !node_find(first, "probability")));
}

typedef struct Search {
    FileEntry *entries;
    size_t count;
    size_t capacity;
    bool failed;
} Search;

static void add_entry(Search *search, const char *name, const Node *node, const Node *parent,
                      Dialect dialect) {
    FileEntry *entries =
        array_reserve(search->entries, &search->capacity, search->count + 1, sizeof *entries);
    search->failed |= !entries;
    if (entries) {
        search->entries = entries;
        entries[search->count++] =
            (FileEntry){name, "", node->place, .dialect = dialect, .node = node, .parent = parent};
    }
}

/* A scene's form has its vars' names for keys, which may happen to be a system's. */
static bool is_form(const Node *node, const Node *parent) {
    return parent && node == node_find(parent, "form") && node_find(parent, "vars");
}

/* A system goes by the nearest `name` or `title`, or else by the key that it stands under. */
static void search_node(Search *search, const Node *node, const Node *parent, const char *name) {
    static const char *const plain_keys[] = {"maps", "rules",  "transforms", "coefficients", "ifs",
                                             "data", "layers", "sections",   "systems",      NULL};
    if (is_form(node, parent)) {
        return;
    }
    const Node *title = node_find(node, "name") ? node_find(node, "name") : node_find(node, "title");
    const Node *type = node_find(node, "type");
    name = title && title->text[0] ? title->text : name;
    if (type && string_equals(type->text, "ifs") && node_find(node, "system")) {
        add_entry(search, name, node_find(node, "system"), node, DIALECT_SCENE);
    } else if (is_scene_system(node) || is_table(node)) {
        add_entry(search, name, node, parent, is_table(node) ? DIALECT_CELLS : DIALECT_SCENE);
    } else {
        for (size_t i = 0; i < node->count && search->count < MOST_ENTRIES; i++) {
            const Entry *entry = &node->entries[i];
            search_node(search, entry->value, node,
                        !title && entry->key && words_find(plain_keys, entry->key->text) < 0
                            ? entry->key->text
                            : name);
        }
    }
}

static bool split_document(Arena *arena, const char *text, const char *path, Collection *collection,
                           Report *report) {
    const Node *root = node_parse(arena, text, strlen(text), path, report);
    if (!root || !collection_of_one(arena, text, path, DIALECT_PLAIN, collection, report)) {
        return false;
    }
    Search search = {0};
    search_node(&search, root, NULL, collection->entries->name);
    FileEntry *kept = search.failed ? NULL : ARENA_NEW(arena, FileEntry, search.count);
    for (size_t i = 0; kept && i < search.count; i++) {
        kept[i] = search.entries[i];
    }
    free(search.entries);
    *collection = (Collection){path, kept, search.count};
    return (kept || fail_no_memory(report)) &&
           (search.count ||
            FAIL(report, (Place){.file = path},
                 "found no list of maps in it: rows [a, b, c, d, e, f, p], or mappings with those keys"));
}

static bool has_extension(const char *path, const char *extension) {
    return string_equals_ignoring_case(path_extension(path), extension);
}

static bool looks_like_json(const char *text) {
    text = skip_spaces(text);
    const char next = *skip_spaces(text + (*text != '\0'));
    return (*text == '[' && (next == '[' || next == '{')) || (*text == '{' && next == '"');
}

static bool has_a_good_entry(Arena *arena, const Collection *collection) {
    bool found = false;
    for (size_t i = 0; i < collection->count && i < MOST_KEYS && !found; i++) {
        const FileEntry *entry = &collection->entries[i];
        found = entry->dialect == DIALECT_SCENE || maps_of_entry(arena, entry, &(Maps){0}, &(Report){0});
    }
    return found;
}

static bool can_be_read_by(Splitter split, const char *text, const char *path) {
    Arena scratch = {0};
    Collection collection;
    const bool can =
        split(&scratch, text, path, &collection, &(Report){0}) && has_a_good_entry(&scratch, &collection);
    arena_free(&scratch);
    return can;
}

/* Python's and JavaScript's lists may look like JSON, and JSON may hold matrices and shifts as code does. */
static bool is_document(const char *text, const char *path) {
    if (has_extension(path, "yaml") || has_extension(path, "yml")) {
        return true;
    }
    const bool named = has_extension(path, "json");
    if (!named && !looks_like_json(text)) {
        return false;
    }
    if (!named || !text_fits_table(text)) {
        return !text_fits_table(text) || can_be_read_by(split_document, text, path);
    }
    Arena scratch = {0};
    const bool has_entries = split_document(&scratch, text, path, &(Collection){0}, &(Report){0});
    arena_free(&scratch);
    return has_entries || !can_be_read_by(code_file_split, text, path);
}

bool system_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                       Report *report) {
    if (text_has_flames(text) || has_extension(path, "flame") || has_extension(path, "flam3")) {
        return flame_file_split(arena, text, path, collection, report);
    }
    if (is_document(text, path)) {
        return split_document(arena, text, path, collection, report);
    }
    if (!has_extension(path, "csv") && !has_extension(path, "tsv") && !is_code_path(path)) {
        if (!collection_split(arena, text, path, false, collection, report)) {
            return false;
        }
        if (is_fractint_collection(collection, text)) {
            return true;
        }
    }
    const char *bare = has_extension(path, "ifs") ? text_without_comments(arena, text, false) : "";
    if (!bare) {
        return fail_no_memory(report);
    }
    if (is_bare_fractint(bare)) {
        return collection_of_one(arena, bare, path, DIALECT_BRACED, collection, report);
    }
    return text_fits_table(text) ? code_file_split(arena, text, path, collection, report)
                                 : collection_of_one(arena, text, path, DIALECT_PLAIN, collection, report);
}

/* A list is its items after `label`, if there is one; a mapping is its values under the keys of `model`. */
static bool make_row(Arena *arena, const Node *node, const char *label, const Node *model, CsvRow *row) {
    const size_t count = (model ? model : node)->count + (label != NULL);
    const char **cells = ARENA_NEW(arena, const char *, count + 1);
    if (!cells) {
        return false;
    }
    cells[0] = label ? label : "";
    for (size_t i = 0; i < (model ? model : node)->count; i++) {
        const Node *cell = model ? node_find(node, model->entries[i].key->text) : node->entries[i].value;
        cells[i + (label != NULL)] = cell && !string_equals(cell->text, "null") ? cell->text : "";
    }
    *row = (CsvRow){cells, count ? count : 1, node->place.line};
    return true;
}

static bool make_header(Arena *arena, const Node *model, CsvRow *row) {
    const char **cells = ARENA_NEW(arena, const char *, model->count);
    for (size_t i = 0; cells && i < model->count; i++) {
        cells[i] = model->entries[i].key->text;
    }
    *row = (CsvRow){cells, model->count, model->place.line};
    return cells != NULL;
}

static bool cells_of_node(Arena *arena, const Node *table, Csv *csv) {
    const Node *model = table->kind == NODE_LIST && table->entries[0].value->kind == NODE_MAPPING
                            ? table->entries[0].value
                            : NULL;
    *csv = (Csv){ARENA_NEW(arena, CsvRow, table->count + 1), model != NULL};
    bool made = csv->rows && (!model || make_header(arena, model, csv->rows));
    for (const Entry *entry = table->entries; entry < table->entries + table->count && made; entry++) {
        made = make_row(arena, entry->value, entry->key ? entry->key->text : NULL, model,
                        &csv->rows[csv->count++]);
    }
    return made;
}

/* What `info` writes beside the maps follows from them. */
static bool is_our_own_key(const char *key) {
    static const char *const keys[] = {
        "name", "title", "version", "bounds", "contraction", "mean_contraction", "dimension", NULL};
    return words_find(keys, key) >= 0;
}

/* A list beside the table, with a number for each of its rows. Other numbers there are reported. */
static const Node *weights_beside(const FileEntry *entry, Report *report) {
    const Node *parent = entry->parent;
    const Node *weights = NULL;
    Unused unused = {report};
    for (size_t i = 0; parent && parent->kind == NODE_MAPPING && i < parent->count && i < MOST_KEYS; i++) {
        const Entry *other = &parent->entries[i];
        const bool listed = is_flat_list(other->value);
        const Node *first = listed ? other->value->entries[0].value : other->value;
        if (string_equals(other->key->text, "variations")) {
            report_warning(
                report, other->key->place,
                "the \"variations\" are not read, so this is not the flame but only its affine maps; "
                "save a flame as yaml, which keeps all of it");
        } else if (is_our_own_key(other->key->text) || !cell_number(first->text, &(double){0})) {
            continue;
        } else if (listed && !weights && column_named(other->key->text) == COLUMN_P) {
            weights = other->value;
        } else if (listed && !weights && other->value->count == entry->node->count) {
            report_warning(report, other->key->place, "\"%.40s\" is not used; probabilities are called p",
                           other->key->text);
        } else {
            unused_add(&unused, first->place, first->text, (int)strlen(first->text),
                       listed ? other->value->count : 1, true);
        }
    }
    unused_finish(&unused);
    return weights;
}

static bool take_weights(const Node *weights, Maps *maps, Report *report) {
    bool read =
        weights->count == maps->ifs.count ||
        FAIL(report, weights->place, "%zu probabilities for %zu maps", weights->count, maps->ifs.count);
    for (size_t i = 0; i < weights->count && read; i++) {
        const Node *weight = weights->entries[i].value;
        read =
            (cell_number(weight->text, &maps->ifs.maps[i].weight) && fabs(maps->ifs.maps[i].weight) < 1e16) ||
            FAIL(report, weight->place, "expected a probability, found \"%.40s\"", weight->text);
    }
    return read && maps_settle_weights(maps, report, weights->place);
}

static bool has_solid_rows(const Node *table) {
    const Node *row = table->entries[0].value;
    return table->kind == NODE_LIST && row->kind == NODE_LIST && row->count == SOLID_NUMBERS + 1;
}

bool maps_of_entry(Arena *arena, const FileEntry *entry, Maps *maps, Report *report) {
    if (entry->dialect == DIALECT_BRACED) {
        return maps_of_fractint_entry(arena, entry, maps, report);
    }
    if (entry->dialect == DIALECT_PLAIN) {
        return maps_of_table_text(arena, entry->body, entry->place.file, maps, report);
    }
    if (entry->dialect == DIALECT_CODE) {
        return maps_of_code(arena, entry->code, entry->place.file, maps, report);
    }
    if (has_solid_rows(entry->node)) {
        return maps_of_solid_rows(arena, entry->node, maps, report);
    }
    Csv csv;
    if (entry->node->count > IFS_MOST_MAPS + 1) {
        return maps_create(arena, entry->node->count, false, maps, report, entry->place);
    }
    const Node *weights = weights_beside(entry, report);
    return (cells_of_node(arena, entry->node, &csv) || fail_no_memory(report)) &&
           maps_of_cells(arena, &csv, entry->place.file, maps, report) &&
           (!weights || take_weights(weights, maps, report));
}

bool maps_of_solid_rows(Arena *arena, const Node *rows, Maps *maps, Report *report) {
    bool read =
        maps_create(arena, rows->kind == NODE_LIST ? rows->count : 0, true, maps, report, rows->place);
    for (size_t i = 0; i < rows->count && read; i++) {
        const Node *row = rows->entries[i].value;
        double numbers[SOLID_NUMBERS + 1] = {[SOLID_NUMBERS] = NAN};
        read = row->kind == NODE_LIST && row->count >= SOLID_NUMBERS && row->count <= SOLID_NUMBERS + 1;
        for (size_t j = 0; j < row->count && read; j++) {
            read = number_evaluate(row->entries[j].value->text, &numbers[j], &(const char *){NULL});
        }
        read =
            (read || FAIL(report, row->place,
                          "a map in space is 12 or 13 numbers: the matrix row by row, the shift, and p")) &&
            maps_set(maps, i, numbers, numbers[SOLID_NUMBERS], report, row->place);
    }
    return read && maps_settle_weights(maps, report, rows->place);
}
