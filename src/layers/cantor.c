#include "fractal/cantor.h"
#include "fractal/shapes.h"
#include "paint/diagram.h"

enum { CANTOR_DEPTH, CANTOR_SIZE, CANTOR_COLOR, CANTOR_SWEEP, CANTOR_GRAPH, CANTOR_STROKE_WIDTH };
/* Doubles tell the ends of a piece apart down to here. */
enum { DEEPEST = 30 };

/* In pixels. A narrower piece is not split, or the set would fade from sight. */
static const double NARROWEST_SPLIT = 3;
static const double UNSWEPT_OPACITY = 0.5, COLUMN_OPACITY = 0.16;

static const Property properties[] = {
    [CANTOR_DEPTH] =
        {"depth", &number_type, "4",
         "How many times the middle thirds are removed. At a fraction, the new gaps are opening.", 0,
         DEEPEST},
    [CANTOR_SIZE] = {"size", &pair_type, "[1.8, 0.08]",
                     "The length of the line, and its thickness, which hangs below `position`.", 0, 1e12},
    [CANTOR_COLOR] = {"color", &color_type, "accent", "Of the pieces, and of the graph over them."},
    [CANTOR_SWEEP] = {"sweep", &number_type, "1",
                      "How far from the left the pieces are lit and the graph is drawn.", 0, 1},
    [CANTOR_GRAPH] = {"graph", &number_type, "0",
                      "The height of the running total's graph, which stands on the line; 0 for none.", 0,
                      1e12},
    [CANTOR_STROKE_WIDTH] = {"stroke_width", &number_type, "0.012", "Of the graph, in stage units.", 0, 10},
};

/* Each is gathered into one path. */
typedef enum Part { PART_UNSWEPT, PART_SWEPT, PART_COLUMNS, PART_FLATS, PART_RISES, PART_COUNT } Part;

typedef struct Drawing {
    const Canvas *canvas;
    Affine to_pixels; /* from x along the line, and stage units up from its top */
    double thickness, height;
    Vec2 head; /* x and the total where the sweep is */
    Part part;
    Box window;
} Drawing;

static void add_path(const Drawing *drawing, Vec2 *points, size_t count) {
    Polyline line = {points, count};
    polyline_transform(&line, drawing->to_pixels);
    outline_add_path(drawing->canvas->cairo, &line, drawing->window, count > 2);
}

static void add_bar(const Drawing *drawing, double left, double right) {
    if (left < right) {
        add_path(drawing,
                 (Vec2[]){{left, 0}, {right, 0}, {right, -drawing->thickness}, {left, -drawing->thickness}},
                 4);
    }
}

/* The graph from one x and total to another as far as it is swept, or the area under that. */
static void add_slope(const Drawing *drawing, Vec2 from, Vec2 to) {
    if (from.x < drawing->head.x) {
        const Vec2 end = to.x < drawing->head.x ? to : drawing->head;
        add_path(drawing,
                 (Vec2[]){{from.x, from.y * drawing->height},
                          {end.x, end.y * drawing->height},
                          {end.x, 0},
                          {from.x, 0}},
                 drawing->part == PART_COLUMNS ? 4 : 2);
    }
}

static void add_piece(const Drawing *drawing, CantorPiece piece) {
    const Box box = piece.box;
    const Box reach = {{box.min.x, -drawing->thickness}, {box.max.x, box.max.y * drawing->height}};
    if (!box_image_overlaps(reach, drawing->to_pixels, drawing->window)) {
        return;
    }
    const double pixels = vec_length(affine_apply_linear(drawing->to_pixels, (Vec2){box_size(box).x, 0}));
    if (piece.depth > 0 && pixels >= NARROWEST_SPLIT) {
        CantorPiece parts[2];
        cantor_split(piece, parts);
        add_piece(drawing, parts[0]);
        if (drawing->part == PART_FLATS) {
            add_slope(drawing, parts[0].box.max, parts[1].box.min);
        }
        add_piece(drawing, parts[1]);
    } else if (drawing->part == PART_UNSWEPT) {
        add_bar(drawing, larger(box.min.x, drawing->head.x), box.max.x);
    } else if (drawing->part == PART_SWEPT) {
        add_bar(drawing, box.min.x, smaller(box.max.x, drawing->head.x));
    } else if (drawing->part != PART_FLATS) {
        add_slope(drawing, box.min, box.max);
    }
}

