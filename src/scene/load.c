#include "scene/load.h"

#include "scene/source.h"

#include <stdlib.h>

/* All that reading a scene takes from the settings, but for its size, its vars, the threads and the filter.
 */
static const Setting lasting_settings[] = {SETTING_FPS, SETTING_SEED, SETTING_DURATION, SETTING_DRAFT,
                                           SETTING_SHUTTER};

void frostfern_scene_free(FrostfernScene *scene) {
    if (scene) {
        arena_free(&scene->arena);
        resource_cache_free(&scene->resources);
        free(scene);
    }
}

static FrostfernScene *scene_create(const Loading *loading) {
    static atomic_uint_least64_t scenes_made;
    FrostfernScene *scene = calloc(1, sizeof *scene);
    bool made = scene != NULL;
    for (size_t i = 0; i < COUNT_OF(lasting_settings) && made; i++) {
        const Setting setting = lasting_settings[i];
        if (setting_given(loading->settings, setting)) {
            const char *text = loading->settings->texts[setting];
            scene->given[setting] = arena_copy_text(&scene->arena, text, strlen(text));
            made = scene->given[setting] != NULL;
        }
    }
    if (!made) {
        frostfern_scene_free(scene);
        fail_no_memory(loading->report);
        return NULL;
    }
    scene->serial = ++scenes_made;
    return scene;
}

/* Frees the scene on failure. */
static FrostfernScene *read_into(FrostfernScene *scene, const Node *root, const Loading *loading) {
    const bool read = scene && root && scene_read(scene, root, loading);
    if (scene && loading->known) {
        resource_cache_merge(loading->known, &scene->resources);
    }
    if (read) {
        return scene;
    }
    frostfern_scene_free(scene);
    return NULL;
}

FrostfernScene *scene_parse(const Loading *loading, const char *text, const char *name) {
    FrostfernScene *scene = scene_create(loading);
    const char *file = scene && name ? arena_copy_text(&scene->arena, name, strlen(name)) : NULL;
    const bool named = scene && (file || !name || fail_no_memory(loading->report));
    return read_into(
        scene, named ? node_parse(&scene->arena, text, strlen(text), file, loading->report) : NULL, loading);
}

FrostfernScene *scene_load(const Loading *loading, const char *source) {
    Text text = {0};
    const char *name = NULL;
    FrostfernScene *scene = source_scene_text(loading->settings, source, &text, &name, loading->report)
                                ? scene_parse(loading, text_string(&text), name)
                                : NULL;
    text_free(&text);
    return scene;
}

static bool restore_settings(FrostfernSettings *settings, const Loading *loading, Size size) {
    Text sides = {0};
    text_printf(&sides, "%dx%d", size.width, size.height);
    bool restored =
        (!sides.failed || fail_no_memory(loading->report)) &&
        setting_store(settings, SETTING_SIZE, text_string(&sides), loading->report) &&
        setting_store(settings, SETTING_THREADS, loading->settings->texts[SETTING_THREADS], loading->report);
    text_free(&sides);
    for (Setting setting = 0; setting < SETTING_COUNT && restored; setting++) {
        const char *text = loading->original->given[setting];
        restored = !text || setting_store(settings, setting, text, loading->report);
    }
    return restored;
}

FrostfernScene *scene_resize(const Loading *loading, Size size) {
    FrostfernSettings *settings = frostfern_settings_create();
    FrostfernScene *scene = NULL;
    if ((settings || fail_no_memory(loading->report)) && restore_settings(settings, loading, size)) {
        settings->filter = loading->settings->filter;
        const Loading again = {settings, loading->report, loading->known, loading->original};
        scene = read_into(scene_create(&again), loading->original->root, &again);
    }
    frostfern_settings_free(settings);
    return scene;
}

FrostfernStatus frostfern_scene_parse(const FrostfernSettings *settings, const char *text, const char *name,
                                      FrostfernScene **scene) {
    Report report = settings_report(settings);
    *scene = scene_parse(&(Loading){settings, &report}, text, name);
    return *scene ? FROSTFERN_OK : FROSTFERN_FAILED;
}

FrostfernStatus frostfern_scene_load(const FrostfernSettings *settings, const char *source,
                                     FrostfernScene **scene) {
    Report report = settings_report(settings);
    *scene = scene_load(&(Loading){settings, &report}, source);
    return *scene ? FROSTFERN_OK : FROSTFERN_FAILED;
}
