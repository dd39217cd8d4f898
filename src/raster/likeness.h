/* How alike two figures are, measured on a grid that holds both. */
#pragma once

#include "base/image.h"
#include "fractal/ifs.h"

/* A figure is the cells that are at least half opaque. */
typedef struct Likeness {
    double covered; /* the share of the first figure's cells that the second has too */
    double gap;     /* Hausdorff's distance in cells: the farthest that a cell of one is from the other */
    Vec2 ends[2];   /* of that gap */
} Likeness;

/* The two have one size. Where either is blank, all is 0. False when out of memory. */
bool likeness_measure(const Image *first, const Image *second, Likeness *likeness);

/* Fills the cells of a blank grid that the attractor meets, for maps that are in the grid's coordinates.
 * False when out of memory. */
bool likeness_mark_attractor(Image *grid, Ifs ifs);
