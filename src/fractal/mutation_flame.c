#include "fractal/mutation_flame.h"

#include "fractal/mutation.h"

#include <string.h>

enum { PICKING_TRIES = 8, MOST_MIXED_VARIATIONS = 6 };

/* Those that are smooth, and need no parameters. */
static const char *const NEW_VARIATIONS[] = {"sinusoidal", "spherical",   "swirl",   "horseshoe",
                                             "polar",      "disc",        "eyefish", "cylinder",
                                             "bubble",     "handkerchief"};

bool flame_is_affine(const Flame *flame) {
    bool affine = !flame->has_final;
    for (const FlameMap *map = flame->maps; map < flame->maps + flame->count; map++) {
        affine = affine && flame_map_is_affine(map);
    }
    return affine;
}

static bool is_symmetry(const FlameMap *map) {
    const Affine m = affine_compose(map->post, map->pre);
    return flame_map_is_affine(map) &&
           fabs(affine_norm(m) - 1) + fabs(fabs(affine_determinant(m)) - 1) < 1e-3;
}

static double factor_within(Random *random, double limit) {
    return exp(random_between(random, -limit, limit));
}

/* A whole number is most likely a count, such as of petals, and stays whole. At 0 and 1 it is a switch. */
static float mutated_parameter(float value, double strength, Random *random) {
    if (value != roundf(value)) {
        return (float)(value * factor_within(random, 0.25 * strength));
    }
    const bool steps = fabsf(value) >= 2 && random_unit(random) < 0.35 * strength;
    const bool falls = fabsf(value) > 2 && random_unit(random) < 0.5;
    return steps ? copysignf(fabsf(value) + (falls ? -1.0F : 1.0F), value) : value;
}

static void mutate_variations(FlameMap *map, double strength, Random *random) {
    for (Variation *variation = map->variations; variation < map->variations + map->variation_count;
         variation++) {
        variation->weight *= (float)factor_within(random, 0.25 * strength);
        const Parameter *known = variation_kinds[variation->kind].parameters;
        for (size_t i = 0; known[i].name && !known[i].is_later; i++) {
            variation->parameters[i] = mutated_parameter(variation->parameters[i], strength, random);
        }
    }
}

/* A map that is affine and hardly shrinks draws a spiral, whose turn may change much more than its size. */
static void mutate_map(FlameMap *map, double strength, Random *random) {
    const bool affine = flame_map_is_affine(map);
    const double freedom = strength * (affine ? mutation_freedom(affine_norm(map->pre)) : 1);
    const Strain limits = {0.6 * sqrt(strength * freedom), 0.22 * freedom, 0.06 * freedom};
    map->pre = affine_compose(map->pre, strain_at_random(limits, random));
    map->pre.e += random_between(random, -0.25, 0.25) * freedom;
    map->pre.f += random_between(random, -0.25, 0.25) * freedom;
    if (!affine) {
        mutate_variations(map, strength, random);
    }
}

static void add_variation(FlameMap *map, Random *random) {
    const char *name = NEW_VARIATIONS[random_below(random, sizeof NEW_VARIATIONS / sizeof *NEW_VARIATIONS)];
    VariationParameter which;
    if (!is_symmetry(map) && map->variation_count < MOST_MIXED_VARIATIONS &&
        variation_parameter_find(name, &which)) {
        flame_map_set(map, which, random_between(random, 0.03, 0.2));
    }
}

/* Only some maps change, since the picture of a flame with many would otherwise dissolve. */
void flame_mutate(Flame *flame, double amount, Random *random) {
    const double strength = mutation_strength(amount) * random_between(random, 0.8, 2.6);
    const double chance = smaller(0.75, 2.5 / (double)flame->count + 0.1);
    for (FlameMap *map = flame->maps; map < flame->maps + flame->count; map++) {
        if (!is_symmetry(map) && random_unit(random) < chance) {
            mutate_map(map, strength, random);
            map->weight *= factor_within(random, 0.5 * strength);
        }
    }
    if (flame->has_final && !flame_map_is_affine(&flame->final) && random_unit(random) < 0.5) {
        mutate_variations(&flame->final, strength, random);
    }
    if (random_unit(random) < 0.5 * amount * amount) {
        add_variation(&flame->maps[random_below(random, flame->count)], random);
    }
}

