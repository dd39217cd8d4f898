/* All routes of one morph, and the system that they make at each point of the way. */
#pragma once

#include "fractal/route.h"

/* Small changes to the routes, at evenly spaced knots from progress 0 to 1, where they are zero. Each adds
 * its matrix to the identity to reshape a piece about its anchor, and its shift to move it. */
typedef struct Corrections {
    Affine *knots; /* for each knot, one for each route; NULL for none */
    int steps;     /* one less than the knots */
} Corrections;

typedef struct MorphPlan {
    Route *routes;
    size_t count;
    const Ends *ends;
    double swell[END_COUNT]; /* how much the dimension is raised in the first half and in the second */
    Corrections corrections;
} MorphPlan;

/* A piece's anchor is where its map sends this point. */
Vec2 morph_plan_mean(const MorphPlan *plan, double progress);

/* `ifs` has a map for each route. Beyond 0 and 1 it carries on as far as it safely can. */
void morph_plan_at(const MorphPlan *plan, double progress, Ifs ifs);

/* Replaces a value for each route by the nearest that keep the shared symmetry about the origin. */
void morph_plan_symmetrize(const MorphPlan *plan, Affine *values);

/* A map that was joined with a symmetry draws the same piece as the end's own, but in other colors. So near
 * the ends it hands its weight to a ghost that has the symmetry undone. This adds the ghosts to what
 * morph_plan_at() gave, in the order of their routes; `ifs` has room for as many maps again. It also sets the
 * `repetition` of ghosts and of split pieces. */
void morph_plan_add_ghosts(const MorphPlan *plan, double progress, Ifs *ifs);
