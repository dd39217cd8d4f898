#include "paint/framing.h"
#include "paint/resting.h"
#include "paint/turtle_art.h"
#include "system/grammar.h"
#include "vector/outline.h"

#include <stdlib.h>

enum {
    L_SYSTEM = FRAMING_COUNT,
    L_DEPTH,
    L_ANGLE,
    L_STROKE,
    L_PALETTE,
    L_COLORS,
    L_STROKE_WIDTH,
    L_TRIM,
    L_HOLD,
    L_CURSOR
};
enum {
    MOST_SEGMENTS = 2000000,
    MOST_STEPS = 50000000,
    SHADES = 256,
    LONGEST_STROKE = 200,
    PRESENCE_LEVELS = 16
};

/* In stage units, for a figure of the usual size. */
static const double THINNEST = 0.003, THICKEST = 0.014;

static bool read_depth(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->given = !string_equals(node->text, "auto");
    return !track->given ||
           track_read(reader, &(Property){property->key, &number_type, .max = property->max}, node, track);
}

static const ValueType depth_type = {"number or auto",    true, true, read_depth, .reads_motion = true,
                                     .schema = "<number>"};

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [L_SYSTEM] = {"system", &grammar_type, NULL, "What to draw. See grammar.", .required = true},
    [L_DEPTH] =
        {"depth", &depth_type, "auto",
         "How many times its rules apply. At a fraction it is growing; `auto` goes as deep as stays clear.",
         0, LSYSTEM_DEEPEST},
    [L_ANGLE] = {"angle", &number_type, NULL, "Degrees in one turn, in place of the system's own."},
    [L_STROKE] = {"stroke", &color_type, NULL, "One color for all of it."},
    [L_PALETTE] = {"palette", &palette_type, NULL,
                   "Instead, colors along the path from its root. By default, the system's own."},
    [L_COLORS] = {"colors", &palette_type, "theme",
                  "For a Fractint system that numbers its colors. A short list starts over."},
    [L_STROKE_WIDTH] = {"stroke_width", &number_type, NULL,
                        "In stage units. By default it suits the segments.", 0, 10},
    [L_TRIM] = {"trim", &number_type, "1",
                "How much is drawn, along the path from its root, so that branches grow side by side.", 0, 1},
    [L_HOLD] =
        {"hold", &constant_type, "0",
         "The share of each step of `depth` for which it rests, once it has grown to the next whole depth.",
         0, 1},
    [L_CURSOR] =
        {"cursor", &number_type, NULL,
         "Shows the turtle, and what it has drawn from this share of the string. The depth is rounded up.", 0,
         1},
};

typedef struct LsystemLayer {
    Layer layer;
    const Grammar *grammar;
    int usual_depth;
    Track palette; /* where neither the layer nor the system has one */
} LsystemLayer;

static Lsystem system_at_time(const LsystemLayer *self, double time) {
    return grammar_at(self->grammar, property_if_given(&self->layer.own, L_ANGLE), time);
}

static bool check_depth(Reader *reader, const Lsystem *system, int depth, Place place) {
    const Census census = lsystem_census(system, depth);
    if (census.segments <= MOST_SEGMENTS && census.steps <= MOST_STEPS) {
        return true;
    }
    int deepest = 0;
    while (lsystem_census(system, deepest + 1).segments <= MOST_SEGMENTS &&
           lsystem_census(system, deepest + 1).steps <= MOST_STEPS) {
        deepest++;
    }
    const bool many = census.segments > MOST_SEGMENTS;
    const double count = smaller(many ? census.segments : census.steps, 1e300);
    return FAIL(reader->report, place,
                "depth: %d would make %.*g %s, past the limit of %d; the deepest that fits is %d", depth,
                count < 1e15 ? 15 : 2, count, many ? "segments" : "symbols",
                many ? MOST_SEGMENTS : MOST_STEPS, deepest);
}

static bool prepare(Layer *layer, Reader *reader) {
    LsystemLayer *self = (LsystemLayer *)layer;
    const Properties *own = &layer->own;
    self->grammar = property_value(own, L_SYSTEM).grammar;
    const Lsystem system = system_at_time(self, reader->span.start);
    const Track *depth = property_given(own, L_DEPTH) ? &own->tracks[L_DEPTH] : self->grammar->depth;
    self->usual_depth =
        depth ? (int)clamp(ceil(track_peak(depth)), 0, LSYSTEM_DEEPEST) : lsystem_sensible_depth(&system);
    if (self->usual_depth < 0) {
        return FAIL(reader->report, property_place(own, L_SYSTEM),
                    "this L-system draws nothing; in a scene, `draw` names the symbols that draw");
    }
    if (!system.colored) {
        property_warn_unused(reader, own, L_COLORS,
                             "where the system numbers no colors; use `stroke` or `palette`");
    }
    const Node usual = node_scalar(layer->theme.name == THEME_DARK ? "aurora" : "violet", own->place);
    return properties_exclusive(reader, own, L_STROKE, L_PALETTE) &&
           framing_check_address(reader, own, 0, 0) &&
           check_depth(reader, &system, self->usual_depth, property_place(own, L_DEPTH)) &&
           track_read(reader, &properties[L_PALETTE], &usual, &self->palette);
}

