#include "paint/layer.h"
#include "paint/text_mask.h"
#include "property/palette.h"
#include "property/types.h"
#include "system/read.h"
#include "vector/sprite.h"

enum {
    SPARKLE_COUNT,
    SPARKLE_SYSTEM,
    SPARKLE_SIZE,
    SPARKLE_RADIUS,
    SPARKLE_COLORS,
    SPARKLE_TWINKLE,
    SPARKLE_PERIOD,
    SPARKLE_SEED
};

enum { MOST_SPARKLES = 5000, CANDIDATES = 6, ORBIT_STEPS = 40, GLOW_SIDE = 96 };

static const Property properties[] = {
    [SPARKLE_COUNT] = {"count", &whole_type, "60", "How many.", 0, MOST_SPARKLES},
    [SPARKLE_SYSTEM] = {"system", &system_type, NULL,
                        "An attractor to hang them on, placed as an `ifs` layer of the same `size` is."},
    [SPARKLE_SIZE] = {"size", &pair_type, NULL,
                      "The attractor's longer side (1.8), or else the box that they fill (the picture).", 0,
                      1e6},
    [SPARKLE_RADIUS] = {"radius", &number_type, "0.04", "Of each one's glow, in stage units.", 0, 4},
    [SPARKLE_COLORS] = {"colors", &palette_type, "[white]", "Their colors, in turn."},
    [SPARKLE_TWINKLE] = {"twinkle", &number_type, "0.7", "How far they dim.", 0, 1},
    [SPARKLE_PERIOD] = {"period", &span_type, "2.5s", "About how long one twinkle takes."},
    [SPARKLE_SEED] = {"seed", &whole_type, NULL,
                      "Picks another arrangement. Each layer has its own by default.", 0, LARGEST_NUMBER},
};

typedef struct Sparkle {
    Vec2 position; /* within a unit box */
    double frequency, phase, size;
} Sparkle;

typedef struct SparkleLayer {
    Layer layer;
    Sparkle *sparkles;
    size_t count;
    const Sprite *glow;
} SparkleLayer;

static Affine to_unit_box(const System *system) {
    return affine_fitting(system->extent.bounds, 1);
}

static Vec2 random_place(const System *system, Ifs even, Random *random) {
    Vec2 point = {0, 0};
    if (!system) {
        point.x = random_between(random, -0.5, 0.5);
        point.y = random_between(random, -0.5, 0.5);
        return point;
    }
    point = box_center(system->extent.bounds);
    for (int step = 0; step < ORBIT_STEPS; step++) {
        point = affine_apply(even.maps[ifs_choose(even, random_unit(random))].affine, point);
    }
    return affine_apply(to_unit_box(system), point);
}

/* The best of a few tries, which spreads them more evenly than chance. */
static Vec2 roomy_place(const SparkleLayer *self, const System *system, Ifs even, Random *random) {
    Vec2 best = {0, 0};
    double most_room = -1;
    for (int try = 0; try < CANDIDATES; try++) {
        const Vec2 place = random_place(system, even, random);
        double room = INFINITY;
        for (size_t i = 0; i < self->count; i++) {
            const Vec2 apart = vec_sub(place, self->sparkles[i].position);
            room = smaller(vec_dot(apart, apart), room);
        }
        best = room > most_room ? place : best;
        most_room = larger(room, most_room);
    }
    return best;
}

/* A bright core in a wide, faint glow that is gone at the rim. */
static const Sprite *create_glow(Arena *arena) {
    Image image;
    if (!image_create(&image, GLOW_SIDE, GLOW_SIDE)) {
        return NULL;
    }
    for (int y = 0; y < GLOW_SIDE; y++) {
        for (int x = 0; x < GLOW_SIDE; x++) {
            const double r = hypot(x + 0.5 - GLOW_SIDE / 2.0, y + 0.5 - GLOW_SIDE / 2.0) / (GLOW_SIDE / 2.0);
            const double light = 1.1 * exp(-r * r * 28) + 0.55 * pow(larger(1 - r, 0), 2.4);
            image_row(&image, y)[x] = (uint32_t)lround(smaller(light, 1) * UINT8_MAX) * 0x01010101U;
        }
    }
    return sprite_create(arena, image);
}

