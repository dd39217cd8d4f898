#include "raster/copier.h"

enum { WHOLE = 256, ALPHA_SHIFT = 24 };
static const uint32_t EVEN_BYTES = 0x00ff00ffU;

typedef struct Dye {
    uint32_t color; /* opaque */
    uint32_t share; /* of WHOLE */
} Dye;

static inline uint32_t mix_pixels(uint32_t from, uint32_t to, uint32_t share) {
    const uint32_t even = ((from & EVEN_BYTES) * (WHOLE - share) + (to & EVEN_BYTES) * share) >> 8;
    const uint32_t odd = (from >> 8 & EVEN_BYTES) * (WHOLE - share) + (to >> 8 & EVEN_BYTES) * share;
    return (even & EVEN_BYTES) | (odd & ~EVEN_BYTES);
}

static inline void put(uint32_t *target, uint32_t pixel, Dye dye) {
    const uint32_t alpha = pixel >> ALPHA_SHIFT;
    if (alpha && alpha >= *target >> ALPHA_SHIFT) {
        *target = mix_pixels(pixel, mix_pixels(0, dye.color, alpha + 1), dye.share);
    }
}

static inline bool lies_in(const Image *image, Vec2 p) {
    return p.x >= 0 && p.y >= 0 && p.x < image->width && p.y < image->height;
}

static void push(Image *target, const Image *source, Affine m, Dye dye) {
    for (int y = 0; y < source->height; y++) {
        const uint32_t *row = image_row(source, y);
        for (int x = 0; x < source->width; x++) {
            const Vec2 p = row[x] ? affine_apply(m, (Vec2){x + 0.5, y + 0.5}) : (Vec2){-1, -1};
            if (lies_in(target, p)) {
                put(image_row(target, (int)p.y) + (int)p.x, row[x], dye);
            }
        }
    }
}

static void pull(Image *target, const Image *source, Affine back, Dye dye) {
    for (int y = 0; y < target->height; y++) {
        uint32_t *row = image_row(target, y);
        for (int x = 0; x < target->width; x++) {
            const Vec2 p = affine_apply(back, (Vec2){x + 0.5, y + 0.5});
            if (lies_in(source, p)) {
                put(row + x, image_row(source, (int)p.y)[(int)p.x], dye);
            }
        }
    }
}

static uint32_t byte_of(double share) {
    return (uint32_t)lround(clamp(share, 0, 1) * UINT8_MAX);
}

/* Pushing each pixel to its place keeps thin lines. It leaves holes only where the map shrinks too little,
 * and pulling fills those. */
void image_copy_through(Image *target, const Image *source, Affine m, Color tint, double tint_share) {
    const Dye dye = {0xffU << ALPHA_SHIFT | byte_of(tint.r) << 16 | byte_of(tint.g) << 8 | byte_of(tint.b),
                     (uint32_t)lround(clamp(tint_share, 0, 1) * WHOLE)};
    push(target, source, m, dye);
    Affine back;
    if (affine_norm(m) > sqrt(0.5) && affine_invert(m, &back)) {
        pull(target, source, back, dye);
    }
}

void image_mix(Image *target, const Image *other, double share) {
    const uint32_t steps = (uint32_t)lround(clamp(share, 0, 1) * WHOLE);
    for (size_t i = 0; i < image_area(target); i++) {
        target->pixels[i] = mix_pixels(target->pixels[i], other->pixels[i], steps);
    }
}
