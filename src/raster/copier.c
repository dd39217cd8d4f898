#include "raster/copier.h"

#include "base/pixel.h"

/* Most of a sheet is empty, and is passed over in blocks. */
enum { BLOCK = 16, FRACTION_BITS = 16 };

typedef struct Copier {
    Image *target;
    const Image *source;
    Affine forward, back;
    uint32_t dyes[UINT8_MAX + 1]; /* the tint at each alpha */
    uint32_t share;
} Copier;

/* A walk along a row of one picture, as it runs through the other, in fixed point. */
typedef struct Walk {
    int64_t x, y, dx, dy;
} Walk;

static Walk walk_from(Affine m, int x, int y) {
    const Vec2 start = affine_apply(m, (Vec2){x + 0.5, y + 0.5});
    const double unit = 1 << FRACTION_BITS;
    const double far = 1e12;
    return (Walk){(int64_t)clamp(start.x * unit, -far, far), (int64_t)clamp(start.y * unit, -far, far),
                  (int64_t)clamp(m.a * unit, -far, far), (int64_t)clamp(m.c * unit, -far, far)};
}

/* NULL outside the image. */
static inline uint32_t *pixel_at(Image image, Walk walk) {
    const uint64_t x = (uint64_t)walk.x >> FRACTION_BITS;
    const uint64_t y = (uint64_t)walk.y >> FRACTION_BITS;
    return x < (uint64_t)image.width && y < (uint64_t)image.height
               ? image.pixels + y * (uint64_t)image.width + x
               : NULL;
}

static inline void put(const Copier *copier, uint32_t *target, uint32_t pixel) {
    const uint32_t alpha = pixel >> ALPHA_SHIFT;
    if (alpha && alpha >= *target >> ALPHA_SHIFT) {
        *target = copier->share == PIXEL_WHOLE ? copier->dyes[alpha]
                                               : pixel_mix(pixel, copier->dyes[alpha], copier->share);
    }
}

static void push(const Copier *copier, const uint32_t *pixels, int count, Walk walk) {
    const Image target = *copier->target;
    for (int i = 0; i < count; i++, walk.x += walk.dx, walk.y += walk.dy) {
        uint32_t *place = pixel_at(target, walk);
        if (place) {
            put(copier, place, pixels[i]);
        }
    }
}

static void pull(const Copier *copier, Box block) {
    const Image source = *copier->source;
    const Box reach = box_intersect(box_transform(block, copier->forward),
                                    (Box){{0, 0}, {copier->target->width, copier->target->height}});
    if (reach.min.x >= reach.max.x || reach.min.y >= reach.max.y) {
        return;
    }
    for (int y = (int)reach.min.y; y < reach.max.y; y++) {
        uint32_t *row = image_row(copier->target, y);
        Walk walk = walk_from(copier->back, (int)reach.min.x, y);
        for (int x = (int)reach.min.x, end = (int)ceil(reach.max.x); x < end;
             x++, walk.x += walk.dx, walk.y += walk.dy) {
            const uint32_t *pixel = pixel_at(source, walk);
            put(copier, row + x, pixel ? *pixel : 0);
        }
    }
}

/* Returns whether there was anything in it. */
static bool push_block(const Copier *copier, int left, int top) {
    const int count = min_int(copier->source->width - left, BLOCK);
    bool used = false;
    for (int y = top; y < min_int(top + BLOCK, copier->source->height); y++) {
        const uint32_t *pixels = image_row(copier->source, y) + left;
        uint32_t any = 0;
        for (int i = 0; i < count; i++) {
            any |= pixels[i];
        }
        if (any) {
            push(copier, pixels, count, walk_from(copier->forward, left, y));
            used = true;
        }
    }
    return used;
}

/* Pushing each pixel to its place keeps thin lines. It leaves holes only where the map shrinks too little,
 * and pulling fills those. */
void image_copy_through(Image *target, const Image *source, Affine m, Color tint, double tint_share) {
    Copier copier = {target, source, m, .share = (uint32_t)lround(clamp(tint_share, 0, 1) * PIXEL_WHOLE)};
    for (uint32_t alpha = 0; alpha <= UINT8_MAX; alpha++) {
        copier.dyes[alpha] = pixel_scale(color_to_pixel((Color){tint.r, tint.g, tint.b, 1}), alpha);
    }
    const bool pulls = affine_norm(m) > sqrt(0.5) && affine_invert(m, &copier.back);
    for (int top = 0; top < source->height; top += BLOCK) {
        for (int left = 0; left < source->width; left += BLOCK) {
            if (push_block(&copier, left, top) && pulls) {
                pull(&copier, (Box){{left, top}, {left + BLOCK, top + BLOCK}});
            }
        }
    }
}

WIDE_WHERE_POSSIBLE static void mix_pixels(uint32_t *restrict pixels, const uint32_t *restrict others,
                                           size_t count, uint32_t share) {
    for (size_t i = 0; i < count; i++) {
        pixels[i] = pixel_mix(pixels[i], others[i], share);
    }
}

void image_mix(Image *target, const Image *other, double share) {
    mix_pixels(target->pixels, other->pixels, image_area(target),
               (uint32_t)lround(clamp(share, 0, 1) * PIXEL_WHOLE));
}
