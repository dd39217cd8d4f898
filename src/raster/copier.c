#include "raster/copier.h"

#include "base/pixel.h"

#include <stdlib.h>
#include <string.h>

/* Most of a sheet is empty, and is passed over in blocks. */
enum { BLOCK = 16, BLOCK_PIXELS = BLOCK * BLOCK, FRACTION_BITS = 20 };

typedef struct FixedPoint {
    int64_t x, y;
} FixedPoint;

/* An affine map of pixels' centers. It is exact, so that blocks meet without gaps. */
typedef struct FixedMap {
    FixedPoint origin, across, down;
} FixedMap;

typedef struct Block {
    uint32_t pixels[BLOCK_PIXELS];
    int left, top;
} Block;

static FixedPoint fixed_point(Vec2 p) {
    const double unit = 1 << FRACTION_BITS;
    const double far = 1e13;
    return (FixedPoint){llround(clamp(p.x * unit, -far, far)), llround(clamp(p.y * unit, -far, far))};
}

static FixedMap fixed_map(Affine m) {
    return (FixedMap){fixed_point(affine_apply(m, (Vec2){0.5, 0.5})), fixed_point((Vec2){m.a, m.c}),
                      fixed_point((Vec2){m.b, m.d})};
}

static inline FixedPoint fixed_apply(const FixedMap *m, int x, int y) {
    return (FixedPoint){m->origin.x + x * m->across.x + y * m->down.x,
                        m->origin.y + x * m->across.y + y * m->down.y};
}

/* Without a branch, since a fractal's pixels are hard to predict. */
static inline uint32_t more_opaque(uint32_t under, uint32_t pixel) {
    return (pixel | ((1U << ALPHA_SHIFT) - 1)) >= under ? pixel : under;
}

/* Returns whether there is anything in it. */
WIDE_WHERE_POSSIBLE static bool block_load(Block *restrict block, const Image *source) {
    const int width = min_int(source->width - block->left, BLOCK);
    const int height = min_int(source->height - block->top, BLOCK);
    if (width < BLOCK || height < BLOCK) {
        memset(block->pixels, 0, sizeof block->pixels);
    }
    for (int y = 0; y < height; y++) {
        const uint32_t *row = image_row(source, block->top + y) + block->left;
        if (width == BLOCK) { // a known length needs no call
            memcpy(block->pixels + y * BLOCK, row, sizeof *row * BLOCK);
        } else {
            memcpy(block->pixels + y * BLOCK, row, sizeof *row * (size_t)width);
        }
    }
    uint32_t any = 0;
    for (int i = 0; i < BLOCK_PIXELS; i++) {
        any |= block->pixels[i];
    }
    return any;
}

WIDE_WHERE_POSSIBLE static void block_tint(Block *block, uint32_t tint, uint32_t share) {
    for (int i = 0; i < BLOCK_PIXELS; i++) {
        const uint32_t pixel = block->pixels[i];
        block->pixels[i] = pixel_mix(pixel, pixel_scale(tint, pixel >> ALPHA_SHIFT), share);
    }
}

static inline bool has_any(const uint32_t pixels[BLOCK]) {
    uint32_t any = 0;
    for (int i = 0; i < BLOCK; i++) {
        any |= pixels[i];
    }
    return any;
}

static void push(const Block *block, FixedMap forward, Image target) {
    for (int row = 0; row < BLOCK; row++) {
        const uint32_t *pixels = block->pixels + row * BLOCK;
        const bool any = has_any(pixels);
        FixedPoint at = fixed_apply(&forward, block->left, block->top + row);
        for (int i = 0; i < BLOCK && any; i++, at.x += forward.across.x, at.y += forward.across.y) {
            const uint64_t x = (uint64_t)at.x >> FRACTION_BITS;
            const uint64_t y = (uint64_t)at.y >> FRACTION_BITS;
            if (x < (uint64_t)target.width && y < (uint64_t)target.height) {
                uint32_t *place = target.pixels + y * (uint64_t)target.width + x;
                *place = more_opaque(*place, pixels[i]);
            }
        }
    }
}

