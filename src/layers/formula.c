#include "formula/draw.h"
#include "formula/parser.h"
#include "paint/layer.h"
#include "property/font.h"
#include "property/palette.h"
#include "property/types.h"
#include "property/values.h"

enum {
    FORMULA_TEX,
    FORMULA_FONT,
    FORMULA_SIZE,
    FORMULA_COLOR,
    FORMULA_WIDTH,
    FORMULA_HEIGHT,
    FORMULA_ALIGN,
    FORMULA_VALIGN,
    FORMULA_REVEAL,
    FORMULA_TRANSITION,
    FORMULA_VALUES,
};

enum { MOST_FORMULAS = 200, NUMBER_SAMPLES = 8, VALIGN_BASELINE = 3 };

/* How much of the picture it may fill, where it is given no width or height. */
static const double USUAL_ROOM = 0.9;

#define USUAL_FONT "Latin Modern Math"

static bool read_tex(Reader *reader, const Property *property, const Node *node, Track *track) {
    return text_type.read(reader, property, node, track);
}

static const ValueType tex_type = {"text", true, false, read_tex, .schema = "<scalar>", .is_text = true};

static const char *const aligns[] = {"left", "center", "right", NULL};
static const char *const valigns[] = {"top", "middle", "bottom", [VALIGN_BASELINE] = "baseline", NULL};

static const Property properties[] = {
    [FORMULA_TEX] = {"tex", &tex_type, NULL,
                     "The formula, such as `\\frac{a}{b}`, in single quotes or none. With keys, each turns "
                     "into the next.",
                     .required = true},
    [FORMULA_FONT] =
        {"font", &font_type, USUAL_FONT,
         "An OpenType math font, by its family or its file. Of a list, the first that is installed."},
    [FORMULA_SIZE] = {"size", &number_type, "0.2", "The size of its type, which is one em, in stage units.",
                      0, 1e6},
    [FORMULA_COLOR] = {"color", &paint_type, "ink", "A color or a gradient, for all that has no `\\color`.",
                       .color_use = USE_TEXT},
    [FORMULA_WIDTH] = {"width", &constant_type, NULL,
                       "It shrinks until it is no wider. By default, most of the picture.", 1e-3, 1e6},
    [FORMULA_HEIGHT] = {"height", &constant_type, NULL,
                        "It shrinks until it is no taller. By default, most of the picture.", 1e-3, 1e6},
    [FORMULA_ALIGN] = {"align", &choice_type, "center", "Which side of it is at `position`.",
                       .choices = aligns},
    [FORMULA_VALIGN] = {"valign", &choice_type, "middle", "Which part of its height is at `position`.",
                        .choices = valigns},
    [FORMULA_REVEAL] =
        {"reveal", &number_type, "1",
         "The share that shows: of its symbols in reading order, or of the parts between each `\\pause`.", 0,
         1},
    [FORMULA_TRANSITION] =
        {"transition", &span_type, NULL,
         "How long before its key a formula starts to form. By default, from the key before."},
    [FORMULA_VALUES] = {"values", &values_type, NULL,
                        "Numbers for it to show: `\\value{n}` is whole, `\\value{n:2}` has two decimals, and "
                        "`\\value{n:1%}` is a percentage."},
};

/* One value of `tex`. */
typedef struct Step {
    const MathTree *tree;
    Place place;
    Formula formula;    /* as it reads at its key */
    FormulaMatch match; /* from the step before */
} Step;

typedef struct FormulaLayer {
    Layer layer;
    const MathFont *font;
    Step *steps;
    double shrinkage; /* the same for all steps and times, so that the type keeps its size */
} FormulaLayer;

/* A look's font is for words, and never stands in. */
static const MathFont *open_font(Reader *reader, const Properties *own) {
    Track names = own->tracks[FORMULA_FONT];
    if (!names.given && !font_is_installed(USUAL_FONT)) {
        report_error(reader->report, names.place,
                     "a formula needs the font " USUAL_FONT
                     "; on Debian, install fonts-lmodern, or name another "
                     "OpenType math font in `font`");
        return NULL;
    }
    names.given = true;
    const Typeface *typeface = font_choose_typeface(reader, &(Font){&names}, "");
    return typeface ? math_font_open(reader->arena, typeface, reader->report, names.place) : NULL;
}

