#include "fractal/flight.h"
#include "fractal/shapes.h"
#include "paint/collage_measure.h"
#include "paint/diagram.h"
#include "paint/framing.h"
#include "paint/resting.h"
#include "property/polygon.h"

enum {
    COLLAGE_POINTS = FRAMING_COUNT,
    COLLAGE_SMOOTH,
    COLLAGE_SYSTEM,
    COLLAGE_PICTURE,
    COLLAGE_MOST_MAPS,
    COLLAGE_PROGRESS,
    COLLAGE_DEPTH,
    COLLAGE_ATTRACTOR,
    COLLAGE_DISORDER,
    COLLAGE_COLORS,
    COLLAGE_FILL,
    COLLAGE_STROKE,
    COLLAGE_RULER
};

enum { DEEPEST = 8, MOST_SEPARATE_TURNS = 10 };

/* Shares of one map's turn: its copy sets off, is fully there, and has landed. */
static const double TAKEOFF = 0.1, ARRIVAL = 0.35, TOUCHDOWN = 0.8;
/* At full disorder: a copy's turn in radians, its loss of size, and its shift over the shape's longer side.
 */
static const double MOST_TURN = 0.8, MOST_SHRINKING = 0.28, MOST_SHIFT = 0.09;
/* How much of its map's color lies over a copy that has colors of its own. */
static const double TINT_OVER_COLORS = 0.45;
/* The least width of a copy, in pixels. */
static const double THINNEST = 2.5;
/* In stage units. */
static const double RULER_WIDTH = 0.011;

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [COLLAGE_POINTS] = {"points", &polygon_type, "[[0, 0], [2, 0], [1, 1]]",
                        "The shape's outline, in the system's coordinates."},
    [COLLAGE_SMOOTH] = {"smooth", &flag_type, "false", "Rounds the outline, as on a `shape`."},
    [COLLAGE_SYSTEM] = {"system", &system_type, "sierpinski",
                        "The maps that make the copies. They cannot move."},
    [COLLAGE_PICTURE] =
        {"picture", &file_type, NULL,
         "In place of `points` and `system`: its subject, and maps that are fitted to it; \"\" for none."},
    [COLLAGE_MOST_MAPS] = {"most_maps", &whole_type, "24", "No more maps than this are fitted.", 2,
                           IFS_MOST_MAPS},
    [COLLAGE_PROGRESS] = {"progress", &number_type, "1",
                          "From 0 to 1, each map in turn carries a copy to its place.", 0, 1},
    [COLLAGE_DEPTH] = {"depth", &whole_type, "1",
                       "At 1 the maps copy the shape, at 2 that collage, and so on.", 1, DEEPEST},
    [COLLAGE_ATTRACTOR] = {"attractor", &flag_type, "false",
                           "Shows the maps' attractor in place of the copies."},
    [COLLAGE_DISORDER] =
        {"disorder", &number_type, "0",
         "How far each copy is turned, shrunk and shifted out of its place. It takes keys at depth 1 only.",
         0, 1},
    [COLLAGE_COLORS] = MAP_COLORS_PROPERTY,
    [COLLAGE_FILL] =
        {"fill", &color_type, "faint",
         "The shape, under the copies. A picture of several colors keeps them, and takes only the opacity."},
    [COLLAGE_STROKE] = {"stroke", &color_type, "ink", "Its edge, over them."},
    [COLLAGE_RULER] = {"ruler", &color_type, "none", "A line that marks the `gap`."},
};

enum { MEMO_EMPTY, MEMO_CLAIMED, MEMO_READY };

/* A measurement that many frames share. The first thread to finish it writes it. */
typedef struct Memo {
    atomic_int state;
    Likeness likeness;
} Memo;

typedef struct CollageLayer {
    Layer layer;
    const CollageArt *art;
    Ifs ifs;                    /* those that have weight */
    const PlacedSprite *source; /* what the last round copies */
    Memo
        *memos; /* two for each number of maps that have placed their copies: at full disorder, and at rest */
} CollageLayer;

