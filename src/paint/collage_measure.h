/* How close a collage, or its attractor, comes to the shape. */
#pragma once

#include "paint/collage_art.h"
#include "raster/likeness.h"

typedef struct Collage {
    const CollageArt *art;
    Ifs ifs;
    int depth;     /* rounds of copying; 0 for the attractor */
    size_t placed; /* how many of the maps have made their copies in the last round */
} Collage;

/* The gap is a share of the shape's longer side, and its ends are in the system's coordinates. False when out
 * of memory. */
bool collage_measure(const Collage *collage, Likeness *likeness);
