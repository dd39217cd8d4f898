#include "fractal/polygon_morph.h"
#include "paint/framing.h"
#include "paint/resting.h"
#include "property/polygon.h"
#include "vector/outline.h"

enum {
    KOCH_BASE = FRAMING_COUNT,
    KOCH_CLOSED,
    KOCH_DEPTH,
    KOCH_DIRECTION,
    KOCH_ANGLE,
    KOCH_FILL,
    KOCH_STROKE,
    KOCH_STROKE_WIDTH,
    KOCH_TRIM,
    KOCH_WHOLE,
};

/* In pixels. Bumps on shorter segments would not show. */
static const double SHORTEST_SEGMENT = 0.9;

/* Near 90 degrees the curve fills the plane, and detail gives way to keep it to about this many segments. */
static const double MOST_SEGMENTS = 3e5;

static bool read_depth(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->value.number = KOCH_DEEPEST;
    return string_equals(node->text, "auto") || number_type.read(reader, property, node, track);
}

static const ValueType depth_type = {"number or auto", true, true, read_depth, .schema = "<number>"};

static const char *const directions[] = {"outward", "inward", NULL};

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [KOCH_BASE] = {"base", &keyed_polygon_type, "triangle",
                   "`triangle`, `square`, `line`, `box` (an oblong), `{sides: N}` or a list of points. Keys "
                   "on it make a morph."},
    [KOCH_CLOSED] = {"closed", &flag_type, NULL,
                     "Whether the last point joins the first. True except for `line`."},
    [KOCH_DEPTH] = {"depth", &depth_type, "auto",
                    "Steps of the construction. At a fraction, the newest bumps are growing; `auto` goes "
                    "down to the pixel.",
                    0, KOCH_DEEPEST},
    [KOCH_DIRECTION] = {"direction", &choice_type, "outward",
                        "Where bumps point. On an open curve, outward is the right of travel.",
                        .choices = directions},
    [KOCH_ANGLE] = {"angle", &number_type, "60", "The slope of a bump's sides, in degrees.", 0, 90},
    [KOCH_FILL] = {"fill", &color_type, NULL,
                   "The inside. `ink` for a closed outline, and none for an open one."},
    [KOCH_STROKE] = {"stroke", &color_type, NULL,
                     "The line. None where there is a fill, and otherwise `ink`."},
    [KOCH_STROKE_WIDTH] = {"stroke_width", &number_type, "0.006",
                           "In stage units, whatever the scale and the zoom.", 0, 10},
    [KOCH_TRIM] = {"trim", &number_type, "1",
                   "How much of the line is drawn. The fill fades in over the last quarter.", 0, 1},
    [KOCH_WHOLE] = {"whole", &flag_type, "false", "Rounds `depth` down, so that each step is taken at once."},
};

typedef struct KochLayer {
    Layer layer;
    PolygonMorph *morphs; /* for each key of `base`, the one that leads to it */
} KochLayer;

/* The base at one time. */
typedef struct Base {
    Between between;
    Polyline corners[END_COUNT]; /* the second only while it is changing */
    Polygon ends[END_COUNT];
    const PolygonMorph *morph; /* NULL unless it is changing */
    PolygonFrame frame;        /* of that morph */
} Base;

static bool is_closed(const Properties *own, const Track *polygon) {
    return property_given(own, KOCH_CLOSED) ? property_value(own, KOCH_CLOSED).flag : polygon->value.flag;
}

static bool find_end(const Properties *own, End end, double time, Base *base) {
    const Track *polygon = end == END_FROM ? base->between.from : base->between.to;
    Polyline *corners = &base->corners[end];
    track_polygon(polygon, time, corners);
    base->ends[end] = (Polygon){corners->points, corners->count, is_closed(own, polygon)};
    return !corners->failed;
}

static void base_free(Base *base) {
    polyline_free(&base->corners[END_FROM]);
    polyline_free(&base->corners[END_TO]);
    polyline_free(&base->frame.corners);
}

