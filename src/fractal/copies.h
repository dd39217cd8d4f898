/* The copies of a picture under every product of a system's maps: an attractor with condensation. */
#pragma once

#include "fractal/ifs.h"

typedef struct CopyRules {
    double largest, smallest; /* the sizes that are kept, where the first picture's is 1 */
    double growth;            /* from 0 to 1; large copies grow first */
    bool in_place;            /* a copy is not carried by the growth of those that it comes from */
    size_t most;              /* how many may be visited, the earliest generations first */
} CopyRules;

typedef struct PlacedCopy {
    Affine grown;   /* the product of its maps */
    Affine carried; /* the same, with the growth of the copies that it comes from */
    double size;    /* when fully grown */
    double growth;  /* its own, from 0 to 1 */
    size_t turn;    /* the sum of the numbers of its maps, counted from 1 */
    size_t number;  /* in the order of generations */
} PlacedCopy;

typedef struct PlacedCopies {
    PlacedCopy *items;
    size_t count;
    size_t capacity;
} PlacedCopies;

/* The largest first. A copy that is no smaller than the one it comes from is left out. False when out of
 * memory. Free the items afterwards, also on failure. */
bool copies_place(Ifs ifs, const CopyRules *rules, PlacedCopies *copies);
