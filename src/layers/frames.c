#include "fractal/flight.h"
#include "paint/diagram.h"
#include "paint/framing.h"
#include "paint/resting.h"

enum {
    FRAMES_SYSTEM = FRAMING_COUNT,
    FRAMES_PROGRESS = FRAMES_SYSTEM + SYSTEM_KEY_COUNT,
    FRAMES_COLORS,
    FRAMES_STROKE_WIDTH,
    FRAMES_ATTRACTOR
};

/* Shares of one map's turn: its copy appears, flies, and rests. */
static const double TAKEOFF = 0.14, TOUCHDOWN = 0.62;
/* A frame is at least this share as wide as it is long, so that one around a line still shows its turns. */
static const double NARROWEST = 0.25;
/* How much bolder the L is than its frame, where it is large enough. */
static const double MARK_WEIGHT = 2;

static const Property properties[] = {
    FRAMING_PROPERTIES,
    SYSTEM_PROPERTIES(FRAMES_SYSTEM, true),
    [FRAMES_PROGRESS] = {"progress", &number_type, "1",
                         "From 0 to 1, each map in turn carries a copy to its place.", 0, 1},
    [FRAMES_COLORS] = MAP_COLORS_PROPERTY,
    [FRAMES_STROKE_WIDTH] = {"stroke_width", &number_type, "0.007",
                             "In stage units; 0 for none. The outer frame has 0.8 of it, one in flight 1.4, "
                             "and a landed one 0.55.",
                             0, 10},
    [FRAMES_ATTRACTOR] = {"attractor", &flag_type, "true", "Whether the attractor is drawn in them."},
};

static bool prepare(Layer *layer, Reader *reader) {
    const Track *systems = &layer->own.tracks[FRAMES_SYSTEM];
    return system_track_prepare(reader, systems, &layer->system) &&
           framing_check_systems(reader, &layer->own, systems);
}

typedef struct Turn {
    size_t map;
    double share;
} Turn;

static Turn turn_at(const Layer *layer, Ifs ifs, double time) {
    const double turns = property_number(&layer->own, FRAMES_PROGRESS, time) * (double)ifs.count;
    const double map = smaller(floor(turns), (double)ifs.count - 1);
    return (Turn){(size_t)map, turns - map};
}

typedef struct Stage {
    const Layer *layer;
    const Painter *painter;
    const EvaluatedSystem *current;
    Affine to_pixels;
    Box frame;
    Turn turn;
} Stage;

static Color color_of(const Stage *stage, size_t map) {
    return evaluated_map_color(stage->current, &stage->layer->own.tracks[FRAMES_COLORS], map,
                               stage->painter->time);
}

/* The L in one corner tells a turn from a mirror. */
static void draw_frame(const Stage *stage, Affine map, Color color, double weight) {
    const Painter *painter = stage->painter;
    const Box box = stage->frame;
    const double side = smaller(box_size(box).x, box_size(box).y);
    const Vec2 heel = vec_add(box.min, (Vec2){0.07 * side, 0.07 * side});
    Vec2 points[] = {box.min,
                     {box.max.x, box.min.y},
                     box.max,
                     {box.min.x, box.max.y},
                     {heel.x, heel.y + 0.2 * side},
                     heel,
                     {heel.x + 0.11 * side, heel.y}};
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        points[i] = affine_apply(affine_compose(stage->to_pixels, map), points[i]);
    }
    const double width = weight * property_number(&stage->layer->own, FRAMES_STROKE_WIDTH, painter->time) *
                         affine_norm(painter_to_pixels(painter));
    const Diagram diagram = {&painter->canvas, AFFINE_IDENTITY};
    diagram_polygon(&diagram, points, 4, true, (Ink){.stroke = color, .width = width});
    // A rim of the background sets it off from an attractor of its own color.
    const double foot =
        smaller(vec_length(vec_sub(points[6], points[5])), vec_length(vec_sub(points[4], points[5])));
    const double bold = clamp(foot / 4, width, MARK_WEIGHT * width);
    if (width > 0 && property_value(&stage->layer->own, FRAMES_ATTRACTOR).flag) {
        const Color paper = color_fade(theme_color(stage->layer->theme, ROLE_PAPER), color.a);
        diagram_polygon(&diagram, points + 4, 3, false,
                        (Ink){.stroke = paper, .width = smaller(3 * bold, foot / 2)});
    }
    diagram_polygon(&diagram, points + 4, 3, false, (Ink){.stroke = color, .width = bold});
}

static bool draw_attractor(const Painter *painter, const Attractor *attractor, double opacity) {
    const RasterTarget target = painter_target(painter);
    return target_draw_attractor(&target, attractor, &(ToneStyle){TONE_LOG, 0.8, opacity});
}

static bool draw_opaque(const Painter *painter, const void *attractor) {
    return draw_attractor(painter, attractor, 1);
}

/* Under the copy in flight, a still system changes only when one lands. */
static bool draw_whole(const Stage *stage, const Attractor *attractor, const Cell *colors) {
    const Layer *layer = stage->layer;
    const Track *systems = layer->system.systems;
    if (!layer->content_moves || systems->kind != TRACK_VALUE || systems->value.system->moves) {
        return draw_opaque(stage->painter, attractor);
    }
    const Digester state = digest_begin("frames");
    digest_bytes(state, colors, stage->current->frame.figure.ifs.count * sizeof *colors);
    DIGEST_VALUE(state, stage->to_pixels);
    return resting_paint(layer, stage->painter, (RestingPicture){digest_end(state), draw_opaque, attractor});
}

