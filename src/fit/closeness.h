/* How well an attractor and a picture agree, to within about a two-hundredth of their size, or the distance
 * between the picture's dots. */
#pragma once

#include "fit/mask.h"
#include "fractal/ifs.h"

typedef struct Closeness {
    double shared; /* the lesser of the ink's share that is near the attractor, and the other way round */
    double misfit; /* the area where they disagree, over that of the ink's outline */
} Closeness;

/* The mask to measure against. The ink is not blank. False when out of memory. Free mask->cells. */
bool closeness_mask(Mask *mask, const Ink *ink);

/* `from_pixels` leads from the picture's pixels to the system's coordinates. False when out of memory. */
bool closeness_measure(const Mask *mask, Ifs ifs, Affine from_pixels, Closeness *closeness);
