/* Random changes to a plane system that keep its character. */
#pragma once

#include "fractal/breed_genome.h"

typedef enum Mutation {
    MUTATION_NUDGE,  /* pieces turn, grow and stretch about the points where they touch */
    MUTATION_BEND,   /* all follow one smooth distortion */
    MUTATION_BUD,    /* a new piece grows */
    MUTATION_DIVIDE, /* a piece falls into its own pieces, or is lost */
    MUTATION_COUNT
} Mutation;

/* A turn, a growth and a stretch about the origin, each at random up to its limit. */
typedef struct Strain {
    double turn;            /* in radians */
    double growth, stretch; /* as logarithms */
} Strain;

Affine strain_at_random(Strain limits, Random *random);

/* From 0 to 1: how much a map of this norm may change. One that hardly shrinks passes a change on to many
 * generations of pieces. */
double mutation_freedom(double norm);

/* For an amount from 0 to 1. Even the least gives children that can be told apart. */
double mutation_strength(double amount);

/* Whether it is a shape or a word made of many small pieces, which would only look ragged if each went its
 * own way. */
bool genome_is_mosaic(const Genome *genome);

/* One that suits the genome. `amount` is from 0 to 1. */
Mutation mutation_choose(const Genome *genome, double amount, Random *random);

/* It keeps the symmetry, or now and then a part of it, and joins the pieces again. False when out of memory.
 */
bool genome_mutate(Genome *genome, Mutation mutation, double amount, Random *random);

/* Grows or shrinks all pieces about their middles, until ifs_norm_dimension() is this. */
void genome_set_dimension(Genome *genome, double dimension);
