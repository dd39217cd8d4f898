#include "base/image.h"

#include "base/memory.h"
#include "base/number.h"

#include <stdlib.h>
#include <string.h>

/* FFmpeg's vector code may read a little past the last pixel. */
enum { SPARE_PIXELS = 32 };

enum { CROP_STEP = 16 };

enum { PAGE_PIXELS = 1024 };

bool image_create(Image *image, int width, int height) {
    *image = (Image){NULL, width, height};
    image->pixels = calloc(image_area(image) + SPARE_PIXELS, sizeof *image->pixels);
    return image->pixels != NULL;
}

bool image_create_full(Image *image, int width, int height) {
    *image = (Image){NULL, width, height};
    image->pixels = scattered_allocate(image_area(image) + SPARE_PIXELS, sizeof *image->pixels);
    // A fresh page that is read before it is written takes two faults, and the second stops every thread.
    for (size_t i = 0; image->pixels && i < image_area(image); i += PAGE_PIXELS) {
        ((volatile uint32_t *)image->pixels)[i] = 0;
    }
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

WIDE_WHERE_POSSIBLE static void reorder(const uint32_t *restrict pixels, size_t count,
                                        uint8_t *restrict rgba) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t word = in_rgba_order(pixels[i]);
        memcpy(rgba + 4 * i, &word, sizeof word);
    }
}

void pixels_to_rgba(const uint32_t *pixels, size_t count, uint8_t *rgba) {
    if (all_opaque(pixels, count)) {
        reorder(pixels, count, rgba);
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

WIDE_WHERE_POSSIBLE static bool all_clear(const uint32_t *pixels, int count) {
    uint32_t any = 0;
    for (int i = 0; i < count; i++) {
        any |= pixels[i];
    }
    return !any;
}

bool image_crop_visible(const Image *image, Image *cropped, int *left, int *top) {
    int right = 0;
    int bottom = 0;
    *left = image->width;
    *top = image->height;
    for (int y = 0; y < image->height; y++) {
        const uint32_t *row = image_row(image, y);
        if (all_clear(row, image->width)) {
            continue;
        }
        *top = min_int(*top, y);
        bottom = y + 1;
        while (!all_clear(row, *left)) {
            *left = max_int(*left - CROP_STEP, 0);
        }
        while (!all_clear(row + right, image->width - right)) {
            right = min_int(right + CROP_STEP, image->width);
        }
    }
    if (!image_create(cropped, max_int(right - *left, 0), max_int(bottom - *top, 0))) {
        return false;
    }
    for (int y = 0; y < cropped->height; y++) {
        memcpy(image_row(cropped, y), image_row(image, *top + y) + *left,
               sizeof(uint32_t) * (size_t)cropped->width);
    }
    return true;
}
