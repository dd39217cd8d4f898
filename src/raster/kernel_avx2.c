/* Compiled with -mavx2 -mfma. Each function matches its namesake in kernel.c. */
#include "raster/kernel.h"

#include <immintrin.h>

typedef struct Landing {
    __m256i cell;
    __m256 across, down, weight, shade;
} Landing;

static inline __m256 all(float value) {
    return _mm256_set1_ps(value);
}

static inline __m256 within(__m256 value, float low, float high) {
    return _mm256_and_ps(_mm256_cmp_ps(value, all(low), _CMP_GE_OQ),
                         _mm256_cmp_ps(value, all(high), _CMP_LT_OQ));
}

static inline Landing land(Points points, size_t first, SplatParameters how, int stride) {
    const __m256 u = _mm256_loadu_ps(points.x + first);
    const __m256 v = _mm256_loadu_ps(points.y + first);
    const __m256 x = _mm256_fmadd_ps(all(how.a), u, _mm256_fmadd_ps(all(how.b), v, all(how.e)));
    const __m256 y = _mm256_fmadd_ps(all(how.c), u, _mm256_fmadd_ps(all(how.d), v, all(how.f)));
    const __m256 inside = _mm256_and_ps(within(x, how.left, how.right), within(y, how.top, how.bottom));
    const __m256 safe_x = _mm256_blendv_ps(all(how.left), x, inside);
    const __m256 safe_y = _mm256_blendv_ps(all(how.top), y, inside);
    const __m256i column = _mm256_cvttps_epi32(safe_x);
    const __m256i row = _mm256_cvttps_epi32(safe_y);
    return (Landing){
        .cell = _mm256_add_epi32(_mm256_mullo_epi32(row, _mm256_set1_epi32(stride)), column),
        .across = safe_x - _mm256_cvtepi32_ps(column),
        .down = safe_y - _mm256_cvtepi32_ps(row),
        .weight = _mm256_loadu_ps(points.weight + first) * _mm256_and_ps(inside, all(how.weight)),
        .shade =
            _mm256_fmadd_ps(all(how.shade_span), _mm256_loadu_ps(points.shade + first), all(how.shade_base)),
    };
}

/* Passing lanes through memory makes their use a load, which is cheaper than a shuffle. */
#define KEEP_IN_MEMORY(array) __asm__("" : "+m"(array))

static inline __m256 filter_share(__m256 offset) {
    const __m256 share = _mm256_fmsub_ps(offset, all(FILTER_SLOPE), all(FILTER_TRIM * FILTER_SLOPE));
    return _mm256_min_ps(_mm256_max_ps(share, all(0)), all(1));
}

/* Adds to two cells side by side. Each half of `weights` holds one cell's weights for four points. */
static inline void add_pair(Cell *cell, __m256 color, __m256 weights, __m256i point) {
    const __m256 weight = _mm256_permutevar_ps(weights, point);
    _mm256_storeu_ps(cell->v, _mm256_fmadd_ps(color, weight, _mm256_loadu_ps(cell->v)));
}

static inline void splat_four(const uint32_t *cells, const uint32_t *shades, __m256 upper, __m256 lower,
                              const Cell *colors, Grid grid) {
    for (int i = 0; i < 4; i++) {
        const __m256 color = _mm256_broadcast_ps((const __m128 *)colors[shades[i]].v);
        Cell *cell = grid.cells + cells[i];
        add_pair(cell, color, upper, _mm256_set1_epi32(i));
        add_pair(cell + grid.stride, color, lower, _mm256_set1_epi32(i));
    }
}

static void splat(Points points, const SplatParameters *how, const Cell *colors, Grid grid) {
    enum { LOW_HALVES = 0x20, HIGH_HALVES = 0x31 };
    const SplatParameters held = *how;
    for (size_t first = 0; first < points.count; first += POINT_LANES) {
        const Landing landing = land(points, first, held, grid.stride);
        const __m256 right = landing.weight * filter_share(landing.across);
        const __m256 left = landing.weight - right;
        const __m256 down = filter_share(landing.down);
        const __m256 corner[4] = {left * (all(1) - down), right * (all(1) - down), left * down, right * down};
        alignas(32) uint32_t index[2][POINT_LANES];
        _mm256_store_si256((__m256i *)index[0], landing.cell);
        _mm256_store_si256((__m256i *)index[1], _mm256_cvttps_epi32(landing.shade));
        KEEP_IN_MEMORY(index);
        splat_four(index[0], index[1], _mm256_permute2f128_ps(corner[0], corner[1], LOW_HALVES),
                   _mm256_permute2f128_ps(corner[2], corner[3], LOW_HALVES), colors, grid);
        splat_four(index[0] + 4, index[1] + 4, _mm256_permute2f128_ps(corner[0], corner[1], HIGH_HALVES),
                   _mm256_permute2f128_ps(corner[2], corner[3], HIGH_HALVES), colors, grid);
    }
}

/* Transposes the four-by-four block in each half. */
static inline void transpose(__m256 rows[4]) {
    const __m256 low01 = _mm256_unpacklo_ps(rows[0], rows[1]);
    const __m256 high01 = _mm256_unpackhi_ps(rows[0], rows[1]);
    const __m256 low23 = _mm256_unpacklo_ps(rows[2], rows[3]);
    const __m256 high23 = _mm256_unpackhi_ps(rows[2], rows[3]);
    rows[0] = _mm256_shuffle_ps(low01, low23, _MM_SHUFFLE(1, 0, 1, 0));
    rows[1] = _mm256_shuffle_ps(low01, low23, _MM_SHUFFLE(3, 2, 3, 2));
    rows[2] = _mm256_shuffle_ps(high01, high23, _MM_SHUFFLE(1, 0, 1, 0));
    rows[3] = _mm256_shuffle_ps(high01, high23, _MM_SHUFFLE(3, 2, 3, 2));
}

