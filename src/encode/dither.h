/* From rows of full color to a GIF's image data.
 *
 * The eye sees errors blurred. Error diffusion turns that into a sum over single pixels, which lzw_search.h
 * can weigh against bits. Long runs of one color are not dithered, and pixels that are kept take no part. */
#pragma once

#include "base/text.h"
#include "encode/gif_colors.h"

#include <math.h>

/* A pixel's weight is about the number of frames that it will be seen for, or one of these. */
enum {
    WEIGHT_KEEP = 0,      /* it must be left alone */
    WEIGHT_RESTORE = 255, /* it must be drawn again in the color that it had */
};

typedef struct DitherRow {
    const uint32_t *wanted;
    const uint8_t *weights;
    uint32_t *shown; /* 0 where there is nothing to keep; it is brought up to date */
} DitherRow;

typedef struct Dither Dither;

/* For rows of up to this width, where a bit is worth `bit_cost` in squared levels. NULL when out of memory.
 */
Dither *dither_create(int width, float bit_cost);
/* Accepts NULL. */
void dither_free(Dither *dither);

/* From here to dither_end(), one image's data is appended to `bytes`. The table has an opaque entry. */
void dither_begin(Dither *dither, const ColorTable *table, int width, Text *bytes);
void dither_add_row(Dither *dither, DitherRow row);
void dither_end(Dither *dither);

/* How much it matters that a pixel is drawn: the weighted error of keeping it, which may be INFINITY. */
static inline float dither_stale_error(DitherRow row, int x) {
    return row.shown[x]
               ? (float)row.weights[x] * levels_error(levels_of(row.wanted[x]), levels_of(row.shown[x]))
               : INFINITY;
}
