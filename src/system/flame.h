/* Flames as systems: their keys, and their values over time. */
#pragma once

#include "import/collection.h"
#include "system/system.h"

/* The keys of a system's `flame`: its view, then one for each ToneParameter and each CameraParameter. */
enum {
    FLAME_CENTER,
    FLAME_SIZE,
    FLAME_ROTATION,
    FLAME_Y_DOWN,
    FLAME_TONE,
    FLAME_CAMERA = FLAME_TONE + TONE_PARAMETER_COUNT
};
extern const PropertyTable flame_table;

bool system_import_flame(Reader *reader, const FileEntry *entry, System *system);

/* As SystemKind has them. A flame is framed here if its author has not done so. */
bool flame_find_bounds(Reader *reader, System *system);
bool flame_system_at(const System *system, double time, Flame *flame, Report *report);
