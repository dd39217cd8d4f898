/* The Cantor set, by removing middle thirds from the line from 0 to 1. At a fraction of a step the new gaps
 * are opening, and have that share of their width. */
#pragma once

#include "base/geometry.h"

/* One piece of the set, with a weight of 1 spread evenly over all of it: x runs between its ends, and y is
 * the weight to the left of them. */
typedef struct CantorPiece {
    Box box;
    double depth; /* the steps that are still to be taken in it */
} CantorPiece;

static inline CantorPiece cantor_whole(double depth) {
    return (CantorPiece){{{0, 0}, {1, 1}}, depth};
}

/* The left and the right one of the next step, for a piece whose depth is above 0. */
void cantor_split(CantorPiece piece, CantorPiece parts[2]);

/* Of all pieces together. */
double cantor_length(double depth);

/* The weight to the left of x, which tends to the devil's staircase. */
double cantor_total(double depth, double x);
