#include "fractal/shapes.h"
#include "paint/layer.h"
#include "paint/text_source.h"
#include "vector/outline.h"

enum { CAPTION_TEXT, CAPTION_FONT, CAPTION_SIZE, CAPTION_COLOR, CAPTION_FILL, CAPTION_WIDTH };
enum { MOST_CAPTIONS = 10000 };

/* A glance, then the pace at which subtitles are commonly set for adults. */
static const double SECONDS_TO_NOTICE = 0.8;
static const double LETTERS_A_SECOND = 16;
static const double FADE_SECONDS = 0.2;
static const double MOST_LINES = 2.1, MOST_LINES_UPRIGHT = 3.1;
/* In line heights. */
static const double PADDING = 0.3, BOTTOM_MARGIN = 0.55;

static double reading_time(const char *text) {
    long letters = g_utf8_strlen(text, -1);
    for (const char *at = text; *at; at++) {
        letters += (unsigned char)*at > 0xe2 ? 2 : 0; // a Chinese or Japanese character says more
    }
    return SECONDS_TO_NOTICE + (double)letters / LETTERS_A_SECOND;
}

static double captions_reading_time(const Node *text) {
    double total = text->kind == NODE_SCALAR ? reading_time(text->text) : 0;
    for (size_t i = 0; i < text->count && text->kind == NODE_LIST; i++) {
        total += reading_time(text->entries[i].value->text);
    }
    return total;
}

static bool read_captions(Reader *reader, const Property *property, const Node *node, Track *track) {
    const ValueType keyed_type = {"text", true, false, text_type.read};
    if (node->count > MOST_CAPTIONS) {
        return FAIL(reader->report, node->place, "more than %d captions", MOST_CAPTIONS);
    }
    reader->settled = larger(reader->span.start + captions_reading_time(node), reader->settled);
    if (node->kind == NODE_LIST) {
        return track_read_list(reader, &(Property){.key = property->key, .type = &text_type}, node, track);
    }
    if (!track_read(reader, &(Property){.key = property->key, .type = &keyed_type}, node, track)) {
        return false;
    }
    for (size_t i = 0; i < track->count; i++) {
        const Key *key = &track->keys[i];
        if (key->value.kind != TRACK_VALUE) {
            return FAIL(reader->report, key->value.place, "text: a key holds one caption, not more keys");
        }
        reader->settled = larger(key->time + reading_time(key->value.value.text), reader->settled);
    }
    return true;
}

static const ValueType captions_type = {"text or list",
                                        true,
                                        false,
                                        read_captions,
                                        .reads_motion = true,
                                        .schema =
                                            "<scalar>, {'type': 'array', 'items': {'anyOf': [<scalar>]}}"};

static const Property properties[] = {
    [CAPTION_TEXT] = {"text", &captions_type, NULL,
                      "One caption; a list, which shares the time by length; or keys, each shown until the "
                      "next. \"\" shows none.",
                      .required = true},
    [CAPTION_FONT] = FONT_PROPERTY,
    [CAPTION_SIZE] = {"size", &constant_type, "0.105",
                      "The height of a line, in stage units. A long caption shrinks.", 1e-3, 10},
    [CAPTION_COLOR] = {"color", &color_type, "ink", "Of the words."},
    [CAPTION_FILL] = {"fill", &color_type, "none", "A box behind them."},
    [CAPTION_WIDTH] = {"width", &constant_type, NULL, "Lines wrap at this. By default, most of the picture.",
                       1e-3, 1e6},
};

typedef struct Caption {
    Cue cue;
    TextSource source;
} Caption;

typedef struct CaptionsLayer {
    Layer layer;
    Caption *captions;
    size_t count;
    double scene_end;
} CaptionsLayer;

static const Track *text_at(const Track *texts, size_t index) {
    if (texts->kind == TRACK_VALUE) {
        return texts;
    }
    return texts->kind == TRACK_KEYS ? &texts->keys[index].value : &texts->parts[index];
}

static void set_times(CaptionsLayer *self) {
    const Track *texts = &self->layer.own.tracks[CAPTION_TEXT];
    const Span span = layer_presence_span(&self->layer);
    double total = 0;
    for (size_t i = 0; i < self->count; i++) {
        self->captions[i].cue = (Cue){total, span.start + span.length, text_at(texts, i)->value.text};
        total += reading_time(self->captions[i].cue.text);
    }
    for (size_t i = 0; i < self->count; i++) {
        Cue *cue = &self->captions[i].cue;
        const double start =
            texts->kind == TRACK_KEYS ? texts->keys[i].time : span.start + cue->start / total * span.length;
        cue->start = clamp(start, span.start, cue->end);
        if (i) {
            self->captions[i - 1].cue.end = cue->start;
        }
    }
}

