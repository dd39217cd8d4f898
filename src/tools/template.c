/* Scenes as text, for the commands that only fill one in. */
#include "fractal/morph.h"
#include "property/builtin.h"
#include "property/edit.h"
#include "scene/extends.h"
#include "scene/source.h"
#include "system/drawing.h"
#include "system/fitted.h"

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

/* Text stays text, unless it is a list or a mapping in place of one. NULL when out of memory. */
static const char *yaml_of_var(Arena *arena, const Node *usual, const char *value) {
    if (usual->kind != NODE_SCALAR && (value[0] == '[' || value[0] == '{')) {
        return value;
    }
    Text quoted = {0};
    text_append_quoted(&quoted, value);
    const char *kept = quoted.failed ? NULL : arena_copy_text(arena, quoted.data, quoted.length);
    text_free(&quoted);
    return kept;
}

/* The scene's text, with the values that the settings change. */
static bool append_edited(Text *text, Arena *arena, const char *source, const Node *root,
                          const FrostfernSettings *settings) {
    const Node *vars = node_find(root, "vars");
    Replacement *replacements =
        ARENA_NEW(arena, Replacement, COUNT_OF(written_settings) + (vars ? vars->count : 0));
    size_t count = 0;
    bool made = replacements != NULL;
    for (size_t i = 0; i < COUNT_OF(written_settings) && made; i++) {
        const Node *node = node_find(root, frostfern_setting_info(written_settings[i])->name);
        if (node && setting_given(settings, written_settings[i])) {
            replacements[count++] = (Replacement){node, settings->texts[written_settings[i]]};
        }
    }
    for (size_t i = 0; vars && i < vars->count && made; i++) {
        const Entry var = vars->entries[i];
        const char *value = overrides_find(&settings->overrides, var.key->text);
        if (value) {
            replacements[count] = (Replacement){var.value, yaml_of_var(arena, var.value, value)};
            made = replacements[count++].yaml != NULL;
        }
    }
    return made && text_append_edited(text, source, replacements, count);
}

static bool fill_in(Text *text, const BuiltinFile *file, const FrostfernSettings *settings, Report *report) {
    Arena arena = {0};
    Text whole = {0};
    extends_append_whole(&whole, file->text);
    const Node *root = !whole.failed || fail_no_memory(report)
                           ? node_parse(&arena, text_string(&whole), whole.length, file->name, report)
                           : NULL;
    const bool sound = root && vars_expand(&arena, root, &settings->overrides, report) && !report->errors &&
                       (append_edited(text, &arena, whole.data, root, settings) || fail_no_memory(report));
    if (sound) {
        append_settings(text, settings, root);
    }
    text_free(&whole);
    arena_free(&arena);
    return sound;
}

FrostfernStatus frostfern_builtin_text(const FrostfernSettings *settings, const char *name, char **text) {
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
    return deliver_text(&scene,
                        file && check_no_spin(settings, &report) && fill_in(&scene, file, settings, &report),
                        &report, text);
}

/* When each system is shown. */
typedef struct Chain {
    const char *const *systems;
    size_t count, morphs;
    double hold, step;
} Chain;

static void append_keys(Text *text, const Chain *chain, size_t index, const char *value) {
    for (int key = 0; key <= (chain->hold >= 1e-3 && index < chain->morphs); key++) {
        text_printf(text, "      %.10gs: %s\n", (double)index * chain->step + key * chain->hold, value);
    }
}

static void append_systems(Text *text, const Chain *chain) {
    for (size_t i = 0; i <= chain->morphs; i++) {
        Text name = {0};
        text_append_literal(&name, chain->systems[i % chain->count]);
        append_keys(text, chain, i, text_string(&name));
        text->failed |= name.failed;
        text_free(&name);
    }
}

/* A flame from a file is shown on its author's background. Returns whether there is one. */
static bool append_background(Text *text, const Chain *chain, const FrostfernSettings *settings) {
    Text keys = {0};
    bool authored = false;
    for (size_t i = 0; i <= chain->morphs; i++) {
        const FlamePicture picture = source_flame_picture(chain->systems[i % chain->count], settings);
        Text color = {0};
        text_append_color(&color, picture.from_file ? picture.background
                                                    : theme_color((Theme){THEME_DARK}, ROLE_PAPER));
        append_keys(&keys, chain, i, text_string(&color));
        authored |= picture.from_file;
        text->failed |= color.failed || keys.failed;
        text_free(&color);
    }
    if (authored) {
        text_printf(text, "background:\n%s      ease: in-out-sine\n", text_string(&keys));
    } else {
        text_append(text, "background: {gradient: [\"#111a30\", \"#05070f\"], shape: radial}\n");
    }
    text_free(&keys);
    return authored;
}

static void append_depth_cue(Text *text, const Chain *chain, const FrostfernSettings *settings) {
    for (size_t i = 0; i < chain->count; i++) {
        if (source_has_depth(chain->systems[i], settings)) {
            text_printf(text, "    depth_cue: %g\n", USUAL_DEPTH_CUE);
            return;
        }
    }
}

/* Only affine systems of the plane are held to a height. */
static void append_size(Text *text, const Chain *chain, const FrostfernSettings *settings) {
    bool widens = false;
    for (size_t i = 0; i < chain->count; i++) {
        widens |= string_starts_with(chain->systems[i], TEXT_PREFIX);
    }
    for (size_t i = 0; i < chain->count && widens; i++) {
        widens = !source_flame_picture(chain->systems[i], settings).is_flame &&
                 !source_has_depth(chain->systems[i], settings);
    }
    if (widens) {
        text_append(text, "    ");
        source_append_text_size(text, settings, "\n    ");
        text_append(text, "\n");
    }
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

FrostfernStatus frostfern_morph_text(const FrostfernSettings *settings, const char *const *systems,
                                     size_t count, char **text) {
    Report report = settings_report(settings);
    *text = NULL;
    if (!check_morph(settings, count, &report) || !check_no_spin(settings, &report)) {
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
    const Chain chain = {systems, count, morphs, hold, step};
    source_append_look(&scene, settings, "");
    const bool authored = append_background(&scene, &chain, settings);
    text_printf(&scene, "layers:\n  - type: ifs\n    exposure: %g\n    morph: %s\n", authored ? 0 : 0.7,
                settings->texts[SETTING_METHOD]);
    if (setting_given(settings, SETTING_VARIANT)) {
        text_printf(&scene, "    variant: %g\n", setting_value(settings, SETTING_VARIANT).number);
    }
    text_append(&scene, "    system:\n");
    append_systems(&scene, &chain);
    // With no hold and no easing, `auto` flows through each system.
    const bool flows =
        hold < 1e-3 && morphs > 1 && setting_value(settings, SETTING_METHOD).choice == MORPH_AUTO;
    text_append(&scene, flows ? "" : "      ease: in-out-sine\n");
    append_depth_cue(&scene, &chain, settings);
    append_size(&scene, &chain, settings);
    return deliver_text(&scene, true, &report, text);
}
