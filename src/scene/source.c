#include "scene/source.h"

#include "base/encoding.h"
#include "base/file.h"
#include "import/code_file.h"
#include "import/flame_file.h"
#include "import/lsystem_text.h"
#include "import/palette_file.h"
#include "import/spreadsheet.h"
#include "property/builtin.h"
#include "property/files.h"
#include "scene/extends.h"
#include "scene/flame_clip.h"
#include "scene/soundtrack.h"
#include "system/fitted.h"
#include "system/grammar.h"
#include "system/read.h"
#include "system/system_file.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_SCENE_BYTES = 16 << 20 };

static const SourceKind SYSTEMS = {system_file_split, "layers: [{type: ifs, system: ", "}]"};
static const SourceKind LSYSTEMS = {lsystem_file_split, "layers: [{type: lsystem, system: ", "}]"};
static const SourceKind PALETTES = {palette_file_split, "background: {angle: 0, gradient: ", "}"};

static bool has_extension_among(const char *path, const char *const *extensions) {
    while (*extensions && !string_equals_ignoring_case(path_extension(path), *extensions)) {
        extensions++;
    }
    return *extensions != NULL;
}

/* A scene may have any name, so all but the plainest cases are told by a look inside. */
static bool holds_only_systems(const FileFilter *filter, const char *path) {
    if (!file_filter_allows(filter, path) || !file_is_regular(path)) {
        return false; // a pipe can be read only once
    }
    Arena arena = {0};
    Text text = {0};
    Report silent = {0};
    Collection found = {0};
    const bool read = text_file_read(path, LARGEST_SCENE_BYTES, &text, &silent, NOWHERE) &&
                      (text_has_flames(text_string(&text)) ||
                       !strstr(text_string(&text), is_code_path(path) ? "layers:" : "layers"));
    const bool holds = read && system_file_split(&arena, text_string(&text), path, &found, &silent) &&
                       (found.entries->node || found.entries->dialect == DIALECT_FLAME ||
                        string_equals_ignoring_case(path_extension(path), "txt") || is_code_path(path) ||
                        maps_of_entry(&arena, found.entries, &(Maps){0}, &silent));
    text_free(&text);
    arena_free(&arena);
    return holds;
}

const SourceKind *source_kind_of_file(const FileFilter *filter, const char *reference) {
    static const char *const tables[] = {"ifs", "csv", "tsv", "tab", "dat", "flame", "flam3", NULL};
    if (names_picture(filter, reference)) {
        return NULL;
    }
    char path[PATH_MAX] = {0};
    const size_t length = reference_path_length(filter, reference);
    memcpy(path, reference, length < PATH_MAX ? length : 0);
    if (string_equals_ignoring_case(path_extension(path), "l")) {
        return &LSYSTEMS;
    }
    if (is_palette_path(path)) {
        return &PALETTES;
    }
    const bool by_name = has_extension_among(path, tables) || is_spreadsheet_path(path);
    return reference[length] || by_name || holds_only_systems(filter, path) ? &SYSTEMS : NULL;
}

/* NULL unless it names a file of systems. */
static const FileEntry *entry_of(Reader *reader, const char *reference) {
    if (string_starts_with(reference, TEXT_PREFIX) || names_picture(reader->filter, reference)) {
        return NULL;
    }
    const Node name = node_scalar(reference, NOWHERE);
    return looks_like_file(reference) || file_filter_finds(reader->filter, reference)
               ? reader_open_entry(reader, &name, system_file_split)
               : NULL;
}

FlamePicture source_flame_picture(const char *reference, const FrostfernSettings *settings) {
    Arena arena = {0};
    Reader reader = {
        .arena = &arena, .report = &(Report){0}, .filter = &settings->filter, .files = settings->files};
    const FileEntry *entry = entry_of(&reader, reference);
    FlameFile *file = entry && entry->dialect == DIALECT_FLAME ? malloc(sizeof *file) : NULL;
    FlamePicture picture = {file ? flame_of_entry(entry, file, reader.report)
                                 : flame_preset(&reader, reference) != NULL};
    if (file && picture.is_flame) {
        picture = (FlamePicture){true, true, flame_picture_size(file->pixels), file->background};
    }
    if (file) {
        flame_free(&file->flame);
    }
    free(file);
    arena_free(&arena);
    return picture;
}

bool source_has_depth(const char *reference, const FrostfernSettings *settings) {
    Arena arena = {0};
    Reader reader = {
        .arena = &arena, .report = &(Report){0}, .filter = &settings->filter, .files = settings->files};
    const FileEntry *entry = entry_of(&reader, reference);
    Maps maps = {0};
    const bool solid =
        entry && entry->dialect != DIALECT_FLAME &&
        (entry->dialect == DIALECT_SCENE ? node_find(entry->node, "maps3d") != NULL
                                         : maps_of_entry(&arena, entry, &maps, reader.report) && maps.solid);
    arena_free(&arena);
    return solid;
}

