#include "fractal/flame_keys.h"

#include "fractal/key_maps.h"

#include <stddef.h>

/* A frame's number comes from its time in seconds, and one this near a key is meant to be on it. */
static const double SAME_FRAME = 1e-7;
static const double LEAST_GAMMA = 0.05;

KeyMix flame_keys_mix(const FlameKeys *keys, double frame) {
    if (keys->count == 1) {
        return (KeyMix){keys->items, 1, {1}, 0};
    }
    // A key ends the way that leads to it.
    size_t from = 0;
    for (size_t last = keys->count - 2; from < last;) {
        const size_t middle = (from + last + 1) / 2;
        if (keys->items[middle].frame < frame - SAME_FRAME) {
            from = middle;
        } else {
            last = middle - 1;
        }
    }
    const FlameKey *key = &keys->items[from];
    const double t = frame > key[1].frame - SAME_FRAME
                         ? 1
                         : clamp((frame - key[0].frame) / (key[1].frame - key[0].frame), 0, 1);
    if (!key->is_smooth || from == 0 || from + 2 == keys->count) {
        return (KeyMix){key, 2, {1 - t, t}, t};
    }
    const double s = 1 - t;
    const double before = -t * s * s / 2; // Catmull-Rom
    const double after = -t * t * s / 2;
    const double eased = smoothstep(0, 1, t);
    return (KeyMix){key - 1, MOST_MIXED_KEYS, {before, 1 - eased - after, eased - before, after}, t};
}

/* The mix of one number that every key has. */
static double mix_field(const KeyMix *mix, size_t offset) {
    double sum = 0;
    for (size_t i = 0; i < mix->count; i++) {
        sum += mix->shares[i] * *(const double *)(const void *)((const char *)&mix->keys[i] + offset);
    }
    return sum;
}

#define MIX_FIELD(mix, field) mix_field(mix, offsetof(FlameKey, field))

static FlameView mix_views(const KeyMix *mix, Vec2 pixels) {
    const double least_scale = 1e-9;
    const double scale = MIX_FIELD(mix, scale) * exp2(MIX_FIELD(mix, zoom));
    FlameView view = mix->keys->flame.view;
    view.center = (Vec2){MIX_FIELD(mix, flame.view.center.x), MIX_FIELD(mix, flame.view.center.y)};
    view.rotation = MIX_FIELD(mix, flame.view.rotation);
    view.size = (Vec2){pixels.x / larger(scale, least_scale), pixels.y / larger(scale, least_scale)};
    view.area = view.size.x * view.size.y;
    return view;
}

static void mix_tones(const KeyMix *mix, double tone[TONE_PARAMETER_COUNT]) {
    for (size_t i = 0; i < FLAME_SAMPLES; i++) {
        const double mixed = mix_field(mix, offsetof(FlameKey, flame.tone) + i * sizeof *tone);
        tone[i] = i == FLAME_HIGHLIGHT_POWER ? mixed : larger(mixed, i == FLAME_GAMMA ? LEAST_GAMMA : 0);
    }
    tone[FLAME_SUPERSAMPLE] = rint(tone[FLAME_SUPERSAMPLE]);
    tone[FLAME_PALETTE_BLEND] = mix->keys->flame.tone[FLAME_PALETTE_BLEND];
}

static double mix_xaos(const KeyMix *mix, size_t from, size_t to) {
    double sum = 0;
    for (size_t i = 0; i < mix->count; i++) {
        const Flame *flame = &mix->keys[i].flame;
        sum += mix->shares[i] *
               (from < flame->count && to < flame->count ? flame->xaos[from * flame->count + to] : 1);
    }
    return larger(sum, 0);
}