/* Free it afterwards, also on failure. */
static bool base_at(const Layer *layer, double time, Base *base) {
    const Properties *own = &layer->own;
    *base = (Base){track_locate(&own->tracks[KOCH_BASE], time)};
    if (base->between.share == 0) {
        return find_end(own, END_FROM, time, base);
    }
    base->morph = &((const KochLayer *)layer)->morphs[base->between.index];
    return find_end(own, END_FROM, time, base) && find_end(own, END_TO, time, base) &&
           polygon_morph_at(base->morph, base->ends, base->between.share, &base->frame);
}

static bool check_polygon(Reader *reader, const Properties *own, const Track *polygon) {
    if (polygon->kind == TRACK_KEYS) {
        return FAIL(reader->report, polygon->place, "base: a key holds one polygon, not more keys");
    }
    return framing_check_address(reader, own, polygon->count - !is_closed(own, polygon), 4);
}

static bool plan_morph(Reader *reader, const Properties *own, const Key keys[END_COUNT],
                       PolygonMorph *morph) {
    const double time = (keys[END_FROM].time + keys[END_TO].time) / 2;
    Base base = {{&keys[END_FROM].value, &keys[END_TO].value}};
    const bool planned = find_end(own, END_FROM, time, &base) && find_end(own, END_TO, time, &base) &&
                         polygon_morph_plan(base.ends, reader->arena, morph);
    base_free(&base);
    return planned || fail_no_memory(reader->report);
}

static bool prepare(Layer *layer, Reader *reader) {
    const Properties *own = &layer->own;
    const Track *base = &own->tracks[KOCH_BASE];
    if (base->kind != TRACK_KEYS) {
        return check_polygon(reader, own, base);
    }
    PolygonMorph *morphs = ARENA_NEW(reader->arena, PolygonMorph, base->count);
    ((KochLayer *)layer)->morphs = morphs;
    bool sound = morphs || fail_no_memory(reader->report);
    for (size_t i = 0; i < base->count && sound; i++) {
        sound = check_polygon(reader, own, &base->keys[i].value) &&
                (i == 0 || plan_morph(reader, own, &base->keys[i - 1], &morphs[i]));
    }
    return sound;
}

static Ink ink_of(const Layer *layer, const Painter *painter, bool closed) {
    const Properties *own = &layer->own;
    const double time = painter->time;
    Ink ink = {property_color(own, KOCH_FILL, time), property_color(own, KOCH_STROKE, time),
               property_number(own, KOCH_STROKE_WIDTH, time) * painter_unit(painter)};
    if (!property_given(own, KOCH_FILL) && closed) {
        ink.fill = theme_color(layer->theme, ROLE_INK);
    }
    if (!property_given(own, KOCH_STROKE) && own->tracks[KOCH_FILL].kind == TRACK_VALUE && ink.fill.a == 0) {
        ink.stroke = theme_color(layer->theme, ROLE_INK);
    }
    return ink;
}

/* A line is stroked and an outline filled. The fill comes only as the gap closes, and the stroke goes after.
 */
static Ink ink_at(const Layer *layer, const Painter *painter, const Base *base) {
    const bool closed = base->ends[END_FROM].closed;
    if (!base->morph || closed == base->ends[END_TO].closed) {
        return ink_of(layer, painter, closed);
    }
    const double closing = closed ? 1 - base->between.share : base->between.share;
    const Ink shut = ink_of(layer, painter, true);
    Ink ink = ink_of(layer, painter, false);
    ink.fill = color_mix(ink.fill, shut.fill, smoothstep(0.7, 1, closing));
    ink.stroke = color_mix(ink.stroke, shut.stroke, smoothstep(0.8, 1, closing));
    return ink;
}

