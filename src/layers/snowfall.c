#include "fractal/flurry.h"
#include "paint/flake_art.h"
#include "paint/layer.h"
#include "paint/text_mask.h"
#include "property/palette.h"
#include "property/types.h"
#include "system/read.h"

#include <stdlib.h>

enum {
    SNOW_COUNT,
    SNOW_SIZE,
    SNOW_SPEED,
    SNOW_WIND,
    SNOW_SWAY,
    SNOW_SPIN,
    SNOW_DISTANCE,
    SNOW_BLUR,
    SNOW_SYSTEM,
    SNOW_COLOR,
    SNOW_COLORS,
    SNOW_SEED
};

enum { TRAVEL_STEPS = 2048, MOST_FLAKES = 200000 };

static const Property properties[] = {
    [SNOW_COUNT] = {"count", &number_type, "300", "About how many are in the picture at once.", 0,
                    MOST_FLAKES},
    [SNOW_SIZE] = {"size", &number_type, "0.17",
                   "The width of the nearest, in stage units. The farthest are a tenth of that.", 0, 4},
    [SNOW_SPEED] = {"speed", &number_type, "0.36",
                    "Of the nearest, in stage units a second. Below 0 they rise.", -100, 100},
    [SNOW_WIND] = {"wind", &number_type, "0.06", "To the right, in stage units a second. Key it for gusts.",
                   -100, 100},
    [SNOW_SWAY] = {"sway", &number_type, "0.05", "How far they swing from side to side.", 0, 10},
    [SNOW_SPIN] = {"spin", &constant_type, "24",
                   "Degrees a second, either way. At 0 they stay upright and rock.", 0, 10000},
    [SNOW_DISTANCE] =
        {"distance", &point_type, "[0, 1]",
         "The nearest and the farthest, from 0 to 1. Two layers can put snow behind and before a thing.", 0,
         1},
    [SNOW_BLUR] = {"blur", &flag_type, "true", "Whether the nearest are out of focus."},
    [SNOW_SYSTEM] = {"system", &system_type, NULL,
                     "A fractal to fall instead of Koch flakes, such as `fern`, `heart` or `star`."},
    [SNOW_COLOR] = {"color", &color_type, NULL, "By default white, or the system's own colors."},
    [SNOW_COLORS] = {"colors", &palette_type, NULL, "Instead, colors to pick from."},
    [SNOW_SEED] = {"seed", &whole_type, NULL, "Picks another arrangement. Each layer has its own by default.",
                   0, LARGEST_NUMBER},
};

/* The integral of a speed, at evenly spaced times. */
typedef struct Travel {
    double at[TRAVEL_STEPS + 1];
} Travel;

typedef struct SnowLayer {
    Layer layer;
    FlakeArt art;
    Travel fall, drift;
    uint64_t seed;
    bool loop;
} SnowLayer;

static void integrate(const Layer *layer, size_t key, Travel *travel) {
    const double step = layer->span.length / TRAVEL_STEPS;
    for (int i = 0; i < TRAVEL_STEPS; i++) {
        travel->at[i + 1] =
            travel->at[i] + step * property_number(&layer->own, key, layer->span.start + (i + 0.5) * step);
    }
}

static double travel_at(const Travel *travel, double share) {
    const int i = (int)clamp(share * TRAVEL_STEPS, 0, TRAVEL_STEPS - 1);
    return lerp(travel->at[i], travel->at[i + 1], share * TRAVEL_STEPS - i);
}

static bool prepare(Layer *layer, Reader *reader) {
    SnowLayer *snow = (SnowLayer *)layer;
    const Properties *own = &layer->own;
    const Track *system = &own->tracks[SNOW_SYSTEM];
    if (system->kind == TRACK_KEYS || (system->given && system->value.system->moves)) {
        return FAIL(reader->report, system->place,
                    "system: the shape of falling flakes cannot change over time");
    }
    if (own->tracks[SNOW_DISTANCE].kind != TRACK_LIST) {
        return FAIL(reader->report, property_place(own, SNOW_DISTANCE), "distance cannot change over time");
    }
    reader->motions++;
    snow->seed = reader_next_seed(reader, &own->tracks[SNOW_SEED]);
    snow->loop = reader->loop;
    layer->system.systems = property_if_given(own, SNOW_SYSTEM);
    integrate(layer, SNOW_SPEED, &snow->fall);
    integrate(layer, SNOW_WIND, &snow->drift);
    return properties_exclusive(reader, own, SNOW_COLOR, SNOW_COLORS) &&
           (!system->given || system_check_plane(system->value.system, reader->report)) &&
           flake_art_create(reader, system->given ? system->value.system : NULL, &snow->art);
}