static void pull(const Block *block, Affine forward, FixedMap back, Image target) {
    const Box own = {{block->left, block->top}, {block->left + BLOCK, block->top + BLOCK}};
    const Box reach =
        box_intersect(box_transform(own, forward), (Box){{0, 0}, {target.width, target.height}});
    if (!(reach.min.x < reach.max.x && reach.min.y < reach.max.y)) {
        return;
    }
    back.origin.x -= (int64_t)block->left << FRACTION_BITS;
    back.origin.y -= (int64_t)block->top << FRACTION_BITS;
    const int first = (int)reach.min.x;
    const int end = (int)ceil(reach.max.x);
    for (int y = (int)reach.min.y; y < reach.max.y; y++) {
        uint32_t *row = image_row(&target, y);
        FixedPoint at = fixed_apply(&back, first, y);
        for (int x = first; x < end; x++, at.x += back.across.x, at.y += back.across.y) {
            const uint64_t column = (uint64_t)at.x >> FRACTION_BITS;
            const uint64_t line = (uint64_t)at.y >> FRACTION_BITS;
            const uint32_t inside = -(uint32_t)((column | line) < BLOCK);
            row[x] = more_opaque(row[x], block->pixels[(line * BLOCK + column) % BLOCK_PIXELS] & inside);
        }
    }
}

static bool is_plain(const Block *block) {
    uint32_t differs = 0;
    for (int i = 0; i < BLOCK_PIXELS; i++) {
        differs |= block->pixels[i] ^ block->pixels[0];
    }
    return !differs;
}

static size_t blocks_along(int pixels) {
    return (size_t)(pixels + BLOCK - 1) / BLOCK;
}

bool *image_used_blocks(const Image *image) {
    const size_t across = blocks_along(image->width);
    bool *used = calloc(across * blocks_along(image->height) + 1, sizeof *used);
    for (int y = 0; y < image->height && used; y++) {
        const uint32_t *row = image_row(image, y);
        bool *flags = used + (size_t)(y / BLOCK) * across;
        for (size_t block = 0; block + 1 < across; block++) {
            flags[block] = flags[block] || has_any(row + block * BLOCK);
        }
        flags[across - 1] = true; // it may be cut short
    }
    return used;
}

/* Pushing each pixel to its place keeps thin lines. It leaves holes only where the map shrinks too little,
 * and pulling fills those. Pulling is enough for a block of one color that stays a few pixels thick. */
void image_copy_blocks(Image *target, const Image *source, const bool *used, Affine m, Color tint,
                       double tint_share) {
    const uint32_t share = (uint32_t)lround(clamp(tint_share, 0, 1) * PIXEL_WHOLE);
    const uint32_t dye = color_to_pixel((Color){tint.r, tint.g, tint.b, 1});
    Affine inverse = AFFINE_IDENTITY;
    const bool inverts = affine_invert(m, &inverse);
    const bool leaves_holes = inverts && affine_norm(m) > sqrt(0.5);
    const bool stays_thick = inverts && affine_norm(inverse) < BLOCK / 3.0;
    const FixedMap forward = fixed_map(m);
    const FixedMap back = fixed_map(inverse);
    Block block;
    for (block.top = 0; block.top < source->height; block.top += BLOCK) {
        for (block.left = 0; block.left < source->width; block.left += BLOCK) {
            if ((used && !*used++) || !block_load(&block, source)) {
                continue;
            }
            block_tint(&block, dye, share);
            const bool only_pulls = stays_thick && is_plain(&block);
            if (!only_pulls) {
                push(&block, forward, *target);
            }
            if (only_pulls || leaves_holes) {
                pull(&block, m, back, *target);
            }
        }
    }
}

void image_copy_through(Image *target, const Image *source, Affine m, Color tint, double tint_share) {
    image_copy_blocks(target, source, NULL, m, tint, tint_share);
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
