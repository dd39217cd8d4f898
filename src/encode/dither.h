/* From full color to a palette, steadily.
 *
 * A color is shown as an ordered mix of two palette entries. The pattern depends on the position alone, so a
 * still area never shimmers, and a background that something has passed over comes back exactly as it was. */
#pragma once

#include "base/image.h"

enum { PALETTE_SIZE = 256, CLEAR_INDEX = PALETTE_SIZE - 1, DITHER_CACHE_BITS = 17, HALF_OPAQUE = 128 };

typedef struct Mixture {
    uint32_t color; /* opaque ARGB; 0 in an unused cache entry */
    uint8_t entries[2];
    uint8_t share; /* of the second, in 64ths */
    bool misses;   /* it is plainly another color */
} Mixture;

typedef struct Dither {
    uint32_t palette[PALETTE_SIZE]; /* ARGB; only CLEAR_INDEX is transparent */
    float channels[3][PALETTE_SIZE];
    float grain_cost;
    int tolerance;
    Mixture cache[1 << DITHER_CACHE_BITS];
} Dither;

/* `loss` is as in Clip. At most CLEAR_INDEX colors. */
void dither_init(Dither *dither, const uint32_t *colors, int count, double loss);

/* About what share of the frame's pixels the palette cannot show. */
double dither_misses(Dither *dither, const Image *frame);

/* Updates `indexes`, which hold the last frame. `shown` holds the colors that they were chosen for, and a
 * pixel that is still near its own is left alone; it starts as zeros. */
void dither_frame(Dither *dither, const Image *frame, Image *shown, uint8_t *indexes);
