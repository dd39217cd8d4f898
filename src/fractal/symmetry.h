/* The turns and mirrors that carry an attractor onto itself. */
#pragma once

#include "fractal/ifs.h"

enum { SYMMETRY_MOST_TURNS = 12, SYMMETRY_MOST_ELEMENTS = 2 * SYMMETRY_MOST_TURNS };

/* A cyclic or dihedral group. Element k turns by k / `turns` of a circle, and element `turns` + k mirrors
 * before it does so. Zero-initialized is the identity alone. */
typedef struct Symmetry {
    int turns;
    bool mirrored;
    Vec2 center;
    double axis;  /* the angle of the first mirror's line */
    double error; /* about how far the attractor is from its images, as a share of its size */
    Affine elements[SYMMETRY_MOST_ELEMENTS];
} Symmetry;

static inline int symmetry_order(const Symmetry *symmetry) {
    return max_int(symmetry->turns, 1) * (symmetry->mirrored ? 2 : 1);
}

static inline Affine symmetry_element(const Symmetry *symmetry, int element) {
    return element ? symmetry->elements[element] : AFFINE_IDENTITY;
}

/* `inner` first, then `outer`. */
int symmetry_product(const Symmetry *symmetry, int outer, int inner);
int symmetry_inverse(const Symmetry *symmetry, int element);

/* The element whose matrix is nearest to that of `m`. */
int symmetry_nearest(const Symmetry *symmetry, Affine m);

/* Whether the eye cannot tell the attractor from its images. */
bool symmetry_is_exact(const Symmetry *symmetry);

/* Looks at the set and not at its maps or weights, and forgives rounded numbers. The system converges, and is
 * fitted to the unit box. False when out of memory. */
bool symmetry_find(Ifs ifs, Symmetry *symmetry);

/* What both have, wherever their centers are, about the origin. */
Symmetry symmetry_shared(const Symmetry *a, const Symmetry *b);