/* Rather one that shows and has variations, since those give a flame its character. */
static const FlameMap *pick_map(const Flame *flame, Random *random) {
    const FlameMap *map = NULL;
    for (int i = 0; i < PICKING_TRIES && (!map || flame_map_is_affine(map) || map->opacity <= 0); i++) {
        map = &flame->maps[random_below(random, flame->count)];
    }
    return map;
}

static bool append_map(Flame *flame, FlameMap map, double share) {
    Flame wider;
    const bool made = flame_create(&wider, flame->count + 1);
    if (made) {
        map.weight = 0;
        for (size_t row = 0; row < flame->count; row++) {
            wider.maps[row] = flame->maps[row];
            map.weight += flame->maps[row].weight * share / (1 - share);
            memcpy(wider.xaos + row * wider.count, flame->xaos + row * flame->count,
                   sizeof(double) * flame->count);
        }
        wider.maps[flame->count] = map;
        const Flame narrow = *flame;
        flame->maps = wider.maps;
        flame->xaos = wider.xaos;
        flame->count = wider.count;
        wider = narrow;
    }
    flame_free(&wider);
    return made;
}

static bool graft(Flame *host, const Flame *guest, Random *random) {
    const double most = flame_is_affine(host) ? 0.25 : 0.35;
    bool grafted = true;
    for (size_t left = 1 + random_below(random, 2); left > 0 && grafted && host->count < FLAME_MOST_MAPS;
         left--) {
        const FlameMap map = random_unit(random) < 0.7 ? *pick_map(guest, random)
                                                       : guest->maps[random_below(random, guest->count)];
        grafted = append_map(host, map, random_between(random, 0.3 * most, most));
    }
    return grafted;
}

/* Only the main stage is a sum. */
static bool mixes(const Variation *variation) {
    return variation->stage == STAGE_MAIN && variation_fades_by_weight(variation);
}

static void mix_variations(FlameMap *map, const FlameMap *other, double share) {
    for (size_t i = 0; i < map->variation_count; i++) {
        map->variations[i].weight *= mixes(&map->variations[i]) ? (float)(1 - share) : 1;
    }
    for (const Variation *coming = other->variations; coming < other->variations + other->variation_count;
         coming++) {
        if (!mixes(coming)) {
            continue;
        }
        size_t at = 0;
        while (at < map->variation_count &&
               (map->variations[at].kind != coming->kind || !mixes(&map->variations[at]))) {
            at++;
        }
        if (at == map->variation_count && at < MOST_VARIATIONS) {
            map->variations[map->variation_count] = *coming;
            map->variations[map->variation_count++].weight = 0;
        }
        if (at < map->variation_count) {
            map->variations[at].weight += coming->weight * (float)share;
        }
    }
}

static void mix(Flame *host, const Flame *guest, Random *random) {
    const FlameMap *other = pick_map(guest, random);
    const bool affine = flame_is_affine(host);
    const size_t surely = random_below(random, host->count);
    const double share = affine ? random_between(random, 0.1, 0.45) : random_between(random, 0.25, 1);
    for (size_t i = 0; i < host->count; i++) {
        FlameMap *map = &host->maps[i];
        if ((affine || i == surely || random_unit(random) < 0.2) && !is_symmetry(map)) {
            mix_variations(map, other,
                           share * (flame_map_is_affine(map) ? mutation_freedom(affine_norm(map->pre)) : 1));
        }
    }
}

static void take_final(Flame *host, const Flame *guest, Random *random) {
    const bool has_own = guest->has_final && !flame_map_is_affine(&guest->final) && random_unit(random) < 0.6;
    host->final = has_own ? guest->final : *pick_map(guest, random);
    host->final.color_speed = 0;
    host->final.opacity = 1;
    host->final.spins = false;
    host->has_final = true;
    host->view.area = 0; // it will lie elsewhere
}

bool flame_cross(Flame *host, const Flame *guest, FlameCrossing crossing, Random *random) {
    if (crossing == FLAME_CROSSING_GRAFT) {
        return graft(host, guest, random);
    }
    if (crossing == FLAME_CROSSING_SWAP) {
        FlameMap *map = &host->maps[random_below(random, host->count)];
        const double weight = map->weight;
        *map = *pick_map(guest, random);
        map->weight = weight;
    } else {
        (crossing == FLAME_CROSSING_MIX ? mix : take_final)(host, guest, random);
    }
    return true;
}
