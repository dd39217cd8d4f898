#include "encode/yuv.h"

#include "base/number.h"
#include "base/pixel.h"
#include "encode/yuv_rows.h"

enum { RUN = 512 };

static void convert_luma(const uint32_t *restrict pixels, int count, uint8_t *restrict luma) {
    for (int x = 0; x < count; x++) {
        const uint32_t sum = Y_RED * (pixels[x] >> 16 & 0xff) + Y_GREEN * (pixels[x] >> 8 & 0xff) +
                             Y_BLUE * (pixels[x] & 0xff);
        luma[x] = (uint8_t)((sum + LUMA_OFFSET) >> YUV_BITS);
    }
}

/* Each sample weighs two rows alike, and three columns by 1 2 1. `before` is the column to the left of the
 * first. */
static void convert_chroma(const uint32_t *restrict upper, const uint32_t *restrict lower, int before,
                           int count, uint8_t *restrict u, uint8_t *restrict v) {
    uint32_t red_blue[RUN + 2] = {0};
    uint32_t green[RUN + 2] = {0};
    red_blue[0] = (upper[before] & EVEN_BYTES) + (lower[before] & EVEN_BYTES);
    green[0] = (upper[before] >> 8 & 0xff) + (lower[before] >> 8 & 0xff);
    const size_t pairs = (size_t)count / 2;
    for (size_t x = 0; x < 2 * pairs; x++) {
        red_blue[x + 1] = (upper[x] & EVEN_BYTES) + (lower[x] & EVEN_BYTES);
        green[x + 1] = (upper[x] >> 8 & 0xff) + (lower[x] >> 8 & 0xff);
    }
    for (size_t x = 0; x < pairs; x++) {
        const uint32_t both = red_blue[2 * x] + 2 * red_blue[2 * x + 1] + red_blue[2 * x + 2];
        const int32_t g = (int32_t)(green[2 * x] + 2 * green[2 * x + 1] + green[2 * x + 2]);
        const int32_t r = (int32_t)(both >> 16) - g;
        const int32_t b = (int32_t)(both & 0xffff) - g;
        u[x] = (uint8_t)((CHROMA_OFFSET + FULL_CHROMA * b - U_RED * r) >> CHROMA_BITS);
        v[x] = (uint8_t)((CHROMA_OFFSET + FULL_CHROMA * r - V_BLUE * b) >> CHROMA_BITS);
    }
}

static void convert_rows(const YuvRows *rows, int width, Cpu cpu) {
#ifdef FROSTFERN_AVX2
    const int done = cpu >= CPU_AVX2 ? yuv_rows_avx2(rows, width) : 0;
#else
    const int done = 0;
    (void)cpu;
#endif
    for (int x = done; x < width; x += RUN) {
        const int count = min_int(width - x, RUN);
        convert_luma(rows->pixels[0] + x, count, rows->luma[0] + x);
        convert_luma(rows->pixels[1] + x, count, rows->luma[1] + x);
        convert_chroma(rows->pixels[0] + x, rows->pixels[1] + x, x ? -1 : 0, count, rows->u + x / 2,
                       rows->v + x / 2);
    }
}

void image_to_yuv420(const Image *image, Cpu cpu, uint8_t *const planes[3], const int strides[3]) {
    for (int y = 0; y < image->height; y += 2) {
        uint8_t *luma = planes[0] + (ptrdiff_t)y * strides[0];
        const YuvRows rows = {{image_row(image, y), image_row(image, y + 1)},
                              {luma, luma + strides[0]},
                              planes[1] + (ptrdiff_t)(y / 2) * strides[1],
                              planes[2] + (ptrdiff_t)(y / 2) * strides[2],
                              image_row(image, min_int(y + 2, image->height - 2))};
        convert_rows(&rows, image->width, cpu);
    }
}
