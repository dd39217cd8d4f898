/* A system that plays the timed keys of a file. */
#pragma once

#include "import/collection.h"
#include "system/system.h"

/* Where nothing says otherwise. */
enum { USUAL_FLAME_FPS = 30 };

/* `file` and `frame` are the system's keys; `frame` may be NULL. Where `keeps_palette` is set, the file's
 * colors are not used. */
bool system_import_animation(Reader *reader, const Track *file, const Track *frame, bool keeps_palette,
                             System *system);

/* Its entries, as keys. Reports a file that has no flames, or only one. NULL on failure. */
FlameKeys *animation_read(Reader *reader, const char *path, Place cited);

double animation_frame_at(const FlameAnimation *animation, double time);
/* The seconds over which its picture is blurred. */
double animation_exposure_at(const FlameAnimation *animation, double time);
