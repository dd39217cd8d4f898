/* flam3's <motion>: a periodic change to the numbers of one map. */
#pragma once

#include "fractal/flame.h"

/* Each is 0 at whole cycles. */
typedef enum MotionFunction { MOTION_SINE, MOTION_TRIANGLE, MOTION_HILL } MotionFunction;

typedef struct VariationChange {
    VariationParameter which;
    double amount;
} VariationChange;

/* Its numbers are what it adds where its function is 1. */
typedef struct FlameMotion {
    size_t map;
    bool is_final;
    MotionFunction function;
    double frequency; /* cycles in a loop */
    Affine pre, post;
    double weight, color, color_speed, opacity;
    const VariationChange *changes;
    size_t change_count;
} FlameMotion;

/* `phase` goes from 0 to 1 in a loop. */
void flame_apply_motions(Flame *flame, const FlameMotion *motions, size_t count, double phase);

/* The map's variation that `which` belongs to. NULL where it has none. */
Variation *flame_map_find(FlameMap *map, VariationParameter which);
/* The same, where one that it lacks is added with a weight of 0. NULL where there is no room. */
Variation *flame_map_include(FlameMap *map, VariationParameter which);
/* Takes out the variations that do nothing. */
void flame_map_prune(FlameMap *map);
