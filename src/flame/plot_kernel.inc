/* The loops that mix blocks of orbits, and find their cells. */
#include "flame/render_kernel.h"
#include "raster/fast_math.h"

#ifdef __AVX2__
#include <immintrin.h>
#endif

enum { QUARTER = FLAME_LANES / MIX_SOURCES };

typedef struct BlockMix {
    size_t from[MIX_SOURCES], to;
} BlockMix;

#if defined __AVX512F__
LANEWISE void mix_block(const float *from, BlockMix block, float *to) {
    __m512 all = _mm512_load_ps(from + block.from[0]);
    all = _mm512_mask_load_ps(all, 0x00f0, from + block.from[1]);
    all = _mm512_mask_load_ps(all, 0x0f00, from + block.from[2]);
    all = _mm512_mask_load_ps(all, 0xf000, from + block.from[3]);
    const __m512i dealt = _mm512_setr_epi32(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
    _mm512_store_ps(to + block.to, _mm512_permutexvar_ps(dealt, all));
}
#elif defined __AVX2__
LANEWISE void mix_block(const float *from, BlockMix block, float *to) {
    enum { MIDDLE_SWAPPED = 0xd8 };
    const __m256 even = _mm256_loadu2_m128(from + block.from[2] + 2 * QUARTER, from + block.from[0]);
    const __m256 odd = _mm256_loadu2_m128(from + block.from[3] + 3 * QUARTER, from + block.from[1] + QUARTER);
    const __m256d low =
        _mm256_permute4x64_pd(_mm256_castps_pd(_mm256_unpacklo_ps(even, odd)), MIDDLE_SWAPPED);
    const __m256d high =
        _mm256_permute4x64_pd(_mm256_castps_pd(_mm256_unpackhi_ps(even, odd)), MIDDLE_SWAPPED);
    _mm256_store_ps(to + block.to, _mm256_castpd_ps(low));
    _mm256_store_ps(to + block.to + 2 * QUARTER, _mm256_castpd_ps(high));
}
#else
typedef float Quarter __attribute__((vector_size(sizeof(float) * QUARTER), may_alias));

LANEWISE void mix_block(const float *from, BlockMix block, float *to) {
    const Quarter a = ((const Quarter *)(from + block.from[0]))[0];
    const Quarter b = ((const Quarter *)(from + block.from[1]))[1];
    const Quarter c = ((const Quarter *)(from + block.from[2]))[2];
    const Quarter d = ((const Quarter *)(from + block.from[3]))[3];
    const Quarter low_ab = {a[0], b[0], a[1], b[1]};
    const Quarter low_cd = {c[0], d[0], c[1], d[1]};
    const Quarter high_ab = {a[2], b[2], a[3], b[3]};
    const Quarter high_cd = {c[2], d[2], c[3], d[3]};
    Quarter *out = (Quarter *)(to + block.to);
    out[0] = (Quarter){low_ab[0], low_ab[1], low_cd[0], low_cd[1]};
    out[1] = (Quarter){low_ab[2], low_ab[3], low_cd[2], low_cd[3]};
    out[2] = (Quarter){high_ab[0], high_ab[1], high_cd[0], high_cd[1]};
    out[3] = (Quarter){high_ab[2], high_ab[3], high_cd[2], high_cd[3]};
}
#endif

static void mix(Orbits from, const Mixes *mixes, Orbits to) {
    for (size_t i = 0; i < ORBIT_BLOCKS; i++) {
        const BlockMix block = {{mixes->from[0][i], mixes->from[1][i], mixes->from[2][i], mixes->from[3][i]},
                                mixes->to[i]};
        mix_block(from.x, block, to.x);
        mix_block(from.y, block, to.y);
        mix_block(from.color, block, to.color);
        if (from.z) {
            mix_block(from.z, block, to.z);
        }
    }
}

#ifdef __AVX512F__
LANEWISE __m512i cell_along(float a, float b, float shift, __m512 x, __m512 y) {
    const __m512 at =
        _mm512_fmadd_ps(_mm512_set1_ps(a), x, _mm512_fmadd_ps(_mm512_set1_ps(b), y, _mm512_set1_ps(shift)));
    return _mm512_cvttps_epi32(_mm512_floor_ps(at)); // negative where it is out of range
}

static size_t project(const Viewport *viewport, Orbits orbits, const uint32_t *lost, size_t count,
                      uint32_t first_color, HitList *list) {
    const Viewport m = *viewport;
    uint32_t *cells = list->cells + list->count;
    uint32_t *colors = list->colors + list->count;
    const __m512i width = _mm512_set1_epi32(m.width);
    size_t hits = 0;
    for (size_t i = 0; i < count; i += FLAME_LANES) {
        const __m512 x = _mm512_load_ps(orbits.x + i);
        const __m512 y = _mm512_load_ps(orbits.y + i);
        const __m512i column = cell_along(m.a, m.b, m.e, x, y);
        const __m512i row = cell_along(m.c, m.d, m.f, x, y);
        const __mmask16 inside =
            _mm512_cmplt_epu32_mask(
                _mm512_or_si512(column, _mm512_slli_epi32(_mm512_load_si512(lost + i), 31)), width) &
            _mm512_cmplt_epu32_mask(row, _mm512_set1_epi32(m.height));
        const __m512i cell = _mm512_slli_epi32(_mm512_add_epi32(_mm512_mullo_epi32(row, width), column), 2);
        const __m512 shade = _mm512_mul_ps(_mm512_load_ps(orbits.color + i), _mm512_set1_ps((float)m.colors));
        const __m512i within = _mm512_cvttps_epi32(
            _mm512_min_ps(_mm512_max_ps(shade, _mm512_setzero_ps()), _mm512_set1_ps((float)m.colors - 1)));
        const __m512i color =
            _mm512_slli_epi32(_mm512_add_epi32(within, _mm512_set1_epi32((int)first_color)), 2);
        _mm512_storeu_si512(cells + hits, _mm512_maskz_compress_epi32(inside, cell));
        _mm512_storeu_si512(colors + hits, _mm512_maskz_compress_epi32(inside, color));
        hits += (size_t)__builtin_popcount(inside);
    }
    list->count += hits;
    return hits;
}
#else
static size_t drop_misses(uint32_t first_spare, size_t count, uint32_t *cells, uint32_t *colors) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t cell = cells[i];
        cells[kept] = cell;
        colors[kept] = colors[i];
        kept += cell < first_spare;
    }
    return kept;
}

