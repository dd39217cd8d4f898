/* Arithmetic on premultiplied pixels, two channels at a time. */
#pragma once

#include <stdint.h>

enum { PIXEL_WHOLE = 256, ALPHA_SHIFT = 24 };
#define EVEN_BYTES 0x00ff00ffU

/* `share` is of PIXEL_WHOLE. */
static inline uint32_t pixel_mix(uint32_t from, uint32_t to, uint32_t share) {
    const uint32_t half = 0x00800080U;
    const uint32_t even = (from & EVEN_BYTES) * (PIXEL_WHOLE - share) + (to & EVEN_BYTES) * share + half;
    const uint32_t odd =
        (from >> 8 & EVEN_BYTES) * (PIXEL_WHOLE - share) + (to >> 8 & EVEN_BYTES) * share + half;
    return (even >> 8 & EVEN_BYTES) | (odd & ~EVEN_BYTES);
}

/* Times `byte` / 255, rounded. */
static inline uint32_t pixel_scale(uint32_t pixel, uint32_t byte) {
    const uint32_t even = (pixel & EVEN_BYTES) * byte + 0x00800080U;
    const uint32_t odd = (pixel >> 8 & EVEN_BYTES) * byte + 0x00800080U;
    return ((even + (even >> 8 & EVEN_BYTES)) >> 8 & EVEN_BYTES) |
           ((odd + (odd >> 8 & EVEN_BYTES)) & ~EVEN_BYTES);
}

static inline uint32_t pixel_over(uint32_t top, uint32_t under) {
    return top + pixel_scale(under, UINT8_MAX - (top >> ALPHA_SHIFT));
}
