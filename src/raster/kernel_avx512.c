/* Compiled for AVX-512. Each function matches its namesake in kernel.c. */
#include "raster/kernel.h"

#include <immintrin.h>
#include <string.h>

enum { LANES = 16 };

/* From an index to an offset in bytes. */
enum { CELL_SHIFT = 4, QUAD_SHIFT = 6 };

/* Orders for shuffles, which take two quarters of one vector and then two of another. */
enum { LOW_QUARTERS = 0x44, HIGH_QUARTERS = 0xee, EVEN_QUARTERS = 0x88, ODD_QUARTERS = 0xdd };

static inline __m512 all(float value) {
    return _mm512_set1_ps(value);
}

static inline __mmask16 first_lanes(size_t count) {
    return (__mmask16)(count < LANES ? (1U << count) - 1 : UINT16_MAX);
}

static inline void transpose_quarters(__m512 rows[4]) {
    const __m512 low01 = _mm512_shuffle_f32x4(rows[0], rows[1], LOW_QUARTERS);
    const __m512 high01 = _mm512_shuffle_f32x4(rows[0], rows[1], HIGH_QUARTERS);
    const __m512 low23 = _mm512_shuffle_f32x4(rows[2], rows[3], LOW_QUARTERS);
    const __m512 high23 = _mm512_shuffle_f32x4(rows[2], rows[3], HIGH_QUARTERS);
    rows[0] = _mm512_shuffle_f32x4(low01, low23, EVEN_QUARTERS);
    rows[1] = _mm512_shuffle_f32x4(low01, low23, ODD_QUARTERS);
    rows[2] = _mm512_shuffle_f32x4(high01, high23, EVEN_QUARTERS);
    rows[3] = _mm512_shuffle_f32x4(high01, high23, ODD_QUARTERS);
}

static inline void transpose_within_quarters(__m512 rows[4]) {
    const __m512 low01 = _mm512_unpacklo_ps(rows[0], rows[1]);
    const __m512 high01 = _mm512_unpackhi_ps(rows[0], rows[1]);
    const __m512 low23 = _mm512_unpacklo_ps(rows[2], rows[3]);
    const __m512 high23 = _mm512_unpackhi_ps(rows[2], rows[3]);
    rows[0] = _mm512_shuffle_ps(low01, low23, LOW_QUARTERS);
    rows[1] = _mm512_shuffle_ps(low01, low23, HIGH_QUARTERS);
    rows[2] = _mm512_shuffle_ps(high01, high23, LOW_QUARTERS);
    rows[3] = _mm512_shuffle_ps(high01, high23, HIGH_QUARTERS);
}

/* A point adds to four cells in two rows, and its neighbors add to some of the same. A quad holds all four
 * shares of the points that land in one cell, in one cache line, so that each point is one aligned write. A
 * small window of quads is filled, and then added to the grid. */
typedef struct Quad {
    alignas(64) Cell upper[2];
    Cell lower[2];
} Quad;

enum { MOST_QUADS = 4096, QUADS_AT_ONCE = 4, MOST_QUADS_PER_POINT = 2 };

/* In cells. As quads, it has an empty row above and below, and at least one empty column to its right. */
typedef struct Window {
    int left, top, columns, rows;
    int stride;
} Window;

static Window window_of(const SplatParameters *how) {
    const int columns = (int)(how->right - how->left);
    return (Window){(int)how->left, (int)how->top, columns, (int)(how->bottom - how->top),
                    (columns / QUADS_AT_ONCE + 1) * QUADS_AT_ONCE};
}

static size_t quad_count(Window window) {
    return (size_t)window.stride * (size_t)(window.rows + 2);
}

/* Few points in a large window are quicker to add to the grid itself. */
static bool quads_pay(Window window, size_t points) {
    return quad_count(window) <= MOST_QUADS && quad_count(window) <= MOST_QUADS_PER_POINT * points;
}

/* Returns the window's first quad. */
static Quad *quads_clear(Quad quads[MOST_QUADS], Window window) {
    memset(quads, 0, quad_count(window) * sizeof *quads);
    return quads + window.stride;
}