/* It fades in and out at the ends of the line. */
static void draw_head(const Drawing *drawing, Color color, double width) {
    const double x = drawing->head.x;
    const Color faded = color_fade(color, smoothstep(0, 0.01, smaller(x, 1 - x)));
    const Vec2 top = affine_apply(drawing->to_pixels, (Vec2){x, drawing->head.y * drawing->height});
    const Diagram diagram = {drawing->canvas, AFFINE_IDENTITY};
    diagram_line(&diagram, affine_apply(drawing->to_pixels, (Vec2){x, -drawing->thickness}), top, faded,
                 width / 3);
    diagram_disc(&diagram, top, 1.8 * width, (Ink){.fill = faded});
}

static double depth_at(const Layer *layer, double time) {
    return property_number(&layer->own, CANTOR_DEPTH, time);
}

static double read_x(const Layer *layer, double time) {
    return property_number(&layer->own, CANTOR_SWEEP, time);
}

static double read_total(const Layer *layer, double time) {
    return cantor_total(depth_at(layer, time), read_x(layer, time));
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const double time = painter->time;
    const Vec2 size = property_point(own, CANTOR_SIZE, time);
    const Color color = property_color(own, CANTOR_COLOR, time);
    const Color ink = theme_color(layer->theme, ROLE_INK);
    const double width =
        property_number(own, CANTOR_STROKE_WIDTH, time) * affine_norm(painter_to_pixels(painter));
    const Ink inks[PART_COUNT] = {
        [PART_UNSWEPT] = {.fill = color_fade(color, UNSWEPT_OPACITY)},
        [PART_SWEPT] = {.fill = color},
        [PART_COLUMNS] = {.fill = color_fade(color, COLUMN_OPACITY)},
        [PART_FLATS] = {.stroke = ink, .width = width},
        [PART_RISES] = {.stroke = color, .width = width},
    };
    Drawing drawing = {&painter->canvas,
                       affine_compose(painter_to_pixels(painter), (Affine){size.x, 0, 0, 1, -size.x / 2, 0}),
                       size.y,
                       property_number(own, CANTOR_GRAPH, time),
                       {read_x(layer, time), read_total(layer, time)}};
    for (Part part = 0; part < (drawing.height > 0 ? PART_COUNT : PART_COLUMNS); part++) {
        drawing.part = part;
        drawing.window = outline_window(drawing.canvas, &inks[part]);
        add_piece(&drawing, cantor_whole(depth_at(layer, time)));
        ink_apply(drawing.canvas, &inks[part]);
    }
    if (drawing.height > 0) {
        draw_head(&drawing, ink, width);
    }
    return true;
}

static double read_depth(const Layer *layer, double time) {
    return ceil(depth_at(layer, time));
}

static double read_pieces(const Layer *layer, double time) {
    return exp2(read_depth(layer, time));
}

static double read_length(const Layer *layer, double time) {
    return cantor_length(depth_at(layer, time));
}

static const Gauge gauges[] = {
    {"depth", "Its depth, counting a step that is under way.", read_depth},
    {"pieces", "How many it has.", read_pieces},
    {"length", "Of all its pieces, as a share of the line.", read_length},
    {"x", "Where the sweep is, from 0 to 1.", read_x},
    {"total", "The share of the set that lies to the left of the sweep.", read_total},
    {NULL}};

const LayerType cantor_layer = {
    .table = GAUGED_TABLE("cantor", "The Cantor set, and the devil's staircase as its running total.",
                          properties, &layer_table, gauges),
    .size = sizeof(Layer),
    .worth_caching = true,
    .paint = paint,
};
