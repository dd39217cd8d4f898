/* How far copies of the ink are from the ink, and how that changes with the maps. With one copy for each map
 * this is the collage theorem's distance, which judges each map by itself. With copies of copies it becomes
 * the distance of the attractor. */
#pragma once

#include "fit/candidate.h"
#include "fit/grid.h"

enum { COLLAGE_MOST_PIECES = 8192 };

/* A product of maps: its parent's, and then one more on the inside. */
typedef struct CollagePiece {
    size_t parent, map;
    const SampleLevel *points; /* NULL where it is split further */
    Affine affine, slope;
    double mass, mass_slope; /* the slope is with respect to the logarithm */
} CollagePiece;

/* One thread's. */
typedef struct Collage {
    const Grid *grid;
    double largest_piece; /* copies are split until they are this small; 1 or more is the plain collage */
    double largest_norm;  /* of a map; beyond it the loss rises steeply */
    double strictness;    /* the power of the contraction that the loss is divided by; 0 at first */
    float *cells, *spare;
    CollagePiece *pieces;
    size_t piece_count;
    bool ran_out; /* of pieces, long before they were small enough to stand for the attractor */
    GridBlur blur;
    double work; /* so far, in about the time that one point takes */
} Collage;

/* False when out of memory; free it also then. */
bool collage_create(Collage *collage, const Grid *grid, double largest_piece);
void collage_free(Collage *collage);

/* Chooses the pieces. They serve for nearby candidates too, which keeps the loss smooth. */
void collage_plan(Collage *collage, const Candidate *candidate);

/* Leaves the copies, blurred, in `cells`. */
void collage_draw(Collage *collage, const Candidate *candidate);

/* `slope` gets the slopes with respect to the maps' entries and the logarithms of their masses. */
double collage_loss(Collage *collage, const Candidate *candidate, Candidate *slope);
