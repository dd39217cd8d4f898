/* Koch curves on the edges of any polygon. */
#pragma once

#include "base/geometry.h"

/* Deep enough to stay under a pixel at the deepest zoom, for any angle. */
enum { KOCH_DEEPEST = 60 };

typedef struct Polygon {
    const Vec2 *points;
    size_t count;
    bool closed;
} Polygon;

typedef struct Koch {
    Polygon base;
    double depth;   /* its fraction is how far the newest bumps have risen */
    double angle;   /* of a bump's sides, in radians */
    bool inward;    /* on an open base, outward is the right of travel */
    bool by_travel; /* and so it is on a closed one, however that winds */
} Koch;

/* How an outline is seen, so that only what shows is worked out. */
typedef struct KochView {
    Affine transform;
    Box window;      /* after the transform; bumps outside it are left out */
    double shortest; /* bumps sink away on segments that shrink to this length after the transform */
    double trim;     /* the share of the outline to trace */
    double start;    /* the share at which that begins; on a closed base it goes on past the first corner */
} KochView;

#define KOCH_EXACT_VIEW ((KochView){AFFINE_IDENTITY, BOX_EVERYTHING, 0, 1})

size_t polygon_edge_count(Polygon polygon);
/* From its start to its end. */
Vec2 polygon_edge(Polygon polygon, size_t edge);

typedef struct Perimeter {
    double length;
    Vec2 middle; /* its center of mass, as a wire */
} Perimeter;

Perimeter polygon_perimeter(Polygon polygon);
bool polygon_is_clockwise(Polygon polygon);

/* Each segment's length over its parent's. */
double koch_ratio(double angle);

/* Appends the transformed outline. A whole closed one ends where it began. */
void koch_trace(const Koch *koch, const KochView *view, Polyline *outline);

Box koch_bounds(const Koch *koch);

/* Corners on the unit circle, counter-clockwise, with a level edge at the bottom. */
void regular_polygon(Vec2 *corners, size_t sides);

/* The map that takes an edge's curve to one of its four quarters, for the edge from (0, 0) to (1, 0). */
Affine koch_quarter(const Koch *koch, size_t quarter);

/* The map that takes the segment from (0, 0) to (1, 0) to an edge of the base. */
Affine koch_edge(const Koch *koch, size_t edge);

/* The perimeter and the area are multiples of the base's. */
typedef struct KochGrowth {
    double segments, perimeter, area;
} KochGrowth;

KochGrowth koch_growth(const Koch *koch);