static bool prepare(Layer *layer, Reader *reader) {
    SparkleLayer *self = (SparkleLayer *)layer;
    const Properties *own = &layer->own;
    const Track *track = &own->tracks[SPARKLE_SYSTEM];
    if (track->kind == TRACK_KEYS) {
        return FAIL(reader->report, track->place, "system: what sparkles hang on cannot change over time");
    }
    const System *system = track->given ? track->value.system : NULL;
    if (system && !system_check_plane(system, reader->report)) {
        return false;
    }
    layer->system.systems = property_if_given(own, SPARKLE_SYSTEM);
    const size_t count = (size_t)property_value(own, SPARKLE_COUNT).number;
    Ifs even = {0};
    self->sparkles = ARENA_NEW(reader->arena, Sparkle, count);
    self->glow = create_glow(reader->arena);
    if (!self->sparkles || !self->glow || (system && !ifs_copy(&even, system->ifs))) {
        return fail_no_memory(reader->report);
    }
    ifs_weigh_evenly(even);
    Random random = {reader_next_seed(reader, &own->tracks[SPARKLE_SEED])};
    for (; self->count < count; self->count++) {
        Sparkle *sparkle = &self->sparkles[self->count];
        sparkle->position = roomy_place(self, system, even, &random);
        const double twinkles = random_between(&random, 0.6, 1.4) * layer->span.length /
                                larger(property_value(own, SPARKLE_PERIOD).number, 1e-3);
        sparkle->frequency = (reader->loop ? larger(round(twinkles), 1) : twinkles) / layer->span.length;
        sparkle->phase = random_unit(&random);
        sparkle->size = system ? random_between(&random, 0.8, 1) : 0.35 + 0.65 * pow(random_unit(&random), 3);
    }
    ifs_free(&even);
    reader->motions += track_peak(&own->tracks[SPARKLE_TWINKLE]) > 0;
    return true;
}

static void draw_glow(const SparkleLayer *self, const Painter *painter, Vec2 center, double radius,
                      Color color) {
    Affine placement =
        affine_compose(painter_to_pixels(painter),
                       (Affine){2 * radius, 0, 0, 2 * radius, center.x - radius, center.y - radius});
    const Image *image = sprite_size_for(self->glow, placement, &placement);
    text_mask_save(painter->text_mask, &painter->canvas, image_reach(image, placement));
    canvas_draw_image(&painter->canvas, image, placement, &color, painter->opacity);
}

static Vec2 size_at(const Properties *own, const Painter *painter) {
    const Vec2 usual =
        property_given(own, SPARKLE_SYSTEM) ? (Vec2){1.8, 1.8} : box_size(painter_stage_box(painter));
    return property_given(own, SPARKLE_SIZE) ? property_point(own, SPARKLE_SIZE, painter->time) : usual;
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    const Vec2 size = size_at(&layer->own, painter);
    *to_pixels =
        affine_compose(painter_to_pixels(painter), affine_compose(affine_scaling(size.x, size.y),
                                                                  to_unit_box(current->systems[END_FROM])));
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const SparkleLayer *self = (const SparkleLayer *)layer;
    const Properties *own = &layer->own;
    const double time = painter->time;
    const Vec2 box = size_at(own, painter);
    for (size_t i = 0; i < self->count; i++) {
        const Sparkle *sparkle = &self->sparkles[i];
        const double swing = sin(PI * (sparkle->frequency * (time - layer->span.start) + sparkle->phase));
        const double light = 1 - property_number(own, SPARKLE_TWINKLE, time) * swing * swing;
        const double radius = property_number(own, SPARKLE_RADIUS, time) * sparkle->size;
        const Vec2 center = {sparkle->position.x * box.x, sparkle->position.y * box.y};
        const Color color = color_fade(track_palette_item(&own->tracks[SPARKLE_COLORS], i, time), light);
        draw_glow(self, painter, center, radius, color);
        // A white core would be a hole in a light background.
        draw_glow(self, painter, center, radius * 0.42,
                  theme_was_lightened(layer->theme) ? color_fade(color, light)
                                                    : color_fade(COLOR_WHITE, color.a * light));
    }
    return true;
}

const LayerType sparkles_layer = {
    .table = PROPERTY_TABLE("sparkles", "Twinkling points of light: stars in a sky, or lights on a tree.",
                            properties, &layer_table),
    .size = sizeof(SparkleLayer),
    .applies_opacity = true,
    .is_sparse = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
