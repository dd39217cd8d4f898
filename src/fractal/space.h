/* Affine maps in more than two dimensions, and systems in three. */
#pragma once

#include "fractal/affine3.h"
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
/* `inner` first, then `outer`. */
SpaceMap space_map_compose(const SpaceMap *outer, const SpaceMap *inner);
/* The same matrix, with the shift that leaves this point where it is. */
SpaceMap space_map_about(SpaceMap map, const double point[3]);
/* Turned about y by `angles.x` and then tipped toward the viewer by `angles.y`, in radians. Then z points at
 * the viewer. */
SpaceMap space_view(Vec2 angles);

/* The first two coordinates of its image. */
static inline Vec2 space_project(const SpaceMap *map, const double point[3]) {
    const double *x = map->rows[0];
    const double *y = map->rows[1];
    return (Vec2){x[0] * point[0] + x[1] * point[1] + x[2] * point[2] + x[SPACE_DIMENSIONS],
                  y[0] * point[0] + y[1] * point[1] + y[2] * point[2] + y[SPACE_DIMENSIONS]};
}

/* As Fractint lists a map in three dimensions: the matrix row by row, then the shift. */
SpaceMap space_map_of_numbers(const double numbers[SOLID_NUMBERS]);
void space_map_numbers(const SpaceMap *map, double numbers[SOLID_NUMBERS]);
/* Its first three dimensions, and back. */
Affine3 space_map_affine3(const SpaceMap *map);
SpaceMap space_map_of_affine3(Affine3 m);
/* What it does to the plane z = 0, seen along z. */
Affine space_map_plane_part(const SpaceMap *map);

/* A system in three dimensions. Its weights and shades are those of an Ifs of the maps' plane parts. */
typedef struct Solid {
    const SpaceMap *maps;
    float samples[SOLID_SAMPLES][3]; /* points of the attractor */
    double center[3];                /* of its box */
    double radius;                   /* from there */
    double mean[3];                  /* its center of mass */
    double foot[3];                  /* of its stem; without one, the middle of its lowest part */
    bool has_stem;                   /* a map that squeezes it to a line, which it stands on */
} Solid;

/* Fills in all but the maps. False where the system has no attractor. */
bool solid_measure(Solid *solid, Ifs ifs);
/* space_view(), about its center. */
SpaceMap solid_view(const Solid *solid, Vec2 angles);
Box solid_bounds(const Solid *solid, const SpaceMap *view);
/* Of all that it passes through as it spins about the vertical through `pivot`: the box in that view, and the
 * radius about its center. */
Box solid_swept_bounds(const Solid *solid, const double pivot[3], const SpaceMap *view);
double solid_swept_radius(const Solid *solid, const double pivot[3]);