/* `moved` are the flames of the mix's keys, after their motions. */
static bool mix_flames(const FlameKeys *keys, const KeyMix *mix, const Flame *moved, Flame *flame) {
    if (!flame_create(flame, keys->most_maps)) {
        return false;
    }
    const FlameMap *maps[MOST_MIXED_KEYS] = {NULL};
    for (size_t map = 0; map < flame->count; map++) {
        for (size_t i = 0; i < mix->count; i++) {
            maps[i] = map < moved[i].count ? &moved[i].maps[map] : NULL;
        }
        flame->maps[map] = key_maps_mix(mix, maps, map, false);
        for (size_t next = 0; next < flame->count; next++) {
            flame->xaos[map * flame->count + next] = mix_xaos(mix, map, next);
        }
    }
    size_t final_index = 0;
    for (size_t i = 0; i < mix->count; i++) {
        maps[i] = moved[i].has_final ? &moved[i].final : NULL;
        final_index = moved[i].count > final_index ? moved[i].count : final_index;
    }
    flame->final = key_maps_mix(mix, maps, final_index, true);
    flame->has_final = keys->has_final;
    flame->view = mix_views(mix, keys->pixels);
    mix_tones(mix, flame->tone);
    return true;
}

static bool move_key(const FlameKey *key, double phase, Flame *flame) {
    if (!flame_copy(flame, &key->flame)) {
        return false;
    }
    flame_apply_motions(flame, key->motions, key->motion_count, phase);
    return true;
}

bool flame_keys_at(const FlameKeys *keys, double frame, double loops, Flame *flame) {
    const KeyMix mix = flame_keys_mix(keys, frame);
    Flame moved[MOST_MIXED_KEYS] = {{NULL}};
    bool made = true;
    *flame = (Flame){0};
    for (size_t i = 0; i < mix.count && made; i++) {
        made = move_key(&mix.keys[i], loops + mix.progress, mix.count == 1 ? flame : &moved[i]);
    }
    made = made && (mix.count == 1 || mix_flames(keys, &mix, moved, flame));
    for (size_t i = 0; made && i <= flame->count; i++) {
        flame_map_prune(i < flame->count ? &flame->maps[i] : &flame->final);
    }
    for (size_t i = 0; i < MOST_MIXED_KEYS; i++) {
        flame_free(&moved[i]);
    }
    return made;
}

static Color opaque_color(double r, double g, double b) {
    return (Color){clamp(r, 0, 1), clamp(g, 0, 1), clamp(b, 0, 1), 1};
}

Color flame_keys_background(const FlameKeys *keys, double frame) {
    const KeyMix mix = flame_keys_mix(keys, frame);
    return opaque_color(MIX_FIELD(&mix, background.r), MIX_FIELD(&mix, background.g),
                        MIX_FIELD(&mix, background.b));
}

static Color mix_in_hsv(const KeyMix *mix, size_t index) {
    const double tie = 1e-12; // opposite hues keep to the way that does not pass red
    const bool is_circular = mix->count == 2 && mix->keys->palette_interpolation == PALETTE_HSV_CIRCULAR;
    const double first_hue = color_to_hsv(mix->keys->colors[index]).hue;
    Hsv sum = {0};
    for (size_t i = 0; i < mix->count; i++) {
        const Hsv own = color_to_hsv(mix->keys[i].colors[index]);
        const double gap = own.hue - first_hue;
        sum.hue += mix->shares[i] * (own.hue - (is_circular && fabs(gap) > 0.5 + tie ? copysign(1, gap) : 0));
        sum.saturation += mix->shares[i] * own.saturation;
        sum.value += mix->shares[i] * own.value;
    }
    return color_from_hsv(sum, 1);
}

/* On a spline, the key before the way chooses the method, as in flam3. */
Color flame_keys_color(const FlameKeys *keys, size_t index, double frame) {
    const double tie = 1e-9;
    const KeyMix mix = flame_keys_mix(keys, frame);
    const PaletteInterpolation method = mix.keys->palette_interpolation;
    if (method == PALETTE_SWEEP || mix.count == 1) {
        return mix.keys[(double)index + tie >= KEY_COLORS * mix.shares[0]].colors[index];
    }
    const size_t offset = offsetof(FlameKey, colors) + index * sizeof(Color);
    const Color round = mix_in_hsv(&mix, index);
    const double straight = method == PALETTE_HSV_CIRCULAR ? mix.keys->rgb_share : method == PALETTE_RGB;
    return opaque_color(lerp(round.r, mix_field(&mix, offset + offsetof(Color, r)), straight),
                        lerp(round.g, mix_field(&mix, offset + offsetof(Color, g)), straight),
                        lerp(round.b, mix_field(&mix, offset + offsetof(Color, b)), straight));
}
