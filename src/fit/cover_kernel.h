/* The inner loops of covering a shape. They work in whole numbers, so every CPU gives the same result. */
#pragma once

#include "base/cpu.h"
#include "base/number.h"

#include <stdint.h>

enum {
    COVER_LANES = 8,
    COVER_FULL_BITS = 7,
    COVER_FULL = 1 << COVER_FULL_BITS, /* the depth of one solid copy */
    COVER_MOST_EXCESS = 8 * COVER_FULL,
    COVER_VALUE_UNIT = 64,
    COVER_MOST_VALUE = 16 * COVER_VALUE_UNIT,
    COVER_FIXED_BITS = 16 /* after the point, in texel coordinates */
};

/* A cell of the grid. Both halves are fetched at once. */
typedef struct CoverCell {
    uint16_t depth; /* the sum of the copies over it */
    int16_t value;  /* of covering it: negative outside the shape */
} CoverCell;

/* Rows have COVER_LANES cells to spare after `width`. */
typedef struct CoverCanvas {
    CoverCell *cells;
    int width, height, stride;
    int overlap_cost; /* of a second copy over a cell, in the units of `value` */
} CoverCanvas;

/* A texel holds the four corners that it blends, from 0 to COVER_FULL: top left in the low byte, then top
 * right, bottom left and bottom right. Those on the border are 0. */
typedef struct CoverTexture {
    uint32_t *texels;
    int width, height;
} CoverTexture;

/* A texture laid over a rectangle of cells, whose width is rounded up to whole lanes. */
typedef struct CoverStamp {
    CoverTexture texture;
    int left, top, width, height;
    int32_t u, v; /* at the first cell */
    int32_t u_by_x, v_by_x, u_by_y, v_by_y;
} CoverStamp;

/* How fast the score grows as the texture coordinates u and v do: the sum over the cells, and its moments
 * about the first cell. */
typedef struct CoverSlope {
    int64_t sum[2], by_x[2], by_y[2];
} CoverSlope;

/* Sends a probe to a cell, with COVER_PROBE_BITS after the point. */
enum { COVER_PROBE_BITS = 14 };
typedef struct CoverProbeMap {
    int32_t a, b, c, d, e, f;
} CoverProbeMap;

/* Points spread over the attractor, in cells from its origin. */
enum { COVER_PROBES = 128 };
typedef struct CoverProbes {
    int32_t x[COVER_PROBES], y[COVER_PROBES];
} CoverProbes;

typedef struct CoverKernels {
    /* Both return the change in the score. */
    int64_t (*draw)(const CoverCanvas *canvas, const CoverStamp *stamp);
    int64_t (*erase)(const CoverCanvas *canvas, const CoverStamp *stamp, CoverSlope *slope);
    /* The sum of cover_gain() under the first `count` probes, a multiple of COVER_LANES. */
    int32_t (*probe)(const CoverCanvas *canvas, const CoverProbes *probes, int count,
                     const CoverProbeMap *map);
} CoverKernels;

CoverKernels cover_kernels(Cpu cpu);
CoverKernels cover_kernels_avx2(void);

/* How lit a cell looks, up to COVER_FULL squared. A half covered cell looks more than half lit. */
static inline int cover_light(int depth) {
    const int covered = min_int(depth, COVER_FULL);
    return covered * (2 * COVER_FULL - covered);
}

static inline int cover_excess(int depth) {
    return min_int(max_int(depth - COVER_FULL, 0), COVER_MOST_EXCESS);
}

/* One cell's part of the score: its value times COVER_FULL where one copy covers it. */
static inline int cover_score(int value, int depth, int overlap_cost) {
    const int excess = cover_excess(depth);
    return (value * cover_light(depth) - overlap_cost * excess * excess) >> COVER_FULL_BITS;
}

/* What one more solid copy would add to that. */
static inline int cover_gain(CoverCell cell, int overlap_cost) {
    return cover_score(cell.value, cell.depth + COVER_FULL, overlap_cost) -
           cover_score(cell.value, cell.depth, overlap_cost);
}

/* Adds the sums down one column of a stamp: of the slope, and of its running total. */
static inline void cover_slope_add(CoverSlope *slope, int axis, int x, int height, int32_t sum,
                                   int32_t totals) {
    slope->sum[axis] += sum;
    slope->by_x[axis] += (int64_t)sum * x;
    slope->by_y[axis] += (int64_t)sum * height - totals;
}