static size_t project(const Viewport *viewport, Orbits orbits, const uint32_t *lost, size_t count,
                      uint32_t first_color, HitList *list) {
    uint32_t *restrict cells = list->cells + list->count;
    uint32_t *restrict colors = list->colors + list->count;
    const Viewport m = *viewport;
    int32_t hits = 0;
    for (int32_t i = 0; i < (int32_t)count / FLAME_LANES * FLAME_LANES; i++) {
        const float x = m.a * orbits.x[i] + m.b * orbits.y[i] + m.e;
        const float y = m.c * orbits.x[i] + m.d * orbits.y[i] + m.f;
        const int inside = (x >= 0) & (x < (float)m.width) & (y >= 0) & (y < (float)m.height) & !lost[i];
        // Several spare cells, so that adding to one need not wait for the last sum.
        const int32_t row = (int32_t)(inside ? y : (float)m.height);
        cells[i] =
            CELL_FLOATS * (uint32_t)(row * m.width + (int32_t)(inside ? x : (float)(i & (SPARE_CELLS - 1))));
        colors[i] = CELL_FLOATS *
                    (first_color + (uint32_t)(int32_t)at_most(at_least((float)m.colors * orbits.color[i], 0),
                                                              (float)m.colors - 1));
        hits += inside;
    }
    // A few misses are quicker to add to the spare cells than to drop.
    const uint32_t first_spare = CELL_FLOATS * (uint32_t)(m.width * m.height);
    list->count += 2 * (size_t)hits >= count ? count : drop_misses(first_spare, count, cells, colors);
    return (size_t)hits;
}
#endif
