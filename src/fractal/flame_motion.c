#include "fractal/flame_motion.h"

#include "base/memory.h"
#include "fractal/route.h"

/* Well within what a float can hold. */
static const double LARGEST_VALUE = 1e12;

Variation *flame_map_find(FlameMap *map, VariationParameter which) {
    for (size_t i = 0; i < map->variation_count; i++) {
        if (map->variations[i].kind == which.kind && map->variations[i].stage == which.stage) {
            return &map->variations[i];
        }
    }
    return NULL;
}

Variation *flame_map_include(FlameMap *map, VariationParameter which) {
    Variation *variation = flame_map_find(map, which);
    if (variation || map->variation_count == COUNT_OF(map->variations)) {
        return variation;
    }
    variation = &map->variations[map->variation_count++];
    *variation = (Variation){which.kind, .stage = which.stage};
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        variation->parameters[i] = variation_kinds[which.kind].parameters[i].usual;
    }
    return variation;
}

void flame_map_prune(FlameMap *map) {
    size_t kept = 0;
    for (size_t i = 0; i < map->variation_count; i++) {
        if (map->variations[i].weight != 0) {
            map->variations[kept++] = map->variations[i];
        }
    }
    map->variation_count = kept;
}

static double level_of(const FlameMotion *motion, double phase) {
    const double cycles = motion->frequency * phase;
    const double within = cycles - floor(cycles);
    if (motion->function == MOTION_TRIANGLE) {
        return within < 0.75 ? 1 - fabs(4 * within - 1) : 4 * within - 4;
    }
    return motion->function == MOTION_SINE ? sin(2 * PI * within) : (1 - cos(2 * PI * within)) / 2;
}

static void add_motion(FlameMap *map, const FlameMotion *motion, double level) {
    map->pre = affine_add_scaled(map->pre, motion->pre, level);
    map->post = affine_add_scaled(map->post, motion->post, level);
    map->weight += level * motion->weight;
    map->color += level * motion->color;
    map->color_speed += level * motion->color_speed;
    map->opacity += level * motion->opacity;
    for (size_t i = 0; i < motion->change_count; i++) {
        const VariationChange change = motion->changes[i];
        Variation *variation = flame_map_include(map, change.which);
        if (variation) {
            float *value =
                change.which.index < 0 ? &variation->weight : &variation->parameters[change.which.index];
            *value = (float)clamp(*value + level * change.amount, -LARGEST_VALUE, LARGEST_VALUE);
        }
    }
}

static FlameMap *map_moved_by(Flame *flame, const FlameMotion *motion) {
    return motion->is_final ? &flame->final : &flame->maps[motion->map];
}

void flame_apply_motions(Flame *flame, const FlameMotion *motions, size_t count, double phase) {
    for (size_t i = 0; i < count; i++) {
        add_motion(map_moved_by(flame, &motions[i]), &motions[i], level_of(&motions[i], phase));
    }
    // Only once all have acted, since one may undo another.
    for (size_t i = 0; i < count; i++) {
        FlameMap *map = map_moved_by(flame, &motions[i]);
        map->weight = larger(map->weight, 0);
        map->color = clamp(map->color, 0, 1);
        map->opacity = larger(map->opacity, 0);
    }
}
