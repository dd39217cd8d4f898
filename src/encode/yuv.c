#include "encode/yuv.h"

#include "base/number.h"
#include "base/pixel.h"

enum { BITS = 16, RUN = 512, CHROMA_WEIGHT_BITS = 3 };

/* BT.709's shares of red and blue, in ten-thousandths. Green makes up the rest, so that grays stay exactly
 * neutral. */
#define FIXED(range, share, whole) \
    ((int)((((long long)(range) * (share) << (BITS + 1)) / (255LL * (whole)) + 1) / 2))
enum {
    RED_LUMA = 2126,
    BLUE_LUMA = 722,
    ALL_LUMA = 10000,
    Y_RED = FIXED(219, RED_LUMA, ALL_LUMA),
    Y_BLUE = FIXED(219, BLUE_LUMA, ALL_LUMA),
    Y_GREEN = FIXED(219, 1, 1) - Y_RED - Y_BLUE,
    FULL_CHROMA = FIXED(112, 1, 1),
    U_RED = FIXED(112, RED_LUMA, ALL_LUMA - BLUE_LUMA),
    V_BLUE = FIXED(112, BLUE_LUMA, ALL_LUMA - RED_LUMA),
};

WIDE_WHERE_POSSIBLE static void convert_luma(const uint32_t *restrict pixels, int count,
                                             uint8_t *restrict luma) {
    for (int x = 0; x < count; x++) {
        const uint32_t sum = Y_RED * (pixels[x] >> 16 & 0xff) + Y_GREEN * (pixels[x] >> 8 & 0xff) +
                             Y_BLUE * (pixels[x] & 0xff);
        luma[x] = (uint8_t)((sum + (33U << (BITS - 1))) >> BITS);
    }
}

/* Each sample weighs two rows alike, and three columns by 1 2 1. `before` is the column to the left of the
 * first. */
WIDE_WHERE_POSSIBLE static void convert_chroma(const uint32_t *restrict upper, const uint32_t *restrict lower,
                                               int before, int count, uint8_t *restrict u,
                                               uint8_t *restrict v) {
    uint32_t red_blue[RUN + 2] = {0};
    uint32_t green[RUN + 2] = {0};
    red_blue[0] = (upper[before] & EVEN_BYTES) + (lower[before] & EVEN_BYTES);
    green[0] = (upper[before] >> 8 & 0xff) + (lower[before] >> 8 & 0xff);
    const size_t pairs = (size_t)count / 2;
    for (size_t x = 0; x < 2 * pairs; x++) {
        red_blue[x + 1] = (upper[x] & EVEN_BYTES) + (lower[x] & EVEN_BYTES);
        green[x + 1] = (upper[x] >> 8 & 0xff) + (lower[x] >> 8 & 0xff);
    }
    const int32_t middle = 257 << (BITS + CHROMA_WEIGHT_BITS - 1);
    for (size_t x = 0; x < pairs; x++) {
        const uint32_t both = red_blue[2 * x] + 2 * red_blue[2 * x + 1] + red_blue[2 * x + 2];
        const int32_t g = (int32_t)(green[2 * x] + 2 * green[2 * x + 1] + green[2 * x + 2]);
        const int32_t r = (int32_t)(both >> 16) - g;
        const int32_t b = (int32_t)(both & 0xffff) - g;
        u[x] = (uint8_t)((middle + FULL_CHROMA * b - U_RED * r) >> (BITS + CHROMA_WEIGHT_BITS));
        v[x] = (uint8_t)((middle + FULL_CHROMA * r - V_BLUE * b) >> (BITS + CHROMA_WEIGHT_BITS));
    }
}

void image_to_yuv420(const Image *image, uint8_t *const planes[3], const int strides[3]) {
    for (int y = 0; y < image->height; y++) {
        convert_luma(image_row(image, y), image->width, planes[0] + (ptrdiff_t)y * strides[0]);
        for (int x = 0; x < image->width && y % 2; x += RUN) {
            convert_chroma(image_row(image, y - 1) + x, image_row(image, y) + x, x ? -1 : 0,
                           min_int(image->width - x, RUN),
                           planes[1] + (ptrdiff_t)(y / 2) * strides[1] + x / 2,
                           planes[2] + (ptrdiff_t)(y / 2) * strides[2] + x / 2);
        }
    }
}
