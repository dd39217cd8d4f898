#include "system/brood_text.h"

#include "system/export.h"
#include "system/flam3_text.h"
#include "system/kind.h"

#include <stdlib.h>

enum { LONGEST_NAME_BYTES = 24, DECIMALS = 6 };

struct BroodFormat {
    const char *name;
    const SystemKind *lacking; /* the kind that it cannot hold; may be NULL */
    bool holds_colors;
    bool (*append_entry)(const System *child, Text *text, Report *report);
    bool (*finish)(Text *text, Report *report); /* may be NULL */
};

static void append_indented(Text *text, const char *lines) {
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1) {
        text_append(text, "  ");
        text_append_bytes(text, lines, (size_t)(end + 1 - lines));
    }
}

static bool append_yaml(const System *child, Text *text, Report *report) {
    Text keys = {0};
    const bool defined = child->kind->define(child, 0, &keys, report);
    export_palette(&keys, child->palette, "");
    text_printf(text, "%s:\n", child->name);
    append_indented(text, text_string(&keys));
    text->failed |= keys.failed;
    text_free(&keys);
    return defined;
}

static bool append_fractint(const System *child, Text *text, Report *report) {
    return child->kind->export(child, EXPORT_IFS, text, report);
}

/* In what append_yaml() writes, all that has no quotes is a number, true or false. */
static void add_node(Json parent, const char *key, const Node *node) {
    double number = 0;
    if (node->kind != NODE_SCALAR) {
        const Json json = (node->kind == NODE_LIST ? json_add_array : json_add_object)(parent, key);
        for (const Entry *entry = node->entries; entry < node->entries + node->count; entry++) {
            add_node(json, entry->key ? entry->key->text : NULL, entry->value);
        }
    } else if (node->quoted) {
        json_add_string(parent, key, node->text);
    } else if (number_scan(node->text, &number)) {
        json_add_number(parent, key, number, JSON_EXACT);
    } else {
        json_add_bool(parent, key, string_equals(node->text, "true"));
    }
}

/* A file with more values than the parser takes could be written, but would be of no use. */
static const Node *read_back(Arena *arena, const Text *text, Report *report) {
    const Node *root = node_parse(arena, text_string(text), text->length, NULL, &(Report){0});
    if (!root) {
        report_error(report, NOWHERE,
                     "so many maps are more than one such file can hold; ask for fewer children");
    }
    return root;
}

static bool check_size(Text *text, Report *report) {
    Arena arena = {0};
    const bool fits = read_back(&arena, text, report) != NULL;
    arena_free(&arena);
    return fits;
}

static bool respell_as_json(Text *text, Report *report) {
    Arena arena = {0};
    Text respelled = {0};
    const Node *root = read_back(&arena, text, report);
    const Json top = json_begin(&respelled);
    for (size_t i = 0; root && i < root->count; i++) {
        add_node(top, root->entries[i].key->text, root->entries[i].value);
    }
    json_end(top);
    arena_free(&arena);
    text_free(text);
    *text = respelled;
    return root != NULL;
}

/* Reading a child back is what frames it. */
static bool respell_as_flam3(Text *text, Report *report) {
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = report, .span = {0, 1}};
    Text respelled = {0};
    const Node *root = read_back(&arena, text, report);
    bool written = root != NULL;
    text_append(&respelled, "<flames>\n");
    for (size_t i = 0; written && i < root->count; i++) {
        const Entry *entry = &root->entries[i];
        Track track;
        written =
            track_read(&reader, &(Property){.key = "child", .type = &system_type}, entry->value, &track) &&
            flam3_append(track.value.system, entry->key->text, &respelled, report);
    }
    text_append(&respelled, "</flames>\n");
    arena_free(&arena);
    text_free(text);
    *text = respelled;
    return written;
}

const BroodFormat *brood_format_find(FrostfernInfoFormat format, Report *report) {
    static const BroodFormat formats[] = {
        [FROSTFERN_INFO_YAML] = {"yaml", NULL, true, append_yaml, check_size},
        [FROSTFERN_INFO_JSON] = {"json", NULL, true, append_yaml, respell_as_json},
        [FROSTFERN_INFO_IFS] = {"ifs", &flame_kind, false, append_fractint},
        [FROSTFERN_INFO_FLAME] = {"flame", &solid_kind, true, append_yaml, respell_as_flam3}};
    if ((size_t)format < COUNT_OF(formats) && formats[format].name) {
        return &formats[format];
    }
    report_error(report, NOWHERE, "%sa brood is written as yaml, json, ifs or flame",
                 format == FROSTFERN_INFO_CSV ? "a table holds only one system; " : "");
    return NULL;
}

