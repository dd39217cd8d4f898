/* Choosing which piece of one attractor becomes which piece of another. */
#pragma once

#include "fractal/plan.h"

enum { MORPH_VARIANTS = 4 };

typedef struct Pairing {
    Pair *pairs; /* on the heap */
    size_t count;
    double swell[END_COUNT];
    Corrections corrections; /* on the heap */
} Pairing;

/* Indexes of a map at each end. */
typedef struct Link {
    size_t maps[END_COUNT];
} Link;

typedef struct Links {
    const Link *items;
    size_t count;
} Links;

void pairing_free(Pairing *pairing);

/* A map that is linked more than once shares its weight. Without links, maps pair in their order, and the
 * shorter list starts over. False when out of memory; free it either way. */
bool pairing_from_links(const Ends *ends, Links links, Pairing *pairing);

/* Fills plan->routes, which has room for the pairs. */
void pairing_plan(const Pairing *pairing, const Ends *ends, MorphPlan *plan);

/* Splits each piece's weight evenly among the pairs in which it is more than a point. */
void pairing_share_weights(Pairing *pairing);
