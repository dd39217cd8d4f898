/* One copy of a shape, and its twins under the shape's symmetry. Lengths are in the picture's pixels, with y
 * down, from the shape's origin. A direction is a unit vector, and turns another as complex numbers do. */
#pragma once

#include "fractal/ifs.h"

enum { COVER_MOST_TURNS = 12 };

/* A cyclic or dihedral group about the origin. */
typedef struct CoverGroup {
    int turns;
    bool mirrored;
    Vec2 axis;                             /* of one mirror */
    Vec2 half_turns[2 * COVER_MOST_TURNS]; /* k / (2 turns) of a circle */
} CoverGroup;

/* A copy on a mirror's line or at the center is some of its own twins. */
typedef enum CoverSite { COVER_ANYWHERE, COVER_ON_AXIS, COVER_AT_CENTER } CoverSite;

typedef struct CoverCopy {
    Vec2 center, direction;
    double scale;   /* along the shape's x */
    double stretch; /* the scale along its y, over that: 1 except in text */
    CoverSite site;
} CoverCopy;

/* One copy of each set of twins. */
typedef struct CoverCopies {
    CoverCopy *items;
    size_t count;
} CoverCopies;

static inline Vec2 cover_turned(Vec2 p, Vec2 by) {
    return (Vec2){p.x * by.x - p.y * by.y, p.x * by.y + p.y * by.x};
}

static inline Vec2 cover_conjugate(Vec2 p) {
    return (Vec2){p.x, -p.y};
}

/* By arithmetic alone, since the last digit of the C library's sine depends on the CPU. Up to a full turn. */
Vec2 cover_direction(double angle);

CoverGroup cover_group(int turns, bool mirrored, Vec2 axis);

static inline int cover_group_order(const CoverGroup *group) {
    return group->turns * (group->mirrored ? 2 : 1);
}

/* The elements from `turns` on mirror before they turn. */
Vec2 cover_group_apply(const CoverGroup *group, int element, Vec2 p);

/* The copy itself is the first. */
int cover_twin_count(const CoverGroup *group, const CoverCopy *copy);
Affine cover_twin_map(const CoverGroup *group, const CoverCopy *copy, int twin);
size_t cover_map_count(const CoverGroup *group, CoverCopies copies);

/* Moves and turns a copy as little as its site requires. */
void cover_snap(const CoverGroup *group, CoverCopy *copy);

static inline double cover_copy_area(const CoverCopy *copy) {
    return copy->scale * copy->scale * copy->stretch;
}
