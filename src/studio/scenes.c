#include "studio/scenes.h"

#include <string.h>

enum { MOST_SCENES = 4 };

static void clear_loaded_scene(void *box) {
    LoadedScene *loaded = box;
    frostfern_scene_free(loaded->scene);
    messages_free(loaded->messages);
}

void loaded_scene_release(void *loaded) {
    g_atomic_rc_box_release_full(loaded, clear_loaded_scene);
}

Cache *scenes_new_cache(void) {
    return cache_create((CacheRules){MOST_SCENES, SIZE_MAX, g_atomic_rc_box_acquire, loaded_scene_release});
}

/* A failure is not kept, since its cause may be a file that is allowed later. */
static LoadedScene *load(Scenes *scenes, const char *key, const char *text, const char *name) {
    LoadedScene *loaded = g_atomic_rc_box_new0(LoadedScene);
    loaded->messages = messages_create();
    g_autoptr(FrostfernSettings) settings =
        messages_new_settings(loaded->messages, source_guard(scenes->source));
    inputs_observe(scenes->inputs, settings);
    if (frostfern_renderer_parse(scenes->loader.renderer, settings, text, name, &loaded->scene) ==
        FROSTFERN_OK) {
        cache_put(scenes->cache, key, loaded, 0);
    }
    return loaded;
}

LoadedScene *scenes_get(Scenes *scenes, Task *task, const char *text, const char *name, Messages *messages) {
    g_autofree char *key =
        g_strdup_printf("%d %zu %s%s", inputs_generation(scenes->inputs), strlen(name), name, text);
    g_autoptr(LoadedScene) loaded = cache_get(scenes->cache, key);
    if (!loaded) {
        if (!scheduler_enter(scenes->scheduler, task, &scenes->loader)) {
            return NULL;
        }
        loaded = cache_get(scenes->cache, key); // the task before may have wanted the same
        loaded = loaded ? loaded : load(scenes, key, text, name);
        scheduler_leave(scenes->scheduler, task);
    }
    messages_add_all(messages, loaded->messages);
    return loaded->scene ? g_steal_pointer(&loaded) : NULL;
}
