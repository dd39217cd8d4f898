#include "paint/diagram.h"
#include "paint/framing.h"

enum {
    AXES_SYSTEM = FRAMING_COUNT,
    AXES_FROM = AXES_SYSTEM + SYSTEM_KEY_COUNT,
    AXES_TO,
    AXES_STEP,
    AXES_COLOR,
    AXES_GRID,
    AXES_FONT,
    AXES_LABEL_SIZE
};
enum { USUAL_LINES = 6, MOST_LINES = 200, MOST_DECIMALS = 6 };

static const Property properties[] = {
    FRAMING_PROPERTIES,
    SYSTEM_PROPERTIES(AXES_SYSTEM, false),
    [AXES_FROM] = {"from", &point_type, "[-1, -1]",
                   "The lower left corner. With a `system`, the axes instead lie under an `ifs` layer of the "
                   "same `size`."},
    [AXES_TO] = {"to", &point_type, "[1, 1]", "The upper right corner."},
    [AXES_STEP] = {"step", &number_type, "0", "From one grid line to the next; 0 picks a round number.", 0,
                   1e12},
    [AXES_COLOR] = {"color", &color_type, "muted", "Of the two axes and the figures."},
    [AXES_GRID] = {"grid", &color_type, "faint", "Of the grid."},
    [AXES_FONT] = FONT_PROPERTY,
    [AXES_LABEL_SIZE] = {"label_size", &number_type, "0.06",
                         "The height of the figures, in stage units; 0 for none.", 0, 10},
};

typedef struct AxesLayer {
    Layer layer;
    Numerals numerals;
} AxesLayer;

static bool prepare(Layer *layer, Reader *reader) {
    AxesLayer *axes = (AxesLayer *)layer;
    const Properties *own = &layer->own;
    const Track *systems = &own->tracks[AXES_SYSTEM];
    return numerals_create(reader, &own->tracks[AXES_FONT], &axes->numerals) &&
           (systems->given ? system_track_prepare(reader, systems, &layer->system) &&
                                 framing_check_systems(reader, own, systems)
                           : framing_check_address(reader, own, 0, 0));
}

static Vec2 swapped_if(bool swap, Vec2 p) {
    return swap ? (Vec2){p.y, p.x} : p;
}

/* The lines across one axis. `to_layer` leads from the axes' coordinates to the diagram's. */
static void draw_lines(const Layer *layer, const Diagram *diagram, Affine to_layer, Box region, bool level,
                       double time) {
    const Properties *own = &layer->own;
    const double given = property_number(own, AXES_STEP, time);
    const double step = given * MOST_LINES > box_longer_side(region)
                            ? given
                            : round_step(box_longer_side(region) / USUAL_LINES);
    const double height = property_number(own, AXES_LABEL_SIZE, time);
    const Color color = property_color(own, AXES_COLOR, time);
    const Vec2 low = swapped_if(level, region.min);
    const Vec2 high = swapped_if(level, region.max);
    const double first = ceil(low.x / step - 1e-9);
    for (int i = 0; i <= MOST_LINES && (first + i) * step <= high.x + 1e-9 * step; i++) {
        const double value = (first + i) * step;
        const Vec2 from = affine_apply(to_layer, swapped_if(level, (Vec2){value, low.y}));
        const Vec2 to = affine_apply(to_layer, swapped_if(level, (Vec2){value, high.y}));
        diagram_line(diagram, from, to,
                     value == 0 ? color_fade(color, 0.6) : property_color(own, AXES_GRID, time),
                     value == 0 ? 0.004 : 0.003);
        diagram_write(diagram, digits_of(value, decimals_for(step, MOST_DECIMALS), "").text,
                      vec_sub(from, level ? (Vec2){0.4 * height, 0} : (Vec2){0, 0.75 * height}), height,
                      level ? ALIGN_RIGHT : ALIGN_CENTER, color);
    }
}

static void draw_region(const Layer *layer, const Painter *painter, Affine to_pixels, Box region) {
    const Diagram diagram = {&painter->canvas, painter_to_pixels(painter),
                             &((const AxesLayer *)layer)->numerals};
    Affine from_pixels;
    if (box_longer_side(region) > 0 && affine_invert(diagram.to_pixels, &from_pixels)) {
        draw_lines(layer, &diagram, affine_compose(from_pixels, to_pixels), region, false, painter->time);
        draw_lines(layer, &diagram, affine_compose(from_pixels, to_pixels), region, true, painter->time);
    }
}

static bool draw_under(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Box bounds = current->frame.frame;
    const Vec2 center = box_center(bounds);
    draw_region(layer, painter, framing_of_system(&layer->own, painter, current, bounds),
                box_grow((Box){center, center}, 0.54 * box_longer_side(bounds)));
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    if (property_given(own, AXES_SYSTEM)) {
        return system_track_paint(layer, painter, draw_under);
    }
    const Box region = box_of_points(
        (Vec2[]){property_point(own, AXES_FROM, painter->time), property_point(own, AXES_TO, painter->time)},
        2);
    draw_region(layer, painter, framing_to_pixels(own, painter, region, (Vec2){0, 0}), region);
    return true;
}

const LayerType axes_layer = {
    .table = PROPERTY_TABLE("axes", "Axes and a numbered grid.", properties, &layer_table),
    .size = sizeof(AxesLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = framing_place_system,
};