/* An address is an edge of the base, then quarters. This is its point on the edge from (0, 0) to (1, 0). */
static Vec2 point_on_edge(const Koch *koch, const PointAddress *address) {
    Affine lead_in = AFFINE_IDENTITY;
    Affine cycle = AFFINE_IDENTITY;
    const size_t cycle_start = address->cycle == 0 && address->count > 1 ? 1 : address->cycle;
    for (size_t i = 1; i < cycle_start; i++) {
        lead_in = affine_compose(lead_in, koch_quarter(koch, address->digits[i]));
    }
    for (size_t i = cycle_start; i < address->count; i++) {
        cycle = affine_compose(cycle, koch_quarter(koch, address->digits[i]));
    }
    Vec2 point;
    return affine_fixed_point(cycle, &point) ? affine_apply(lead_in, point) : (Vec2){0, 0};
}

/* A morph's anchor travels between the points that the address names at its ends. */
static Vec2 addressed_point(const Koch *koch, const Base *base, const PointAddress *address) {
    if (address->count == 0) {
        return (Vec2){0, 0};
    }
    const Vec2 point = point_on_edge(koch, address);
    if (!base->morph) {
        return affine_apply(koch_edge(koch, address->digits[0]), point);
    }
    Vec2 points[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Affine edge = koch_edge(koch, polygon_morph_edge(base->morph, end, address->digits[0]));
        points[end] = affine_apply(edge, base->morph->reversed[end] ? (Vec2){1 - point.x, point.y} : point);
    }
    return vec_lerp(points[END_FROM], points[END_TO], clamp(base->between.share, 0, 1));
}

/* Framed at its greatest depth, so that it stays put while it grows. */
static Affine to_pixels_of(const Properties *own, const Painter *painter, const Base *base, Koch koch) {
    koch.depth = smaller(track_peak(&own->tracks[KOCH_DEPTH]), KOCH_DEEPEST);
    const PointAddress address = framing_address(own);
    return framing_to_pixels(own, painter, koch_bounds(&koch), addressed_point(&koch, base, &address));
}

static double shortest_segment(const Koch *koch, const KochView *view, const Ink *ink) {
    const double dimension = log(4) / -log(koch_ratio(koch->angle));
    const Box base = box_of_points(koch->base.points, koch->base.count);
    const double shown =
        smaller(box_longer_side(base) * affine_norm(view->transform), box_longer_side(view->window));
    const double under_stroke = ink->stroke.a > 0 ? ink->width / 2 : 0;
    return larger(larger(shown / pow(MOST_SEGMENTS / 8, 1 / dimension), under_stroke), SHORTEST_SEGMENT);
}

static void stroke(const Painter *painter, const Koch *koch, const KochView *view, Ink ink,
                   Polyline *outline) {
    outline->count = 0;
    koch_trace(koch, view, outline);
    outline_draw(&painter->canvas, outline, false, &(Ink){.stroke = ink.stroke, .width = ink.width});
}

static void draw(const Painter *painter, const Koch *koch, KochView view, Ink ink, Polyline *outline) {
    const double trim = view.trim;
    view.trim = 1;
    ink.fill = color_fade(ink.fill, smoothstep(0.75, 1, trim));
    if (trim == 1 || ink.fill.a > 0) {
        koch_trace(koch, &view, outline);
        outline_draw(&painter->canvas, outline, koch->base.closed,
                     trim == 1 ? &ink : &(Ink){.fill = ink.fill});
    }
    if (trim > 0 && trim < 1) {
        view.trim = trim;
        stroke(painter, koch, &view, ink, outline);
        const double beyond_gap = koch->base.closed ? 0 : view.start + trim - 1;
        if (beyond_gap > 0) {
            stroke(painter, koch, &(KochView){view.transform, view.window, view.shortest, beyond_gap}, ink,
                   outline);
        }
    }
}

static double depth_at(const Properties *own, double time) {
    const double depth = property_number(own, KOCH_DEPTH, time);
    return property_value(own, KOCH_WHOLE).flag ? floor(depth) : depth;
}

static Koch koch_at(const Properties *own, const Base *base, double time) {
    return (Koch){base->morph ? base->frame.polygon : base->ends[END_FROM], depth_at(own, time),
                  radians(property_number(own, KOCH_ANGLE, time)), property_value(own, KOCH_DIRECTION).choice,
                  base->morph != NULL};
}

