/* The inner loops that make a picture of a flame's orbits, chosen by CPU at run time. */
#pragma once

#include "flame/kernel.h"
#include "raster/kernel.h"

/* `combine` works on this many cells at once, and so reads and writes up to that far past the end. */
enum { COMBINE_CELLS = 16, SPARE_CELLS = 64, CELL_FLOATS = 4 };
/* Orbits move in blocks of FLAME_LANES, each mixed from a few others. */
enum { ORBIT_BLOCKS = 128, MIX_SOURCES = 4 };

/* Where each block comes from and goes to, as the places of first orbits. */
typedef struct Mixes {
    uint16_t from[MIX_SOURCES][ORBIT_BLOCKS];
    uint16_t to[ORBIT_BLOCKS];
} Mixes;

/* From a flame's coordinates to the cells of a grid. */
typedef struct Viewport {
    float a, b, c, d, e, f;
    int width, height;
    int colors; /* how many there are, from an orbit's color of 0 to 1 */
} Viewport;

/* Cells and colors are given by their first floats, which saves the recording loop its multiplications. */
typedef struct HitList {
    uint32_t *cells, *colors;
    size_t count;
} HitList;

/* What a cell with so many hits adds to the estimate: as it is, and to be blurred by 1 2 1. */
typedef struct NarrowBlur {
    float sharp, soft;
} NarrowBlur;

/* The even cells of a row, and the odd ones. */
typedef struct DoubledRow {
    const Cell *phases[2];
} DoubledRow;

typedef struct ToneCurve {
    float exponent, threshold, vibrancy, highlight_power;
    float opacity;
} ToneCurve;

typedef struct RenderKernels {
    /* Each new block takes the first quarter of its first source, the second of its second, and so on, dealt
     * out among its own quarters. */
    void (*mix)(Orbits from, const Mixes *mixes, Orbits to);
    /* Appends each orbit's cell and its place among the colors, plus `first_color`. One that is lost or
     * outside is dropped, or gets one of the SPARE_CELLS after the grid. Returns how many are inside. */
    size_t (*project)(const Viewport *viewport, Orbits orbits, const uint32_t *lost, size_t count,
                      uint32_t first_color, HitList *list);
    /* The weighted sum of `taps` rows. */
    void (*combine)(const Cell *const *rows, const float *weights, int taps, size_t count, Cell *sum);
    /* Weighs each cell by the blur for its hits. `wide` is added to the soft part. */
    void (*weigh)(const Cell *cells, size_t count, const NarrowBlur *blurs, DoubledRow wide, Cell *sharp,
                  Cell *soft);
    /* Paints cells of log density over premultiplied pixels. */
    void (*tone)(const Cell *cells, size_t count, const ToneCurve *curve, uint32_t *pixels);
} RenderKernels;

extern const RenderKernels portable_render_kernels;
#ifdef FROSTFERN_AVX2
extern const RenderKernels avx2_render_kernels;
extern const RenderKernels avx512_render_kernels;
#endif

static inline const RenderKernels *render_kernels_for(Cpu cpu) {
#ifdef FROSTFERN_AVX2
    if (cpu >= CPU_AVX2) {
        return cpu == CPU_AVX512 ? &avx512_render_kernels : &avx2_render_kernels;
    }
#endif
    (void)cpu;
    return &portable_render_kernels;
}