/* Neighbors in the list turn opposite ways, and golden angles spread the shifts evenly. */
static Affine disordered(Affine map, size_t index, Box shape, double disorder) {
    const double angle = (double)index * PI * (3 - sqrt(5));
    const Vec2 center = affine_apply(map, box_center(shape));
    const double scale = 1 - MOST_SHRINKING * disorder;
    const double turn = (index % 2 ? -1 : 1) * MOST_TURN * disorder * (0.75 + 0.25 * cos(angle));
    const Vec2 shift = vec_polar(MOST_SHIFT * disorder * box_longer_side(shape), angle);
    const Affine moved = affine_compose(affine_placement((Vec2){scale, scale}, turn, vec_add(center, shift)),
                                        affine_compose(affine_translation(vec_scale(center, -1)), map));
    // It is pushed back into the shape's box, where it cannot run into anything else in the scene.
    const Box reach = box_transform(shape, moved);
    const Vec2 push = {larger(shape.min.x - reach.min.x, 0) - larger(reach.max.x - shape.max.x, 0),
                       larger(shape.min.y - reach.min.y, 0) - larger(reach.max.y - shape.max.y, 0)};
    return affine_compose(affine_translation(vec_scale(push, disorder)), moved);
}

/* How far a map is through its turn, from 0 to 1 and beyond. Many turns overlap, so that none is hurried. */
static double share_of_turn(const CollageLayer *self, size_t map, double time) {
    const double count = (double)self->ifs.count;
    const double under_way = larger(count / MOST_SEPARATE_TURNS, 1);
    const double progress = property_number(&self->layer.own, COLLAGE_PROGRESS, time);
    return (progress * (count + under_way - 1) - (double)map) / under_way;
}

static int depth_of(const Layer *layer) {
    return property_value(&layer->own, COLLAGE_ATTRACTOR).flag
               ? 0
               : (int)property_value(&layer->own, COLLAGE_DEPTH).number;
}

static size_t placed_at(const CollageLayer *self, double time) {
    size_t placed = depth_of(&self->layer) ? 0 : self->ifs.count;
    while (placed < self->ifs.count && share_of_turn(self, placed, time) >= TOUCHDOWN) {
        placed++;
    }
    return placed;
}

/* False when out of memory. Free collage->ifs afterwards. */
static bool collage_at(const Layer *layer, double time, Collage *collage) {
    const CollageLayer *self = (const CollageLayer *)layer;
    const double disorder = property_number(&layer->own, COLLAGE_DISORDER, time);
    *collage = (Collage){self->art, .depth = depth_of(layer), .placed = placed_at(self, time)};
    if (!ifs_copy(&collage->ifs, self->ifs)) {
        return false;
    }
    for (size_t i = 0; i < self->ifs.count && disorder > 0; i++) {
        collage->ifs.maps[i].affine = disordered(self->ifs.maps[i].affine, i, self->art->body.box, disorder);
    }
    return true;
}

static bool adopt_maps(CollageLayer *self, Reader *reader, Ifs ifs, Place place) {
    self->ifs = (Ifs){ARENA_NEW(reader->arena, IfsMap, ifs.count), ifs.count};
    if (!self->ifs.maps) {
        return fail_no_memory(reader->report);
    }
    memcpy(self->ifs.maps, ifs.maps, ifs.count * sizeof *ifs.maps);
    ifs_drop_unused(&self->ifs);
    ifs_weigh_evenly(self->ifs);
    return ifs_largest_norm(self->ifs) < 1 ||
           FAIL(reader->report, place,
                "a collage needs every copy to be smaller, but one map stretches by %.3g",
                ifs_largest_norm(self->ifs));
}

