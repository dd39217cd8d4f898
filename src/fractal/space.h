/* Affine maps in more than two dimensions, and systems in three. */
#pragma once

#include "fractal/ifs.h"

enum { SPACE_DIMENSIONS = 4, SOLID_NUMBERS = 12, SOLID_SAMPLES = 16384 };

/* Each row is the coefficients of the coordinates, then a shift. */
typedef struct SpaceMap {
    double rows[SPACE_DIMENSIONS][SPACE_DIMENSIONS + 1];
} SpaceMap;

/* A map that moves the first two coordinates by one affine and the last two by another. */
SpaceMap space_map_of_pair(Affine p, Affine q);
/* The point is kept finite. */
void space_map_apply(const SpaceMap *map, double point[SPACE_DIMENSIONS]);
/* As Fractint lists a map in three dimensions: the matrix row by row, then the shift. */
SpaceMap space_map_of_numbers(const double numbers[SOLID_NUMBERS]);
void space_map_numbers(const SpaceMap *map, double numbers[SOLID_NUMBERS]);
/* What it does to the plane z = 0, seen along z. */
Affine space_map_plane_part(const SpaceMap *map);

/* A system in three dimensions. Its weights and shades are those of an Ifs of the maps' plane parts. */
typedef struct Solid {
    const SpaceMap *maps;
    float samples[SOLID_SAMPLES][3]; /* points of the attractor */
    double center[3];
    double radius;
} Solid;

/* Fills in all but the maps. False where the system has no attractor. */
bool solid_measure(Solid *solid, Ifs ifs);
/* Turned about y by `angles.x` and then tipped toward the viewer by `angles.y`, in radians, about its center.
 */
SpaceMap solid_view(const Solid *solid, Vec2 angles);
Box solid_bounds(const Solid *solid, const SpaceMap *view);
