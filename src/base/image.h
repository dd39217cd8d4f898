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
/* The same, for one that will be written all over. */
bool image_create_full(Image *image, int width, int height);
void image_free(Image *image);

static inline size_t image_area(const Image *image) {
    return (size_t)image->width * (size_t)image->height;
}

static inline uint32_t *image_row(const Image *image, int y) {
    return image->pixels + (size_t)y * (size_t)image->width;
}

/* On x86-64, also compiles a function for AVX2, and picks the version as the program starts. Neither fuses a
 * multiplication with an addition, so both give the same result. ThreadSanitizer is not yet running at that
 * time. */
#if defined(FROSTFERN_AVX2) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define WIDE_WHERE_POSSIBLE __attribute__((target_clones("avx2", "default")))
#else
#define WIDE_WHERE_POSSIBLE
#endif

bool image_is_opaque(const Image *image);

/* To bytes in the order R, G, B, A, with straight alpha. */
void pixels_to_rgba(const uint32_t *pixels, size_t count, uint8_t *rgba);
void image_to_rgba(const Image *image, uint8_t *rgba, size_t stride);

/* Copies out a small rectangle that holds all that is not transparent; it may be empty. False when out
 * of memory. */
bool image_crop_visible(const Image *image, Image *cropped, int *left, int *top);