bool brood_format_check(const BroodFormat *format, const SystemKind *kind, Report *report) {
    if (kind == format->lacking) {
        return FAIL(report, NOWHERE, "each child is %s, which %s files cannot hold; write yaml or json",
                    kind->description, format->name);
    }
    if (!format->holds_colors) {
        report_note(report, NOWHERE, "an %s file holds no colors; yaml and json keep them", format->name);
    }
    return true;
}

/* The letters and digits of "trees/old oak.png" or "text:Zoë", so that the name needs no quotes anywhere. */
static void append_plain_name(Text *text, const char *name) {
    const char *start = name;
    for (const char *at = name; *at; at++) {
        start = strchr("/:#", *at) && at[1] ? at + 1 : start;
    }
    const char *dot = strrchr(start, '.');
    const char *end = dot && dot > start && !strchr(name, ':') ? dot : start + strlen(start);
    const size_t first = text->length;
    bool parted = false;
    for (const char *at = start; at < end && text->length < first + LONGEST_NAME_BYTES;) {
        const gunichar sign = g_utf8_get_char_validated(at, end - at);
        const bool kept = g_unichar_validate(sign) && (g_unichar_isalnum(sign) || g_unichar_ismark(sign));
        const size_t length = kept ? (size_t)(g_utf8_next_char(at) - at) : 1;
        if (kept) {
            text_append(text, parted && text->length > first ? "-" : "");
            text_append_bytes(text, at, length);
        }
        parted = !kept;
        at += length;
    }
    text_append(text, text->length > first ? "" : "child");
}

static void append_name(Text *text, const Brood *brood, size_t index) {
    for (size_t i = 0; i < brood->parent_count && brood->parent_count <= 2; i++) {
        const System *parent = brood->parents[i].system;
        append_plain_name(text, string_equals(parent->name, "the system") ? "" : parent->name);
        text_append(text, "-");
    }
    text_printf(text, "%s%zu", brood->parent_count <= 2 ? "" : "child-", index + 1);
}

static double rounded(double value, double scale) {
    return round(value * scale) / scale + 0.0;
}

static Affine rounded_affine(Affine m, double size) {
    const double fine = exp10(DECIMALS);
    const double scale = exp10(DECIMALS - floor(log10(clamp(size, 1e-100, 1e100))));
    return (Affine){rounded(m.a, fine), rounded(m.b, fine),  rounded(m.c, fine),
                    rounded(m.d, fine), rounded(m.e, scale), rounded(m.f, scale)};
}

/* Further digits mean nothing, and would make the file hard to read and to edit. */
static void round_numbers(const Child *child) {
    const double fine = exp10(DECIMALS);
    const Ifs ifs = child->maps.ifs;
    for (size_t i = 0; i < ifs.count; i++) {
        ifs.maps[i] = (IfsMap){
            rounded_affine(ifs.maps[i].affine, box_longer_side(child->mating.host->system->extent.bounds)),
            rounded(larger(ifs.maps[i].weight, 1 / fine), fine), rounded(ifs.maps[i].shade, fine)};
        for (int cell = 0; child->maps.maps && cell < SPACE_DIMENSIONS * (SPACE_DIMENSIONS + 1); cell++) {
            double *number = &child->maps.maps[i].rows[cell % SPACE_DIMENSIONS][cell / SPACE_DIMENSIONS];
            *number = rounded(*number, fine);
        }
    }
    for (size_t i = 0; i < child->flame.count; i++) {
        child->flame.maps[i].pre = rounded_affine(child->flame.maps[i].pre, 1);
    }
}

static bool append_child(const Brood *brood, size_t index, const BroodFormat *format, Text *text,
                         Report *report) {
    const Child *child = &brood->children[index];
    Text name = {0};
    append_name(&name, brood, index);
    round_numbers(child);
    Solid *solid = child->maps.maps ? calloc(1, sizeof *solid) : NULL;
    if (solid) {
        solid->maps = child->maps.maps;
    }
    const System system = {.kind = brood->breeder->kind,
                           .name = text_string(&name),
                           .palette = child->palette,
                           .ifs = child->maps.ifs,
                           .flame = {.imported = &child->flame, .framed = true, .view = child->flame.view},
                           .solid = solid};
    const bool appended = name.failed || (child->maps.maps && !solid)
                              ? fail_no_memory(report)
                              : format->append_entry(&system, text, report);
    free(solid);
    text_free(&name);
    return appended;
}

bool brood_write(const Brood *brood, const BroodFormat *format, Text *text, Report *report) {
    bool written = true;
    for (size_t i = 0; i < brood->count && written; i++) {
        written = append_child(brood, i, format, text, report);
    }
    return written && (!text->failed || fail_no_memory(report)) &&
           (!format->finish || format->finish(text, report));
}
