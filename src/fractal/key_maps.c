#include "fractal/key_maps.h"

#include "base/memory.h"
#include "fractal/route.h"

#include <string.h>

enum { MOST_NEUTRAL_PARAMETERS = 5 };

/* The same map of every key. */
typedef struct AlignedMaps {
    const KeyMix *mix;
    FlameMap maps[MOST_MIXED_KEYS];
    bool is_padding[MOST_MIXED_KEYS];
} AlignedMaps;

/* A variation, and the parameters at which it changes nothing. */
typedef struct Neutral {
    const char *name;
    Parameter parameters[MOST_NEUTRAL_PARAMETERS];
} Neutral;

static const Neutral neutral_by_parameters[] = {
    {"rectangles", {{"rectangles_x", 0}, {"rectangles_y", 0}}},
    {"rings2", {{"rings2_val", 0}}},
    {"fan2", {{"fan2_x", 0}, {"fan2_y", 0}}},
    {"blob", {{"blob_low", 1}, {"blob_high", 1}, {"blob_waves", 1}}},
    {"perspective", {{"perspective_angle", 0}}},
    {"curl", {{"curl_c1", 0}, {"curl_c2", 0}}},
    {"super_shape",
     {{"super_shape_n1", 2},
      {"super_shape_n2", 2},
      {"super_shape_n3", 2},
      {"super_shape_rnd", 0},
      {"super_shape_holes", 0}}},
    {NULL}};

/* These change nothing once x and y are swapped. */
static const Neutral neutral_by_matrix[] = {{"fan"}, {"rings"}, {NULL}};

/* Added to the identity, these would leave a hole. */
static const char *const inverting[] = {"spherical", "ngon",      "julian",      "juliascope",
                                        "polar",     "wedge_sph", "wedge_julia", NULL};

static VariationParameter named(const char *name) {
    VariationParameter which = {0};
    variation_parameter_find(name, &which);
    return which;
}

static VariationParameter weight_of(const Variation *variation) {
    return (VariationParameter){variation->kind, -1, variation->stage};
}

static bool neighbor_uses(AlignedMaps *aligned, size_t key, const char *name) {
    bool uses = false;
    for (size_t other = key ? key - 1 : 1; other <= key + 1 && other < aligned->mix->count; other += 2) {
        const Variation *variation =
            aligned->is_padding[other] ? NULL : flame_map_find(&aligned->maps[other], named(name));
        uses = uses || (variation && variation->weight > 0);
    }
    return uses;
}

/* A variation that only one side has keeps its parameters while its weight changes. */
static void borrow_parameters(FlameMap *map, const FlameMap *neighbor) {
    for (size_t i = 0; i < neighbor->variation_count; i++) {
        const Variation *theirs = &neighbor->variations[i];
        Variation *own = theirs->weight != 0 ? flame_map_include(map, weight_of(theirs)) : NULL;
        if (own && own->weight == 0) {
            memcpy(own->parameters, theirs->parameters, sizeof own->parameters);
        }
    }
}

/* Gives the padding those of the variations that its neighbors use, in equal shares. False for none. */
static bool pad_with(AlignedMaps *aligned, size_t key, const Neutral *neutrals) {
    FlameMap *map = &aligned->maps[key];
    int used = 0;
    for (const Neutral *neutral = neutrals; neutral->name; neutral++) {
        used += neighbor_uses(aligned, key, neutral->name);
    }
    for (const Neutral *neutral = neutrals; neutral->name; neutral++) {
        Variation *variation =
            neighbor_uses(aligned, key, neutral->name) ? flame_map_include(map, named(neutral->name)) : NULL;
        for (size_t i = 0; variation && i < MOST_NEUTRAL_PARAMETERS && neutral->parameters[i].name; i++) {
            variation->parameters[named(neutral->parameters[i].name).index] = neutral->parameters[i].usual;
        }
        if (variation) {
            variation->weight = 1.0F / (float)max_int(used, 1);
        }
    }
    return used > 0;
}

/* There are many ways to write the identity, and padding takes the one that is most like its neighbors. */
static void suit_padding(AlignedMaps *aligned, size_t key) {
    FlameMap *map = &aligned->maps[key];
    Variation *linear = map->variations;
    bool inverts = false;
    for (const char *const *name = inverting; *name; name++) {
        inverts = inverts || neighbor_uses(aligned, key, *name);
    }
    if (inverts && aligned->mix->keys[key ? key - 1 : 0].type == INTERPOLATION_LOG) {
        linear->weight = -1;
        map->pre = affine_scaling(-1, -1);
    } else if (pad_with(aligned, key, neutral_by_parameters)) {
        linear->weight = 0;
    } else if (pad_with(aligned, key, neutral_by_matrix)) {
        linear->weight = 0;
        map->pre = (Affine){0, 1, 1, 0, 0, 0};
    }
}

static FlameMap padding_for(size_t index, bool is_final) {
    FlameMap map = flame_map_identity();
    map.weight = 0;
    map.color = (double)(index % 2);
    map.color_speed = is_final ? 0 : 0.5;
    return map;
}

static void align(AlignedMaps *aligned) {
    const KeyMix *mix = aligned->mix;
    const InterpolationType type = mix->keys[mix->count / 2 - 1].type;
    for (size_t key = 0; key < mix->count && type != INTERPOLATION_OLD && type != INTERPOLATION_OLDER;
         key++) {
        borrow_parameters(&aligned->maps[key], &aligned->maps[key ? key - 1 : 1]);
        if (aligned->is_padding[key]) {
            suit_padding(aligned, key);
        }
    }
}