static bool prepare_outline(CollageLayer *self, Reader *reader) {
    const Properties *own = &self->layer.own;
    const Track *systems = &own->tracks[COLLAGE_SYSTEM];
    if (systems->kind != TRACK_VALUE || systems->value.system->moves) {
        return FAIL(reader->report, systems->place,
                    "system: the maps of a collage cannot change over time; `disorder` moves them");
    }
    if (!system_check_plane(systems->value.system, reader->report)) {
        return false;
    }
    self->layer.system.systems = systems;
    Polyline outline = {0};
    track_polygon(&own->tracks[COLLAGE_POINTS], reader->span.start, &outline);
    if (property_value(own, COLLAGE_SMOOTH).flag) {
        polyline_smooth(&outline, true);
    }
    if (!outline.failed || fail_no_memory(reader->report)) {
        self->art = collage_art_of_outline(reader, &outline, property_place(own, COLLAGE_POINTS));
    }
    polyline_free(&outline);
    return self->art && adopt_maps(self, reader, systems->value.system->ifs, systems->place);
}

static bool prepare_picture(CollageLayer *self, Reader *reader) {
    const Properties *own = &self->layer.own;
    const Track *picture = &own->tracks[COLLAGE_PICTURE];
    System fitted = {0};
    self->art = collage_art_of_picture(reader, picture, (size_t)property_value(own, COLLAGE_MOST_MAPS).number,
                                       &fitted);
    return self->art && adopt_maps(self, reader, fitted.ifs, picture->place);
}

static bool prepare(Layer *layer, Reader *reader) {
    CollageLayer *self = (CollageLayer *)layer;
    const Properties *own = &layer->own;
    if (depth_of(layer) > 1 && own->tracks[COLLAGE_DISORDER].kind != TRACK_VALUE) {
        return FAIL(reader->report, property_place(own, COLLAGE_DISORDER),
                    "disorder: it can change only at depth 1");
    }
    if (depth_of(layer) == 0) {
        property_warn_unused(reader, own, COLLAGE_DEPTH, "on the attractor");
        property_warn_unused(reader, own, COLLAGE_PROGRESS, "on the attractor");
    }
    const bool has_picture =
        property_given(own, COLLAGE_PICTURE) && property_value(own, COLLAGE_PICTURE).text[0];
    if (!framing_check_address(reader, own, 0, 0) ||
        !(has_picture ? prepare_picture : prepare_outline)(self, reader)) {
        return false;
    }
    Collage collage;
    if (collage_at(layer, reader->span.start, &collage) || fail_no_memory(reader->report)) {
        self->source = collage_art_copied(reader, self->art, collage.ifs, collage.depth - 1);
    }
    ifs_free(&collage.ifs);
    self->memos = ARENA_NEW(reader->arena, Memo, 2 * (self->ifs.count + 1));
    return self->source && (self->memos || fail_no_memory(reader->report));
}

static bool is_at_an_end(double share) {
    return share == 0 || share == 1;
}

/* False when out of memory. */
static bool measure(const Layer *layer, double time, Likeness *likeness) {
    const CollageLayer *self = (const CollageLayer *)layer;
    const double disorder = property_number(&layer->own, COLLAGE_DISORDER, time);
    const bool rests = is_at_an_end(disorder) || layer->own.tracks[COLLAGE_DISORDER].kind == TRACK_VALUE;
    Memo *memo = &self->memos[2 * placed_at(self, time) + (disorder == 1)];
    if (rests && atomic_load(&memo->state) == MEMO_READY) {
        *likeness = memo->likeness;
        return true;
    }
    Collage collage;
    const bool measured = collage_at(layer, time, &collage) && collage_measure(&collage, likeness);
    ifs_free(&collage.ifs);
    int empty = MEMO_EMPTY;
    if (rests && measured && atomic_compare_exchange_strong(&memo->state, &empty, MEMO_CLAIMED)) {
        memo->likeness = *likeness;
        atomic_store(&memo->state, MEMO_READY);
    }
    return measured;
}

static Affine shape_to_pixels(const Layer *layer, const Painter *painter) {
    return framing_to_pixels(&layer->own, painter, ((const CollageLayer *)layer)->art->body.box,
                             (Vec2){0, 0});
}

static void draw_sprite(const Painter *painter, const PlacedSprite *sprite, Affine to_pixels,
                        const Color *tint, double opacity) {
    Affine placement;
    const Image *image = placed_sprite_size_for(sprite, to_pixels, &placement);
    if (opacity > 0 && (!tint || tint->a > 0)) {
        canvas_draw_image(&painter->canvas, image, placement, tint, opacity);
    }
}

