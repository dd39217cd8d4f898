#include "layers/panel.h"

/* In stage units: a small system's figures need not fill the box. */
static const double TALLEST_LINE = 0.14;

bool panel_prepare(Layer *layer, Reader *reader) {
    Panel *panel = (Panel *)layer;
    return subject_prepare(reader, &layer->own.tracks[PANEL_SYSTEM], &panel->subject) &&
           numerals_create(reader, &layer->own.tracks[PANEL_FONT], &panel->numerals);
}

Easel panel_easel(const Panel *panel, const Painter *painter, Vec2 lines) {
    const Vec2 box = property_point(&panel->layer.own, PANEL_SIZE, painter->time);
    const double tallest = TALLEST_LINE * larger(box.x / 1.5, 1);
    const Easel whole = {&painter->canvas, painter_to_pixels(painter), &panel->numerals};
    return easel_within(&whole, (Vec2){0, 0}, clamp(smaller(box.x / lines.x, box.y / lines.y), 0, tallest));
}

Digits panel_digits(const Panel *panel, double number) {
    return digits_of(number, (int)property_value(&panel->layer.own, PANEL_DECIMALS).number, "");
}