typedef struct KochDrawing {
    Koch koch;
    KochView view;
    Ink ink;
} KochDrawing;

static bool draw_curve(const Painter *painter, const void *context) {
    const KochDrawing *curve = context;
    Polyline outline = {0};
    draw(painter, &curve->koch, curve->view, curve->ink, &outline);
    const bool drawn = !outline.failed;
    polyline_free(&outline);
    return drawn || fail_no_memory(painter->report);
}

static Digest state_of(const KochDrawing *curve) {
    const Digester state = digest_begin("koch");
    const double numbers[] = {curve->koch.depth, curve->koch.angle, curve->view.trim, curve->ink.width,
                              curve->koch.base.closed};
    DIGEST_VALUE(state, numbers);
    DIGEST_VALUE(state, curve->view.transform);
    DIGEST_VALUE(state, curve->ink.fill);
    DIGEST_VALUE(state, curve->ink.stroke);
    digest_bytes(state, curve->koch.base.points, curve->koch.base.count * sizeof *curve->koch.base.points);
    return digest_end(state);
}

static bool paint_on_base(const Layer *layer, const Painter *painter, const Base *base) {
    const Properties *own = &layer->own;
    const Koch koch = koch_at(own, base, painter->time);
    Ink ink = ink_at(layer, painter, base);
    KochView view = {to_pixels_of(own, painter, base, koch), outline_window(&painter->canvas, &ink), 0,
                     property_number(own, KOCH_TRIM, painter->time)};
    view.start = base->morph ? polygon_trim_start(base->morph, &base->frame, view.trim) : 0;
    view.shortest = shortest_segment(&koch, &view, &ink);
    ink.crinkled = koch.depth == KOCH_DEEPEST;
    const KochDrawing curve = {koch, view, ink};
    // Between whole steps it rests.
    return property_value(own, KOCH_WHOLE).flag && layer->content_moves && !base->morph
               ? resting_paint(layer, painter, (RestingPicture){state_of(&curve), draw_curve, &curve})
               : draw_curve(painter, &curve);
}

static bool paint(const Layer *layer, const Painter *painter) {
    Base base;
    const bool painted = base_at(layer, painter->time, &base) ? paint_on_base(layer, painter, &base)
                                                              : fail_no_memory(painter->report);
    base_free(&base);
    return painted;
}

static KochGrowth growth_at(const Layer *layer, double time) {
    Base base;
    KochGrowth growth = {0};
    if (base_at(layer, time, &base)) {
        const Koch koch = koch_at(&layer->own, &base, time);
        growth = koch_growth(&koch);
    }
    base_free(&base);
    return growth;
}

static double read_steps(const Layer *layer, double time) {
    return ceil(depth_at(&layer->own, time));
}

static double read_done(const Layer *layer, double time) {
    return floor(depth_at(&layer->own, time));
}

static double read_segments(const Layer *layer, double time) {
    return growth_at(layer, time).segments;
}

static double read_perimeter(const Layer *layer, double time) {
    return growth_at(layer, time).perimeter;
}

static double read_area(const Layer *layer, double time) {
    return growth_at(layer, time).area;
}

static const Gauge gauges[] = {
    {"depth", "Its depth, counting a step that is under way.", read_steps},
    {"done", "Its depth, without that step.", read_done},
    {"segments", "How many it has.", read_segments},
    {"perimeter", "Its length, where the base's is 1.", read_perimeter},
    {"area", "What it encloses, where the base encloses 1. Overlapping bumps count twice.", read_area},
    {NULL}};

const LayerType koch_layer = {
    .table = GAUGED_TABLE("koch",
                          "A Koch curve on each edge of a polygon, drawn as vectors. An `anchor` address "
                          "is an edge, then quarters from 1 to 4.",
                          properties, &layer_table, gauges),
    .size = sizeof(KochLayer),
    .prepare = prepare,
    .paint = paint,
};
