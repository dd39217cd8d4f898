/* Basin hopping: jump, descend, and keep what is better or only a little worse. */
#pragma once

#include "base/random.h"
#include "fit/collage.h"

#include <stdatomic.h>

/* A map that does almost nothing makes a good collage. No one way of resisting it suits all pictures. */
typedef enum ChainKind { CHAIN_SMALL_MAPS, CHAIN_LARGE_MAPS, CHAIN_LARGEST_MAPS, CHAIN_KINDS } ChainKind;

typedef struct Chain {
    Candidate current; /* its loss is the collage's; it starts with no maps */
    Candidate judged;  /* the same, fitted a little further as an attractor, with that loss */
    Random random;
    ChainKind kind;
} Chain;

typedef struct ChainLimits {
    size_t most_maps; /* from 2 to CANDIDATE_MOST_MAPS */
    double work;
    const atomic_bool *stop;
} ChainLimits;

/* False when out of memory. */
bool chain_run(Chain *chain, const Grid *grid, const ChainLimits *limits);
