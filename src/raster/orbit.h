/* Density from a sampled orbit, for what cannot be cut into ever smaller plane pieces: systems that contract
 * only on average, and shadows of systems that live in more than two dimensions. */
#pragma once

#include "raster/raster.h"

enum { SPACE_DIMENSIONS = 4 };

/* Each row is the coefficients of the coordinates, then a shift. */
typedef struct SpaceMap {
    double rows[SPACE_DIMENSIONS][SPACE_DIMENSIONS + 1];
} SpaceMap;

typedef struct Shadow {
    Ifs ifs;              /* gives the weights and the shades */
    const SpaceMap *maps; /* one for each map of `ifs` */
    SpaceMap to_pixels;   /* only its first two rows count */
    Box shown;            /* in pixels: roughly where the picture falls */
    Coloring coloring;
} Shadow;

/* A map that moves the first two coordinates by one affine and the last two by another. */
SpaceMap space_map_of_pair(Affine p, Affine q);

/* False when out of memory. */
bool orbit_gather(Density *density, const Shadow *shadow, const RasterEffort *effort);
bool orbit_gather_ifs(Density *density, const Attractor *attractor, const RasterEffort *effort);
