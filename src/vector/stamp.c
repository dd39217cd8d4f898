#include "vector/stamp.h"

#include "base/pixel.h"

enum { FRACTION_BITS = 16, RUN = 64 };

/* The four texels around each of a run of pixels. Fetching them apart lets the arithmetic vectorize. */
typedef struct Texels {
    uint32_t corners[4][RUN];
    uint32_t across[RUN], down[RUN];
} Texels;

typedef struct Cursor {
    int64_t x, y, dx, dy; /* in fixed point */
} Cursor;

static inline uint32_t texel(const Image *picture, int x, int y) {
    return x >= 0 && y >= 0 && x < picture->width && y < picture->height ? image_row(picture, y)[x] : 0;
}

/* False where all are transparent. */
static bool fetch(const Image *picture, Cursor *cursor, int count, Texels *restrict texels) {
    const Image held = *picture;
    Cursor at = *cursor;
    uint32_t any = 0;
    for (int i = 0; i < count; i++, at.x += at.dx, at.y += at.dy) {
        const int x = (int)(at.x >> FRACTION_BITS);
        const int y = (int)(at.y >> FRACTION_BITS);
        const bool inner = (unsigned)x < (unsigned)held.width - 1 && (unsigned)y < (unsigned)held.height - 1;
        for (int corner = 0; corner < 4; corner++) {
            texels->corners[corner][i] = inner ? image_row(&held, y + corner / 2)[x + corner % 2]
                                               : texel(&held, x + corner % 2, y + corner / 2);
            any |= texels->corners[corner][i];
        }
        texels->across[i] = (uint32_t)at.x >> (FRACTION_BITS - 8) & 0xff;
        texels->down[i] = (uint32_t)at.y >> (FRACTION_BITS - 8) & 0xff;
    }
    *cursor = at;
    return any;
}

static inline uint32_t sample(const Texels *texels, int i) {
    return pixel_mix(pixel_mix(texels->corners[0][i], texels->corners[1][i], texels->across[i]),
                     pixel_mix(texels->corners[2][i], texels->corners[3][i], texels->across[i]),
                     texels->down[i]);
}

WIDE_WHERE_POSSIBLE static void lay_own(const Texels *restrict texels, int count, uint32_t opacity,
                                        uint32_t *restrict pixels) {
    for (int i = 0; i < count; i++) {
        pixels[i] = pixel_over(pixel_scale(sample(texels, i), opacity), pixels[i]);
    }
}

WIDE_WHERE_POSSIBLE static void lay_tinted(const Texels *restrict texels, int count, uint32_t tint,
                                           uint32_t *restrict pixels) {
    for (int i = 0; i < count; i++) {
        pixels[i] = pixel_over(pixel_scale(tint, sample(texels, i) >> ALPHA_SHIFT), pixels[i]);
    }
}

/* Narrows a span of x to where start + x slope lies from -1 to `end`. */
static void narrow(double start, double slope, double end, double span[2]) {
    if (fabs(slope) > 1e-12) {
        span[0] = larger(((slope > 0 ? -1 : end) - start) / slope, span[0]);
        span[1] = smaller(((slope > 0 ? end : -1) - start) / slope, span[1]);
    } else if (start < -1 || start > end) {
        span[1] = -1;
    }
}

static int64_t fixed(double value) {
    return (int64_t)floor(value * (1 << FRACTION_BITS) + 0.5);
}

void stamp(Image *target, const Image *picture, Affine inverse, Box reach, const Color *tint,
           double opacity) {
    const uint32_t ink = color_to_pixel(color_fade(tint ? *tint : COLOR_WHITE, opacity));
    Texels texels;
    for (int y = (int)clamp(reach.min.y, 0, target->height);
         y < (int)clamp(reach.max.y + 1, 0, target->height); y++) {
        const Vec2 start = vec_sub(affine_apply(inverse, (Vec2){0.5, y + 0.5}), (Vec2){0.5, 0.5});
        double span[2] = {0, target->width - 1};
        narrow(start.x, inverse.a, picture->width, span);
        narrow(start.y, inverse.c, picture->height, span);
        if (span[0] > span[1]) {
            continue;
        }
        int x = (int)span[0];
        Cursor cursor = {fixed(start.x + x * inverse.a), fixed(start.y + x * inverse.c), fixed(inverse.a),
                         fixed(inverse.c)};
        for (; x <= (int)span[1]; x += RUN) {
            const int count = min_int((int)span[1] + 1 - x, RUN);
            if (fetch(picture, &cursor, count, &texels)) {
                (tint ? lay_tinted : lay_own)(&texels, count, tint ? ink : ink >> ALPHA_SHIFT,
                                              image_row(target, y) + x);
            }
        }
    }
}
