/* What both searches for a system take and give. Their effort is counted in work, so the result depends on
 * neither the threads, the vector unit nor the clock. */
#pragma once

#include "fit/ink.h"
#include "fractal/ifs.h"

#include <stdatomic.h>

typedef enum FitKind {
    FIT_FRACTAL, /* the maps of the fractal that the picture shows */
    FIT_SHAPE    /* any other shape, covered with similar copies of itself */
} FitKind;

typedef struct Fit {
    Ifs ifs; /* in the picture's stage coordinates, with weights that sum to 1; for ifs_free() */
    FitKind kind;
    double closeness; /* from 0 to 1: how much of the ink and of the attractor the other one shares */
} Fit;

/* Called on the caller's thread with the best system so far, which is only lent. `done` runs from 0 to 1. */
typedef void (*FitProgress)(void *context, const Fit *best, double done);

typedef struct FitOptions {
    size_t most_maps;        /* 0 leaves it to the search */
    bool is_text;            /* so it is no fractal, must stay legible, and is wanted quickly */
    int threads;             /* at least 1 */
    const atomic_bool *stop; /* may be NULL */
    FitProgress progress;    /* may be NULL */
    void *context;           /* for `progress` */
    double most_scale;       /* of a shape's copies, where they must be small to show its colors; 0 for any */
} FitOptions;

typedef enum FitStatus { FIT_DONE, FIT_STOPPED, FIT_NO_MEMORY } FitStatus;
