#include "paint/layer.h"
#include "paint/text_source.h"
#include "property/palette.h"
#include "property/values.h"

enum {
    TEXT_TEXT,
    TEXT_FONT,
    TEXT_SIZE,
    TEXT_COLOR,
    TEXT_WIDTH,
    TEXT_HEIGHT,
    TEXT_LETTER_SPACING,
    TEXT_LINE_SPACING,
    TEXT_ALIGN,
    TEXT_VALIGN,
    TEXT_OUTLINE,
    TEXT_OUTLINE_WIDTH,
    TEXT_REVEAL,
    TEXT_ABOVE,
    TEXT_BODY,
    TEXT_BELOW,
    TEXT_GAP,
    TEXT_VALUES,
};

typedef enum Row { ROW_ABOVE, ROW_MAIN, ROW_BODY, ROW_BELOW, ROW_COUNT } Row;

/* The share of the picture that text may fill, where it is given no width or height. */
static const double USUAL_ROOM = 0.9;
/* The share of the height that `above` or `below` may take, and how much larger than them the main text
 * stays. */
static const double SIDE_SHARE = 0.25, DOMINANCE = 1.6;
/* The same share for `body`. */
static const double BODY_SHARE = 0.55;

#define PARAGRAPH_PROPERTIES                                                                               \
    [TEXT_TEXT] = {"text", &text_type, NULL, "The words, in any script, shown as they are typed.",         \
                   .required = true},                                                                      \
    [TEXT_FONT] = FONT_PROPERTY, [TEXT_SIZE] = {"size", &number_type,                                      \
                                                "0.2",  "The height of a line, in stage units.",           \
                                                0,      1e6},                                              \
    [TEXT_COLOR] = {"color", &paint_type, "ink", "A color or a gradient.", .color_use = USE_TEXT},         \
    [TEXT_WIDTH] =                                                                                         \
        {                                                                                                  \
            "width",                                                                                       \
            &constant_type,                                                                                \
            NULL,                                                                                          \
            "Lines wrap at this, and a longer word shrinks the text. By default, most of the picture.",    \
            1e-3,                                                                                          \
            1e6},                                                                                          \
    [TEXT_HEIGHT] =                                                                                        \
        {"height",                                                                                         \
         &constant_type,                                                                                   \
         NULL,                                                                                             \
         "It shrinks until it is no taller, with its other paragraphs. By default, most of the picture.",  \
         1e-3,                                                                                             \
         1e6},                                                                                             \
    [TEXT_LETTER_SPACING] =                                                                                \
        {"letter_spacing", &constant_type, "0", "Extra room between letters, in line heights.", -0.5, 10}, \
    [TEXT_LINE_SPACING] = {                                                                                \
        "line_spacing", &constant_type, "1", "From one line to the next, in line heights.", 0.3, 10}

static const Property paragraph_properties[] = {PARAGRAPH_PROPERTIES};

const PropertyTable paragraph_table =
    PROPERTY_TABLE("paragraph", "A text layer's `above`, `body` or `below`.", paragraph_properties, NULL);

