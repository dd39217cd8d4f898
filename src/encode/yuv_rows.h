/* What the inner loops of the conversion to YUV share. */
#pragma once

#include <stdint.h>

/* Of fraction. A chroma sample's weights add up to 8. */
enum { YUV_BITS = 16, CHROMA_BITS = YUV_BITS + 3 };

/* BT.709's shares of red and blue, in ten-thousandths. Green makes up the rest, so that grays stay exactly
 * neutral. */
#define YUV_FACTOR(range, share, whole) \
    ((int)((((long long)(range) * (share) << (YUV_BITS + 1)) / (255LL * (whole)) + 1) / 2))
enum {
    RED_LUMA = 2126,
    BLUE_LUMA = 722,
    ALL_LUMA = 10000,
    Y_RED = YUV_FACTOR(219, RED_LUMA, ALL_LUMA),
    Y_BLUE = YUV_FACTOR(219, BLUE_LUMA, ALL_LUMA),
    Y_GREEN = YUV_FACTOR(219, 1, 1) - Y_RED - Y_BLUE,
    FULL_CHROMA = YUV_FACTOR(112, 1, 1),
    U_RED = YUV_FACTOR(112, RED_LUMA, ALL_LUMA - BLUE_LUMA),
    V_BLUE = YUV_FACTOR(112, BLUE_LUMA, ALL_LUMA - RED_LUMA),
    LUMA_OFFSET = 33 << (YUV_BITS - 1),
    CHROMA_OFFSET = 257 << (CHROMA_BITS - 1),
};

/* Two rows of pixels, and where their samples go. */
typedef struct YuvRows {
    const uint32_t *pixels[2];
    uint8_t *luma[2];
    uint8_t *u, *v;
    const uint32_t *ahead; /* two rows to fetch into the cache meanwhile */
} YuvRows;

#ifdef FROSTFERN_AVX2
/* Returns how many columns it has done, from the left. */
int yuv_rows_avx2(const YuvRows *rows, int width);
#endif