static bool prepare(Layer *layer, Reader *reader) {
    CaptionsLayer *self = (CaptionsLayer *)layer;
    const Properties *own = &layer->own;
    const Track *texts = &own->tracks[CAPTION_TEXT];
    self->count = texts->kind == TRACK_VALUE ? 1 : texts->count;
    self->captions = ARENA_NEW(reader->arena, Caption, self->count);
    if (!self->captions) {
        return fail_no_memory(reader->report);
    }
    set_times(self);
    self->scene_end = reader->duration;
    reader->motions++;
    const double size = property_value(own, CAPTION_SIZE).number;
    const double width = property_given(own, CAPTION_WIDTH) ? property_value(own, CAPTION_WIDTH).number
                                                            : 0.9 * reader->stage.x;
    const double lines = reader->stage.x > 1.25 * reader->stage.y ? MOST_LINES : MOST_LINES_UPRIGHT;
    Font font = {&own->tracks[CAPTION_FONT]};
    for (size_t i = 0; i < self->count; i++) {
        Caption *caption = &self->captions[i];
        const Typesetting typesetting = {
            caption->cue.text, NULL, ALIGN_CENTER, width / size, lines, 0, 1, text_at(texts, i)->place};
        if (!text_source_create(reader, &font, typesetting, NULL, &caption->source)) {
            return false;
        }
        if (caption->source.shaped_text.count && caption->cue.end > caption->cue.start) {
            caption->cue.earlier = reader->cues;
            reader->cues = &caption->cue;
        }
    }
    return true;
}

static void draw(const Layer *layer, const Painter *painter, const ShapedText *shaped_text, double opacity) {
    const Properties *own = &layer->own;
    const double size = property_value(own, CAPTION_SIZE).number;
    const Vec2 block = shaped_text_size(shaped_text);
    // One line sits midway between where two would.
    const double top =
        painter_stage_box(painter).min.y + size * (BOTTOM_MARGIN + larger(block.y, 1 + block.y / 2));
    const Affine to_pixels = affine_compose(painter_to_pixels(painter), (Affine){size, 0, 0, -size, 0, top});
    const Vec2 half = {block.x / 2 + 2 * PADDING, block.y / 2 + PADDING};
    Vec2 corners[] = {
        {-half.x, -PADDING}, {half.x, -PADDING}, {half.x, block.y + PADDING}, {-half.x, block.y + PADDING}};
    Polyline box = {corners, COUNT_OF(corners)};
    polyline_transform(&box, to_pixels);
    outline_draw(&painter->canvas, &box, true,
                 &(Ink){.fill = color_fade(property_color(own, CAPTION_FILL, painter->time), opacity)});
    const Paint color = paint_solid(color_fade(property_color(own, CAPTION_COLOR, painter->time), opacity));
    shaped_text_draw(&painter->canvas, shaped_text, to_pixels, &(Pen){&color, .revealed = INFINITY});
}

static bool paint(const Layer *layer, const Painter *painter) {
    const CaptionsLayer *self = (const CaptionsLayer *)layer;
    for (size_t i = 0; i < self->count; i++) {
        const Cue *cue = &self->captions[i].cue;
        // A clip is seen standing still at its first frame and at its last, so those keep their words.
        const double since = cue->start > 0 ? painter->time - cue->start : INFINITY;
        const double until = cue->end < self->scene_end - 1e-6 ? cue->end - painter->time : INFINITY;
        const double opacity = cue->end > cue->start ? smoothstep(0, FADE_SECONDS, smaller(since, until)) : 0;
        if (opacity > 0 && self->captions[i].source.shaped_text.count) {
            draw(layer, painter, &self->captions[i].source.shaped_text, opacity * painter->opacity);
        }
    }
    return true;
}

const LayerType captions_layer = {
    .table = PROPERTY_TABLE("captions",
                            "Timed lines at the bottom of the picture, whatever the camera does. "
                            "`--captions` also writes them as SRT or WebVTT.",
                            properties, &layer_table),
    .size = sizeof(CaptionsLayer),
    .applies_opacity = true,
    .is_fixed = true,
    .prepare = prepare,
    .paint = paint,
};