void text_append_color(Text *text, Color color) {
    text_printf(text, "rgb(%.2f %.2f %.2f)", 255 * color.r, 255 * color.g, 255 * color.b);
}

void source_append_text_size(Text *text, const FrostfernSettings *settings, const char *separator) {
    const double usual = 1.8;
    const double widest = 3;
    const Vec2 size = setting_given(settings, SETTING_SIZE) ? track_point(&settings->values[SETTING_SIZE], 0)
                                                            : (Vec2){widest, 1};
    text_printf(text, "size: {landscape: %.3g, square: %g}%sheight: %g",
                clamp(usual * size.x / size.y, usual, widest), usual, separator, usual);
}

static const char *const look_vars[][2] = {{"color", "color"},
                                           {"palette", "palette"},
                                           {"background", "color"},
                                           {"font", "font"},
                                           {"music", "sound"}};

void source_append_look(Text *text, const FrostfernSettings *settings, const char *more) {
    text_printf(text, "vars:\n%s", more);
    for (size_t i = 0; i < COUNT_OF(look_vars); i++) {
        const char *value = overrides_find(&settings->overrides, look_vars[i][0]);
        text_printf(text, "  %s: ", look_vars[i][0]);
        text_append_quoted(text, value ? value : "");
        text_append(text, "\n");
    }
    text_append(text, "form:\n");
    for (size_t i = 0; i < COUNT_OF(look_vars); i++) {
        text_printf(text, "  %s: {kind: %s}\n", look_vars[i][0], look_vars[i][1]);
    }
    text_append(text, "look: {color: \"${color}\", palette: \"${palette}\", background: \"${background}\", "
                      "font: \"${font}\"}\n" MUSIC_AUDIO);
}

static bool animates(const FrostfernSettings *settings) {
    return setting_value(settings, SETTING_ANIMATE).flag;
}

/* A bare system has only the vars that it may need. */
static void append_vars(Text *text, const FrostfernSettings *settings, bool spins) {
    const char *given = overrides_find(&settings->overrides, "period");
    Text period = {0};
    if (spins) {
        text_append(&period, "  period: ");
        text_append_quoted(&period, given ? given : "8s");
        text_append(&period, "\n");
    }
    if (settings->overrides.count) {
        source_append_look(text, settings, text_string(&period));
    } else if (spins) {
        text_append(text, "vars: {period: 8s}\n");
    }
    text->failed |= period.failed;
    text_free(&period);
}

/* A flame that stands still is drawn only once, and can afford many more points. */
void source_append_scene(Text *text, const SourceKind *kind, const char *reference,
                         const FrostfernSettings *settings) {
    const FlamePicture picture =
        kind == &SYSTEMS ? source_flame_picture(reference, settings) : (FlamePicture){0};
    const bool is_flame = picture.is_flame;
    if (picture.from_file) {
        text_printf(text, "size: %.0fx%.0f\nbackground: ", picture.size.x, picture.size.y);
        text_append_color(text, picture.background);
        text_append(text, "\n");
    }
    // One flame is animated by the loop that flam3 plays its motions in.
    const bool spins = kind == &SYSTEMS && (setting_value(settings, SETTING_SPIN).flag || animates(settings));
    append_vars(text, settings, spins);
    text_append(text, spins ? "duration: ${period}\nloop: true\n" : "");
    text_append(text, kind->before);
    text_append(text, spins || is_flame ? "{from: " : "");
    text_append_literal(text, reference);
    if (spins || is_flame) {
        text_append(text, spins ? ", spin: {0s: 0, 100%: 360}}" : ", flame: {samples: 150}}");
    }
    if (spins && source_has_depth(reference, settings)) {
        text_append(text, ", exposure: 0.7"); // to make up for the far side's fading
    }
    const bool is_text = kind == &SYSTEMS && string_starts_with(reference, TEXT_PREFIX);
    if (is_text && !spins) {
        text_append(text, ", ");
        source_append_text_size(text, settings, ", ");
    }
    if (is_text || (kind == &SYSTEMS && names_picture(&settings->filter, reference))) {
        text_append(text, ", exposure: 0.7"); // copies that fill a shape have no highlights
    }
    text_append(text, kind->after);
}

