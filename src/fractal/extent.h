/* Whether a system has an attractor, and where it lies. */
#pragma once

#include "fractal/ifs.h"

typedef enum Convergence {
    CONVERGES,            /* every long product of the maps contracts */
    CONVERGES_ON_AVERAGE, /* rare orbits stray, so the bounds hold nearly all of the measure */
    DIVERGES,
} Convergence;

typedef struct Extent {
    Convergence convergence;
    Box bounds;
} Extent;

/* A system and where its attractor lies. */
typedef struct Figure {
    Ifs ifs;
    Extent extent;
} Figure;

/* False only when out of memory. */
bool ifs_extent(Ifs ifs, Extent *extent);
/* Quicker where maps hardly shrink, and the bounds may then be slightly wide. */
bool ifs_rough_extent(Ifs ifs, Extent *extent);

/* How far the attractor reaches in each of `count` directions, evenly spaced from the x axis. For a system
 * that CONVERGES. False when out of memory. */
bool ifs_support(Ifs ifs, size_t count, double *support);

/* The factor by which one step of a typical orbit shrinks distances: below 1 where the system converges. */
double ifs_mean_contraction(Ifs ifs);