static bool find_color(void *user, const char *name, Place place, Color *color) {
    Reader *reader = user;
    const ColorUse use = reader->color_use;
    const Node node = node_scalar(name, place);
    Track track = {0};
    reader->color_use = USE_TEXT;
    const bool read = color_type.read(reader, &properties[FORMULA_TEX], &node, &track);
    reader->color_use = use;
    *color = track.value.color;
    return read;
}

static bool lay_out(const FormulaLayer *self, const Step *step, double time, Arena *arena, Formula *formula,
                    Report *report) {
    const char *numbers[MOST_LIVE_NUMBERS] = {0};
    for (size_t i = 0; i < step->tree->field_count; i++) {
        Text text = {0};
        const bool filled = values_fill(&self->layer.own.tracks[FORMULA_VALUES], step->tree->fields[i], time,
                                        &text, report, step->place);
        numbers[i] = arena_copy_text(arena, text_string(&text), text.length);
        text_free(&text);
        if (!filled || !numbers[i]) {
            return filled && fail_no_memory(report);
        }
    }
    return formula_lay_out(arena, self->font, step->tree, numbers, formula) || fail_no_memory(report);
}

static bool read_step(FormulaLayer *self, Reader *reader, const Track *tex, double time, Step *step) {
    if (tex->kind != TRACK_VALUE) {
        return FAIL(reader->report, tex->place, "tex: a key holds one formula, not more keys");
    }
    step->place = tex->place;
    step->tree =
        tex_parse(reader->arena, &(TexSource){tex->value.text, tex->place, self->font, find_color, reader},
                  reader->report);
    if (step->tree && step->tree->field_count && !property_given(&self->layer.own, FORMULA_VALUES)) {
        return FAIL(reader->report, tex->place, "tex: \\value%s needs the layer to have `values`",
                    step->tree->fields[0]);
    }
    return step->tree && lay_out(self, step, time, reader->arena, &step->formula, reader->report);
}

static void shrink_to_hold(FormulaLayer *self, const Reader *reader, const Formula *formula) {
    const Properties *own = &self->layer.own;
    const Vec2 room = {property_given(own, FORMULA_WIDTH) ? property_value(own, FORMULA_WIDTH).number
                                                          : USUAL_ROOM * reader->stage.x,
                       property_given(own, FORMULA_HEIGHT) ? property_value(own, FORMULA_HEIGHT).number
                                                           : USUAL_ROOM * reader->stage.y};
    const Vec2 size = vec_scale(box_size(formula->box), track_peak(&own->tracks[FORMULA_SIZE]));
    self->shrinkage = larger(larger(size.x / room.x, size.y / room.y), self->shrinkage);
}

/* Live numbers are tried at some of the times when the step may show. */
static bool fit_step(FormulaLayer *self, Reader *reader, size_t index) {
    const Track *tex = &self->layer.own.tracks[FORMULA_TEX];
    const Step *step = &self->steps[index];
    const double start = index ? tex->keys[index - 1].time : reader->span.start;
    const double end =
        index + 1 < tex->count ? tex->keys[index + 1].time : reader->span.start + reader->span.length;
    shrink_to_hold(self, reader, &step->formula);
    bool laid = true;
    for (int i = 0; i <= NUMBER_SAMPLES && step->tree->field_count && laid; i++) {
        Arena scratch = {0};
        Formula formula = {0};
        laid = lay_out(self, step, lerp(start, end, (double)i / NUMBER_SAMPLES), &scratch, &formula,
                       reader->report);
        shrink_to_hold(self, reader, &formula);
        arena_free(&scratch);
    }
    return laid;
}

static bool read_steps(FormulaLayer *self, Reader *reader, size_t count) {
    const Track *tex = &self->layer.own.tracks[FORMULA_TEX];
    const bool keyed = tex->kind == TRACK_KEYS;
    bool read = true;
    for (size_t i = 0; i < count; i++) {
        read = read_step(self, reader, keyed ? &tex->keys[i].value : tex,
                         keyed ? tex->keys[i].time : reader->span.start, &self->steps[i]) &&
               read;
    }
    bool live = false;
    for (size_t i = 0; i < count && read; i++) {
        Step *step = &self->steps[i];
        live |= step->tree->field_count > 0;
        read = fit_step(self, reader, i) &&
               (!i || formula_match(reader->arena, &step[-1].formula, &step->formula, &step->match) ||
                fail_no_memory(reader->report));
    }
    if (read && !live) {
        property_warn_unused(reader, &self->layer.own, FORMULA_VALUES, "where `tex` has no \\value{name}");
    }
    return read;
}

