#include "paint/panel.h"

/* In stage units: a small system's figures need not fill the box. */
static const double TALLEST_LINE = 0.14;

static bool hides_a_number(Ifs ifs, int decimals, bool percentages) {
    const double unseen = 0.5 * exp10(-decimals);
    bool hides = false;
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        const double numbers[] = {ifs.maps[i].weight * (percentages ? 100 : 1), m.a, m.b, m.c, m.d, m.e, m.f};
        for (size_t j = 0; j < (percentages ? 1 : COUNT_OF(numbers)); j++) {
            hides |= fabs(numbers[j]) < unseen && fabs(numbers[j]) >= unseen / 10;
        }
    }
    return hides;
}

bool panel_prepare(Layer *layer, Reader *reader) {
    Panel *panel = (Panel *)layer;
    const System *first = systems_at(&layer->own.tracks[PANEL_SYSTEM], 0);
    const int usual = (int)property_value(&layer->own, PANEL_DECIMALS).number;
    // Only the wheel has none by default, and it shows percentages.
    panel->decimals = usual + (!property_given(&layer->own, PANEL_DECIMALS) &&
                               hides_a_number(first->ifs, usual, usual == 0));
    return system_track_prepare(reader, &layer->own.tracks[PANEL_SYSTEM], &layer->system) &&
           numerals_create(reader, &layer->own.tracks[PANEL_FONT], &panel->numerals);
}

Diagram panel_diagram(const Panel *panel, const Painter *painter, Vec2 lines) {
    const Vec2 box = property_point(&panel->layer.own, PANEL_SIZE, painter->time);
    const double tallest = TALLEST_LINE * larger(box.x / 1.5, 1);
    const Diagram whole = {&painter->canvas, painter_to_pixels(painter), &panel->numerals};
    return diagram_within(&whole, (Vec2){0, 0}, clamp(smaller(box.x / lines.x, box.y / lines.y), 0, tallest));
}

Digits panel_digits(const Panel *panel, double number) {
    return digits_of(number, panel->decimals, "");
}
