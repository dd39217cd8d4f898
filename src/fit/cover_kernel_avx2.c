/* Stamps are worked in strips of eight columns, from the top down. */
#include "fit/cover_kernel.h"

#include <immintrin.h>
#include <stddef.h>

typedef __m256i Lanes;

typedef struct Strip {
    Lanes u, v;
    Lanes u_by_y, v_by_y, most_u, most_v, width;
    const int *texels;
} Strip;

typedef struct Samples {
    Lanes depth;
    Lanes slope[2];
} Samples;

static inline Lanes all(int value) {
    return _mm256_set1_epi32(value);
}

static inline Lanes add(Lanes a, Lanes b) {
    return _mm256_add_epi32(a, b);
}

static inline Lanes subtract(Lanes a, Lanes b) {
    return _mm256_sub_epi32(a, b);
}

static inline Lanes multiply(Lanes a, Lanes b) {
    return _mm256_mullo_epi32(a, b);
}

static inline Lanes within(Lanes value, Lanes most) {
    return _mm256_min_epi32(_mm256_max_epi32(value, all(0)), most);
}

static inline Lanes depth_of(Lanes cells) {
    return _mm256_and_si256(cells, all(UINT16_MAX));
}

static inline Lanes value_of(Lanes cells) {
    return _mm256_srai_epi32(cells, 16);
}

static inline Lanes excess_of(Lanes depth) {
    return within(subtract(depth, all(COVER_FULL)), all(COVER_MOST_EXCESS));
}

static inline Lanes score_of(Lanes value, Lanes depth, Lanes overlap_cost) {
    const Lanes covered = _mm256_min_epi32(depth, all(COVER_FULL));
    const Lanes light = _mm256_mullo_epi16(covered, subtract(all(2 * COVER_FULL), covered));
    const Lanes excess = excess_of(depth);
    const Lanes cost = multiply(overlap_cost, _mm256_madd_epi16(excess, excess));
    return _mm256_srai_epi32(subtract(_mm256_madd_epi16(value, light), cost), COVER_FULL_BITS);
}

static inline int64_t total_of(Lanes lanes) {
    int32_t each[COVER_LANES];
    _mm256_storeu_si256((Lanes *)each, lanes);
    int64_t total = 0;
    for (int i = 0; i < COVER_LANES; i++) {
        total += each[i];
    }
    return total;
}

