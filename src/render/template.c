/* Scenes as text, for the commands that only fill one in. */
#include "render/source.h"
#include "scene/builtin.h"

#include <string.h>

static const Setting written_settings[] = {SETTING_SIZE, SETTING_FPS, SETTING_SEED, SETTING_SHUTTER};

static void append_settings(Text *text, const FrostfernSettings *settings, const Node *skipped) {
    for (size_t i = 0; i < COUNT_OF(written_settings); i++) {
        const char *name = frostfern_setting_info(written_settings[i])->name;
        if (setting_given(settings, written_settings[i]) && !(skipped && node_find(skipped, name))) {
            text_printf(text, "%s: %s\n", name, settings->texts[written_settings[i]]);
        }
    }
}

/* The line's key, if it is one of the mapping's. Built-in scenes keep each of these on one line. */
static const Entry *entry_on_line(const Node *mapping, int line) {
    for (size_t i = 0; mapping && i < mapping->count; i++) {
        if (mapping->entries[i].key->place.line == line) {
            return &mapping->entries[i];
        }
    }
    return NULL;
}

/* Writes the line anew if the settings change it. */
static bool rewrite_line(Text *text, const FrostfernSettings *settings, const Node *root, int line) {
    const Entry *top = entry_on_line(root, line);
    for (size_t i = 0; top && i < COUNT_OF(written_settings); i++) {
        const Setting setting = written_settings[i];
        if (setting_given(settings, setting) &&
            string_equals(top->key->text, frostfern_setting_info(setting)->name)) {
            text_printf(text, "%s: %s\n", top->key->text, settings->texts[setting]);
            return true;
        }
    }
    const Entry *var = entry_on_line(node_find(root, "vars"), line);
    for (size_t i = 0; var && i < settings->overrides.count; i++) {
        const Override *override = &settings->overrides.items[i];
        if (string_equals(var->key->text, override->name)) {
            text_printf(text, "  %s: ", override->name);
            const bool compound =
                var->value->kind != NODE_SCALAR && (override->value[0] == '[' || override->value[0] == '{');
            (compound ? text_append : text_append_quoted)(text, override->value);
            text_append(text, "\n");
            return true;
        }
    }
    return false;
}

static bool fill_in(Text *text, const BuiltinFile *file, const FrostfernSettings *settings, Report *report) {
    Arena arena = {0};
    const Node *root = node_parse(&arena, file->text, strlen(file->text), file->name, report);
    const bool sound = root && vars_expand(&arena, root, &settings->overrides, report) && !report->errors;
    const char *at = file->text;
    for (int line = 1; sound && *at; line++) {
        const size_t length = strcspn(at, "\n");
        if (!rewrite_line(text, settings, root, line)) {
            text_printf(text, "%.*s\n", (int)length, at);
        }
        at += length + (at[length] == '\n');
    }
    if (sound) {
        append_settings(text, settings, root);
    }
    arena_free(&arena);
    return sound;
}

FrostfernStatus frostfern_builtin_scene(const FrostfernSettings *settings, const char *name, char **text) {
    Report report = settings_report(settings);
    const BuiltinFile *file = builtin_find(builtin_scenes, name);
    if (!file) {
        Suggestion suggestion = {.word = name};
        for (const BuiltinFile *other = builtin_scenes; other->name; other++) {
            suggestion_offer(&suggestion, other->name);
        }
        report_unknown(&report, NOWHERE, "built-in scene", suggestion, "see `frostfern list scenes`");
    }
    Text scene = {0};
    return deliver_text(&scene, file && fill_in(&scene, file, settings, &report), &report, text);
}

static void append_key(Text *text, double time, const char *system) {
    text_printf(text, "      %.10gs: ", time);
    text_append_literal(text, system);
    text_append(text, "\n");
}

static bool check_morph(const FrostfernSettings *settings, size_t count, Report *report) {
    if (strchr(settings->texts[SETTING_HOLD], '%') || strchr(settings->texts[SETTING_TIME], '%')) {
        return FAIL(report, NOWHERE, "--hold and --time set the duration, so they cannot be shares of it");
    }
    if (setting_value(settings, SETTING_TIME).number < 1e-3) {
        return FAIL(report, NOWHERE, "--time must be at least 1ms");
    }
    return count >= 2 || FAIL(report, NOWHERE, "a morph needs at least two systems");
}

FrostfernStatus frostfern_morph_scene(const FrostfernSettings *settings, const char *const *systems,
                                      size_t count, char **text) {
    Report report = settings_report(settings);
    *text = NULL;
    if (!check_morph(settings, count, &report)) {
        return FROSTFERN_MISUSED;
    }
    const bool loop = setting_value(settings, SETTING_LOOP).flag;
    const double hold = setting_value(settings, SETTING_HOLD).number;
    const double step = hold + setting_value(settings, SETTING_TIME).number;
    const size_t morphs = loop ? count : count - 1;
    Text scene = {0};
    text_append(&scene, "# One attractor after another, each in its own colors.\nversion: 1\n");
    append_settings(&scene, settings, NULL);
    text_printf(&scene, "duration: %.10gs\nloop: %s\n", (double)morphs * step + (loop ? 0 : hold),
                loop ? "true" : "false");
    text_append(
        &scene,
        "background: {gradient: [\"#111a30\", \"#05070f\"], shape: radial}\nlayers:\n  - type: ifs\n");
    text_printf(&scene, "    exposure: 0.7\n    morph: %s\n    system:\n", settings->texts[SETTING_METHOD]);
    for (size_t i = 0; i <= morphs; i++) {
        append_key(&scene, (double)i * step, systems[i % count]);
        if (hold >= 1e-3 && i < morphs) {
            append_key(&scene, (double)i * step + hold, systems[i % count]);
        }
    }
    text_append(&scene, "      ease: in-out-sine\n");
    return deliver_text(&scene, true, &report, text);
}
