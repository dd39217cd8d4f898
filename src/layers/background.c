#include "layers/background.h"

#include "scene/palette.h"

static bool read_background(Reader *reader, const Property *property, const Node *node, Track *track) {
    return paint_type.read(reader, property, node, track);
}

const ValueType background_type = {"paint", true, false, read_background};

bool background_is_opaque(const Track *background) {
    return track_paint_is_opaque(background);
}

bool background_paint(const Track *background, const Painter *painter) {
    const Canvas *canvas = &painter->canvas;
    const Paint paint = track_paint(background, painter->time);
    paint_set_source(canvas, &paint, painter_stage_box(painter), painter->stage);
    cairo_set_operator(canvas->cairo, CAIRO_OPERATOR_SOURCE);
    cairo_paint(canvas->cairo);
    cairo_set_operator(canvas->cairo, CAIRO_OPERATOR_OVER);
    return true;
}