static Cell *window_row(Window window, Grid grid, int row) {
    return grid.cells + (ptrdiff_t)(window.top + row) * grid.stride + window.left;
}

/* The grid is seldom in the cache, and there is time to fetch it while the points are gathered. */
static void prefetch_row(Window window, Grid grid, int row) {
    for (int x = 0; x <= window.columns && row <= window.rows; x += QUADS_AT_ONCE) {
        __builtin_prefetch(window_row(window, grid, row) + x, 1, 2);
    }
}

/* Points within a window. One outside it lands in its first cell, with no weight. */
typedef struct Landing {
    __m512i cell;
    __m512 across, down, weight, shade;
} Landing;

static inline Landing land(Points points, size_t first, SplatParameters how, Window window) {
    const __mmask16 there = first_lanes(points.count - first);
    const __m512 u = _mm512_maskz_loadu_ps(there, points.x + first);
    const __m512 v = _mm512_maskz_loadu_ps(there, points.y + first);
    const __m512 x = _mm512_fmadd_ps(all(how.a), u, _mm512_fmadd_ps(all(how.b), v, all(how.e)));
    const __m512 y = _mm512_fmadd_ps(all(how.c), u, _mm512_fmadd_ps(all(how.d), v, all(how.f)));
    enum { DOWN = _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC };
    const __m512i column =
        _mm512_sub_epi32(_mm512_cvt_roundps_epi32(x, DOWN), _mm512_set1_epi32(window.left));
    const __m512i row = _mm512_sub_epi32(_mm512_cvt_roundps_epi32(y, DOWN), _mm512_set1_epi32(window.top));
    const __mmask16 inside = _mm512_mask_cmplt_epu32_mask(
        _mm512_mask_cmplt_epu32_mask(there, column, _mm512_set1_epi32(window.columns)), row,
        _mm512_set1_epi32(window.rows));
    return (Landing){
        .cell =
            _mm512_maskz_add_epi32(inside, _mm512_mullo_epi32(row, _mm512_set1_epi32(window.stride)), column),
        .across = _mm512_maskz_reduce_ps(inside, x, DOWN),
        .down = _mm512_maskz_reduce_ps(inside, y, DOWN),
        .weight = _mm512_maskz_loadu_ps(inside, points.weight + first) * all(how.weight),
        .shade = _mm512_fmadd_ps(all(how.shade_span), _mm512_maskz_loadu_ps(there, points.shade + first),
                                 all(how.shade_base)),
    };
}

static inline __m512 filter_share(__m512 offset) {
    const __m512 share = _mm512_fmsub_ps(offset, all(FILTER_SLOPE), all(FILTER_TRIM * FILTER_SLOPE));
    return _mm512_min_ps(_mm512_max_ps(share, all(0)), all(1));
}

enum { BATCH = 4 };

/* Points that are ready to be added. Each quarter of a vector of weights holds one corner's, for four points.
 */
typedef struct Batch {
    __m512 weights[BATCH * 4];
    alignas(64) uint32_t quad_offsets[BATCH * LANES], color_offsets[BATCH * LANES]; /* in bytes */
} Batch;

static inline void prepare(Landing landing, Batch *batch, size_t index) {
    const __m512 right = landing.weight * filter_share(landing.across);
    const __m512 left = landing.weight - right;
    const __m512 down = filter_share(landing.down);
    __m512 *corners = batch->weights + 4 * index;
    corners[2] = left * down;
    corners[3] = right * down;
    corners[0] = left - corners[2];
    corners[1] = right - corners[3];
    transpose_quarters(corners);
    _mm512_store_si512(batch->quad_offsets + index * LANES, _mm512_slli_epi32(landing.cell, QUAD_SHIFT));
    _mm512_store_si512(batch->color_offsets + index * LANES,
                       _mm512_slli_epi32(_mm512_cvttps_epi32(landing.shade), CELL_SHIFT));
}

static inline void add_point(const Batch *batch, size_t point, __m512 weights, const Cell *colors,
                             Quad *quads) {
    const __m512 color =
        _mm512_broadcast_f32x4(*(const __m128 *)((const char *)colors + batch->color_offsets[point]));
    __m512 *quad = (__m512 *)((char *)quads + batch->quad_offsets[point]);
    *quad = _mm512_fmadd_ps(color, weights, *quad);
}

