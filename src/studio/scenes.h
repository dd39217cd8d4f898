/* Loading scenes for the preview, and keeping the last few by their text. */
#pragma once

#include "studio/cache.h"
#include "studio/inputs.h"
#include "studio/scheduler.h"
#include "studio/source.h"

typedef struct Scenes {
    Source *source;
    Inputs *inputs;
    Scheduler *scheduler;
    Lane loader; /* it draws nothing, so a load never waits for a picture */
    Cache *cache;
} Scenes;

/* Shared among threads, by counting references. */
typedef struct LoadedScene {
    FrostfernScene *scene;
    Messages *messages; /* of its loading */
} LoadedScene;

Cache *scenes_new_cache(void);

/* Adds the messages of the loading, whenever that was. NULL if it fails or the task is canceled. */
LoadedScene *scenes_get(Scenes *scenes, Task *task, const char *text, const char *name, Messages *messages);

void loaded_scene_release(void *loaded);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LoadedScene, loaded_scene_release)