/* An easing may overshoot, but never past the depth that was checked. */
static double depth_at(const LsystemLayer *self, double time) {
    const Properties *own = &self->layer.own;
    const double depth = property_given(own, L_DEPTH)
                             ? smaller(property_number(own, L_DEPTH, time), self->usual_depth)
                             : self->usual_depth;
    const double hold = property_given(own, L_CURSOR) ? 1 : property_value(own, L_HOLD).number;
    if (hold == 0) {
        return depth;
    }
    const double share = depth - floor(depth);
    return share >= 1 - hold ? ceil(depth) : floor(depth) + sin(PI / 2 * share / (1 - hold));
}

/* Gathers segments of one color into strokes that are short enough for cairo to be quick. */
typedef struct Plotter {
    const Painter *painter;
    Color colors[SHADES];
    bool numbered; /* the system picks among them */
    double trim;
    Ink ink;
    Polyline line;
    size_t pending; /* points since the last stroke */
} Plotter;

static void end_line(Plotter *plotter) {
    if (plotter->line.count) {
        outline_add_path(plotter->painter->canvas.cairo, &plotter->line,
                         outline_window(&plotter->painter->canvas, &plotter->ink), false);
    }
    plotter->line.count = 0;
}

static void end_stroke(Plotter *plotter) {
    end_line(plotter);
    ink_apply(&plotter->painter->canvas, &plotter->ink);
    plotter->pending = 0;
}

static void plot_piece(Plotter *plotter, Vec2 from, Vec2 to, Color color) {
    const Color last = plotter->ink.stroke;
    if (plotter->pending >= LONGEST_STROKE || color.r != last.r || color.g != last.g || color.b != last.b ||
        color.a != last.a) {
        end_stroke(plotter);
        plotter->ink.stroke = color;
    }
    if (!plotter->line.count ||
        vec_length(vec_sub(plotter->line.points[plotter->line.count - 1], from)) > 1e-3) {
        end_line(plotter);
        polyline_add(&plotter->line, from);
    }
    polyline_add(&plotter->line, to);
    plotter->pending++;
}

/* A long segment is cut where its color changes. */
static bool plot(void *context, const Segment *segment) {
    Plotter *plotter = context;
    const double span = segment->end - segment->start;
    const double shown = span > 0 && plotter->trim < 1 ? smaller((plotter->trim - segment->start) / span, 1)
                                                       : segment->start < plotter->trim || plotter->trim == 1;
    const int pieces = plotter->numbered ? 1 : (int)clamp(span * SHADES / 4, 1, SHADES);
    const double presence = round(segment->presence * PRESENCE_LEVELS) / PRESENCE_LEVELS;
    for (int i = 0; i < pieces && i < shown * pieces && presence > 0; i++) {
        const double along = segment->start + span * (i + 0.5) / pieces;
        const Color color =
            plotter->colors[plotter->numbered ? segment->color : (int)clamp(along * SHADES, 0, SHADES - 1)];
        plot_piece(plotter, vec_lerp(segment->from, segment->to, (double)i / pieces),
                   vec_lerp(segment->from, segment->to, smaller((i + 1.0) / pieces, shown)),
                   color_fade(color, presence));
    }
    return !plotter->line.failed && !effort_stopped(&plotter->painter->effort);
}

static void choose_colors(const LsystemLayer *self, Plotter *plotter) {
    const Properties *own = &self->layer.own;
    const double time = plotter->painter->time;
    const Track *given =
        property_given(own, L_PALETTE) ? &own->tracks[L_PALETTE] : theme_look_palette(self->layer.theme);
    const Track *usual = self->grammar->palette ? self->grammar->palette : &self->palette;
    const double deepening =
        self->layer.theme.name == THEME_LIGHT && !given && !theme_was_lightened(self->layer.theme) ? 0.18 : 0;
    plotter->numbered = property_given(own, L_STROKE) || (self->grammar->system.colored && !given);
    palette_blend_sample(&(PaletteBlend){given ? given : usual}, time, plotter->colors, SHADES);
    for (size_t i = 0; i < SHADES; i++) {
        if (plotter->numbered) {
            plotter->colors[i] = property_given(own, L_STROKE)
                                     ? property_color(own, L_STROKE, time)
                                     : track_palette_item(&own->tracks[L_COLORS], i, time);
        } else {
            plotter->colors[i] = color_mix(plotter->colors[i], COLOR_BLACK, deepening);
        }
    }
}

