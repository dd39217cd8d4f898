#include "fractal/shapes.h"
#include "paint/layer.h"
#include "property/palette.h"
#include "property/polygon.h"
#include "property/types.h"
#include "vector/outline.h"

enum {
    SHAPE_SHAPE,
    SHAPE_SIZE,
    SHAPE_RADIUS,
    SHAPE_FROM,
    SHAPE_TO,
    SHAPE_POINTS,
    SHAPE_SMOOTH,
    SHAPE_FILL,
    SHAPE_STROKE,
    SHAPE_STROKE_WIDTH,
    SHAPE_TRIM
};

typedef enum Kind { KIND_RECTANGLE, KIND_CIRCLE, KIND_POLYGON, KIND_LINE, KIND_ARROW } Kind;

static const char *const kinds[] = {"rectangle", "circle", "polygon", "line", "arrow", NULL};

static const Property properties[] = {
    [SHAPE_SHAPE] = {"shape", &choice_type, "rectangle", "Which one. With `points`, a polygon by default.",
                     .choices = kinds},
    [SHAPE_SIZE] = {"size", &pair_type, "1",
                    "The width and height of a rectangle or a circle. Given for a polygon, the box that it "
                    "is scaled to fit.",
                    0, 1e12},
    [SHAPE_RADIUS] = {"radius", &number_type, "0",
                      "Of a rectangle's corners; or of a circle, instead of `size`.", 0, 1e12},
    [SHAPE_FROM] = {"from", &point_type, "[-0.5, 0]", "Where a line or an arrow starts."},
    [SHAPE_TO] = {"to", &point_type, "[0.5, 0]", "Where it ends."},
    [SHAPE_POINTS] =
        {"points", &polygon_type, "triangle",
         "A polygon's corners, or `{sides: N}` on the unit circle. A line or an arrow may take them too."},
    [SHAPE_SMOOTH] =
        {"smooth", &flag_type, "false",
         "Draws a curve that the `points` pull toward them. One that is given twice is a corner."},
    [SHAPE_FILL] = {"fill", &paint_type, NULL, "A color or a gradient. `ink`, unless there is a stroke."},
    [SHAPE_STROKE] = {"stroke", &color_type, NULL,
                      "The line. `ink` for a line or an arrow, and otherwise none."},
    [SHAPE_STROKE_WIDTH] = {"stroke_width", &number_type, "0.01",
                            "In stage units, whatever the scale and the zoom.", 0, 10},
    [SHAPE_TRIM] = {"trim", &number_type, "1",
                    "How much of the line is drawn. The fill fades in over the last quarter.", 0, 1},
};

static Kind kind_of(const Properties *own) {
    return property_given(own, SHAPE_POINTS) && !property_given(own, SHAPE_SHAPE)
               ? KIND_POLYGON
               : (Kind)property_value(own, SHAPE_SHAPE).choice;
}

static bool prepare(Layer *layer, Reader *reader) {
    static const size_t unused[][3] = {[KIND_RECTANGLE] = {SHAPE_FROM, SHAPE_TO, SHAPE_POINTS},
                                       [KIND_CIRCLE] = {SHAPE_FROM, SHAPE_TO, SHAPE_POINTS},
                                       [KIND_POLYGON] = {SHAPE_FROM, SHAPE_TO, SHAPE_RADIUS},
                                       [KIND_LINE] = {SHAPE_SIZE, SHAPE_RADIUS, SHAPE_FILL},
                                       [KIND_ARROW] = {SHAPE_SIZE, SHAPE_RADIUS, SHAPE_FILL}};
    for (size_t i = 0; i < COUNT_OF(*unused); i++) {
        property_warn_unused(reader, &layer->own, unused[kind_of(&layer->own)][i],
                             "on this kind of shape; see `frostfern help shape`");
    }
    return true;
}

static void fit_within(Polyline *outline, Vec2 size) {
    const Vec2 own = box_size(box_of_points(outline->points, outline->count));
    const double factor = smaller(size.x / larger(own.x, 1e-12), size.y / larger(own.y, 1e-12));
    polyline_transform(outline, affine_scaling(factor, factor));
}

