/* How each kind of system has children. */
#pragma once

#include "fractal/breed_genome.h"
#include "fractal/space_route.h"
#include "system/system.h"

/* Besides the system and its looks, it holds what its breeder needs, and all else is zero. */
typedef struct Parent {
    const System *system;
    Looks looks;
    Genome *genome;
    Flame flame;
    SpaceEnd end;
} Parent;

/* For a mutant, both are the same. */
typedef struct Mating {
    const Parent *host;  /* gives the child its layout */
    const Parent *guest; /* gives it details */
    double amount;       /* from 0 to 1 */
} Mating;

typedef struct Child {
    Mating mating;
    SpaceSystem maps; /* in the plane, only its `ifs` */
    Flame flame;      /* instead of those */
    const Track *palette;
    unsigned method; /* tells those apart that were made in different ways */
    Looks looks;
    double dullness; /* a breeder may start it off, with what the looks do not tell */
} Child;

/* Both functions return false when out of memory. */
typedef struct Breeder {
    const SystemKind *kind; /* of the children */
    bool (*prepare)(Parent *parent);
    /* From child->mating, whose parents it may exchange. It runs on any thread. */
    bool (*conceive)(Child *child, Random *random);
} Breeder;

/* That of the kind with the highest rank. Reports parents that cannot have children together. */
const Breeder *breeder_for(const System *const *parents, size_t count, Report *report);

void parent_free(Parent *parent);
void child_free(Child *child);
