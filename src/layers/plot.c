#include "base/trend.h"
#include "paint/diagram.h"
#include "paint/plot_axis.h"

enum {
    PLOT_POINTS,
    PLOT_RECORD,
    PLOT_TIMES,
    PLOT_X,
    PLOT_Y,
    PLOT_SIZE,
    PLOT_STYLE,
    PLOT_COLOR,
    PLOT_STROKE_WIDTH,
    PLOT_REVEAL,
    PLOT_TREND,
    PLOT_AXES,
    PLOT_FONT,
    PLOT_LABEL_SIZE
};
enum { MOST_POINTS = 2000, CURVE_STEPS = 480, RANGE_SAMPLES = 16 };
typedef enum Style { STYLE_DOTS, STYLE_LINE, STYLE_BOTH } Style;

/* How long a recorded dot takes to grow. */
static const double ARRIVAL_SECONDS = 0.35;
/* In widths of the line. */
static const double DOT_RADIUS = 2.4, TREND_WIDTH = 0.7;
/* In stage units. */
static const double GRID_WIDTH = 0.003, AXIS_WIDTH = 0.005;
/* In heights of a figure. */
static const double FIGURE_GAP = 0.4, LABEL_HEIGHT = 1.15;
/* In lengths of an axis: a point that is farther off is drawn as if it were here. */
static const double FARTHEST = 1e9;

static bool read_items(Reader *reader, const Property *item, const Node *node, Track *track) {
    if (node->count > MOST_POINTS) {
        return FAIL(reader->report, node->place, "%s: more than the limit of %d", item->key, MOST_POINTS);
    }
    return track_read_list(reader, item, node, track);
}

static bool read_points(Reader *reader, const Property *property, const Node *node, Track *track) {
    return node->kind == NODE_LIST
               ? read_items(reader, &(Property){property->key, &point_type}, node, track)
               : fail_expected(reader, property, node, "a list of points, such as [[1, 2], [2, 4]]");
}

static bool read_times(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST) {
        return fail_expected(reader, property, node, "a list of times, such as [1s, 2s]");
    }
    bool read = read_items(reader, &(Property){property->key, &moment_type}, node, track);
    for (size_t i = 1; read && !reader->surveying && i < track->count; i++) {
        read = track->parts[i].value.number > track->parts[i - 1].value.number ||
               FAIL(reader->report, track->parts[i].place, "times: each must be after the one before");
    }
    return read;
}

static const ValueType points_type = {"list of [x, y]", false, false, read_points,
                                      .schema = "{'type': 'array', 'items': {'anyOf': [<point>, <moving>]}}"};
static const ValueType times_type = {"list of times", false, false, read_times,
                                     .schema = "{'type': 'array', 'items': {'anyOf': [<number>]}}"};
static const char *const styles[] = {"dots", "line", "both", NULL};

static const Property properties[] = {
    [PLOT_POINTS] = {"points", &points_type, "[]", "Its data. Each number may move, or be a gauge."},
    [PLOT_RECORD] =
        {"record", &point_type, NULL,
         "Instead of `points`: one that moves, such as two gauges. Where it has been is plotted."},
    [PLOT_TIMES] = {"times", &times_type, NULL,
                    "When `record` adds a point. By default all the while, from the layer's `start` to its "
                    "`end`."},
    [PLOT_X] = {"x", &axis_type, "{}", "The horizontal axis. See axis."},
    [PLOT_Y] = {"y", &axis_type, "{}", "The vertical axis."},
    [PLOT_SIZE] = {"size", &pair_type, "1.3",
                   "The width and height of its grid, in stage units. Figures and labels lie outside.", 0,
                   1e6},
    [PLOT_STYLE] = {"style", &choice_type, NULL,
                    "How the points show. By default as dots, but a `record` without `times` as a line.",
                    .choices = styles},
    [PLOT_COLOR] = {"color", &color_type, "accent", "Of the dots and the line."},
    [PLOT_STROKE_WIDTH] = {"stroke_width", &number_type, "0.01",
                           "Of the line, in stage units. A dot is 4.8 times as wide.", 0, 10},
    [PLOT_REVEAL] = {"reveal", &number_type, "1", "The share of the points that show, from the first.", 0, 1},
    [PLOT_TREND] =
        {"trend", &number_type, "0",
         "How much is drawn of the straight line that fits the points that show, by least squares.", 0, 1},
    [PLOT_AXES] = {"axes", &flag_type, "true",
                   "Whether the axes and the grid are drawn. Without, it can add a series to another plot."},
    [PLOT_FONT] = FONT_PROPERTY,
    [PLOT_LABEL_SIZE] = {"label_size", &number_type, "0.08",
                         "The height of the figures, in stage units; 0 for no text. Labels are a bit larger.",
                         0, 10},
};

