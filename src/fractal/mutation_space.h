/* Children of systems in three dimensions, in the coordinates of space_route.h. */
#pragma once

#include "fractal/brood_looks.h"
#include "fractal/space_route.h"

/* These return false when out of memory. Free the child afterwards, also on failure. */

bool space_child_of_one(const SpaceEnd *parent, SpaceSystem *child);

/* A frame from near the middle of a morph that is paired at random. */
bool space_child_of_two(const SpaceEnd parents[END_COUNT], Random *random, SpaceSystem *child);

/* Each piece turns and grows about its foot, or about its middle if the system has no stem. `amount` is from
 * 0 to 1. */
bool space_mutate(SpaceSystem system, double amount, Random *random);

/* From the front. The looks are left empty where it has no attractor. */
bool space_looks(SpaceSystem system, Looks *looks);