/* A flat copy, such as a fern's stem, is widened about its center until it shows as a line. */
static Affine widened(Affine m, Vec2 center, double thinnest) {
    // The map is a turn plus a mirror, and it is as thin as their lengths are close.
    const Vec2 turn = {(m.a + m.d) / 2, (m.c - m.b) / 2};
    const double mirror = vec_length((Vec2){m.a - m.d, m.c + m.b}) / 2;
    if (fabs(vec_length(turn) - mirror) >= thinnest) {
        return m;
    }
    const Vec2 more = vec_sub(vec_polar(mirror + thinnest, atan2(turn.y, turn.x)), turn);
    const Vec2 drift = affine_apply((Affine){more.x, -more.y, more.y, more.x, 0, 0}, center);
    return (Affine){m.a + more.x, m.b - more.y, m.c + more.y, m.d + more.x, m.e - drift.x, m.f - drift.y};
}

static void draw_copies(const CollageLayer *self, const Painter *painter, Ifs ifs, Affine to_pixels) {
    const Vec2 center = box_center(self->art->body.box);
    const Vec2 size = box_size(self->art->body.box);
    const double thinnest = smaller(THINNEST / (smaller(size.x, size.y) * affine_norm(to_pixels)), 0.1);
    const bool is_colored = self->art->is_colored && depth_of(&self->layer) == 1;
    for (size_t map = 0; map < ifs.count && !effort_stopped(&painter->effort); map++) {
        const double share = share_of_turn(self, map, painter->time);
        const double flown = smoothstep(TAKEOFF, TOUCHDOWN, share);
        const double opacity = smoothstep(0, ARRIVAL, share);
        const Affine copy =
            flown < 1 ? affine_flight(ifs.maps[map].affine, center, flown) : ifs.maps[map].affine;
        const Affine placement = affine_compose(to_pixels, widened(copy, center, thinnest));
        const Color color = track_palette_item(&self->layer.own.tracks[COLLAGE_COLORS], map, painter->time);
        if (is_colored) {
            draw_sprite(painter, &self->art->body, placement, NULL, opacity);
        }
        draw_sprite(painter, self->source, placement, &color, opacity * (is_colored ? TINT_OVER_COLORS : 1));
    }
}

static bool draw_attractor(const Layer *layer, const Painter *painter, Ifs ifs, Affine to_pixels) {
    Cell colors[IFS_MOST_MAPS];
    for (size_t map = 0; map < ifs.count; map++) {
        colors[map] =
            cell_of_color(track_palette_item(&layer->own.tracks[COLLAGE_COLORS], map, painter->time));
    }
    const RasterTarget target = painter_target(painter);
    Attractor attractor = {ifs, .to_pixels = to_pixels, .coloring = {colors, true}};
    return (ifs_rough_extent(ifs, &attractor.extent) || fail_no_memory(painter->report)) &&
           target_draw_attractor(&target, &attractor, &(ToneStyle){TONE_LOG, 0.8, 1});
}

static bool draw_ruler(const Layer *layer, const Painter *painter, Affine to_pixels, Color color) {
    Likeness likeness;
    if (!measure(layer, painter->time, &likeness)) {
        return fail_no_memory(painter->report);
    }
    const Diagram pixels = {&painter->canvas, AFFINE_IDENTITY};
    const double width = RULER_WIDTH * affine_norm(painter_to_pixels(painter));
    const Vec2 ends[] = {affine_apply(to_pixels, likeness.ends[0]),
                         affine_apply(to_pixels, likeness.ends[1])};
    const Color paper = color_fade(theme_color(painter->theme, ROLE_PAPER), 0.7 * color.a);
    if (likeness.gap > 0) {
        diagram_line(&pixels, ends[0], ends[1], paper, 2 * width);
        diagram_line(&pixels, ends[0], ends[1], color, width);
        for (size_t end = 0; end < COUNT_OF(ends); end++) {
            diagram_disc(&pixels, ends[end], 2 * width, (Ink){color, paper, width / 3});
        }
    }
    return true;
}