typedef struct PlotLayer {
    Layer layer;
    Axis x, y;
} PlotLayer;

static const Properties *axis_keys(const Layer *layer, size_t key) {
    return property_value(&layer->own, key).properties;
}

static bool records_curve(const Layer *layer) {
    return property_given(&layer->own, PLOT_RECORD) && !property_given(&layer->own, PLOT_TIMES);
}

static size_t point_count(const Layer *layer) {
    const size_t list = property_given(&layer->own, PLOT_RECORD) ? PLOT_TIMES : PLOT_POINTS;
    return records_curve(layer) ? CURVE_STEPS + 1 : layer->own.tracks[list].count;
}

static double recording_time(const Layer *layer, size_t index) {
    const Span span = layer_presence_span(layer);
    return records_curve(layer) ? span.start + span.length * (double)index / CURVE_STEPS
                                : layer->own.tracks[PLOT_TIMES].parts[index].value.number;
}

/* Scaled by its axes. False where a log scale has no place for it. */
static bool find_point(const Layer *layer, size_t index, double time, Vec2 *point) {
    const Properties *own = &layer->own;
    const Vec2 plain = property_given(own, PLOT_RECORD)
                           ? property_point(own, PLOT_RECORD, smaller(recording_time(layer, index), time))
                           : track_point(&own->tracks[PLOT_POINTS].parts[index], time);
    *point = (Vec2){axis_scaled(axis_is_log(axis_keys(layer, PLOT_X)), smaller(plain.x, LARGEST_NUMBER)),
                    axis_scaled(axis_is_log(axis_keys(layer, PLOT_Y)), smaller(plain.y, LARGEST_NUMBER))};
    return fabs(point->x) <= LARGEST_NUMBER && fabs(point->y) <= LARGEST_NUMBER;
}

/* From 0 to 1: how far its dot has grown, and the line has come from the point before. */
static double arrival(const Layer *layer, size_t index, double time) {
    const double shown = property_number(&layer->own, PLOT_REVEAL, time) * (double)point_count(layer);
    const double rounding = 1e-9;
    const double revealed = clamp(shown - (double)index, 0, 1);
    if (revealed < rounding) {
        return 0;
    }
    if (records_curve(layer)) { // its newest point is where the recorded one is now
        return index && recording_time(layer, index - 1) >= time ? 0 : revealed;
    }
    return property_given(&layer->own, PLOT_RECORD)
               ? smaller(smoothstep(0, ARRIVAL_SECONDS, time - recording_time(layer, index)), revealed)
               : revealed;
}

static bool is_plain(const Track *point) {
    return point->kind == TRACK_LIST && point->parts[0].kind == TRACK_VALUE &&
           point->parts[1].kind == TRACK_VALUE;
}