static Flurry flurry_at(const SnowLayer *snow, const Painter *painter) {
    const Properties *own = &snow->layer.own;
    const Span span = snow->layer.span;
    const double time = painter->time;
    const double share = (time - span.start) / span.length;
    const double whole_fall = snow->fall.at[TRAVEL_STEPS];
    const bool falls = fabs(whole_fall) > 1e-3 * span.length;
    const Vec2 distance = property_point(own, SNOW_DISTANCE, span.start);
    Flurry flurry = {.seed = snow->seed,
                     .field = box_size(painter_stage_box(painter)),
                     .count = property_number(own, SNOW_COUNT, time),
                     .nearest = clamp(smaller(distance.x, distance.y), 0, 1),
                     .farthest = clamp(larger(distance.x, distance.y), 0, 1),
                     .size = property_number(own, SNOW_SIZE, time),
                     .fallen = travel_at(&snow->fall, share),
                     .loop_fall = snow->loop ? whole_fall : 0,
                     .slope = falls ? snow->drift.at[TRAVEL_STEPS] / whole_fall : 0,
                     .sway = property_number(own, SNOW_SWAY, time),
                     .spin = radians(property_value(own, SNOW_SPIN).number) *
                             (falls ? span.length / whole_fall : 1),
                     .margin = track_peak(&own->tracks[SNOW_SIZE])};
    flurry.gust = travel_at(&snow->drift, share) - flurry.slope * flurry.fallen;
    return flurry;
}

/* Far flakes are dim, and the nearest, being out of focus, are faint again. */
static double brightness_at(double distance, int softness) {
    return lerp(1, 0.42, smoothstep(0.35, 1, distance)) * (1 - 0.24 * softness);
}

static bool draw_flake(const SnowLayer *snow, const Painter *painter, const Flake *flake) {
    const Properties *own = &snow->layer.own;
    const bool koch = !property_given(own, SNOW_SYSTEM);
    const int softness =
        property_value(own, SNOW_BLUR).flag ? (flake->distance < 0.22) + (flake->distance < 0.1) : 0;
    const double opacity = painter->opacity * flake->presence * brightness_at(flake->distance, softness);
    const size_t design = flake->kind % snow->art.design_count;
    Color color = property_given(own, SNOW_COLOR) ? property_color(own, SNOW_COLOR, painter->time)
                                                  : theme_recolor(painter->theme, COLOR_WHITE, USE_FIGURE);
    if (property_given(own, SNOW_COLORS)) {
        color = track_palette_item(&own->tracks[SNOW_COLORS], flake->kind / FLAKE_DESIGNS, painter->time);
    }
    const double size = flake->size * (1 + 0.15 * softness);
    const Affine to_pixels = affine_compose(
        painter_to_pixels(painter), affine_placement((Vec2){size, size}, flake->angle, flake->position));
    const Sprite *sprite = snow->art.sprites[design][softness];
    const bool outgrown = affine_norm(to_pixels) * FLAKE_PADDING > 1.5 * sprite->sizes[0].width;
    if (koch && !softness && (outgrown || canvas_is_vector(&painter->canvas))) {
        text_mask_save(painter->text_mask, &painter->canvas, canvas_window(&painter->canvas));
        canvas_set_color(&painter->canvas, color_fade(color, opacity));
        return flake_design_draw(&painter->canvas, design, to_pixels);
    }
    Affine placement = affine_compose(
        to_pixels, (Affine){FLAKE_PADDING, 0, 0, -FLAKE_PADDING, -FLAKE_PADDING / 2, FLAKE_PADDING / 2});
    const Image *image = sprite_size_for(sprite, placement, &placement);
    const bool tinted = property_given(own, SNOW_COLOR) || property_given(own, SNOW_COLORS) ||
                        (painter->theme.look && !property_given(own, SNOW_SYSTEM));
    text_mask_save(painter->text_mask, &painter->canvas, image_reach(image, placement));
    canvas_draw_image(&painter->canvas, image, placement, tinted ? &color : NULL, opacity);
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const SnowLayer *snow = (const SnowLayer *)layer;
    const Flurry flurry = flurry_at(snow, painter);
    Affine from_pixels = AFFINE_IDENTITY;
    affine_invert(painter_to_pixels(painter), &from_pixels);
    Flakes flakes = {0};
    bool painted =
        flurry_flakes(&flurry, box_transform(canvas_window(&painter->canvas), from_pixels), &flakes);
    for (size_t i = 0; i < flakes.count && painted && !effort_stopped(&painter->effort); i++) {
        painted = draw_flake(snow, painter, &flakes.items[i]);
    }
    free(flakes.items);
    return painted || fail_no_memory(painter->report);
}

const LayerType snowfall_layer = {
    .table = PROPERTY_TABLE(
        "snowfall",
        "Flakes that fall, spin and sway across the whole picture. In a scene that loops, they have no seam.",
        properties, &layer_table),
    .size = sizeof(SnowLayer),
    .applies_opacity = true,
    .is_sparse = true,
    .is_endless = true,
    .prepare = prepare,
    .paint = paint,
};
