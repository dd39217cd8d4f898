/* Density from a sampled orbit, for what cannot be cut into ever smaller plane pieces: systems that contract
 * only on average, and projections of systems that live in more than two dimensions. */
#pragma once

#include "fractal/space.h"
#include "raster/attractor.h"
#include "raster/density.h"
#include "raster/effort.h"

/* The row of `to_pixels` after x and y. It gives about the log of a factor on density, and so shades by
 * depth. */
enum { PROJECTION_DEPTH = 2 };

typedef struct Projection {
    Ifs ifs;              /* gives the weights and the shades */
    const SpaceMap *maps; /* one for each map of `ifs` */
    SpaceMap to_pixels;   /* only its first three rows count */
    Box shown;            /* in pixels: roughly where the picture falls */
    Coloring coloring;
} Projection;

/* False when out of memory. */
bool orbit_gather(Density *density, const Projection *projection, const RasterEffort *effort);
bool orbit_gather_ifs(Density *density, const Attractor *attractor, const RasterEffort *effort);
