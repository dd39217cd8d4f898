/* A silhouette on a grid, with what it is worth to cover each cell. */
#pragma once

#include "fit/cover_silhouette.h"

typedef struct CoverTarget {
    Ink inside;  /* the share of each cell that is in the shape */
    Ink values;  /* about 1 inside, and -1 or less outside */
    double cell; /* its side, in pixels */
    Vec2 origin; /* in cells */
    double area; /* in cells */
} CoverTarget;

/* Free it afterwards, also on failure. False when out of memory. */
bool cover_target_create(CoverTarget *target, const Silhouette *silhouette, double cell);
void cover_target_free(CoverTarget *target);

static inline Vec2 cover_target_cell(const CoverTarget *target, Vec2 p) {
    return vec_add(vec_scale(p, 1 / target->cell), target->origin);
}

/* The same map from cells to cells. */
static inline Affine cover_target_map(const CoverTarget *target, Affine m) {
    const Vec2 shift =
        vec_sub(cover_target_cell(target, (Vec2){m.e, m.f}), affine_apply_linear(m, target->origin));
    return (Affine){m.a, m.b, m.c, m.d, shift.x, shift.y};
}