static inline Strip strip_at(const CoverStamp *stamp, int x) {
    const Lanes columns = add(all(x), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    return (Strip){add(all(stamp->u), multiply(columns, all(stamp->u_by_x))),
                   add(all(stamp->v), multiply(columns, all(stamp->v_by_x))),
                   all(stamp->u_by_y),
                   all(stamp->v_by_y),
                   all((stamp->texture.width - 1) << COVER_FIXED_BITS),
                   all((stamp->texture.height - 1) << COVER_FIXED_BITS),
                   all(stamp->texture.width),
                   (const int *)stamp->texture.texels};
}

/* The weights of the near and the far corner, in the two halves of each lane. */
static inline Lanes blend_weights(Lanes coordinate) {
    const Lanes far = _mm256_and_si256(_mm256_srli_epi32(coordinate, COVER_FIXED_BITS - COVER_FULL_BITS),
                                       all(COVER_FULL - 1));
    return add(subtract(all(COVER_FULL), far), _mm256_slli_epi32(far, 16));
}

/* Samples a row, and steps to the next. */
static inline Samples strip_next(Strip *strip) {
    const Lanes u = within(strip->u, strip->most_u);
    const Lanes v = within(strip->v, strip->most_v);
    strip->u = add(strip->u, strip->u_by_y);
    strip->v = add(strip->v, strip->v_by_y);
    const Lanes at = add(_mm256_madd_epi16(_mm256_srli_epi32(v, COVER_FIXED_BITS), strip->width),
                         _mm256_srli_epi32(u, COVER_FIXED_BITS));
    const Lanes texels = _mm256_i32gather_epi32(strip->texels, at, sizeof(uint32_t));
    const Lanes left = _mm256_and_si256(texels, _mm256_set1_epi16(UINT8_MAX));
    const Lanes rise = _mm256_sub_epi16(_mm256_srli_epi16(texels, 8), left);
    const Lanes across = _mm256_srli_epi32(blend_weights(u), 16);
    const Lanes down = blend_weights(v);
    const Lanes rows = _mm256_add_epi16(_mm256_slli_epi16(left, COVER_FULL_BITS),
                                        _mm256_mullo_epi16(rise, add(across, _mm256_slli_epi32(across, 16))));
    return (Samples){_mm256_srli_epi32(_mm256_madd_epi16(rows, down), 2 * COVER_FULL_BITS),
                     {_mm256_srai_epi32(_mm256_madd_epi16(rise, down), COVER_FULL_BITS),
                      _mm256_srai_epi32(subtract(value_of(rows), depth_of(rows)), COVER_FULL_BITS)}};
}

/* Stores the cells with new depths, and returns the change in their scores. */
static inline Lanes deepen(CoverCell *row, Lanes cells, Lanes change, Lanes overlap_cost) {
    const Lanes after = depth_of(add(cells, change));
    _mm256_storeu_si256((Lanes *)row, add(subtract(cells, depth_of(cells)), after));
    return subtract(score_of(value_of(cells), after, overlap_cost),
                    score_of(value_of(cells), depth_of(cells), overlap_cost));
}

static int64_t draw(const CoverCanvas *canvas, const CoverStamp *stamp) {
    const Lanes overlap_cost = all(canvas->overlap_cost);
    const ptrdiff_t stride = canvas->stride;
    const int height = stamp->height;
    int64_t change = 0;
    for (int x = 0; x < stamp->width; x += COVER_LANES) {
        Strip strip = strip_at(stamp, x);
        CoverCell *first = canvas->cells + stamp->top * stride + stamp->left + x;
        Lanes changes = all(0);
        for (int y = 0; y < height; y++) {
            CoverCell *row = first + y * stride;
            const Lanes cells = _mm256_loadu_si256((const Lanes *)row);
            changes = add(changes, deepen(row, cells, strip_next(&strip).depth, overlap_cost));
        }
        change += total_of(changes);
    }
    return change;
}

static inline void add_columns(CoverSlope *slope, int axis, int x, int height, Lanes sums, Lanes totals) {
    int32_t each[2][COVER_LANES];
    _mm256_storeu_si256((Lanes *)each[0], sums);
    _mm256_storeu_si256((Lanes *)each[1], totals);
    for (int i = 0; i < COVER_LANES; i++) {
        cover_slope_add(slope, axis, x + i, height, each[0][i], each[1][i]);
    }
}

static int64_t erase(const CoverCanvas *canvas, const CoverStamp *stamp, CoverSlope *slope) {
    const Lanes overlap_cost = all(canvas->overlap_cost);
    const ptrdiff_t stride = canvas->stride;
    const int height = stamp->height;
    int64_t change = 0;
    *slope = (CoverSlope){0};
    for (int x = 0; x < stamp->width; x += COVER_LANES) {
        Strip strip = strip_at(stamp, x);
        CoverCell *first = canvas->cells + stamp->top * stride + stamp->left + x;
        Lanes changes = all(0);
        Lanes sums[2] = {all(0), all(0)};
        Lanes totals[2] = {all(0), all(0)};
        for (int y = 0; y < height; y++) {
            CoverCell *row = first + y * stride;
            const Lanes cells = _mm256_loadu_si256((const Lanes *)row);
            const Samples samples = strip_next(&strip);
            const Lanes bare = _mm256_max_epi32(subtract(all(COVER_FULL), depth_of(cells)), all(0));
            const Lanes rate = subtract(_mm256_madd_epi16(value_of(cells), bare),
                                        _mm256_madd_epi16(overlap_cost, excess_of(depth_of(cells))));
            for (int axis = 0; axis < 2; axis++) {
                const Lanes slopes = add(multiply(rate, samples.slope[axis]), all(COVER_FULL / 2));
                sums[axis] = add(sums[axis], _mm256_srai_epi32(slopes, COVER_FULL_BITS));
                totals[axis] = add(totals[axis], sums[axis]);
            }
            changes = add(changes, deepen(row, cells, subtract(all(0), samples.depth), overlap_cost));
        }
        change += total_of(changes);
        add_columns(slope, 0, x, height, sums[0], totals[0]);
        add_columns(slope, 1, x, height, sums[1], totals[1]);
    }
    return change;
}

static inline Lanes cell_coordinate(Lanes x, Lanes y, const int32_t factors[3], int size) {
    const Lanes fixed = add(add(multiply(x, all(factors[0])), multiply(y, all(factors[1]))), all(factors[2]));
    return within(_mm256_srai_epi32(fixed, COVER_PROBE_BITS), all(size - 1));
}

static int32_t probe(const CoverCanvas *canvas, const CoverProbes *probes, int count,
                     const CoverProbeMap *map) {
    const Lanes overlap_cost = all(canvas->overlap_cost);
    Lanes sums = all(0);
    for (int i = 0; i < count; i += COVER_LANES) {
        const Lanes x = _mm256_loadu_si256((const Lanes *)(probes->x + i));
        const Lanes y = _mm256_loadu_si256((const Lanes *)(probes->y + i));
        const Lanes column = cell_coordinate(x, y, (const int32_t[]){map->a, map->b, map->e}, canvas->width);
        const Lanes row = cell_coordinate(x, y, (const int32_t[]){map->c, map->d, map->f}, canvas->height);
        const Lanes at = add(_mm256_madd_epi16(row, all(canvas->stride)), column);
        const Lanes cells = _mm256_i32gather_epi32((const int *)canvas->cells, at, sizeof(CoverCell));
        const Lanes deeper = score_of(value_of(cells), add(depth_of(cells), all(COVER_FULL)), overlap_cost);
        sums = add(sums, subtract(deeper, score_of(value_of(cells), depth_of(cells), overlap_cost)));
    }
    return (int32_t)total_of(sums);
}

CoverKernels cover_kernels_avx2(void) {
    return (CoverKernels){draw, erase, probe};
}
