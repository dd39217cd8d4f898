#include "fractal/flame.h"

#include "base/text.h"
#include "fractal/variation_traits.h"

#include <stdlib.h>
#include <string.h>

#define PARAMETER(name, usual) {#name, usual},
#define LATER_PARAMETER(name, usual) {#name, usual, true},
#define VARIATION(name, traits, parameters, ...) {#name, {parameters{NULL, 0}}, traits},

const VariationKind variation_kinds[] = {
#include "fractal/variation_list.inc"
    {NULL}};

const char *const stage_prefixes[STAGE_COUNT] = {"", "pre_", "post_"};

/* What follows the prefix, in either case; NULL where the name does not start with it. */
static const char *after_prefix(const char *name, const char *prefix) {
    const size_t length = strlen(prefix);
    return g_ascii_strncasecmp(name, prefix, length) == 0 ? name + length : NULL;
}

static bool find_in_kind(const char *name, const VariationKind *kind, int *index) {
    const char *rest = after_prefix(name, kind->name);
    for (*index = 0; rest && *rest == '_' && kind->parameters[*index].name; ++*index) {
        if (string_equals_ignoring_case(rest + 1, kind->parameters[*index].name)) {
            return true;
        }
    }
    *index = -1;
    return rest && !*rest;
}

/* The main stage is tried first, since flam3's pre_blur is a kind of its own. */
bool variation_parameter_find(const char *name, VariationParameter *which) {
    for (which->stage = 0; which->stage < STAGE_COUNT; which->stage++) {
        const char *rest = after_prefix(name, stage_prefixes[which->stage]);
        for (which->kind = 0; rest && variation_kinds[which->kind].name; which->kind++) {
            if (find_in_kind(rest, &variation_kinds[which->kind], &which->index)) {
                return which->stage == STAGE_MAIN || !after_prefix(rest, stage_prefixes[STAGE_PRE]);
            }
        }
    }
    return false;
}

VariationName variation_name(const Variation *variation) {
    VariationName name;
    g_snprintf(name.text, sizeof name.text, "%s%s", stage_prefixes[variation->stage],
               variation_kinds[variation->kind].name);
    return name;
}

VariationStage variation_acting_stage(const Variation *variation) {
    const unsigned traits = variation_kinds[variation->kind].traits;
    if (variation->stage != STAGE_MAIN || !(traits & (ACTS_BEFORE | ACTS_AFTER))) {
        return variation->stage;
    }
    return traits & ACTS_BEFORE ? STAGE_PRE : STAGE_POST;
}

bool variation_fades_by_weight(const Variation *variation) {
    const unsigned traits = variation_kinds[variation->kind].traits;
    return !(traits & WEIGHS_ITSELF) && (variation->stage == STAGE_MAIN || traits & ADDS);
}

bool variation_omits(const Variation *variation, size_t parameter) {
    const Parameter *known = &variation_kinds[variation->kind].parameters[parameter];
    return known->is_later && variation->parameters[parameter] == known->usual;
}

FlameMap flame_map_identity(void) {
    return (FlameMap){AFFINE_IDENTITY, AFFINE_IDENTITY, 1, 0, 0, 1, false, 1, {{VARIATION_LINEAR, 1}}};
}

bool flame_map_is_affine(const FlameMap *map) {
    return map->variation_count == 1 && map->variations[0].kind == VARIATION_LINEAR &&
           map->variations[0].weight == 1 && map->variations[0].stage == STAGE_MAIN &&
           !flame_map_has_camera(map);
}

bool flame_map_set(FlameMap *map, VariationParameter which, double value) {
    const double largest = 1e12;
    Variation *variation = map->variations;
    while (variation < map->variations + map->variation_count &&
           (variation->kind != which.kind || variation->stage != which.stage)) {
        variation++;
    }
    if (variation == map->variations + map->variation_count) {
        if (which.index >= 0 || value == 0 || map->variation_count == MOST_VARIATIONS) {
            return which.index >= 0 || value == 0;
        }
        map->variation_count++;
        *variation = (Variation){which.kind, .stage = which.stage};
        for (size_t i = 0; i < MOST_PARAMETERS; i++) {
            variation->parameters[i] = variation_kinds[which.kind].parameters[i].usual;
        }
    }
    *(which.index < 0 ? &variation->weight : &variation->parameters[which.index]) =
        (float)clamp(value, -largest, largest);
    return true;
}