static bool draw(const Painter *painter, const void *context) {
    const Layer *layer = context;
    const CollageLayer *self = (const CollageLayer *)layer;
    const Affine to_pixels = shape_to_pixels(layer, painter);
    const Color fill = property_color(&layer->own, COLLAGE_FILL, painter->time);
    const Color stroke = property_color(&layer->own, COLLAGE_STROKE, painter->time);
    const Color ruler = property_color(&layer->own, COLLAGE_RULER, painter->time);
    Collage collage;
    bool painted = collage_at(layer, painter->time, &collage) || fail_no_memory(painter->report);
    draw_sprite(painter, &self->art->body, to_pixels, self->art->is_colored ? NULL : &fill,
                self->art->is_colored ? fill.a : 1);
    if (painted && collage.depth) {
        draw_copies(self, painter, collage.ifs, to_pixels);
    } else if (painted) {
        painted = draw_attractor(layer, painter, collage.ifs, to_pixels);
    }
    draw_sprite(painter, &self->art->rim, to_pixels, &stroke, 1);
    painted = painted && (ruler.a <= 0 || draw_ruler(layer, painter, to_pixels, ruler));
    ifs_free(&collage.ifs);
    return painted;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const double time = painter->time;
    const double shares[] = {property_number(own, COLLAGE_PROGRESS, time),
                             property_number(own, COLLAGE_DISORDER, time)};
    if (!layer->content_moves || !is_at_an_end(shares[0]) || !is_at_an_end(shares[1])) {
        return draw(painter, layer);
    }
    const Color colors[] = {property_color(own, COLLAGE_FILL, time),
                            property_color(own, COLLAGE_STROKE, time),
                            property_color(own, COLLAGE_RULER, time)};
    const Affine to_pixels = shape_to_pixels(layer, painter);
    const Digester state = digest_begin("collage");
    DIGEST_VALUE(state, shares);
    DIGEST_VALUE(state, colors);
    DIGEST_VALUE(state, to_pixels);
    for (size_t map = 0; map < ((const CollageLayer *)layer)->ifs.count; map++) {
        const Color color = track_palette_item(&own->tracks[COLLAGE_COLORS], map, time);
        DIGEST_VALUE(state, color);
    }
    return resting_paint(layer, painter, (RestingPicture){digest_end(state), draw, layer});
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    (void)current;
    *to_pixels = shape_to_pixels(layer, painter);
    return true;
}

static Likeness likeness_at(const Layer *layer, double time) {
    Likeness likeness;
    return measure(layer, time, &likeness) ? likeness : (Likeness){0};
}

static double read_copies(const Layer *layer, double time) {
    const CollageLayer *self = (const CollageLayer *)layer;
    return (double)placed_at(self, time) * pow((double)self->ifs.count, max_int(depth_of(layer) - 1, 0));
}

static double read_covered(const Layer *layer, double time) {
    return likeness_at(layer, time).covered;
}

static double read_gap(const Layer *layer, double time) {
    return likeness_at(layer, time).gap;
}

static double read_ratio(const Layer *layer, double time) {
    return ifs_largest_norm(((const CollageLayer *)layer)->ifs) *
           (1 - MOST_SHRINKING * property_number(&layer->own, COLLAGE_DISORDER, time));
}

static const Gauge gauges[] = {
    {"copies", "How many copies of the shape have landed. For the attractor, how many maps it has.",
     read_copies},
    {"covered", "The share of the shape that lies under them, measured on a grid of 320 by 320.",
     read_covered},
    {"gap",
     "Their Hausdorff distance from the shape on that grid, over its longer side; 0 until one has landed.",
     read_gap},
    {"ratio", "The most of any length that a map keeps.", read_ratio},
    {NULL}};

const LayerType collage_layer = {
    .table = GAUGED_TABLE("collage",
                          "A shape, covered with smaller copies of itself. `size` is that of the shape.",
                          properties, &layer_table, gauges),
    .size = sizeof(CollageLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
