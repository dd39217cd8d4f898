/* A whole attractor as weighted points, at a ladder of resolutions.
 *
 * Each level has at most one point in each cell of a grid: the center of the mass in that cell. Faint parts
 * therefore get as many points as bright ones, and overlapping copies cost no more than one. */
#pragma once

#include "base/digest.h"
#include "raster/effort.h"
#include "raster/pieces.h"

enum { CLOUD_MOST_LEVELS = 26 };

/* Neighboring points, which are culled and scheduled together. */
typedef struct Patch {
    size_t first;
    size_t count;
    Box bounds;
} Patch;

typedef struct CloudLevel {
    double resolution; /* cells along the attractor's longer side */
    size_t first_patch;
    size_t patch_count;
    size_t point_count;
} CloudLevel;

/* Zero-initialized is empty. Its memory is reused from one build to the next, and its levels too while the
 * system is the same. */
typedef struct Cloud {
    Digest identity; /* of the system that the levels are of */
    CloudLevel levels[CLOUD_MOST_LEVELS];
    int level_count;  /* those that the last build asked for */
    int levels_built; /* more, where an earlier one went finer */
    Points points;
    size_t point_capacity;
    Patch *patches;
    size_t patch_count;
    size_t patch_capacity;
    Cell *grid;
    size_t grid_capacity;
    Pieces pieces;
} Cloud;

/* `ifs` is centered, with `bounds` at most 1 long. The finest level has at least `resolution` cells. */
bool cloud_build(Cloud *cloud, Ifs ifs, Box bounds, double resolution, const RasterEffort *effort);

/* The coarsest level that is as fine as `resolution`, or the finest there is. */
int cloud_level_for(const Cloud *cloud, double resolution);

void cloud_free(Cloud *cloud);
