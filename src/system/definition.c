#include "system/definition.h"

#include "property/builtin.h"
#include "property/palette.h"
#include "system/kind.h"

typedef struct Excerpt {
    const char *text; /* NULL for none */
    size_t length;
} Excerpt;

/* The entry of a built-in table that holds a place: a line that is not indented, with those under it. Parsing
 * all of the table would take longer than the rest of an inspection. */
static Excerpt builtin_entry_around(Place place) {
    const BuiltinFile *file = builtin_tables;
    while (file->name && file->name != place.file) {
        file++;
    }
    const char *start = NULL;
    const char *at = file->name ? file->text : "";
    for (int line = 1; *at && (line <= place.line || *at == ' '); line++) {
        start = *at == ' ' ? start : at;
        at += strcspn(at, "\n");
        at += *at == '\n';
    }
    return (Excerpt){start, start ? (size_t)(at - start) : 0};
}

static void append_flow(Text *text, const Node *node) {
    if (node->kind == NODE_SCALAR) {
        (node->quoted ? text_append_quoted : text_append)(text, node->text);
        return;
    }
    text_append(text, node->kind == NODE_LIST ? "[" : "{");
    for (size_t i = 0; i < node->count; i++) {
        const Entry *entry = &node->entries[i];
        text_printf(text, "%s%s%s", i ? ", " : "", entry->key ? entry->key->text : "",
                    entry->key ? ": " : "");
        append_flow(text, entry->value);
    }
    text_append(text, node->kind == NODE_LIST ? "]" : "}");
}

static void append_preset_key(Text *text, const char *key, const Node *value) {
    if (string_equals(key, "maps")) {
        text_append(text, "maps:\n");
        for (size_t i = 0; i < value->count; i++) {
            text_append(text, "  - ");
            append_flow(text, value->entries[i].value);
            text_append(text, "\n");
        }
    } else if (!string_equals(key, "about")) {
        text_printf(text, "%s: ", key);
        append_flow(text, value);
        text_append(text, "\n");
    }
}

static bool append_preset(Text *text, Excerpt entry, Report *report) {
    Arena arena = {0};
    const Node *table = node_parse(&arena, entry.text, entry.length, NULL, report);
    const Node *preset = table ? table->entries[0].value : NULL;
    for (size_t i = 0; preset && i < preset->count; i++) {
        append_preset_key(text, preset->entries[i].key->text, preset->entries[i].value);
    }
    arena_free(&arena);
    return preset != NULL;
}

/* Files may have finer colors than hexadecimal can hold. */
static void append_color(Text *text, Color color) {
    const double levels[] = {255 * color.r, 255 * color.g, 255 * color.b, 255 * color.a};
    bool whole = true;
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        whole = whole && fabs(levels[i] - round(levels[i])) < 1e-9;
    }
    if (whole) {
        text_printf(text, "\"#%02lx%02lx%02lx%02lx\"", lround(levels[0]), lround(levels[1]),
                    lround(levels[2]), lround(levels[3]));
    } else {
        text_printf(text, "\"rgb(%.15g %.15g %.15g / %.15g)\"", levels[0], levels[1], levels[2], color.a);
    }
}

static void append_palette(Text *text, const Track *track, double time) {
    const Palette *palette = track_value_at(track, time).palette;
    const Excerpt builtin = builtin_entry_around(palette->colors[0].place);
    if (builtin.text && track->kind == TRACK_VALUE) {
        text_printf(text, "palette: %.*s\n", (int)strcspn(builtin.text, ":"), builtin.text);
        return;
    }
    text_append(text, "palette:\n");
    for (size_t i = 0; i < palette->count; i++) {
        text_append(text, "  - {color: ");
        append_color(text, track->kind == TRACK_VALUE ? palette_color(palette, i, time)
                                                      : track_palette_at(track, palette->positions[i], time));
        text_append(text, ", at: ");
        text_append_number(text, palette->positions[i]);
        text_append(text, "}\n");
    }
}

bool system_append_definition(const System *system, double time, Text *text, Report *report) {
    const Excerpt preset = builtin_entry_around(system->maps ? system->maps->place : NOWHERE);
    if (preset.text) {
        return append_preset(text, preset, report);
    }
    if (!system->kind->define(system, time, text, report)) {
        return false;
    }
    append_palette(text, system->palette, time);
    return true;
}
