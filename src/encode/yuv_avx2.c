/* Compiled with -mavx2. It gives exactly what the loops of yuv.c do. */
#include "base/pixel.h"
#include "encode/yuv_rows.h"

#include <immintrin.h>
#include <stddef.h>

/* Eight pixels, or sums of them, as pairs of 16 bits. Green is in both halves, since its factor needs 17
 * bits. */
typedef struct Colors {
    __m256i blue_red, green;
} Colors;

static inline Colors load_colors(const uint32_t *pixels) {
    const __m256i greens = _mm256_setr_epi8(1, -1, 1, -1, 5, -1, 5, -1, 9, -1, 9, -1, 13, -1, 13, -1, 1, -1,
                                            1, -1, 5, -1, 5, -1, 9, -1, 9, -1, 13, -1, 13, -1);
    const __m256i loaded = _mm256_loadu_si256((const __m256i *)pixels);
    return (Colors){loaded & _mm256_set1_epi32(EVEN_BYTES), _mm256_shuffle_epi8(loaded, greens)};
}

static inline __m256i factors(int low, int high) {
    return _mm256_unpacklo_epi16(_mm256_set1_epi16((short)low), _mm256_set1_epi16((short)high));
}

static inline __m256i weighted(Colors colors, int red, int green, int blue, int offset) {
    const __m256i sum =
        _mm256_add_epi32(_mm256_madd_epi16(colors.blue_red, factors(blue, red)),
                         _mm256_madd_epi16(colors.green, factors(green / 2, green - green / 2)));
    return _mm256_add_epi32(sum, _mm256_set1_epi32(offset));
}

static inline __m256i luma_of(Colors colors) {
    return _mm256_srli_epi32(weighted(colors, Y_RED, Y_GREEN, Y_BLUE, LUMA_OFFSET), YUV_BITS);
}

static inline __m256i chroma_of(Colors colors, int red, int blue) {
    return _mm256_srli_epi32(weighted(colors, red, -red - blue, blue, CHROMA_OFFSET), CHROMA_BITS);
}

/* The bytes of four vectors, in order. */
static inline __m256i packed(__m256i a, __m256i b, __m256i c, __m256i d) {
    const __m256i bytes = _mm256_packus_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
    return _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
}

/* Weighs sixteen columns by 1 2 1 about each even one. `before` carries the last column on to the next call.
 */
static inline __m256i filtered(__m256i low, __m256i high, __m256i *before) {
    const __m256 a = _mm256_castsi256_ps(low);
    const __m256 b = _mm256_castsi256_ps(high);
    // Both hold pairs 0 1 4 5 2 3 6 7.
    const __m256i even = _mm256_castps_si256(_mm256_shuffle_ps(a, b, _MM_SHUFFLE(2, 0, 2, 0)));
    const __m256i odd = _mm256_castps_si256(_mm256_shuffle_ps(a, b, _MM_SHUFFLE(3, 1, 3, 1)));
    const __m256i previous = _mm256_permutevar8x32_epi32(odd, _mm256_setr_epi32(7, 0, 5, 2, 1, 4, 3, 6));
    const __m256i sides = _mm256_add_epi16(odd, _mm256_blend_epi32(previous, *before, 1));
    *before = previous;
    return _mm256_permute4x64_epi64(_mm256_add_epi16(sides, _mm256_add_epi16(even, even)),
                                    _MM_SHUFFLE(3, 1, 2, 0));
}

static inline Colors sum_of(Colors a, Colors b) {
    return (Colors){_mm256_add_epi16(a.blue_red, b.blue_red), _mm256_add_epi16(a.green, b.green)};
}

int yuv_rows_avx2(const YuvRows *rows, int width) {
    enum { STEP = 16 };
    if (width < STEP) {
        return 0;
    }
    const YuvRows held = *rows;
    Colors before = sum_of(load_colors(held.pixels[0]), load_colors(held.pixels[1]));
    int x = 0;
    for (; x + STEP <= width; x += STEP) {
        __builtin_prefetch(held.ahead + (ptrdiff_t)2 * x, 0, 2);
        __builtin_prefetch(held.ahead + (ptrdiff_t)2 * x + STEP, 0, 2);
        const Colors upper[2] = {load_colors(held.pixels[0] + x), load_colors(held.pixels[0] + x + STEP / 2)};
        const Colors lower[2] = {load_colors(held.pixels[1] + x), load_colors(held.pixels[1] + x + STEP / 2)};
        _mm256_storeu2_m128i(
            (__m128i *)(held.luma[1] + x), (__m128i *)(held.luma[0] + x),
            packed(luma_of(upper[0]), luma_of(upper[1]), luma_of(lower[0]), luma_of(lower[1])));
        const Colors low = sum_of(upper[0], lower[0]);
        const Colors high = sum_of(upper[1], lower[1]);
        const Colors sums = {filtered(low.blue_red, high.blue_red, &before.blue_red),
                             filtered(low.green, high.green, &before.green)};
        const __m256i u = chroma_of(sums, -U_RED, FULL_CHROMA);
        const __m256i v = chroma_of(sums, FULL_CHROMA, -V_BLUE);
        const __m128i both = _mm256_castsi256_si128(packed(u, v, u, v));
        _mm_storel_epi64((__m128i *)(held.u + x / 2), both);
        _mm_storel_epi64((__m128i *)(held.v + x / 2), _mm_unpackhi_epi64(both, both));
    }
    return x;
}
