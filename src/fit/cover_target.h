/* A silhouette on a grid, with what it is worth to cover each cell. */
#pragma once

#include "fit/cover_silhouette.h"

typedef struct CoverTarget {
    Ink ink;          /* the share of each cell that is in the silhouette */
    Ink inside;       /* the same, once thin lines are widened */
    Ink near;         /* 1 in the shape and close to it */
    Ink values;       /* positive inside and negative outside, about 1 in size */
    double cell;      /* its side, in pixels */
    Vec2 origin;      /* in cells */
    double area;      /* in cells */
    double stroke;    /* in cells */
    Box box;          /* in cells */
    double least_ink; /* of a cell that counts as part of the silhouette */
} CoverTarget;

/* Strokes are widened to at least `least_stroke` pixels. Free it afterwards, also on failure. False when out
 * of memory. */
bool cover_target_create(CoverTarget *target, const Silhouette *silhouette, double cell, double least_stroke);
void cover_target_free(CoverTarget *target);

static inline Vec2 cover_target_cell(const CoverTarget *target, Vec2 p) {
    return vec_add(vec_scale(p, 1 / target->cell), target->origin);
}
