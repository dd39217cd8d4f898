/* The inner loops of the raster pass, in portable C and in versions chosen by CPU at run time. */
#pragma once

#include "base/cpu.h"

#include <stdalign.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Point arrays are padded to a multiple of this with points of no weight. */
enum { POINT_LANES = 8 };

/* Color times mass, and mass. In a merging grid the first three are position and shade times mass. */
typedef struct Cell {
    alignas(16) float v[4];
} Cell;

enum { CELL_MASS = 3 };

static inline void cell_add(Cell *sum, Cell cell, float weight) {
    for (int channel = 0; channel < 4; channel++) {
        sum->v[channel] += cell.v[channel] * weight;
    }
}

typedef struct Points {
    float *x, *y, *weight, *shade;
    size_t count;
} Points;

/* Where a run of points goes. Those that land outside the window are dropped. */
typedef struct SplatParameters {
    float a, b, c, d, e, f;
    float weight;
    float shade_base, shade_span;
    float left, top, right, bottom; /* whole numbers; right and bottom are excluded */
} SplatParameters;

/* The pixel filter is a tent with this much of a pixel trimmed from each tail. Log tone would magnify the
 * tails, and fatten every dense line. */
#define FILTER_TRIM 0.055F
#define FILTER_SLOPE (1 / (1 - 2 * FILTER_TRIM))

typedef struct Grid {
    Cell *cells;
    int stride;
} Grid;

/* How density becomes a pixel. */
typedef struct Shading {
    const float *levels; /* TONE_LEVELS of them, indexed by tone_index() */
    float opacity;
    float highlight; /* how far the densest parts whiten over a dark backdrop */
    float deepen;    /* how far colors darken over a light backdrop */
    float unseen;    /* from 0 to 1, how light the backdrop is taken to be where the pixels are clear */
} Shading;

/* A mass's index is its exponent and its first six bits: a logarithm that costs one shift. */
enum {
    TONE_STEPS_PER_OCTAVE = 64,
    TONE_SHIFT = 17,
    TONE_OCTAVES = 96,
    TONE_LEVELS = TONE_OCTAVES * TONE_STEPS_PER_OCTAVE,
    TONE_FIRST_EXPONENT = -72,
    TONE_BIAS = (127 + TONE_FIRST_EXPONENT) * TONE_STEPS_PER_OCTAVE,
};

typedef struct Kernels {
    /* Spreads each point over the four nearest cells, in the color that its shade picks from `colors`. It
     * writes one column and one row past the window, and is quickest where that is no larger than needed. */
    void (*splat)(Points points, const SplatParameters *how, const Cell *colors, Grid grid);
    /* Adds each point's mass and moments to the one cell that holds it. */
    void (*merge)(Points points, const SplatParameters *how, Grid grid);
    /* Paints cells over premultiplied pixels. */
    void (*shade)(const Cell *cells, size_t count, const Shading *shading, uint32_t *pixels);
    /* Lists the cells' tone indexes, in any order, and returns how many it listed: at most `count`. It may
     * leave out those that are 0. */
    size_t (*list_tones)(const Cell *cells, size_t count, uint32_t *indexes);
} Kernels;

extern const Kernels portable_kernels;

#ifdef FROSTFERN_AVX2
extern const Kernels avx2_kernels, avx512_kernels;

/* These wait for memory, and wider vectors do not speed them up. */
void avx2_shade(const Cell *cells, size_t count, const Shading *shading, uint32_t *pixels);
size_t avx2_list_tones(const Cell *cells, size_t count, uint32_t *indexes);
#endif

static inline const Kernels *kernels_for(Cpu cpu) {
#ifdef FROSTFERN_AVX2
    static const Kernels *const kernels[] = {
        [CPU_PORTABLE] = &portable_kernels, [CPU_AVX2] = &avx2_kernels, [CPU_AVX512] = &avx512_kernels};
    return kernels[cpu];
#else
    (void)cpu;
    return &portable_kernels;
#endif
}

static inline int tone_index(float mass) {
    const union {
        float number;
        int32_t bits;
    } pun = {mass};
    const int index = (pun.bits >> TONE_SHIFT) - TONE_BIAS;
    if (index < 0) {
        return 0;
    }
    return index < TONE_LEVELS ? index : TONE_LEVELS - 1;
}

static inline Points points_slice(Points points, size_t first, size_t count) {
    return (Points){points.x + first, points.y + first, points.weight + first, points.shade + first, count};
}