static bool prepare(Layer *layer, Reader *reader) {
    FormulaLayer *self = (FormulaLayer *)layer;
    const Track *tex = &layer->own.tracks[FORMULA_TEX];
    const size_t count = tex->kind == TRACK_KEYS ? tex->count : 1;
    if (count > MOST_FORMULAS) {
        return FAIL(reader->report, tex->place, "tex: more than the limit of %d keys", MOST_FORMULAS);
    }
    self->shrinkage = 1;
    self->font = open_font(reader, &layer->own);
    self->steps = ARENA_NEW(reader->arena, Step, count);
    return self->font && (self->steps || fail_no_memory(reader->report)) && read_steps(self, reader, count);
}

static PlacedFormula aligned(const Properties *own, Formula formula) {
    const Box box = formula.box;
    const int valign = property_value(own, FORMULA_VALIGN).choice;
    return (PlacedFormula){formula,
                           {-lerp(box.min.x, box.max.x, property_value(own, FORMULA_ALIGN).choice / 2.0),
                            valign == VALIGN_BASELINE ? 0 : -lerp(box.max.y, box.min.y, valign / 2.0)}};
}

static double progress_at(const Properties *own, Between between, double time) {
    if (between.from == between.to || !property_given(own, FORMULA_TRANSITION)) {
        return between.from == between.to ? 1 : clamp(between.share, 0, 1);
    }
    const Key *key = &own->tracks[FORMULA_TEX].keys[between.index];
    const double length = smaller(property_value(own, FORMULA_TRANSITION).number, key->time - key[-1].time);
    return time <= key->time - length
               ? 0
               : clamp(easing_apply(&key->easing, 1 - (key->time - time) / length), 0, 1);
}

/* With the formulas as they read at their keys. `shown` gets the one or two steps. */
static FormulaDrawing drawing_at(const Layer *layer, const Painter *painter, const Step *shown[2]) {
    const FormulaLayer *self = (const FormulaLayer *)layer;
    const Properties *own = &layer->own;
    const Between between = track_locate(&own->tracks[FORMULA_TEX], painter->time);
    const double progress = progress_at(own, between, painter->time);
    const double em = property_number(own, FORMULA_SIZE, painter->time) / self->shrinkage;
    shown[0] = &self->steps[between.index - (progress < 1)];
    shown[1] = &self->steps[between.index - (progress <= 0)];
    return (FormulaDrawing){.canvas = &painter->canvas,
                            .to_pixels = affine_compose(painter_to_pixels(painter), affine_scaling(em, em)),
                            .reveal = property_number(own, FORMULA_REVEAL, painter->time),
                            .from = aligned(own, shown[0]->formula),
                            .to = aligned(own, shown[1]->formula),
                            .match = shown[0] == shown[1] ? NULL : &shown[1]->match,
                            .progress = progress};
}

static void find_text(const Layer *layer, const Painter *painter, TextAreas *areas) {
    const Step *shown[2];
    const FormulaDrawing drawing = drawing_at(layer, painter, shown);
    if (drawing.from.formula.count || drawing.to.formula.count) {
        text_areas_add(areas, (TextArea){box_transform(formula_drawing_box(&drawing), drawing.to_pixels),
                                         painter->opacity});
    }
}

static bool update_numbers(const Layer *layer, const Painter *painter, const Step *step, Arena *scratch,
                           PlacedFormula *placed) {
    Formula formula = step->formula;
    const bool laid = !step->tree->field_count || lay_out((const FormulaLayer *)layer, step, painter->time,
                                                          scratch, &formula, painter->report);
    // The match counts on the same pieces, which only a font with blank digits could change.
    *placed = aligned(&layer->own, formula.count == step->formula.count ? formula : step->formula);
    return laid;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Step *shown[2];
    FormulaDrawing drawing = drawing_at(layer, painter, shown);
    const Paint color = track_paint(&layer->own.tracks[FORMULA_COLOR], painter->time);
    drawing.paint = &color;
    Arena scratch = {0};
    const bool drawn = update_numbers(layer, painter, shown[0], &scratch, &drawing.from) &&
                       (!drawing.match || update_numbers(layer, painter, shown[1], &scratch, &drawing.to)) &&
                       (formula_draw(&drawing, &scratch) || fail_no_memory(painter->report));
    arena_free(&scratch);
    return drawn;
}

const LayerType formula_layer = {
    .table = PROPERTY_TABLE("formula", "Mathematics, written in TeX and set in a math font.", properties,
                            &layer_table),
    .size = sizeof(FormulaLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .find_text = find_text,
};
