/* Where a picture has ink, on a coarse grid over the ink's box. */
#pragma once

#include "fit/ink.h"

/* Two empty cells surround the box. */
typedef struct Mask {
    Ink cells; /* the most ink in each */
    Affine from_pixels;
} Mask;

/* The box's longer side is `side` cells long, unless that makes them smaller than `least_cell` pixels. Ink
 * below `threshold` is left out, and some must be left. False when out of memory. Free `cells`. */
bool mask_create(Mask *mask, const Ink *ink, float threshold, double side, double least_cell);

/* How many of a cell and its eight neighbors have ink. The cell is not on the edge. */
int mask_neighbors(const Ink *cells, int x, int y);

typedef struct MaskCounts {
    double inked, outline, isolated;
} MaskCounts;

MaskCounts mask_count(const Ink *cells);
