/* Coarser grids under a density. A zoom into overlapping pieces brings more of them than can be drawn in
 * full, and points that land far apart would show as dots; on a grid as coarse as they are, they only make a
 * soft mist. */
#pragma once

#include "raster/density.h"

enum { MIST_LEVELS = 4 };

/* Level 0 is the density itself, and each next one is half as fine. Zero-initialized is empty. */
typedef struct Mist {
    Density coarser[MIST_LEVELS];
} Mist;

/* For points that land so many pixels apart. */
int mist_level_for(double spacing);

Density *mist_grid(Mist *mist, Density *density, int level);

/* From the cell coordinates of level 0 to those of `level`. */
Affine mist_shrinking(int level);

/* Leaves the levels from 1 to `coarsest` empty. False when out of memory. */
bool mist_prepare(Mist *mist, Density *density, int coarsest);

/* Adds a level, interpolated, to the next finer. */
void mist_settle(Mist *mist, Density *density, int level);

void mist_free(Mist *mist);