void flame_map_complete(FlameMap *map) {
    bool lacks_main = map->variation_count > 0;
    for (size_t i = 0; i < map->variation_count; i++) {
        lacks_main = lacks_main && map->variations[i].stage != STAGE_MAIN;
    }
    if (lacks_main) {
        flame_map_set(map, (VariationParameter){VARIATION_LINEAR, -1}, 1);
    }
}

bool flame_map_has_camera(const FlameMap *map) {
    bool has = false;
    for (int i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
        has = has || (i != CAMERA_HEIGHT && map->camera[i] != 0); // height alone changes nothing
    }
    return has;
}

unsigned flame_map_traits(const FlameMap *map) {
    unsigned traits = 0;
    for (size_t i = 0; i < map->variation_count; i++) {
        traits |= variation_kinds[map->variations[i].kind].traits;
    }
    return traits;
}

bool flame_needs_depth(const Flame *flame) {
    unsigned traits = flame->has_final ? flame_map_traits(&flame->final) : 0;
    for (size_t i = 0; i < flame->count; i++) {
        traits |= flame_map_traits(&flame->maps[i]);
    }
    return traits & READS_Z || (flame->has_final && flame_map_has_camera(&flame->final));
}

void flame_drop_idle_depth(Flame *flame) {
    const bool idle = !flame_needs_depth(flame);
    for (size_t i = 0; idle && i <= flame->count; i++) {
        FlameMap *map = i < flame->count ? &flame->maps[i] : &flame->final;
        size_t kept = 0;
        for (size_t at = 0; at < map->variation_count; at++) {
            if (!(variation_kinds[map->variations[at].kind].traits & ONLY_Z)) {
                map->variations[kept++] = map->variations[at];
            }
        }
        map->variation_count = kept;
    }
}

bool flame_create(Flame *flame, size_t count) {
    *flame = (Flame){calloc(count + 1, sizeof(FlameMap)), count, calloc(count * count + 1, sizeof(double)),
                     flame_map_identity(),
                     .tone = {[FLAME_BRIGHTNESS] = 4,
                              [FLAME_GAMMA] = 4,
                              [FLAME_GAMMA_THRESHOLD] = 0.01,
                              [FLAME_VIBRANCY] = 1,
                              [FLAME_HIGHLIGHT_POWER] = -1,
                              [FLAME_ESTIMATOR_RADIUS] = 9,
                              [FLAME_ESTIMATOR_CURVE] = 0.4,
                              [FLAME_FILTER] = 0.5,
                              [FLAME_SUPERSAMPLE] = 1,
                              [FLAME_SAMPLES] = 40}};
    for (size_t i = 0; flame->xaos && i < count * count; i++) {
        flame->xaos[i] = 1;
    }
    return flame->maps && flame->xaos;
}

/* With room for `count` maps, of which the first are the original's. */
static bool copy_into(Flame *copy, const Flame *original, size_t count) {
    if (!flame_create(copy, count)) {
        return false;
    }
    const Flame room = *copy;
    *copy = *original;
    copy->maps = memcpy(room.maps, original->maps, sizeof(FlameMap) * original->count);
    copy->count = count;
    copy->xaos = room.xaos;
    for (size_t row = 0; row < original->count; row++) {
        memcpy(copy->xaos + row * count, original->xaos + row * original->count,
               sizeof(double) * original->count);
    }
    return true;
}

bool flame_copy(Flame *copy, const Flame *original) {
    return copy_into(copy, original, original->count);
}

void flame_free(Flame *flame) {
    free(flame->maps);
    free(flame->xaos);
    *flame = (Flame){0};
}