/* Over the whole time, so that the axes hold still. */
static bool find_range(const Layer *layer, Reader *reader, Box *range) {
    const bool records = property_given(&layer->own, PLOT_RECORD);
    const Span span = layer_presence_span(layer);
    *range = BOX_EMPTY;
    for (size_t i = 0; i < point_count(layer) && !is_stopped(reader->report->stop); i++) {
        const Track *listed = records ? NULL : &layer->own.tracks[PLOT_POINTS].parts[i];
        const int samples = listed && !is_plain(listed) ? RANGE_SAMPLES : 0;
        for (int sample = 0; sample <= samples; sample++) {
            Vec2 point;
            if (find_point(layer, i, samples ? span.start + span.length * sample / samples : INFINITY,
                           &point)) {
                *range = box_include(*range, point);
            } else if (listed && is_plain(listed)) {
                return FAIL(reader->report, listed->place, "points: a log scale has only numbers above 0");
            }
        }
    }
    return true;
}

static bool prepare(Layer *layer, Reader *reader) {
    PlotLayer *plot = (PlotLayer *)layer;
    const Properties *own = &layer->own;
    if (property_given(own, PLOT_RECORD)) {
        reader->motions++;
    } else {
        property_warn_unused(reader, own, PLOT_TIMES, "without `record`");
    }
    Font font = {&own->tracks[PLOT_FONT]};
    Box range;
    return properties_exclusive(reader, own, PLOT_POINTS, PLOT_RECORD) && find_range(layer, reader, &range) &&
           axis_create(reader, axis_keys(layer, PLOT_X), (Interval){range.min.x, range.max.x}, &font,
                       &plot->x) &&
           axis_create(reader, axis_keys(layer, PLOT_Y), (Interval){range.min.y, range.max.y}, &font,
                       &plot->y);
}

static Trend trend_of(const Layer *layer, double time) {
    Trend trend = {0};
    for (size_t i = 0; i < point_count(layer) && arrival(layer, i, time) > 0; i++) {
        Vec2 point;
        if (find_point(layer, i, time, &point)) {
            trend_add(&trend, point);
        }
    }
    return trend;
}

/* The plot at one time. */
typedef struct Chart {
    const PlotLayer *plot;
    Diagram diagram; /* from the grid's lower left corner */
    Vec2 size;
    double time;
    double width; /* of the line */
    Color color;
} Chart;

static Vec2 position_of(const Chart *chart, Vec2 scaled) {
    return (Vec2){chart->size.x * clamp(axis_share(&chart->plot->x, scaled.x), -FARTHEST, FARTHEST),
                  chart->size.y * clamp(axis_share(&chart->plot->y, scaled.y), -FARTHEST, FARTHEST)};
}

static double tick_share(const Axis *axis, size_t index) {
    return clamp(axis_share(axis, axis_scaled(axis->is_log, axis->ticks[index].value)), 0, 1);
}

static void draw_grid(const Chart *chart) {
    const PlotLayer *plot = chart->plot;
    const Color faint = theme_color(plot->layer.theme, ROLE_FAINT);
    const Color muted = theme_color(plot->layer.theme, ROLE_MUTED);
    const Vec2 size = chart->size;
    for (size_t i = 0; i < plot->x.tick_count; i++) {
        const double x = size.x * tick_share(&plot->x, i);
        diagram_line(&chart->diagram, (Vec2){x, 0}, (Vec2){x, size.y},
                     plot->x.ticks[i].value == 0 ? muted : faint, GRID_WIDTH);
    }
    for (size_t i = 0; i < plot->y.tick_count; i++) {
        const double y = size.y * tick_share(&plot->y, i);
        diagram_line(&chart->diagram, (Vec2){0, y}, (Vec2){size.x, y},
                     plot->y.ticks[i].value == 0 ? muted : faint, GRID_WIDTH);
    }
    diagram_polygon(&chart->diagram, (Vec2[]){{0, size.y}, {0, 0}, {size.x, 0}}, 3, false,
                    (Ink){.stroke = muted, .width = AXIS_WIDTH});
}

/* Where figures that need so much room would touch, only every second or third is written. */
static size_t figure_stride(const Axis *axis, double length, double room) {
    const size_t last = axis->tick_count - 1;
    return axis->tick_count < 2
               ? 1
               : (size_t)clamp(ceil(room / (length * (tick_share(axis, last) - tick_share(axis, last - 1)))),
                               1, MOST_TICKS);
}

