/* First guesses at a pairing, by least effort. They hold one pair for each orbit of the shared symmetry. */
#pragma once

#include "fractal/pairing.h"
#include "fractal/twins.h"

typedef struct Guess {
    int cuts[END_COUNT]; /* how often a piece of each system, chosen at random, is cut into more */
    double noise;        /* on the costs, to vary the outcome */
    double sprout; /* surplus pieces of less than this share of their partner's size grow from points, and
                      others split off */
} Guess;

/* False when out of memory. Free the pairs either way. */
bool pairing_guess(const Twins *twins, Guess guess, Random *random, Pairing *pairing);

/* Joins one of its maps with the symmetry that leaves it least to turn, if that is worth a ghost. */
void pair_align(const Ends *ends, Pair *pair);