bool flame_of_ifs(Flame *flame, Ifs ifs) {
    if (!flame_create(flame, ifs.count)) {
        return false;
    }
    for (size_t i = 0; i < ifs.count; i++) {
        const IfsMap *map = &ifs.maps[i];
        flame->maps[i] = (FlameMap){map->affine,
                                    AFFINE_IDENTITY,
                                    map->weight,
                                    map->shade,
                                    1 - ifs_shade_retention(map->affine),
                                    1,
                                    true,
                                    1,
                                    {{VARIATION_LINEAR, 1}}};
    }
    return true;
}

size_t symmetry_map_count(int kind) {
    return kind ? (size_t)abs(kind) - (kind > 0) : 0;
}

bool flame_add_symmetry(Flame *flame, int kind) {
    Flame wider;
    const bool made = copy_into(&wider, flame, flame->count + symmetry_map_count(kind));
    for (size_t i = flame->count; made && i < wider.count; i++) {
        const int turns = (int)(i - flame->count) + 1;
        wider.maps[i] = flame_map_identity();
        wider.maps[i].pre =
            turns == abs(kind) ? affine_scaling(-1, 1) : affine_rotation(2 * PI * turns / abs(kind));
    }
    flame_free(flame);
    *flame = wider;
    return made;
}

/* An affine map keeps all of itself in `pre`, where a morph looks for it. No part changes its handedness,
 * since a morph would have to take it through flatness. */
static void conjugate_map(FlameMap *map, Affine change, Affine back) {
    const bool mirrors = affine_determinant(change) < 0;
    const Affine flip = affine_scaling(1, mirrors ? -1 : 1);
    map->pre = affine_compose(flip, affine_compose(map->pre, back));
    map->post = affine_compose(affine_compose(change, map->post), flip);
    for (size_t i = 0; i < map->variation_count; i++) {
        const bool flips = mirrors && map->variations[i].kind != VARIATION_LINEAR;
        map->variations[i].flips_in ^= flips;
        map->variations[i].flips_out ^= flips;
    }
    if (flame_map_is_affine(map)) {
        map->pre = affine_compose(map->post, map->pre);
        map->post = AFFINE_IDENTITY;
    }
}

void flame_mirror_camera(Flame *flame) {
    flame->final.camera[CAMERA_PITCH] *= -1;
    flame->final.camera[CAMERA_YAW] *= -1;
}

void flame_conjugate(Flame *flame, Affine change) {
    Affine back;
    if (affine_equals(change, AFFINE_IDENTITY) || !affine_invert(change, &back)) {
        return;
    }
    for (size_t i = 0; i <= flame->count; i++) {
        conjugate_map(i < flame->count ? &flame->maps[i] : &flame->final, change, back);
    }
    FlameView *view = &flame->view;
    const bool mirrors = affine_determinant(change) < 0;
    view->center = affine_apply(change, view->center);
    view->size = vec_scale(view->size, affine_norm(change));
    view->rotation = (mirrors ? -view->rotation : view->rotation) - atan2(change.c, change.a);
    view->y_down ^= mirrors;
    if (mirrors) {
        flame_mirror_camera(flame);
    }
}

void flame_mirror_inside(Flame *flame) {
    const Affine flip = affine_scaling(1, -1);
    for (size_t i = 0; i < flame->count; i++) {
        conjugate_map(&flame->maps[i], flip, flip);
    }
    FlameMap *final = &flame->final;
    final->pre = affine_compose(final->pre, flip);
    if (affine_determinant(final->pre) < 0) {
        final->pre = affine_compose(flip, final->pre);
        for (size_t i = 0; i < final->variation_count; i++) {
            // The point stays mirrored through the pre_ variations, and the main ones turn it back.
            Variation *variation = &final->variations[i];
            variation->flips_in ^= variation->stage != STAGE_POST;
            variation->flips_out ^= variation->stage == STAGE_PRE;
        }
    }
}

Affine flame_view_framing(const FlameView *view) {
    const double scale = 1 / larger(view->size.x, view->size.y);
    return affine_compose(
        affine_compose(affine_scaling(scale, view->y_down ? -scale : scale), affine_rotation(view->rotation)),
        affine_translation(vec_scale(view->center, -1)));
}