static double widest_figure(const Axis *axis) {
    double widest = 0;
    for (size_t i = 0; i < axis->tick_count; i++) {
        widest = larger(shaped_text_size(&axis->ticks[i].figure).x, widest);
    }
    return widest;
}

/* A long label shrinks to the grid's width. */
static double label_height(const Chart *chart, const Axis *axis, double figure_height) {
    return smaller(chart->size.x / shaped_text_size(&axis->label).x, LABEL_HEIGHT * figure_height);
}

static void write_text(const Chart *chart, double height) {
    const Axis *x = &chart->plot->x;
    const Axis *y = &chart->plot->y;
    const Color muted = theme_color(chart->plot->layer.theme, ROLE_MUTED);
    const Color ink = theme_color(chart->plot->layer.theme, ROLE_INK);
    const double gap = FIGURE_GAP * height;
    for (size_t i = 0; i < x->tick_count;
         i += figure_stride(x, chart->size.x, widest_figure(x) * height + gap)) {
        diagram_write_shaped(&chart->diagram, &x->ticks[i].figure,
                             (Vec2){chart->size.x * tick_share(x, i), -gap - height / 2}, height,
                             ALIGN_CENTER, muted);
    }
    for (size_t i = 0; i < y->tick_count; i += figure_stride(y, chart->size.y, height)) {
        diagram_write_shaped(&chart->diagram, &y->ticks[i].figure,
                             (Vec2){-gap, chart->size.y * tick_share(y, i)}, height, ALIGN_RIGHT, muted);
    }
    diagram_write_shaped(&chart->diagram, &x->label,
                         (Vec2){chart->size.x / 2, -gap - (0.5 + LABEL_HEIGHT) * height},
                         label_height(chart, x, height), ALIGN_CENTER, ink);
    diagram_write_shaped(&chart->diagram, &y->label,
                         (Vec2){-gap - widest_figure(y) * height, chart->size.y + LABEL_HEIGHT * height},
                         label_height(chart, y, height), ALIGN_LEFT, ink);
}

/* The shares of the way from one number to another between which it lies within 0 and `length`. */
static Interval within(double from, double to, double length) {
    const double slack = 1e-9 * length;
    if (from == to) {
        return from >= -slack && from <= length + slack ? (Interval){0, 1} : (Interval){1, 0};
    }
    const double first = (-slack - from) / (to - from);
    const double second = (length + slack - from) / (to - from);
    return (Interval){larger(smaller(first, second), 0), smaller(larger(first, second), 1)};
}

/* Cuts a segment, which may be one point, to the grid. False where nothing is left. */
static bool cut_to_grid(const Chart *chart, Vec2 *from, Vec2 *to) {
    const Interval x = within(from->x, to->x, chart->size.x);
    const Interval y = within(from->y, to->y, chart->size.y);
    const Interval both = {larger(x.low, y.low), smaller(x.high, y.high)};
    const Vec2 start = *from;
    *from = vec_lerp(start, *to, both.low);
    *to = vec_lerp(start, *to, both.high);
    return both.low <= both.high;
}

static void draw_trend(const Chart *chart, double share) {
    const Axis *x = &chart->plot->x;
    const Trend trend = trend_of(&chart->plot->layer, chart->time);
    Vec2 from = position_of(chart, (Vec2){x->from, trend_at(&trend, x->from)});
    Vec2 to = position_of(chart, (Vec2){x->to, trend_at(&trend, x->to)});
    if (trend_exists(&trend) && cut_to_grid(chart, &from, &to)) {
        diagram_line(&chart->diagram, from, vec_lerp(from, to, share),
                     theme_color(chart->plot->layer.theme, ROLE_INK), TREND_WIDTH * chart->width);
    }
}

static void end_stroke(const Chart *chart, Polyline *stroke) {
    if (stroke->count) {
        outline_draw(
            chart->diagram.canvas, stroke, false,
            &(Ink){.stroke = chart->color, .width = chart->width * affine_norm(chart->diagram.to_pixels)});
    }
    stroke->count = 0;
}

