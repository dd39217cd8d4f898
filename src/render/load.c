/* From a source's name to a scene. */
#include "base/encoding.h"
#include "base/file.h"
#include "render/scene.h"
#include "scene/builtin.h"
#include "scene/system.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_SCENE_BYTES = 16 << 20 };

void frostfern_scene_free(FrostfernScene *scene) {
    if (scene) {
        arena_free(&scene->arena);
        free(scene);
    }
}

static FrostfernStatus parse(const FrostfernSettings *settings, const char *text, size_t length,
                             const char *name, FrostfernScene **result) {
    Report report = settings_report(settings);
    FrostfernScene *scene = calloc(1, sizeof *scene);
    const char *file = scene && name ? arena_copy_text(&scene->arena, name, strlen(name)) : NULL;
    bool loaded = (scene && (file || !name)) || fail_no_memory(&report);
    const Node *root = loaded ? node_parse(&scene->arena, text, length, file, &report) : NULL;
    loaded = root && scene_read(scene, root, settings, &report);
    if (!loaded) {
        frostfern_scene_free(scene);
    }
    *result = loaded ? scene : NULL;
    return loaded ? FROSTFERN_OK : FROSTFERN_FAILED;
}

FrostfernStatus frostfern_scene_parse(const FrostfernSettings *settings, const char *text, const char *name,
                                      FrostfernScene **scene) {
    return parse(settings, text, strlen(text), name, scene);
}

static bool looks_like_path(const char *source) {
    return strchr(source, '/') || strchr(source, '.');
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

/* Sets *name to what messages should cite. A file comes before anything built in of the same name. */
static bool find_text(const char *source, Text *text, const char **name, Report *report) {
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = report};
    const BuiltinFile *builtin = builtin_find(builtin_scenes, source);
    bool found = true;
    *name = source;
    if (!file_exists(source) && system_is_named(&reader, source)) {
        text_append(text, "layers: [{type: ifs, system: ");
        text_append_quoted(text, source);
        text_append(text, "}]");
        *name = NULL;
    } else if (file_exists(source) || looks_like_path(source)) {
        found = text_file_read(source, LARGEST_SCENE_BYTES, text, report, NOWHERE);
    } else if (builtin) {
        text_append(text, builtin->text);
    } else {
        report_unknown_source(&reader, source);
        found = false;
    }
    arena_free(&arena);
    return found && (!text->failed || fail_no_memory(report));
}

FrostfernStatus frostfern_scene_load(const FrostfernSettings *settings, const char *source,
                                     FrostfernScene **scene) {
    Report report = settings_report(settings);
    Text text = {0};
    const char *name = NULL;
    *scene = NULL;
    const FrostfernStatus status = find_text(source, &text, &name, &report)
                                       ? parse(settings, text_string(&text), text.length, name, scene)
                                       : FROSTFERN_FAILED;
    text_free(&text);
    return status;
}
