/* Which boxes of a square grid hold a part of an attractor. */
#pragma once

#include "fractal/extent.h"

typedef struct BoxGrid {
    size_t across;
    size_t count; /* of the boxes that are held */
    bool *held;   /* across * across of them, row by row from the bottom */
} BoxGrid;

/* The smallest square around the bounds, with the same center. Around a point, one of side 1. */
Box box_count_square(Box bounds);

/* Fills in a grid that holds nothing yet and covers box_count_square(). A box that the attractor meets only
 * on its border is not held, but a piece that lies along a grid line goes to the box above it or to its
 * right. Every box that is found is right. One may be missed where less than 1/4096 of a side reaches into
 * it, or more if the pieces overlap heavily or the system only converges on average. False when out of
 * memory. */
bool box_count(const Figure *figure, BoxGrid *grid);

/* The same for a grid whose `across` divides that of a finer one. */
void box_count_coarsen(const BoxGrid *fine, BoxGrid *grid);