/* In pixels: a share of a segment, and thin enough that all the line leaves most of the figure open. */
static double suitable_width(const Painter *painter, const Lsystem *system, int depth, const Survey *survey,
                             Affine to_pixels) {
    const double side = box_longer_side(survey->bounds);
    const double segment = survey->length / larger(lsystem_census(system, depth).segments, 1);
    const double width = smaller(0.3 * segment, 0.2 * side * side / survey->length) * affine_norm(to_pixels);
    const double unit =
        smaller(painter_unit(painter), side > 0 ? side * affine_norm(to_pixels) / 1.8 : INFINITY);
    return larger(clamp(width, THINNEST * unit, THICKEST * unit), 0.6);
}

/* The path as far as the cursor, and the turtle on it. */
static bool follow_turtle(const Lsystem *system, int depth, double cursor, const Showing *showing,
                          Plotter *plotter) {
    Turtle turtle = turtle_start(system);
    const bool walked =
        turtle_follow(&turtle, depth, cursor * lsystem_census(system, depth).symbols, showing, plot, plotter);
    end_stroke(plotter);
    turtle_draw(plotter->painter, &turtle, showing->transform);
    free(turtle.saved);
    return walked;
}

typedef struct Drawing {
    const Properties *own;
    const Lsystem *system;
    double depth;
    const Showing *showings;
    const Plotter *plotter; /* that has not begun */
} Drawing;

static bool draw(const Painter *painter, const void *context) {
    const Drawing *drawing = context;
    Plotter plotter = *drawing->plotter;
    plotter.painter = painter;
    const bool walked =
        property_given(drawing->own, L_CURSOR)
            ? follow_turtle(drawing->system, (int)drawing->depth,
                            property_number(drawing->own, L_CURSOR, painter->time), drawing->showings,
                            &plotter)
            : lsystem_walk(drawing->system, drawing->depth, drawing->showings, plot, &plotter);
    end_stroke(&plotter);
    polyline_free(&plotter.line);
    return walked || effort_stopped(&painter->effort) || fail_no_memory(painter->report);
}

static Digest state_of(const Drawing *drawing) {
    const Digester state = digest_begin("lsystem");
    const double numbers[] = {drawing->depth, drawing->system->angle, drawing->plotter->trim,
                              drawing->plotter->ink.width};
    DIGEST_VALUE(state, numbers);
    DIGEST_VALUE(state, drawing->showings[0].transform);
    DIGEST_VALUE(state, drawing->plotter->colors);
    return digest_end(state);
}

static bool paint(const Layer *layer, const Painter *painter) {
    const LsystemLayer *self = (const LsystemLayer *)layer;
    const Properties *own = &layer->own;
    const Lsystem system = system_at_time(self, painter->time);
    const double depth = depth_at(self, painter->time);
    const double share = depth - floor(depth);
    Showing showings[2] = {0};
    double widths[2] = {0};
    for (int i = 0; i <= (share > 0); i++) {
        Survey survey;
        if (!lsystem_survey(&system, (int)depth + i, &survey)) {
            return fail_no_memory(painter->report);
        }
        showings[i] = (Showing){framing_to_pixels(own, painter, survey.bounds, (Vec2){0, 0}), survey.reach};
        widths[i] = suitable_width(painter, &system, (int)depth + i, &survey, showings[i].transform);
    }
    Plotter plotter = {painter, .trim = property_number(own, L_TRIM, painter->time)};
    plotter.ink.width = property_given(own, L_STROKE_WIDTH)
                            ? property_number(own, L_STROKE_WIDTH, painter->time) * painter_unit(painter)
                            : lerp(widths[0], widths[1], share);
    choose_colors(self, &plotter);
    const Drawing drawing = {own, &system, depth, showings, &plotter};
    const bool rests = layer->content_moves && share == 0 && property_value(own, L_HOLD).number > 0 &&
                       !property_given(own, L_CURSOR);
    return rests ? resting_paint(layer, painter, (RestingPicture){state_of(&drawing), draw, &drawing})
                 : draw(painter, &drawing);
}

static double read_step(const Layer *layer, double time) {
    return ceil(depth_at((const LsystemLayer *)layer, time));
}

static double read_done(const Layer *layer, double time) {
    return floor(depth_at((const LsystemLayer *)layer, time));
}

static double read_segments(const Layer *layer, double time) {
    return lsystem_census(&((const LsystemLayer *)layer)->grammar->system, (int)read_step(layer, time))
        .segments;
}

static const Gauge gauges[] = {{"depth", "Its depth, counting a step that is under way.", read_step},
                               {"done", "Its depth, without that step.", read_done},
                               {"segments", "How many it has at that depth.", read_segments},
                               {NULL}};

const LayerType lsystem_layer = {
    .table = GAUGED_TABLE("lsystem", "A curve or a plant from rewriting rules, drawn as vectors.", properties,
                          &layer_table, gauges),
    .size = sizeof(LsystemLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
