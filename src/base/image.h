/* Pictures in memory. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Premultiplied 0xAARRGGBB words, as cairo has them; rows follow one another without gaps, top row first. */
typedef struct Image {
    uint32_t *pixels;
    int width;
    int height;
} Image;

/* The pixels start transparent. */
bool image_create(Image *image, int width, int height);
void image_free(Image *image);

static inline size_t image_area(const Image *image) {
    return (size_t)image->width * (size_t)image->height;
}

static inline uint32_t *image_row(const Image *image, int y) {
    return image->pixels + (size_t)y * (size_t)image->width;
}

bool image_is_opaque(const Image *image);

/* To bytes in the order R, G, B, A, with straight alpha. */
void pixels_to_rgba(const uint32_t *pixels, size_t count, uint8_t *rgba);
void image_to_rgba(const Image *image, uint8_t *rgba, size_t stride);

/* Copies out a small rectangle that holds all that is not transparent; it may be empty. False when out
 * of memory. */
bool image_crop_visible(const Image *image, Image *cropped, int *left, int *top);
