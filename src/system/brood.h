/* Breeding: many children are tried, and those that are neither dull nor alike are kept. */
#pragma once

#include "system/breeder.h"

enum { BROOD_MOST_PARENTS = 16, BROOD_MOST_CHILDREN = 500 };

typedef struct BroodRequest {
    const Breeder *breeder; /* from breeder_for() */
    const System *const *parents;
    size_t
        parent_count; /* from 1 to BROOD_MOST_PARENTS. Each child has one of them, or two if there are two */
    size_t count;
    double amount; /* from 0 to 1 */
    uint64_t seed;
    int threads;
    FrostfernProgressFunction progress; /* may be NULL */
    void *progress_user;
} BroodRequest;

typedef struct Brood {
    const Breeder *breeder;
    Parent *parents;
    size_t parent_count;
    Child *children;
    size_t count;
} Brood;

/* A smaller brood is the start of a larger one. Free it afterwards, also on failure. */
FrostfernStatus brood_create(Brood *brood, const BroodRequest *request, Report *report);
void brood_free(Brood *brood);
