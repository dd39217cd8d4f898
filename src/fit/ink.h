/* A picture as the fit sees it: how much ink each pixel has. */
#pragma once

#include "base/geometry.h"

/* From 0 for none to 1 for the most in the picture. Rows follow one another without gaps, top row first. */
typedef struct Ink {
    float *values;
    int width, height;
} Ink;

/* It starts blank. False when out of memory. */
bool ink_create(Ink *ink, int width, int height);
void ink_free(Ink *ink);

static inline size_t ink_area(const Ink *ink) {
    return (size_t)ink->width * (size_t)ink->height;
}

static inline float *ink_row(const Ink *ink, int y) {
    return ink->values + (size_t)y * (size_t)ink->width;
}

/* From pixels, where the first has its center at (0.5, 0.5), to the picture's stage: the origin at its
 * center, y up, and the shorter side from -1 to 1. */
Affine ink_to_stage(const Ink *ink);
