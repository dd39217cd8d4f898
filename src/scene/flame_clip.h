/* What --animate makes of a file of flames. */
#pragma once

#include "scene/settings.h"

typedef enum FlameMovement {
    MOVEMENT_NONE,
    MOVEMENT_KEYS,  /* the whole file is named, and its entries have rising times */
    MOVEMENT_MOTION /* the entry that is named, or the first, has <motion> */
} FlameMovement;

/* `reference` is FILE or FILE#ENTRY. What is wrong with the file is left for others to report. */
FlameMovement flame_movement_of(const char *reference, const FrostfernSettings *settings);

/* The keys of a scene that come before its vars, and the `system` of its layer. Reports what cannot be
 * played. */
bool flame_clip_describe(const char *reference, const FrostfernSettings *settings, Text *head, Text *system,
                         Report *report);

/* The size that a file gives, within what a scene can have. */
Vec2 flame_picture_size(Vec2 pixels);
