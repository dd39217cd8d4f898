#include "vector/stamp.h"

#include "base/pixel.h"
#include "vector/stamp_row.h"

#include <inttypes.h>

enum { RUN = 64, ROWS_AHEAD = 3, PIXELS_PER_CACHE_LINE = 16 };

/* The four texels around each of a run of pixels. Fetching them apart lets the arithmetic vectorize. */
typedef struct Texels {
    uint32_t corners[4][RUN];
    uint32_t across[RUN], down[RUN];
} Texels;

static inline uint32_t texel(const Image *picture, int x, int y) {
    return x >= 0 && y >= 0 && x < picture->width && y < picture->height ? image_row(picture, y)[x] : 0;
}

/* False where all are transparent. */
static bool fetch(const Image *picture, StampCursor *cursor, int count, Texels *restrict texels) {
    const Image held = *picture;
    StampCursor at = *cursor;
    uint32_t any = 0;
    for (int i = 0; i < count; i++, at.x += at.dx, at.y += at.dy) {
        const int x = (int)(at.x >> STAMP_FRACTION_BITS);
        const int y = (int)(at.y >> STAMP_FRACTION_BITS);
        const bool inner = (unsigned)x < (unsigned)held.width - 1 && (unsigned)y < (unsigned)held.height - 1;
        for (int corner = 0; corner < 4; corner++) {
            texels->corners[corner][i] = inner ? image_row(&held, y + corner / 2)[x + corner % 2]
                                               : texel(&held, x + corner % 2, y + corner / 2);
            any |= texels->corners[corner][i];
        }
        texels->across[i] = (uint32_t)at.x >> (STAMP_FRACTION_BITS - 8) & 0xff;
        texels->down[i] = (uint32_t)at.y >> (STAMP_FRACTION_BITS - 8) & 0xff;
    }
    *cursor = at;
    return any;
}

static inline uint32_t sample(const Texels *texels, int i) {
    return pixel_mix(pixel_mix(texels->corners[0][i], texels->corners[1][i], texels->across[i]),
                     pixel_mix(texels->corners[2][i], texels->corners[3][i], texels->across[i]),
                     texels->down[i]);
}

static void lay(const Texels *restrict texels, int count, StampSource source, uint32_t *restrict pixels) {
    uint32_t inked[RUN];
    for (int i = 0; i < count; i++) {
        inked[i] = source.tinted ? pixel_scale(source.ink, sample(texels, i) >> ALPHA_SHIFT)
                                 : pixel_scale(sample(texels, i), source.ink >> ALPHA_SHIFT);
    }
    for (int i = 0; i < count; i++) {
        pixels[i] = source.beneath ? pixel_over(pixels[i], inked[i]) : pixel_over(inked[i], pixels[i]);
    }
}

static void stamp_row(const StampSource *source, StampCursor cursor, int count, uint32_t *pixels) {
    Texels texels;
    for (int first = 0; first < count; first += RUN) {
        if (fetch(&source->picture, &cursor, min_int(count - first, RUN), &texels)) {
            lay(&texels, min_int(count - first, RUN), *source, pixels + first);
        }
    }
}

/* Does what vectors can of a row, which has `room` pixels up to the target's edge. Returns how many that is.
 */
static int stamp_row_start(const StampSource *source, StampCursor cursor, int count, int room,
                           uint32_t *pixels) {
#ifdef FROSTFERN_AVX2
    const Image *picture = &source->picture;
    const int64_t longest_step = STAMP_WIDE_LONGEST_STEP << STAMP_FRACTION_BITS;
    if (picture->width >= 2 && max_int(picture->width, picture->height) <= STAMP_WIDE_LONGEST_SIDE &&
        imaxabs(cursor.dx) <= longest_step && imaxabs(cursor.dy) <= longest_step) {
        const int done = min_int(count, room / STAMP_LANES * STAMP_LANES);
        stamp_row_avx2(source, cursor, done, pixels);
        return done;
    }
#else
    (void)source, (void)cursor, (void)count, (void)room, (void)pixels;
#endif
    return 0;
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
    return (int64_t)floor(value * (1 << STAMP_FRACTION_BITS) + 0.5);
}

/* A CPU does not foresee the jump to another row. */
static void prefetch_row(const Image *target, int y, int x, int count) {
    for (int i = 0; i < min_int(count, 2 * RUN) && y < target->height; i += PIXELS_PER_CACHE_LINE) {
        __builtin_prefetch(image_row(target, y) + x + i);
    }
}

void stamp(Image *target, const Image *picture, Affine inverse, Box reach, StampStyle style) {
    const StampSource source = {
        *picture, color_to_pixel(color_fade(style.tint ? *style.tint : COLOR_WHITE, style.opacity)),
        style.tint != NULL, style.beneath};
    const bool wide = style.cpu >= CPU_AVX2 && picture->height > 0;
    const int64_t dx = fixed(inverse.a);
    const int64_t dy = fixed(inverse.c);
    for (int y = (int)clamp(reach.min.y, 0, target->height);
         y < (int)clamp(reach.max.y + 1, 0, target->height); y++) {
        const Vec2 start = vec_sub(affine_apply(inverse, (Vec2){0.5, y + 0.5}), (Vec2){0.5, 0.5});
        double span[2] = {0, target->width - 1};
        narrow(start.x, inverse.a, picture->width, span);
        narrow(start.y, inverse.c, picture->height, span);
        if (span[0] > span[1]) {
            continue;
        }
        const int x = (int)span[0];
        const int count = (int)span[1] + 1 - x;
        uint32_t *pixels = image_row(target, y) + x;
        prefetch_row(target, y + ROWS_AHEAD, x, count);
        const StampCursor cursor = {fixed(start.x + x * inverse.a), fixed(start.y + x * inverse.c), dx, dy};
        const int done = wide ? stamp_row_start(&source, cursor, count, target->width - x, pixels) : 0;
        if (done < count) {
            stamp_row(&source, (StampCursor){cursor.x + done * dx, cursor.y + done * dy, dx, dy},
                      count - done, pixels + done);
        }
    }
}
