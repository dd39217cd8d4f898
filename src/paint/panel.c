#include "paint/panel.h"

#include "paint/shares.h"

enum { SURVEY_STEPS = 48, MOST_PLACES = 10, LARGEST_DENOMINATOR = 9 };

/* In stage units: a small system's figures need not fill the box. */
static const double TALLEST_LINE = 0.14;

static bool hides_a_number(Ifs ifs, int decimals) {
    const double unseen = 0.5 * exp10(-decimals);
    bool hides = false;
    for (size_t i = 0; i < ifs.count; i++) {
        for (size_t j = 0; j < COEFFICIENT_COUNT; j++) {
            const double size = fabs(coefficient_of(ifs.maps[i].affine, j));
            hides |= size < unseen && size >= unseen / 10;
        }
    }
    return hides;
}

static void survey_add(PanelSurvey *survey, Ifs ifs, Ifs first) {
    survey->most_maps = ifs.count > survey->most_maps ? ifs.count : survey->most_maps;
    for (size_t i = 0; i < ifs.count; i++) {
        for (size_t j = 0; j < COEFFICIENT_COUNT; j++) {
            survey->largest[j] = larger(fabs(coefficient_of(ifs.maps[i].affine, j)), survey->largest[j]);
        }
        while (survey->chance_places < MOST_PLACES &&
               !number_is_exact(ifs.maps[i].weight, survey->chance_places)) {
            survey->chance_places++;
        }
        survey->moves[i] |=
            ifs.count == first.count && !affine_equals(ifs.maps[i].affine, first.maps[i].affine);
    }
}

/* A time at which there is no attractor is left for painting to report. */
static void survey_system(Panel *panel) {
    const Layer *layer = &panel->layer;
    const Track *systems = layer->system.systems;
    const bool still = systems->kind == TRACK_VALUE && !systems->value.system->moves;
    Ifs first;
    if (system_track_ifs_at(&layer->system, layer->span.start, &first, &(Report){0})) {
        survey_add(&panel->survey, first, first);
    }
    for (int step = 1; step <= SURVEY_STEPS && !still; step++) {
        Ifs ifs;
        if (system_track_ifs_at(&layer->system, layer->span.start + layer->span.length * step / SURVEY_STEPS,
                                &ifs, &(Report){0})) {
            survey_add(&panel->survey, ifs, first);
        }
        ifs_free(&ifs);
    }
    ifs_free(&first);
}

bool panel_prepare(Layer *layer, Reader *reader) {
    Panel *panel = (Panel *)layer;
    const System *first = systems_at(&layer->own.tracks[PANEL_SYSTEM], 0);
    const int usual = (int)property_value(&layer->own, PANEL_DECIMALS).number;
    panel->decimals =
        usual + (!property_given(&layer->own, PANEL_DECIMALS) && hides_a_number(first->ifs, usual));
    if (!system_track_prepare(reader, &layer->own.tracks[PANEL_SYSTEM], &layer->system)) {
        return false;
    }
    if (!reader->surveying) {
        survey_system(panel);
    }
    return numerals_create(reader, &layer->own.tracks[PANEL_FONT], &panel->numerals);
}

Diagram panel_diagram(const Panel *panel, const Painter *painter, Vec2 lines) {
    const Vec2 box = property_point(&panel->layer.own, PANEL_SIZE, painter->time);
    const double tallest = TALLEST_LINE * larger(box.x / 1.5, 1);
    const Diagram whole = {&painter->canvas, painter_to_pixels(painter), &panel->numerals};
    return diagram_within(&whole, (Vec2){0, 0}, clamp(smaller(box.x / lines.x, box.y / lines.y), 0, tallest));
}

Digits panel_digits(const Panel *panel, double number) {
    Digits digits;
    const bool decimal =
        property_given(&panel->layer.own, PANEL_DECIMALS) || number_is_exact(number, panel->decimals);
    for (int denominator = 2; !decimal && denominator <= LARGEST_DENOMINATOR; denominator++) {
        if (digits_of_fraction(number, denominator, &digits)) {
            return digits;
        }
    }
    return digits_of(number, panel->decimals, "");
}

Digits panel_widest_digits(const Panel *panel, double largest) {
    return digits_of(-larger(largest, 1), panel->decimals, "");
}
