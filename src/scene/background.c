#include "scene/background.h"

#include "base/file.h"
#include "paint/stack.h"
#include "property/palette.h"

#include <string.h>

/* {image: FILE, ...} is short for an image layer that covers the picture and ignores the camera. */
static bool read_picture(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const char *const usual[][2] = {{"type", "image"}, {"fit", "cover"}, {"fixed", "true"}};
    Entry *entries = ARENA_NEW(reader->arena, Entry, node->count + COUNT_OF(usual));
    Node *words = ARENA_NEW(reader->arena, Node, 2 * COUNT_OF(usual) + 1);
    if (!entries || !words) {
        return fail_no_memory(reader->report);
    }
    Node layer = *node;
    layer.entries = entries;
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        words[2 * i] = node_scalar(usual[i][0], node->place);
        words[2 * i + 1] = node_scalar(usual[i][1], node->place);
        if (!node_find(node, usual[i][0])) {
            entries[layer.count++] = (Entry){&words[2 * i], &words[2 * i + 1]};
        }
    }
    Node *file = &words[2 * COUNT_OF(usual)];
    *file = node_scalar("file", node->place);
    for (size_t i = 0; i < node->count; i++) {
        entries[i] = node->entries[i];
        entries[i].key = string_equals(entries[i].key->text, "image") ? file : entries[i].key;
    }
    const Node list = {NODE_LIST, node->place, "", .entries = &(Entry){NULL, &layer}, .count = 1};
    track->kind = TRACK_LIST;
    return layers_type.read(reader, property, &list, track);
}

static bool read_background(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node_find(node, "image")) {
        return read_picture(reader, property, node, track);
    }
    if (strchr(node->text, '.') && g_ascii_isalpha(*path_extension(node->text)) && !strchr(node->text, '(')) {
        return fail_expected(reader, property, node, "a color, or {image: FILE} for a picture");
    }
    return track_read(reader, &(Property){.key = property->key, .type = &paint_type}, node, track);
}

const ValueType background_type = {
    "paint or picture",
    true,
    false,
    read_background,
    .reads_motion = true,
    .schema = "{'type': 'string'}, <gradient>, {'type': 'object', 'required': ['image']}"};

bool background_is_opaque(const Track *background) {
    return background->kind == TRACK_LIST || track_paint_is_opaque(background);
}

Paint background_paint_at_start(const Track *background) {
    return background->kind == TRACK_LIST ? paint_solid(COLOR_BLACK) : track_paint(background, 0);
}

bool background_is_light(const Track *background) {
    const Paint paint = background_paint_at_start(background);
    const Color middle = paint.stops[paint.kind == PAINT_SOLID ? 0 : PAINT_STOPS / 2];
    return middle.a * (0.3 * middle.r + 0.6 * middle.g + 0.1 * middle.b) > 0.65;
}

enum { FILL_ROWS = 256 };

typedef struct Fill {
    const Painter *painter;
    const Paint *paint;
    Image pixels;
    atomic_bool failed;
} Fill;

static void fill_band(void *context, size_t band) {
    Fill *fill = context;
    Canvas canvas = canvas_open(&fill->pixels);
    paint_set_source(&canvas, fill->paint, painter_stage_box(fill->painter), fill->painter->stage);
    cairo_set_operator(canvas.cairo, CAIRO_OPERATOR_SOURCE);
    cairo_rectangle(canvas.cairo, 0, (double)band * FILL_ROWS, canvas.width, FILL_ROWS);
    cairo_fill(canvas.cairo);
    fill->failed |= !canvas_close(&canvas, fill->painter->report);
}

bool background_paint(const Track *background, const Painter *painter) {
    const Canvas *canvas = &painter->canvas;
    const bool picture = background->kind == TRACK_LIST;
    const Paint paint = picture ? paint_solid(COLOR_BLACK) : track_paint(background, painter->time);
    Fill fill = {painter, &paint};
    if (canvas_is_vector(canvas)) { // a document starts blank, and replacing that would turn it to pixels
        paint_set_source(canvas, &paint, painter_stage_box(painter), painter->stage);
        cairo_paint(canvas->cairo);
    } else if (canvas_borrow_pixels(canvas, &fill.pixels)) {
        effort_parallel_for(&painter->effort, (size_t)(canvas->height + FILL_ROWS - 1) / FILL_ROWS, fill_band,
                            &fill);
        canvas_return_pixels(canvas, &fill.pixels);
    } else {
        return fail_no_memory(painter->report);
    }
    return !fill.failed && (!picture || layers_paint(background->value.layers, 0, 1, painter));
}
