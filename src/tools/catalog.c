/* `list` and `help`: what is built in, and what its keys are. */
#include "fractal/flame.h"
#include "property/builtin.h"
#include "property/files.h"
#include "scene/source.h"
#include "system/system_file.h"
#include "tools/help.h"
#include "tools/schema.h"
#include "tools/tables.h"
#include "tools/topics.h"
#include "vector/fonts.h"

#include <string.h>

typedef enum Kind {
    KIND_SCENES,
    KIND_SYSTEMS,
    KIND_FLAMES,
    KIND_LSYSTEMS,
    KIND_PALETTES,
    KIND_EASINGS,
    KIND_VARIATIONS,
    KIND_COUNT
} Kind;

static const char *const kind_names[] = {"scenes",   "systems", "flames",     "lsystems",
                                         "palettes", "easings", "variations", NULL};

static void append_item(Text *text, bool described, const char *name, const char *about) {
    if (described && about[0]) {
        text_printf(text, "  %-20s %.*s\n", name, (int)strcspn(about, "\n"), about);
    } else {
        text_printf(text, "%s%s\n", described ? "  " : "", name);
    }
}

static bool append_table(Text *text, const char *name, bool described, Report *report) {
    Arena arena = {0};
    const Node *table = NULL;
    const bool parsed = builtin_table(&arena, name, &table, report) != NULL;
    for (size_t i = 0; parsed && i < table->count; i++) {
        const Node *about = node_find(table->entries[i].value, "about");
        append_item(text, described, table->entries[i].key->text, about ? about->text : "");
    }
    arena_free(&arena);
    return parsed;
}

/* A built-in scene is described by its first line, which is a comment. */
static bool append_kind(Text *text, Kind kind, bool described, Report *report) {
    for (const BuiltinFile *file = builtin_scenes; kind == KIND_SCENES && file->name; file++) {
        append_item(text, described, file->name, file->text + strspn(file->text, "# "));
    }
    for (size_t i = 0; kind == KIND_EASINGS && easing_name(i); i++) {
        append_item(text, described, easing_name(i), "");
    }
    for (const VariationKind *variation = variation_kinds; kind == KIND_VARIATIONS && variation->name;
         variation++) {
        text_printf(text, "%s%s", described ? "  " : "", variation->name);
        for (const Parameter *parameter = variation->parameters; parameter->name; parameter++) {
            text_printf(text, " %s_%s=%g", variation->name, parameter->name, parameter->usual);
        }
        text_append(text, "\n");
    }
    return kind == KIND_SCENES || kind >= KIND_EASINGS ||
           append_table(text, kind_names[kind], described, report);
}

/* Names are other people's text, which must not be able to drive a terminal. */
static bool append_entries(Text *text, const char *path, const FileFilter *filter, Report *report) {
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = report, .filter = filter};
    const SourceKind *kind = source_kind_of_file(filter, path);
    const Collection *collection =
        reader_open_collection(&reader, path, kind ? kind->split : system_file_split, NOWHERE);
    // A table is one entry whatever it holds, so only reading it tells whether it is one.
    const bool listed =
        collection &&
        ((collection->entries->dialect != DIALECT_PLAIN && collection->entries->dialect != DIALECT_CODE) ||
         collection->count > 1 || (kind && kind->split != system_file_split) ||
         maps_of_entry(&arena, collection->entries, &(Maps){0}, report));
    for (size_t i = 0; listed && i < collection->count; i++) {
        for (const char *at = collection->entries[i].name; *at; at++) {
            text_append_bytes(text, (unsigned char)*at < ' ' ? " " : at, 1);
        }
        text_append(text, "\n");
    }
    arena_free(&arena);
    return listed;
}

FrostfernStatus frostfern_list(const FrostfernSettings *settings, const char *what, char **text) {
    Report report = settings_report(settings);
    Text list = {0};
    if (what && string_equals(what, "fonts")) { // not built in, so not among all kinds
        fonts_append_families(&list);
        return deliver_text(&list, true, &report, text);
    }
    const int only = what ? words_find(kind_names, what) : -1;
    if (what && only < 0 && (file_filter_finds(&settings->filter, what) || looks_like_file(what))) {
        return deliver_text(&list, append_entries(&list, what, &settings->filter, &report), &report, text);
    }
    bool listed = !what || only >= 0;
    if (!listed) {
        report_unknown_among(&report, NOWHERE, "list", what, kind_names);
    }
    for (Kind kind = 0; kind < KIND_COUNT && listed; kind++) {
        if (!what) {
            text_printf(&list, "%s%s:\n", kind ? "\n" : "", kind_names[kind]);
        }
        listed = (what && (int)kind != only) || append_kind(&list, kind, !what, &report);
    }
    return deliver_text(&list, listed, &report, text);
}

static void append_reference(Text *text) {
    text_append(text, "# Scene reference\n\nEvery key of a scene, as `frostfern help reference` prints it. "
                      "[Scenes](scenes.md) explains\nthe stage, time and animation. A key that moves takes "
                      "keys as well as a value.\n");
    for (size_t i = 0; topic_at(i); i++) {
        help_append_markdown(text, topic_at(i));
    }
}

FrostfernStatus frostfern_help(const FrostfernSettings *settings, const char *topic, char **text) {
    Report report = settings_report(settings);
    Suggestion suggestion = {.word = topic};
    Text help = {0};
    for (size_t i = 0; topic_at(i); i++) {
        suggestion_offer(&suggestion, topic_at(i)->name);
        if (string_equals(topic, topic_at(i)->name)) {
            help_append_plain(&help, topic_at(i));
        } else if (string_equals(topic, "topics")) {
            text_printf(&help, "%s%s", topic_at(i)->name, topic_at(i + 1) ? ", " : "\n");
        }
    }
    if (string_equals(topic, "schema")) {
        schema_append(&help);
    }
    if (string_equals(topic, "tables")) {
        tables_append(&help);
    }
    if (string_equals(topic, "reference")) {
        append_reference(&help);
    }
    if (!help.length && !help.failed) {
        report_unknown(&report, NOWHERE, "help topic", suggestion, "`frostfern help` names them");
        *text = NULL;
        return FROSTFERN_MISUSED;
    }
    return deliver_text(&help, true, &report, text);
}