/* A column turns the shorter way, and its length changes in equal ratios unless it all but vanishes.
 * `others` are the other columns of the same matrices. */
static Vec2 mix_columns(const KeyMix *mix, const Vec2 *columns, const Vec2 *others) {
    const double shortest = exp(-10);
    const double tie = 1e-10; // half a turn goes toward rising angles
    double previous = 0;
    double angle = 0;
    double length = 0;
    double log_length = 0;
    bool vanishes = false;
    for (size_t i = 0; i < mix->count; i++) {
        const double own_length = vec_length(columns[i]);
        const Vec2 heading = own_length == 0 && vec_length(others[i]) > 0 ? others[i] : columns[i];
        double own_angle = atan2(heading.y, heading.x);
        if (i > 0 && own_angle - previous > PI + tie) {
            own_angle -= 2 * PI;
        } else if (i > 0 && own_angle - previous < tie - PI) {
            own_angle += 2 * PI;
        }
        previous = own_angle;
        angle += mix->shares[i] * own_angle;
        length += mix->shares[i] * own_length;
        log_length += mix->shares[i] * log(larger(own_length, shortest));
        vanishes |= own_length < shortest;
    }
    return vec_polar(vanishes ? length : exp(log_length), angle);
}

/* On a spline, the key before the way chooses the method, as in flam3. */
static Affine mix_affines(const KeyMix *mix, const Affine *affines) {
    Affine sum = {0};
    Vec2 firsts[MOST_MIXED_KEYS] = {{0}};
    Vec2 seconds[MOST_MIXED_KEYS] = {{0}};
    bool same = true;
    for (size_t i = 0; i < mix->count; i++) {
        sum = affine_add_scaled(sum, affines[i], mix->shares[i]);
        firsts[i] = (Vec2){affines[i].a, affines[i].c};
        seconds[i] = (Vec2){affines[i].b, affines[i].d};
        same = same && affine_equals(affines[i], affines[0]);
    }
    if (same || mix->keys->type != INTERPOLATION_LOG) {
        return same ? affines[0] : sum;
    }
    const Vec2 first = mix_columns(mix, firsts, seconds);
    const Vec2 second = mix_columns(mix, seconds, firsts);
    return (Affine){first.x, second.x, first.y, second.y, sum.e, sum.f};
}

/* At a weight of 0, one that acts before or after the others would send all points to one place. So it keeps
 * its weight, and fades toward the keys that lack it. */
static void mix_variation(AlignedMaps *aligned, Variation *mixed) {
    const KeyMix *mix = aligned->mix;
    const Variation absent = *mixed;
    double weight = 0;
    double presence = 0;
    double parameters[MOST_PARAMETERS] = {0};
    for (size_t key = 0; key < mix->count; key++) {
        const Variation *own = flame_map_find(&aligned->maps[key], weight_of(mixed));
        own = own ? own : &absent;
        weight += mix->shares[key] * own->weight;
        presence += own->weight != 0 ? mix->shares[key] : 0;
        for (size_t i = 0; i < MOST_PARAMETERS; i++) {
            parameters[i] += mix->shares[key] * own->parameters[i];
        }
    }
    if (!variation_fades_by_weight(mixed)) {
        const double least_presence = 1e-9;
        weight = presence > least_presence ? weight / presence : 0;
        mixed->fade = presence < 1 - least_presence ? (float)smaller(1 - presence, 1) : 0;
    }
    mixed->weight = (float)weight;
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        mixed->parameters[i] = (float)parameters[i];
    }
}

FlameMap key_maps_mix(const KeyMix *mix, const FlameMap *const *maps, size_t index, bool is_final) {
    AlignedMaps aligned = {mix};
    for (size_t key = 0; key < mix->count; key++) {
        aligned.maps[key] = maps[key] ? *maps[key] : padding_for(index, is_final);
        aligned.is_padding[key] = !maps[key];
    }
    align(&aligned);
    FlameMap mixed = {.variation_count = 0};
    Affine pres[MOST_MIXED_KEYS] = {{0}};
    Affine posts[MOST_MIXED_KEYS] = {{0}};
    for (size_t key = 0; key < mix->count; key++) {
        const FlameMap *map = &aligned.maps[key];
        const double share = mix->shares[key];
        pres[key] = map->pre;
        posts[key] = map->post;
        mixed.weight += share * map->weight;
        mixed.color += share * map->color;
        mixed.color_speed += share * map->color_speed;
        mixed.opacity += share * map->opacity;
        mixed.spins |= map->spins;
        for (size_t i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
            mixed.camera[i] += share * map->camera[i];
        }
        for (size_t i = 0; i < map->variation_count; i++) {
            flame_map_include(&mixed, weight_of(&map->variations[i]));
        }
    }
    for (size_t i = 0; i < mixed.variation_count; i++) {
        mix_variation(&aligned, &mixed.variations[i]);
    }
    mixed.pre = mix_affines(mix, pres);
    mixed.post = mix_affines(mix, posts);
    mixed.weight = larger(mixed.weight, 0);
    mixed.color = clamp(mixed.color, 0, 1);
    mixed.color_speed = clamp(mixed.color_speed, 0, 1);
    mixed.opacity = larger(mixed.opacity, 0);
    return mixed;
}
