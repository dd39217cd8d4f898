/* The inner loops of flames, on many orbits at once. */
#pragma once

#include "base/cpu.h"
#include "fractal/flame.h"

#include <stdint.h>

/* Runs are padded to a multiple of this. */
enum { FLAME_LANES = 16 };

typedef struct Orbits {
    float *x, *y;
    float *color;
    uint32_t *name; /* from which all of an orbit's random numbers follow */
    float *z;       /* NULL unless flame_needs_depth() */
} Orbits;

typedef struct FlameKernels {
    /* Moves `count` orbits by the map. One that escapes starts again nearby, with `lost` set. So is `lost`
     * for one that a variation hides, which goes on but must not be plotted at this step. Where `chance`
     * is below 1, only that share of them moves. `salt` differs at each step. */
    void (*move)(const FlameMap *map, float chance, uint32_t salt, Orbits orbits, size_t count,
                 uint32_t *lost);
    void (*roll)(const uint32_t *names, uint32_t salt, size_t count, uint32_t *dice);
} FlameKernels;

extern const FlameKernels portable_flame_kernels;
#ifdef FROSTFERN_AVX2
extern const FlameKernels avx2_flame_kernels;
extern const FlameKernels avx512_flame_kernels;
#endif

static inline const FlameKernels *flame_kernels_for(Cpu cpu) {
#ifdef FROSTFERN_AVX2
    if (cpu >= CPU_AVX2) {
        return cpu == CPU_AVX512 ? &avx512_flame_kernels : &avx2_flame_kernels;
    }
#endif
    (void)cpu;
    return &portable_flame_kernels;
}