/* The stroke is in pixels. It is broken where it leaves the grid. */
static void extend_stroke(const Chart *chart, Vec2 from, Vec2 to, Polyline *stroke) {
    const Vec2 wanted = to;
    const bool shows = cut_to_grid(chart, &from, &to);
    if (shows && !stroke->count) {
        polyline_add(stroke, affine_apply(chart->diagram.to_pixels, from));
    }
    if (shows) {
        polyline_add(stroke, affine_apply(chart->diagram.to_pixels, to));
    }
    if (!shows || to.x != wanted.x || to.y != wanted.y) {
        end_stroke(chart, stroke);
    }
}

static bool draw_points(const Chart *chart, Style style) {
    const Layer *layer = &chart->plot->layer;
    Polyline stroke = {0};
    Vec2 before = {0, 0};
    bool follows = false;
    for (size_t i = 0; i < point_count(layer) && arrival(layer, i, chart->time) > 0; i++) {
        const double arrived = arrival(layer, i, chart->time);
        Vec2 scaled;
        const bool found = find_point(layer, i, chart->time, &scaled);
        const Vec2 at = position_of(chart, scaled);
        if (found && follows && style != STYLE_DOTS) {
            extend_stroke(chart, before, vec_lerp(before, at, arrived), &stroke);
        } else {
            end_stroke(chart, &stroke);
        }
        if (found && style != STYLE_LINE && cut_to_grid(chart, &(Vec2){at.x, at.y}, &(Vec2){at.x, at.y})) {
            diagram_disc(&chart->diagram, at, DOT_RADIUS * chart->width * arrived,
                         (Ink){.fill = chart->color});
        }
        before = at;
        follows = found;
    }
    end_stroke(chart, &stroke);
    const bool drawn = !stroke.failed;
    polyline_free(&stroke);
    return drawn;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const double time = painter->time;
    const Vec2 size = property_point(own, PLOT_SIZE, time);
    const Diagram whole = {&painter->canvas, painter_to_pixels(painter)};
    const Chart chart = {(const PlotLayer *)layer,
                         diagram_within(&whole, vec_scale(size, -0.5), 1),
                         size,
                         time,
                         property_number(own, PLOT_STROKE_WIDTH, time),
                         property_color(own, PLOT_COLOR, time)};
    if (smaller(size.x, size.y) <= 0) {
        return true;
    }
    const bool has_axes = property_value(own, PLOT_AXES).flag;
    if (has_axes) {
        draw_grid(&chart);
    }
    if (has_axes && property_number(own, PLOT_LABEL_SIZE, time) > 0) {
        write_text(&chart, property_number(own, PLOT_LABEL_SIZE, time));
    }
    if (property_number(own, PLOT_TREND, time) > 0) {
        draw_trend(&chart, property_number(own, PLOT_TREND, time));
    }
    const Style usual = records_curve(layer) ? STYLE_LINE : STYLE_DOTS;
    return draw_points(&chart, property_given(own, PLOT_STYLE) ? (Style)property_value(own, PLOT_STYLE).choice
                                                               : usual) ||
           fail_no_memory(painter->report);
}

static double read_slope(const Layer *layer, double time) {
    const Trend trend = trend_of(layer, time);
    return trend_slope(&trend);
}

static double read_intercept(const Layer *layer, double time) {
    const Trend trend = trend_of(layer, time);
    return trend_at(&trend, 0);
}

static const Gauge gauges[] = {
    {"slope",
     "Of the line that fits the points that show; 0 until there are two. A log scale counts as the logarithm "
     "to "
     "base 10.",
     read_slope},
    {"intercept", "That line's y where its x is 0, counted the same way.", read_intercept},
    {NULL}};

const LayerType plot_layer = {
    .table = GAUGED_TABLE("plot", "A graph of points on numbered axes, and the line that fits them.",
                          properties, &layer_table, gauges),
    .size = sizeof(PlotLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
