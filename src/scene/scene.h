/* A loaded scene: typed, checked and never changed again. */
#pragma once

#include "media/mixer.h"
#include "property/measures.h"
#include "scene/background.h"
#include "scene/narration.h"
#include "scene/settings.h"

struct FrostfernScene {
    Arena arena;
    ResourceCache resources;
    Size size;
    const char *shape; /* as reader_shape_name() gives it */
    Rate rate;
    double duration; /* of the clip */
    double period; /* the scene's own duration, which narration may prolong, and the setting cut or prolong */
    bool loop;
    uint64_t seed;
    double shutter;
    const Track *form;
    const Track *background;
    const Properties *camera;
    const Layers *layers;
    TimeMap time_map;
    const Track *audio;
    Mix soundtrack;
    Script script;
    const Cue *cues;  /* in the clip's time */
    const Node *root; /* with its vars filled in */
    const Dependency *dependencies;
    bool erases; /* a layer cuts holes in the background */
    bool blends; /* a layer has a blend mode */
    bool avoids_text;
    bool has_flames;
    bool background_moves, camera_moves;
    size_t still_layers; /* how many, from the bottom, look the same at every time */
    /* For each count from 0 to still_layers, the identity of the background with so many layers over it. */
    const Digest *backdrops;
    /* For reading it again at another size. */
    uint64_t serial;                  /* no other scene has the same */
    const char *given[SETTING_COUNT]; /* the settings that it was loaded with; NULL for the rest */
    struct OpenFile *files;
    Digest inputs;
};

extern const PropertyTable scene_table;

typedef struct Loading {
    const FrostfernSettings *settings;
    Report *report;
    ResourceCache *known;           /* may be NULL; it gains what is made, even for a scene that fails */
    const FrostfernScene *original; /* whose `root` is being read again; otherwise NULL */
} Loading;

/* Into a zeroed scene. `root` must outlive it. */
bool scene_read(FrostfernScene *scene, const Node *root, const Loading *loading);

int64_t scene_frame_count(const FrostfernScene *scene, Rate rate);
double scene_frame_time(const FrostfernScene *scene, Rate rate, int64_t frame);
