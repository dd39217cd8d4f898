/* Choosing which edge of one polygon becomes which edge of another, in order along both. */
#pragma once

#include "fractal/route.h"

#define NO_EDGE SIZE_MAX

/* Lengths are shares of the perimeter. */
typedef struct Edge {
    double length;
    double direction; /* in radians; it differs from its neighbors' by the turn at their corner */
    Vec2 middle;      /* from the middle of the outline */
    size_t index;     /* in the polygon */
} Edge;

/* Edges in a row. Items -1 and `count` give the directions in which it arrives and leaves. */
typedef struct EdgeRun {
    const Edge *edges;
    size_t count;
} EdgeRun;

/* With NO_EDGE at one end, it grows out of a corner there. */
typedef struct EdgePair {
    size_t edges[END_COUNT];
    double directions[END_COUNT];
} EdgePair;

typedef struct EdgePairing {
    EdgePair *pairs; /* with room for the edges of both runs */
    size_t count;
    double cost;
    bool
        capped; /* the last pair is an edge of a closed outline that must shrink away before it opens there */
} EdgePairing;

/* The pairing that bends, stretches and moves edges least, given that all of them turn by `turn`. Very long
 * runs are paired by their lengths alone. False when out of memory. */
bool edges_pair(const EdgeRun runs[END_COUNT], double turn, EdgePairing *pairing);