static void merge(Points points, const SplatParameters *how, Grid grid) {
    const SplatParameters held = *how;
    for (size_t first = 0; first < points.count; first += POINT_LANES) {
        const Landing landing = land(points, first, held, grid.stride);
        __m256 moments[4] = {landing.across * landing.weight, landing.down * landing.weight,
                             landing.shade * landing.weight, landing.weight};
        transpose(moments);
        alignas(32) uint32_t index[POINT_LANES];
        _mm256_store_si256((__m256i *)index, landing.cell);
        KEEP_IN_MEMORY(index);
        for (size_t i = 0; i < 4; i++) {
            float *low = grid.cells[index[i]].v;
            float *high = grid.cells[index[i + 4]].v;
            _mm_store_ps(low, _mm_load_ps(low) + _mm256_castps256_ps128(moments[i]));
            _mm_store_ps(high, _mm_load_ps(high) + _mm256_extractf128_ps(moments[i], 1));
        }
    }
}

static inline __m256 channel_of(__m256i pixels, int shift) {
    return _mm256_cvtepi32_ps(_mm256_and_si256(_mm256_srli_epi32(pixels, shift), _mm256_set1_epi32(0xff)));
}

static inline __m256i mix_channel(__m256 under, __m256 over, __m256 alpha, int shift) {
    const __m256 mixed = _mm256_min_ps(_mm256_fmadd_ps(over - under, alpha, under), all(255));
    return _mm256_slli_epi32(_mm256_cvttps_epi32(mixed + all(0.5F)), shift);
}

static inline __m256i shade_pixels(const __m256 cell[4], __m256 level, const Shading *shading,
                                   __m256i pixels) {
    const __m256 under[4] = {channel_of(pixels, 16), channel_of(pixels, 8), channel_of(pixels, 0),
                             channel_of(pixels, 24)};
    const __m256 light = (under[0] + under[1] + under[1] + under[2]) * all(0.25F / 255) +
                         all(shading->unseen / 255) * (all(255) - under[3]);
    const __m256 dark = all(1) - light;
    const __m256 whiten = all(shading->highlight) * dark * (level * level) * (level * level);
    const __m256 keep = (all(1) - whiten) * (all(1) - all(shading->deepen) * light) * all(255) /
                        _mm256_max_ps(cell[CELL_MASS], all(0x1p-100F));
    const __m256 alpha = level * all(shading->opacity);
    const __m256 white = whiten * all(255);
    return mix_channel(under[3], all(255), alpha, 24) |
           mix_channel(under[0], _mm256_fmadd_ps(cell[0], keep, white), alpha, 16) |
           mix_channel(under[1], _mm256_fmadd_ps(cell[1], keep, white), alpha, 8) |
           mix_channel(under[2], _mm256_fmadd_ps(cell[2], keep, white), alpha, 0);
}

/* A vector for each channel of eight cells. */
static inline void load_channels(const Cell *cells, __m256 channels[4]) {
    for (size_t i = 0; i < 4; i++) {
        channels[i] = _mm256_loadu2_m128(cells[i + 4].v, cells[i].v);
    }
    transpose(channels);
}

static inline __m256i tone_indexes(__m256 mass) {
    const __m256i logarithm = _mm256_srai_epi32(_mm256_castps_si256(mass), TONE_SHIFT);
    const __m256i unclipped = _mm256_sub_epi32(logarithm, _mm256_set1_epi32(TONE_BIAS));
    return _mm256_min_epi32(_mm256_max_epi32(unclipped, _mm256_setzero_si256()),
                            _mm256_set1_epi32(TONE_LEVELS - 1));
}

void avx2_shade(const Cell *cells, size_t count, const Shading *shading, uint32_t *pixels) {
    size_t first = 0;
    for (; first + POINT_LANES <= count; first += POINT_LANES) {
        __m256 cell[4];
        load_channels(cells + first, cell);
        const __m256i index = tone_indexes(cell[CELL_MASS]);
        if (!_mm256_testz_si256(index, index)) {
            __m256i *target = (__m256i *)(pixels + first);
            const __m256 level = _mm256_i32gather_ps(shading->levels, index, sizeof(float));
            _mm256_storeu_si256(target, shade_pixels(cell, level, shading, _mm256_loadu_si256(target)));
        }
    }
    portable_kernels.shade(cells + first, count - first, shading, pixels + first);
}

size_t avx2_list_tones(const Cell *cells, size_t count, uint32_t *indexes) {
    size_t first = 0;
    size_t listed = 0;
    for (; first + POINT_LANES <= count; first += POINT_LANES) {
        __m256 cell[4];
        load_channels(cells + first, cell);
        const __m256i index = tone_indexes(cell[CELL_MASS]);
        _mm256_storeu_si256((__m256i *)(indexes + listed), index);
        listed += _mm256_testz_si256(index, index) ? 0 : POINT_LANES;
    }
    return listed + portable_kernels.list_tones(cells + first, count - first, indexes + listed);
}

const Kernels avx2_kernels = {splat, merge, avx2_shade, avx2_list_tones};
