/* Reproducible random numbers: the same seed gives the same values on every machine. */
#pragma once

#include <stdint.h>

typedef struct Random {
    uint64_t state;
} Random;

/* One step of SplitMix64. */
static inline uint64_t random_next(Random *random) {
    uint64_t bits = random->state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* The generator as it will be after this many steps. */
static inline Random random_skip(Random random, uint64_t steps) {
    return (Random){random.state + steps * 0x9e3779b97f4a7c15U};
}

/* An independent stream for each `index` under one seed. */
static inline Random random_stream(uint64_t seed, uint64_t index) {
    Random mixer = {seed};
    mixer.state = random_next(&mixer) + index;
    return (Random){random_next(&mixer)};
}

/* In [0, 1). */
static inline double random_unit(Random *random) {
    return (double)(random_next(random) >> 11) * 0x1p-53;
}

static inline double random_between(Random *random, double low, double high) {
    return low + (high - low) * random_unit(random);
}

static inline uint64_t random_below(Random *random, uint64_t count) {
    return (uint64_t)(random_unit(random) * (double)count);
}
