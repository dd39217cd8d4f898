/* Choosing which piece of one attractor becomes which piece of another. */
#pragma once

#include "base/parallel.h"
#include "fractal/route.h"

enum { MORPH_VARIANTS = 4 };

typedef struct Pairing {
    Pair *pairs; /* on the heap */
    size_t count;
    double swell[END_COUNT];
} Pairing;

/* Indexes of a map at each end. */
typedef struct Link {
    size_t maps[END_COUNT];
} Link;

typedef struct Links {
    const Link *items;
    size_t count;
} Links;

/* All of these return false when out of memory, and leave the pairing for the caller to free either way. */

/* A map that is linked more than once shares its weight. Without links, maps pair in their order, and the
 * shorter list starts over. */
bool pairing_from_links(const Ends *ends, Links links, Pairing *pairing);

/* Tries many pairings and keeps the one whose frames look best. `plain` rules out pieces that grow from a
 * point, and all changes of size and timing. */
bool pairing_search(const Ends *ends, bool plain, int variant, const atomic_bool *stop, Pairing *pairing);

/* Keeps the pairs, and improves only their turns, timing and size. */
bool pairing_polish(const Ends *ends, const atomic_bool *stop, Pairing *pairing);

/* Fills plan->routes, which has room for the pairs. */
void pairing_plan(const Pairing *pairing, const Ends *ends, MorphPlan *plan);

/* Splits each piece's weight evenly among the pairs in which it is more than a point. */
void pairing_share_weights(Pairing *pairing);

bool address_equals(const Address *a, const Address *b);

/* A first guess, by least effort, after cutting each system into more pieces `cuts` times at random. */
typedef struct Guess {
    int cuts[END_COUNT];
    double noise; /* on the costs, to vary the outcome */
    bool sprout;  /* surplus pieces grow from points, rather than splitting off */
} Guess;

bool pairing_guess(const Ends *ends, Guess guess, Random *random, Pairing *pairing);