/* Copies that have landed are lit, and the rest are gray. */
static bool draw_attractors(const Stage *stage, Affine flight, double aloft) {
    const Figure *figure = &stage->current->frame.figure;
    const Color gray = color_mix(theme_color(stage->layer->theme, ROLE_MUTED),
                                 theme_color(stage->layer->theme, ROLE_FAINT), 0.35);
    Cell colors[IFS_MOST_MAPS];
    for (size_t map = 0; map < figure->ifs.count; map++) {
        const bool lit = map < stage->turn.map || (map == stage->turn.map && stage->turn.share >= TOUCHDOWN);
        colors[map] = cell_of_color(lit ? color_of(stage, map) : gray);
    }
    ifs_weigh_evenly(figure->ifs);
    Attractor attractor = {figure->ifs, figure->extent, stage->to_pixels, {colors, true}};
    if (!draw_whole(stage, &attractor, colors)) {
        return false;
    }
    for (size_t map = 0; map < figure->ifs.count; map++) {
        colors[map] = cell_of_color(color_of(stage, stage->turn.map));
    }
    attractor.to_pixels = affine_compose(stage->to_pixels, flight);
    return draw_attractor(stage->painter, &attractor, aloft);
}

static Box outer_frame(const EvaluatedSystem *current) {
    const Box bounds = current->frame.figure.extent.bounds;
    const Vec2 least = {NARROWEST / 2 * box_longer_side(bounds), NARROWEST / 2 * box_longer_side(bounds)};
    return box_include(box_include(bounds, vec_sub(box_center(bounds), least)),
                       vec_add(box_center(bounds), least));
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    *to_pixels = framing_of_system(&layer->own, painter, current,
                                   flights_room(current->frame.figure.ifs, outer_frame(current)));
    return true;
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Ifs ifs = current->frame.figure.ifs;
    const Box frame = outer_frame(current);
    Affine to_pixels;
    place_system(layer, painter, current, &to_pixels);
    const Stage stage = {layer, painter, current, to_pixels, frame, turn_at(layer, ifs, painter->time)};
    const double share = stage.turn.share;
    const double arrival = smoothstep(0, TAKEOFF, share);
    const double settling = smoothstep(0.88, 1, share);
    const Affine flight = affine_flight(ifs.maps[stage.turn.map].affine, box_center(frame),
                                        smoothstep(TAKEOFF, TOUCHDOWN, share));
    if (property_value(&layer->own, FRAMES_ATTRACTOR).flag &&
        !draw_attractors(&stage, flight, arrival * (1 - settling))) {
        return false;
    }
    draw_frame(&stage, AFFINE_IDENTITY, theme_color(layer->theme, ROLE_INK), 0.8);
    for (size_t map = 0; map < stage.turn.map; map++) {
        draw_frame(&stage, ifs.maps[map].affine, color_of(&stage, map), 0.55);
    }
    draw_frame(&stage, flight, color_fade(color_of(&stage, stage.turn.map), arrival),
               lerp(1.4, 0.55, settling));
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

typedef struct Facts {
    double map, maps, area, mirrored, flat;
} Facts;

static Facts facts_at(const Layer *layer, double time) {
    EvaluatedSystem current;
    Facts facts = {1};
    if (system_track_maps_at(&layer->system, time, &current, &(Report){0})) {
        const Ifs ifs = current.frame.figure.ifs;
        const size_t map = turn_at(layer, ifs, time).map;
        const Affine m = ifs.maps[map].affine;
        facts =
            (Facts){(double)map + 1, (double)ifs.count, affine_is_flat(m) ? 0 : fabs(affine_determinant(m)),
                    affine_is_mirrored(m), affine_is_flat(m)};
    }
    evaluated_system_free(&current);
    return facts;
}

static double read_map(const Layer *layer, double time) {
    return facts_at(layer, time).map;
}

static double read_maps(const Layer *layer, double time) {
    return facts_at(layer, time).maps;
}

static double read_area(const Layer *layer, double time) {
    return facts_at(layer, time).area;
}

static double read_mirrored(const Layer *layer, double time) {
    return facts_at(layer, time).mirrored;
}

static double read_flat(const Layer *layer, double time) {
    return facts_at(layer, time).flat;
}

static const Gauge gauges[] = {
    {"map", "The map whose turn it is, counted from 1.", read_map},
    {"maps", "How many there are.", read_maps},
    {"area", "The share of the frame's area that this map leaves.", read_area},
    {"mirrored", "1 if it mirrors, and otherwise 0.", read_mirrored},
    {"flat", "1 if it flattens the frame to a line or a point, and otherwise 0.", read_flat},
    {NULL}};

const LayerType frames_layer = {
    .table = GAUGED_TABLE(
        "frames",
        "A frame around an attractor, and where each map carries it. `size` holds all of their movements.",
        properties, &layer_table, gauges),
    .size = sizeof(Layer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
