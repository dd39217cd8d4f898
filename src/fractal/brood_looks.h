/* What a child looks like beside its parents, judged on a small picture. It serves any kind of system. */
#pragma once

#include "fractal/preview.h"

enum { SCATTER_POINTS = 1 << 16 };

/* Points of an attractor, in the square from 0 to 1. */
typedef struct Scatter {
    float x[SCATTER_POINTS], y[SCATTER_POINTS];
    uint16_t pieces[SCATTER_POINTS]; /* the last map of each */
    size_t count;
} Scatter;

typedef enum Trait {
    TRAIT_COVER,     /* the share of the square that would hold its light if that were even */
    TRAIT_DIMENSION, /* how much more there is to see in a finer picture: 1 for a line, 2 for an area */
    TRAIT_BREADTH,   /* its spread across, as a share of that along */
    TRAIT_WHOLE,     /* the share of the lit cells that are in its largest connected part */
    TRAIT_SOLID,     /* the share of them that are far from any dark one */
    TRAIT_OVERLAP,   /* the share of them in which different pieces meet */
    TRAIT_CONTRAST,  /* between neighboring cells */
    TRAIT_COUNT
} Trait;

typedef struct Looks {
    double traits[TRAIT_COUNT]; /* all 0 where there is next to nothing to see */
    Thumbnail thumbnail;
} Looks;

/* Points outside the square are left out. */
static inline void scatter_add(Scatter *scatter, Vec2 point, size_t piece) {
    if (point.x >= 0 && point.x <= 1 && point.y >= 0 && point.y <= 1 && scatter->count < SCATTER_POINTS) {
        scatter->x[scatter->count] = (float)point.x;
        scatter->y[scatter->count] = (float)point.y;
        scatter->pieces[scatter->count++] = (uint16_t)piece;
    }
}

/* From a box to the middle of the square. */
Affine scatter_framing(Box box);

/* For choosing maps by weight with one look-up. */
enum { DIE_SIDES = 1 << 13 };
typedef struct Die {
    uint16_t maps[DIE_SIDES];
} Die;

void die_load(Die *die, Ifs ifs);

static inline size_t die_roll(const Die *die, Random *random) {
    return die->maps[random_next(random) % DIE_SIDES];
}

/* False when out of memory. */
bool looks_measure(const Scatter *scatter, Looks *looks);

/* From 0 for the same pictures to 1 for those with no light in common. */
double looks_difference(const Looks *a, const Looks *b);

/* 0 for a child that is as fine as its parents, which for a mutant are one and the same. From 1 on it is
 * dull: dust, a line, a blob, a haze, or a cross in which a parent is lost. */
double looks_dullness(const Looks *child, const Looks *const parents[2]);
