/* Which piece of an attractor each of its symmetries carries each other piece to. */
#pragma once

#include "fractal/route.h"

/* s w = w' s', for a symmetry s and a map w. */
typedef struct Twin {
    uint16_t map;  /* w' */
    uint8_t inner; /* s' */
    bool exists;
} Twin;

typedef struct Twins {
    const Ends *ends;
    int elements[END_COUNT][SYMMETRY_MOST_ELEMENTS]; /* each end's own number for a shared symmetry */
    Twin table[END_COUNT][SYMMETRY_MOST_ELEMENTS][IFS_MOST_MAPS];
} Twins;

void twins_init(Twins *twins, const Ends *ends);

/* g w g^-1, for an element g of the shared symmetry: in the end's own maps if they have it, and otherwise
 * with g as its `outer`. */
Address twin_address(const Twins *twins, End end, Address address, int element);

/* Writes the pair and its distinct twins, which together keep the shared symmetry, and returns their number.
 */
size_t twins_of_pair(const Twins *twins, Pair pair, Pair orbit[SYMMETRY_MOST_ELEMENTS]);
