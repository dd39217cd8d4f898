/* From pixels to ink. */
#pragma once

#include "base/image.h"
#include "fit/ink.h"

typedef enum InkStatus {
    INK_FOUND,
    INK_BLANK,
    INK_SPECK,     /* too few pixels to have a shape */
    INK_CLUTTERED, /* nothing stands out from a plain background */
    INK_NO_MEMORY
} InkStatus;

/* Ink is alpha where the picture has any, and otherwise in proportion to the difference from its background,
 * whose noise is left at exactly 0. A lossy format may have more noise near edges than elsewhere. The ink has
 * the picture's size. Free it afterwards, also on failure. */
InkStatus ink_of_picture(const Image *picture, bool is_lossy, Ink *ink);

/* Scales it so that the most is 1. False where it is blank. */
bool ink_normalize(Ink *ink);
