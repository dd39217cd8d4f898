#include "base/image.h"

#include <stdlib.h>
#include <string.h>

/* FFmpeg's vector code may read a little past the last pixel. */
enum { SPARE_PIXELS = 32 };

bool image_create(Image *image, int width, int height) {
    *image = (Image){NULL, width, height};
    image->pixels = calloc(image_area(image) + SPARE_PIXELS, sizeof *image->pixels);
    return image->pixels != NULL;
}

void image_free(Image *image) {
    free(image->pixels);
    *image = (Image){0};
}

static bool all_opaque(const uint32_t *pixels, size_t count) {
    uint32_t common = UINT32_MAX;
    for (size_t i = 0; i < count; i++) {
        common &= pixels[i];
    }
    return common >> 24 == UINT8_MAX;
}

bool image_is_opaque(const Image *image) {
    return all_opaque(image->pixels, image_area(image));
}

static uint8_t straighten(uint32_t channel, uint32_t alpha) {
    if (channel >= alpha) {
        return alpha ? UINT8_MAX : 0;
    }
    return (uint8_t)((channel * UINT8_MAX + alpha / 2) / alpha);
}

/* The word whose bytes in memory are R, G, B, A. */
static uint32_t in_rgba_order(uint32_t pixel) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return (pixel & 0xff00ff00) | (pixel >> 16 & 0xff) | (pixel & 0xff) << 16;
#else
    return pixel << 8 | pixel >> 24;
#endif
}

void pixels_to_rgba(const uint32_t *pixels, size_t count, uint8_t *rgba) {
    if (all_opaque(pixels, count)) {
        for (size_t i = 0; i < count; i++) {
            const uint32_t word = in_rgba_order(pixels[i]);
            memcpy(rgba + 4 * i, &word, sizeof word);
        }
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t alpha = pixels[i] >> 24;
        rgba[4 * i] = straighten(pixels[i] >> 16 & 0xff, alpha);
        rgba[4 * i + 1] = straighten(pixels[i] >> 8 & 0xff, alpha);
        rgba[4 * i + 2] = straighten(pixels[i] & 0xff, alpha);
        rgba[4 * i + 3] = (uint8_t)alpha;
    }
}

void image_to_rgba(const Image *image, uint8_t *rgba, size_t stride) {
    for (int y = 0; y < image->height; y++) {
        pixels_to_rgba(image_row(image, y), (size_t)image->width, rgba + (size_t)y * stride);
    }
}
