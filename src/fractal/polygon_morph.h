/* Turning one polygon into another. Each edge stays one edge, so that the Koch curve on it stays whole; an
 * edge with no partner grows out of a corner. Lengths and angles change rather than positions, so that
 * nothing shrinks as it turns and no corner folds through itself. */
#pragma once

#include "base/memory.h"
#include "fractal/edge_pairing.h"
#include "fractal/koch.h"

typedef struct PolygonMorph {
    EdgePairing pairing;
    bool reversed[END_COUNT]; /* frames run counter-clockwise, and so against an end that does not */
    double rounding;          /* how far it unfolds to keep from crossing itself: at 1, fully by midway */
} PolygonMorph;

typedef struct PolygonFrame {
    Polyline corners;
    Polygon polygon; /* of those, with an edge for each pair; closed only where both ends are */
    double progress; /* from 0 to 1 */
} PolygonFrame;

/* False when out of memory. */
bool polygon_morph_plan(const Polygon ends[END_COUNT], Arena *arena, PolygonMorph *morph);

/* The ends have as many corners as when planned, but those may have moved. `share` may overshoot. The frame
 * is zeroed or was filled before. False when out of memory; free its corners either way. */
bool polygon_morph_at(const PolygonMorph *morph, const Polygon ends[END_COUNT], double share,
                      PolygonFrame *frame);

/* Which edge of a frame stands for that edge of an end. */
size_t polygon_morph_edge(const PolygonMorph *morph, End end, size_t edge);

/* At what share of a frame's length a stretch of `trim` of it begins. It slides from where the one end has it
 * to where the other does. */
double polygon_trim_start(const PolygonMorph *morph, const PolygonFrame *frame, double trim);
