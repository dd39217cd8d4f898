#include "fit/cover_kernel.h"

#include <stddef.h>

typedef struct Sample {
    int depth;
    int slope[2];
} Sample;

static int within(int value, int most) {
    return min_int(max_int(value, 0), most);
}

static inline Sample sample_at(const CoverStamp *stamp, int x, int y) {
    const CoverTexture *texture = &stamp->texture;
    const int u =
        within(stamp->u + x * stamp->u_by_x + y * stamp->u_by_y, (texture->width - 1) << COVER_FIXED_BITS);
    const int v =
        within(stamp->v + x * stamp->v_by_x + y * stamp->v_by_y, (texture->height - 1) << COVER_FIXED_BITS);
    const uint32_t texel =
        texture->texels[(v >> COVER_FIXED_BITS) * texture->width + (u >> COVER_FIXED_BITS)];
    if (!texel) {
        return (Sample){0};
    }
    const int across = (u >> (COVER_FIXED_BITS - COVER_FULL_BITS)) & (COVER_FULL - 1);
    const int down = (v >> (COVER_FIXED_BITS - COVER_FULL_BITS)) & (COVER_FULL - 1);
    const int corners[] = {(uint8_t)texel, (uint8_t)(texel >> 8), (uint8_t)(texel >> 16),
                           (uint8_t)(texel >> 24)};
    const int top = corners[0] * (COVER_FULL - across) + corners[1] * across;
    const int bottom = corners[2] * (COVER_FULL - across) + corners[3] * across;
    const int rise = (corners[1] - corners[0]) * (COVER_FULL - down) + (corners[3] - corners[2]) * down;
    return (Sample){(top * (COVER_FULL - down) + bottom * down) >> (2 * COVER_FULL_BITS),
                    {rise >> COVER_FULL_BITS, (bottom - top) >> COVER_FULL_BITS}};
}

static int padded_width(const CoverStamp *stamp) {
    return (stamp->width + COVER_LANES - 1) / COVER_LANES * COVER_LANES;
}

static CoverCell *cell_at(const CoverCanvas *canvas, const CoverStamp *stamp, int x, int y) {
    return canvas->cells + (ptrdiff_t)(stamp->top + y) * canvas->stride + stamp->left + x;
}

static int deepen(CoverCell *cell, int change, int overlap_cost) {
    const int before = cover_score(cell->value, cell->depth, overlap_cost);
    cell->depth = (uint16_t)(cell->depth + change);
    return cover_score(cell->value, cell->depth, overlap_cost) - before;
}

static int64_t draw(const CoverCanvas *canvas, const CoverStamp *stamp) {
    int64_t change = 0;
    for (int y = 0; y < stamp->height; y++) {
        for (int x = 0; x < padded_width(stamp); x++) {
            const int depth = sample_at(stamp, x, y).depth;
            change += depth ? deepen(cell_at(canvas, stamp, x, y), depth, canvas->overlap_cost) : 0;
        }
    }
    return change;
}

static int64_t erase(const CoverCanvas *canvas, const CoverStamp *stamp, CoverSlope *slope) {
    int64_t change = 0;
    *slope = (CoverSlope){0};
    for (int x = 0; x < padded_width(stamp); x++) {
        // Unsigned, to wrap as the vector unit does.
        uint32_t sums[2] = {0};
        uint32_t totals[2] = {0};
        for (int y = 0; y < stamp->height; y++) {
            const Sample sample = sample_at(stamp, x, y);
            CoverCell *cell = cell_at(canvas, stamp, x, y);
            const int rate = cell->value * max_int(COVER_FULL - cell->depth, 0) -
                             canvas->overlap_cost * cover_excess(cell->depth);
            for (int axis = 0; axis < 2; axis++) {
                sums[axis] += (uint32_t)((rate * sample.slope[axis] + COVER_FULL / 2) >> COVER_FULL_BITS);
                totals[axis] += sums[axis];
            }
            change += sample.depth ? deepen(cell, -sample.depth, canvas->overlap_cost) : 0;
        }
        for (int axis = 0; axis < 2; axis++) {
            cover_slope_add(slope, axis, x, stamp->height, (int32_t)sums[axis], (int32_t)totals[axis]);
        }
    }
    return change;
}

static int32_t probe(const CoverCanvas *canvas, const CoverProbes *probes, int count,
                     const CoverProbeMap *map) {
    int32_t sum = 0;
    for (int i = 0; i < count; i++) {
        const int x = (map->a * probes->x[i] + map->b * probes->y[i] + map->e) >> COVER_PROBE_BITS;
        const int y = (map->c * probes->x[i] + map->d * probes->y[i] + map->f) >> COVER_PROBE_BITS;
        const int at = within(y, canvas->height - 1) * canvas->stride + within(x, canvas->width - 1);
        sum += cover_gain(canvas->cells[at], canvas->overlap_cost);
    }
    return sum;
}

CoverKernels cover_kernels(Cpu cpu) {
#ifdef FROSTFERN_AVX2
    if (cpu >= CPU_AVX2) {
        return cover_kernels_avx2();
    }
#endif
    (void)cpu;
    return (CoverKernels){draw, erase, probe};
}