static void trace_points(const Properties *own, bool closed, double time, Polyline *outline) {
    track_polygon(&own->tracks[SHAPE_POINTS], time, outline);
    if (property_value(own, SHAPE_SMOOTH).flag) {
        polyline_smooth(outline, closed);
    }
}

static void trace(const Properties *own, Kind kind, double time, Polyline *outline) {
    const double radius = property_number(own, SHAPE_RADIUS, time);
    const Vec2 size = property_point(own, SHAPE_SIZE, time);
    const Vec2 positive = {larger(size.x, 0), larger(size.y, 0)};
    if (kind == KIND_RECTANGLE) {
        outline_of_rectangle(positive, radius, outline);
    } else if (kind == KIND_CIRCLE) {
        outline_of_ellipse(property_given(own, SHAPE_RADIUS) ? (Vec2){2 * radius, 2 * radius} : positive,
                           outline);
    } else if (kind == KIND_POLYGON || property_given(own, SHAPE_POINTS)) {
        trace_points(own, kind == KIND_POLYGON, time, outline);
    } else {
        polyline_add(outline, property_point(own, SHAPE_FROM, time));
        polyline_add(outline, property_point(own, SHAPE_TO, time));
    }
    if (kind == KIND_POLYGON && property_given(own, SHAPE_SIZE)) {
        fit_within(outline, positive);
    }
    if (kind < KIND_LINE && outline->count) {
        polyline_add(outline, outline->points[0]);
    }
}

/* A round shape's radial gradient ends at its rim. */
static Paint fill_of(const Properties *own, Kind kind, Box area, Color usual, double time) {
    if (!property_given(own, SHAPE_FILL)) {
        return paint_solid(property_color(own, SHAPE_STROKE, time).a > 0 ? COLOR_CLEAR : usual);
    }
    Paint fill = track_paint(&own->tracks[SHAPE_FILL], time);
    if (kind == KIND_CIRCLE && fill.radius == 0) {
        fill.radius = box_longer_side(area) / 2;
    }
    return fill;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const Canvas *canvas = &painter->canvas;
    const double time = painter->time;
    const double trim = property_number(own, SHAPE_TRIM, time);
    const Kind kind = kind_of(own);
    Polyline outline = {0};
    trace(own, kind, time, &outline);
    if (outline.failed) {
        polyline_free(&outline);
        return fail_no_memory(painter->report);
    }
    const Box area = box_of_points(outline.points, outline.count);
    polyline_transform(&outline, painter_to_pixels(painter));
    const Color usual = theme_color(layer->theme, ROLE_INK);
    const Paint whole = fill_of(own, kind, area, usual, time);
    const Paint fill = paint_fade(&whole, smoothstep(0.75, 1, trim));
    if (kind < KIND_LINE && !paint_is_clear(&fill)) {
        outline_add_path(canvas->cairo, &outline, outline_window(canvas, &(Ink){0}), true);
        paint_set_source(canvas, &fill, area, painter_to_pixels(painter));
        cairo_fill(canvas->cairo);
    }
    const bool plain = kind >= KIND_LINE && !property_given(own, SHAPE_STROKE);
    const Ink ink = {.stroke = plain ? usual : property_color(own, SHAPE_STROKE, time),
                     .width = property_number(own, SHAPE_STROKE_WIDTH, time) * painter_unit(painter)};
    polyline_trim(&outline, trim);
    if (trim > 0 && kind == KIND_ARROW) {
        outline_draw_arrow(canvas, &outline, &ink);
    } else if (trim > 0) {
        outline_draw(canvas, &outline, kind < KIND_LINE && trim == 1, &ink);
    }
    polyline_free(&outline);
    return true;
}

const LayerType shape_layer = {
    .table =
        PROPERTY_TABLE("shape", "A rectangle, circle, polygon, line or arrow.", properties, &layer_table),
    .size = sizeof(Layer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