static const char *const aligns[] = {
    [ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right", NULL};
static const char *const valigns[] = {"top", "middle", "bottom", NULL};

static const Property properties[] = {
    PARAGRAPH_PROPERTIES,
    [TEXT_ALIGN] = {"align", &choice_type, "center",
                    "How lines line up, and which side of the text is at `position`.", .choices = aligns},
    [TEXT_VALIGN] = {"valign", &choice_type, "middle", "Which part of its height is at `position`.",
                     .choices = valigns},
    [TEXT_OUTLINE] = {"outline", &color_type, "none", "A line around the letters."},
    [TEXT_OUTLINE_WIDTH] = {"outline_width", &number_type, "0.008",
                            "In stage units, before the layer's scale.", 0, 10},
    [TEXT_REVEAL] = {"reveal", &number_type, "1", "The share of the letters that show, in reading order.", 0,
                     1},
    [TEXT_ABOVE] = {"above", &section_type, NULL, "A paragraph in another style, stacked over the text.",
                    .table = &paragraph_table},
    [TEXT_BODY] = {"body", &section_type, NULL, "A longer one under it, which may take half of the height.",
                   .table = &paragraph_table},
    [TEXT_BELOW] = {"below", &section_type, NULL, "The last, under those, such as a signature.",
                    .table = &paragraph_table},
    [TEXT_GAP] = {"gap", &number_type, "0.03", "The room between those paragraphs, in stage units."},
    [TEXT_VALUES] = VALUES_PROPERTY,
};

typedef struct Paragraph {
    const Properties *style; /* NULL where there is none */
    Font font;
    TextSource source;
} Paragraph;

typedef struct TextLayer {
    Layer layer;
    Paragraph rows[ROW_COUNT];
} TextLayer;

static double room_for(const Properties *style, const Properties *main, size_t key, double picture) {
    if (property_given(style, key)) {
        return property_value(style, key).number;
    }
    return property_given(main, key) ? property_value(main, key).number : picture * USUAL_ROOM;
}

/* Lines are broken once, for the largest size, so that growing text does not jump between lines. */
static double largest_size(const Paragraph *paragraph) {
    return larger(track_peak(&paragraph->style->tracks[TEXT_SIZE]), 1e-6);
}

static bool set_paragraph(Reader *reader, const Properties *main, Paragraph *paragraph, double height,
                          double reduction) {
    const Properties *style = paragraph->style;
    const double size = largest_size(paragraph);
    const Typesetting typesetting = {property_value(style, TEXT_TEXT).text,
                                     NULL,
                                     (Align)property_value(main, TEXT_ALIGN).choice,
                                     room_for(style, main, TEXT_WIDTH, reader->stage.x) / size,
                                     height / size,
                                     property_value(style, TEXT_LETTER_SPACING).number,
                                     property_value(style, TEXT_LINE_SPACING).number,
                                     property_place(style, TEXT_TEXT),
                                     .reduction = reduction};
    return text_source_create(reader, &paragraph->font, typesetting, &main->tracks[TEXT_VALUES],
                              &paragraph->source);
}

/* The main text gets the height that the others leave. */
static bool set_stack(Reader *reader, const Properties *own, Paragraph rows[ROW_COUNT], double reduction) {
    const double whole = room_for(own, own, TEXT_HEIGHT, reader->stage.y);
    double left = whole;
    static const Row order[] = {ROW_ABOVE, ROW_BELOW, ROW_BODY};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        Paragraph *side = &rows[order[i]];
        if (!side->style) {
            continue;
        }
        const double usual = order[i] == ROW_BODY
                                 ? clamp(left - SIDE_SHARE * whole - track_peak(&own->tracks[TEXT_GAP]),
                                         0.1 * whole, BODY_SHARE * whole)
                                 : SIDE_SHARE * whole;
        const bool limited = property_given(side->style, TEXT_HEIGHT);
        if (!set_paragraph(reader, own, side,
                           limited ? property_value(side->style, TEXT_HEIGHT).number : usual, reduction)) {
            return false;
        }
        if (side->source.shaped_text.count) {
            left -= shaped_text_size(&side->source.shaped_text).y * largest_size(side) +
                    track_peak(&own->tracks[TEXT_GAP]);
        }
    }
    return set_paragraph(reader, own, &rows[ROW_MAIN], larger(left, SIDE_SHARE * whole), 0);
}

static bool outshines_main(const Paragraph *side, const Paragraph *main) {
    if (!side->style || !side->source.shaped_text.count || !main->source.shaped_text.count) {
        return false;
    }
    const double meant = largest_size(main) / largest_size(side);
    return meant * main->source.shaped_text.scale / side->source.shaped_text.scale <
           smaller(meant, DOMINANCE) - 1e-9;
}

static bool prepare(Layer *layer, Reader *reader) {
    Paragraph *rows = ((TextLayer *)layer)->rows;
    const Properties *own = &layer->own;
    rows[ROW_ABOVE].style =
        property_given(own, TEXT_ABOVE) ? property_value(own, TEXT_ABOVE).properties : NULL;
    rows[ROW_MAIN].style = own;
    rows[ROW_BODY].style = property_given(own, TEXT_BODY) ? property_value(own, TEXT_BODY).properties : NULL;
    rows[ROW_BELOW].style =
        property_given(own, TEXT_BELOW) ? property_value(own, TEXT_BELOW).properties : NULL;
    for (Row row = 0; row < ROW_COUNT; row++) {
        rows[row].font.names = rows[row].style ? &rows[row].style->tracks[TEXT_FONT] : NULL;
    }
    bool set = set_stack(reader, own, rows, 0);
    for (int tenths = 1; tenths <= 5 && set &&
                         (outshines_main(&rows[ROW_ABOVE], &rows[ROW_MAIN]) ||
                          outshines_main(&rows[ROW_BODY], &rows[ROW_MAIN]) ||
                          outshines_main(&rows[ROW_BELOW], &rows[ROW_MAIN]));
         tenths++) {
        set = set_stack(reader, own, rows, tenths / 10.0);
    }
    return set;
}

/* With the gap after it, in stage units. */
static double height_of(const Paragraph *paragraph, const ShapedText *shaped_text, double gap, double time) {
    return shaped_text->count
               ? shaped_text_size(shaped_text).y * property_number(paragraph->style, TEXT_SIZE, time) + gap
               : 0;
}

/* From each paragraph's line heights to pixels. */
static void place_rows(const Layer *layer, const Painter *painter, const ShapedText shaped_texts[ROW_COUNT],
                       Affine to_pixels[ROW_COUNT]) {
    const Paragraph *rows = ((const TextLayer *)layer)->rows;
    const double time = painter->time;
    const double gap = property_number(&layer->own, TEXT_GAP, time);
    double height = -gap;
    for (Row row = 0; row < ROW_COUNT; row++) {
        height += height_of(&rows[row], &shaped_texts[row], gap, time);
    }
    double top = height * property_value(&layer->own, TEXT_VALIGN).choice / 2;
    for (Row row = 0; row < ROW_COUNT; row++) {
        const double size = shaped_texts[row].count ? property_number(rows[row].style, TEXT_SIZE, time) : 0;
        to_pixels[row] = affine_compose(painter_to_pixels(painter), (Affine){size, 0, 0, -size, 0, top});
        top -= height_of(&rows[row], &shaped_texts[row], gap, time);
    }
}

static void draw(const Layer *layer, const Painter *painter, const ShapedText shaped_texts[ROW_COUNT]) {
    const Paragraph *rows = ((const TextLayer *)layer)->rows;
    const Properties *own = &layer->own;
    const double time = painter->time;
    double letters = REVEAL_SPAN;
    for (Row row = 0; row < ROW_COUNT; row++) {
        letters += (double)shaped_texts[row].count;
    }
    Affine to_pixels[ROW_COUNT];
    place_rows(layer, painter, shaped_texts, to_pixels);
    Pen pen = {NULL, property_color(own, TEXT_OUTLINE, time),
               property_number(own, TEXT_OUTLINE_WIDTH, time) * affine_norm(painter_to_pixels(painter)),
               property_number(own, TEXT_REVEAL, time) * letters};
    for (Row row = 0; row < ROW_COUNT; row++) {
        if (shaped_texts[row].count) {
            const Paint color = track_paint(&rows[row].style->tracks[TEXT_COLOR], time);
            pen.paint = &color;
            shaped_text_draw(&painter->canvas, &shaped_texts[row], to_pixels[row], &pen);
            pen.revealed -= (double)shaped_texts[row].count;
        }
    }
}

/* Text that shows numbers counts as it is at the start, so that its area holds still. */
static void find_text(const Layer *layer, const Painter *painter, TextAreas *areas) {
    ShapedText shaped_texts[ROW_COUNT];
    for (Row row = 0; row < ROW_COUNT; row++) {
        shaped_texts[row] = ((const TextLayer *)layer)->rows[row].source.shaped_text;
    }
    Affine to_pixels[ROW_COUNT];
    place_rows(layer, painter, shaped_texts, to_pixels);
    for (Row row = 0; row < ROW_COUNT; row++) {
        const ShapedText *text = &shaped_texts[row];
        Box ink = BOX_EMPTY;
        for (size_t i = 0; i < text->count; i++) {
            ink = box_union(ink, text->letters[i].box);
        }
        if (!box_is_empty(ink)) {
            const Affine m = affine_compose(to_pixels[row], affine_scaling(text->unit, text->unit));
            text_areas_add(areas, (TextArea){box_transform(ink, m), painter->opacity});
        }
    }
}

static bool paint(const Layer *layer, const Painter *painter) {
    Arena scratch = {0};
    ShapedText shaped_texts[ROW_COUNT];
    bool shaped = true;
    for (Row row = 0; row < ROW_COUNT && shaped; row++) {
        shaped = text_source_at(&((const TextLayer *)layer)->rows[row].source, painter->time, &scratch,
                                &shaped_texts[row], painter->report);
    }
    if (shaped) {
        draw(layer, painter, shaped_texts);
    }
    arena_free(&scratch);
    return shaped;
}

const LayerType text_layer = {
    .table = PROPERTY_TABLE("text", "Words. Characters that the font lacks come from other installed fonts.",
                            properties, &layer_table),
    .size = sizeof(TextLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .find_text = find_text,
};