static void gather_quads(Points points, SplatParameters how, const Cell *colors, Window window, Quad *quads,
                         Grid grid) {
    Batch batch;
    int row = 0;
    for (size_t first = 0; first < points.count;) {
        prefetch_row(window, grid, row++);
        prefetch_row(window, grid, row++);
        size_t count = 0;
        for (; count < BATCH && first < points.count; count++, first += LANES) {
            prepare(land(points, first, how, window), &batch, count);
        }
#pragma GCC unroll 4
        for (size_t i = 0; i < count * LANES; i += 4) {
            const __m512 weights = batch.weights[i / 4];
            add_point(&batch, i, _mm512_permute_ps(weights, 0x00), colors, quads);
            add_point(&batch, i + 1, _mm512_permute_ps(weights, 0x55), colors, quads);
            add_point(&batch, i + 2, _mm512_permute_ps(weights, 0xaa), colors, quads);
            add_point(&batch, i + 3, _mm512_permute_ps(weights, 0xff), colors, quads);
        }
    }
}

/* What two quads, and the two above them, add to a row: left, right, left, right. */
static inline __m512 row_shares(const Quad *quads, int stride) {
    const __m512 *here = (const __m512 *)quads;
    const __m512 *above = here - stride;
    return _mm512_shuffle_f32x4(here[0], here[1], LOW_QUARTERS) +
           _mm512_shuffle_f32x4(above[0], above[1], HIGH_QUARTERS);
}

static void add_quads(const Quad *quads, Window window, Grid grid) {
    for (int row = 0; row <= window.rows; row++, quads += window.stride) {
        Cell *cells = window_row(window, grid, row);
        __m512i before = _mm512_setzero_si512();
        for (int x = 0; x <= window.columns; x += QUADS_AT_ONCE) {
            const __m512 first = row_shares(quads + x, window.stride);
            const __m512 second = row_shares(quads + x + 2, window.stride);
            const __m512i right = _mm512_castps_si512(_mm512_shuffle_f32x4(first, second, ODD_QUARTERS));
            const __m512 sum = _mm512_shuffle_f32x4(first, second, EVEN_QUARTERS) +
                               _mm512_castsi512_ps(_mm512_alignr_epi32(right, before, LANES - 4));
            const __mmask16 there = first_lanes(4 * (size_t)(window.columns + 1 - x));
            _mm512_mask_storeu_ps(cells[x].v, there, _mm512_maskz_loadu_ps(there, cells[x].v) + sum);
            before = right;
        }
    }
}

static void splat(Points points, const SplatParameters *how, const Cell *colors, Grid grid) {
    const Window window = window_of(how);
    if (!quads_pay(window, points.count)) {
        avx2_kernels.splat(points, how, colors, grid);
        return;
    }
    Quad room[MOST_QUADS];
    Quad *quads = quads_clear(room, window);
    gather_quads(points, *how, colors, window, quads, grid);
    add_quads(quads, window, grid);
}

static void merge(Points points, const SplatParameters *how, Grid grid) {
    const SplatParameters held = *how;
    Window window = window_of(how);
    window.stride = grid.stride;
    char *origin = (char *)window_row(window, grid, 0);
    for (size_t first = 0; first < points.count; first += LANES) {
        const Landing landing = land(points, first, held, window);
        __m512 moments[4] = {landing.across * landing.weight, landing.down * landing.weight,
                             landing.shade * landing.weight, landing.weight};
        transpose_within_quarters(moments);
        alignas(64) uint32_t offsets[LANES];
        _mm512_store_si512(offsets, _mm512_slli_epi32(landing.cell, CELL_SHIFT));
        __asm__("" : "+m"(offsets), "+m"(moments)); // a load is cheaper than a shuffle
        for (size_t i = 0; i < LANES; i++) {
            *(__m128 *)(origin + offsets[i]) += ((const __m128 *)&moments[i % 4])[i / 4];
        }
    }
}

const Kernels avx512_kernels = {splat, merge, avx2_shade, avx2_list_tones};