static void report_unknown_source(Reader *reader, const char *source) {
    Suggestion suggestion = {.word = source};
    for (const BuiltinFile *file = builtin_scenes; file->name; file++) {
        suggestion_offer(&suggestion, file->name);
    }
    if (reader->presets) {
        suggestion_offer_keys(&suggestion, reader->presets);
    }
    report_unknown(reader->report, NOWHERE, "file, scene or system", suggestion,
                   "`frostfern list` shows what is built in");
}

static bool names_lsystem(Reader *reader, const char *source) {
    const Node *presets = builtin_table(reader->arena, "lsystems", &reader->grammars, reader->report);
    return string_starts_with(source, LSYSTEM_PREFIX) || (presets && node_find(presets, source));
}

static bool check_no_animate(const FrostfernSettings *settings, Report *report) {
    return !animates(settings) ||
           FAIL(report, NOWHERE,
                "--animate is for rendering a file of flames; in a scene, give a system an `animation`");
}

bool check_no_spin(const FrostfernSettings *settings, Report *report) {
    return check_no_animate(settings, report) &&
           (!setting_value(settings, SETTING_SPIN).flag ||
            FAIL(report, NOWHERE,
                 "--spin is for rendering a system or a flame; in a scene, key the system's `spin`"));
}

static bool append_animation(const FrostfernSettings *settings, const char *source, Text *text,
                             Report *report) {
    if (setting_value(settings, SETTING_SPIN).flag) {
        return FAIL(report, NOWHERE, "--spin turns one flame and --animate plays many; give one of them");
    }
    Text system = {0};
    const bool described = flame_clip_describe(source, settings, text, &system, report);
    append_vars(text, settings, false);
    text_printf(text, "%s%s%s", SYSTEMS.before, text_string(&system), SYSTEMS.after);
    text->failed |= system.failed;
    text_free(&system);
    return described;
}

static bool append_systems(const FrostfernSettings *settings, const char *source, Text *text,
                           Report *report) {
    const FlameMovement movement = flame_movement_of(source, settings);
    if (animates(settings) && movement != MOVEMENT_MOTION) {
        return append_animation(settings, source, text, report);
    }
    if (movement != MOVEMENT_NONE && !animates(settings) && !setting_value(settings, SETTING_SPIN).flag) {
        report_note(report, NOWHERE, "\"%s\" has %s, which --animate plays", source,
                    movement == MOVEMENT_KEYS ? "timed keys" : "motion");
    }
    source_append_scene(text, &SYSTEMS, source, settings);
    return true;
}

static bool append_file(const FrostfernSettings *settings, const char *source, Text *text, const char **name,
                        Report *report) {
    const FileFilter *filter = &settings->filter;
    const SourceKind *kind = source_kind_of_file(filter, source);
    if (kind == &SYSTEMS) {
        return append_systems(settings, source, text, report);
    }
    if (kind) {
        source_append_scene(text, kind, source, settings);
        return true;
    }
    if (!file_filter_check(filter, source, report, NOWHERE)) {
        return false;
    }
    observer_tell(settings->observer, source);
    *name = source;
    return text_file_read(source, LARGEST_SCENE_BYTES, text, report, NOWHERE);
}

bool source_scene_text(const FrostfernSettings *settings, const char *source, Text *text, const char **name,
                       Report *report) {
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = report};
    const BuiltinFile *builtin = builtin_find(builtin_scenes, source);
    const bool exists = file_filter_finds(&settings->filter, source);
    bool found = true;
    *name = NULL;
    if (!exists && builtin) {
        extends_append_whole(text, builtin->text);
        *name = source;
    } else if ((!exists && system_is_named(&reader, source)) ||
               (looks_like_file(source) && names_picture(&settings->filter, source))) {
        source_append_scene(text, &SYSTEMS, source, settings);
        found = check_no_animate(settings, report);
    } else if (!exists && names_lsystem(&reader, source)) {
        source_append_scene(
            text, &LSYSTEMS,
            source + (string_starts_with(source, LSYSTEM_PREFIX) ? strlen(LSYSTEM_PREFIX) : 0), settings);
    } else if (exists || looks_like_file(source)) {
        found = append_file(settings, source, text, name, report);
    } else {
        report_unknown_source(&reader, source);
        found = false;
    }
    found =
        found && ((!*name && strstr(text_string(text), SYSTEMS.before)) || check_no_spin(settings, report));
    arena_free(&arena);
    return found && (!text->failed || fail_no_memory(report));
}

FrostfernStatus frostfern_source_text(const FrostfernSettings *settings, const char *source, char **text,
                                      bool *is_file) {
    Report report = settings_report(settings);
    Text scene = {0};
    const char *name = NULL;
    const bool found = source_scene_text(settings, source, &scene, &name, &report);
    *is_file = found && name && file_filter_finds(&settings->filter, name);
    return deliver_text(&scene, found, &report, text);
}
