/* Children of two plane systems, in which both show. */
#pragma once

#include "fractal/breed_genome.h"

typedef enum Crossing {
    CROSSING_RECOMBINE, /* of near relatives: each map lies between its two versions */
    CROSSING_BLEND,     /* pieces are paired as for a morph, and each goes its own share of the way */
    CROSSING_NEST,      /* pieces of the first take the shape of the second */
    CROSSING_COUNT
} Crossing;

/* One that suits them. */
Crossing crossing_choose(const Genome *host, const Genome *guest, Random *random);

/* The host becomes the child, and the guest is used up. `amount`, from 0 to 1, is of the mutation that comes
 * with it. It is left with no maps where the guest finds no place in it. False when out of memory. */
bool genome_cross(Genome *host, Genome *guest, Crossing crossing, double amount, Random *random);
