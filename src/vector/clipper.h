/* Adding an outline of any size to cairo's path, whose coordinates wrap past about 8 million. What is cut off
 * runs along the window's edge instead, where neither a fill nor a stroke of it shows. */
#pragma once

#include "vector/curve.h"

#include <cairo.h>

enum { CLIPPER_SIDES = 4 };

/* In pixels. What is no larger than this, and reaches the picture, can be left to cairo, and also to a viewer
 * that enlarges a document. */
#define LARGEST_UNCLIPPED 1e5

/* In pixels: how far a chord may be from its curve. */
#define CHORD_TOLERANCE 0.05

/* Halving a curve more often would gain nothing in doubles. */
#define SHORTEST_CURVE_PART 0x1p-50

typedef struct Clipper {
    cairo_t *cairo;
    Polyline *outline; /* takes the points instead, if it is not NULL */
    Box window;
    bool started[CLIPPER_SIDES];
    Vec2 first[CLIPPER_SIDES];
    Vec2 previous[CLIPPER_SIDES];
} Clipper;

/* Starts a new sub-path. */
Clipper clipper_begin(cairo_t *cairo, Box window);
void clipper_add_point(Clipper *clipper, Vec2 point);
/* With a line to its start. Only what is near the window costs time. */
void clipper_add_curve(Clipper *clipper, const Curve *curve);
void clipper_close(Clipper *clipper);
