#include "paint/panel.h"

enum { CHANCES_POINTER = PANEL_COUNT };

/* In lines. */
static const double ROW_PITCH = 1.15, SMALLEST_WHEEL = 6.5, LEGEND_GAP = 0.9;
/* In turns a second: a pointer that spins faster than the first fades, and is gone at the second. */
static const double BRISK = 12, BLURRED = 30;

static const Property properties[] = {
    PANEL_PROPERTIES("[1.5, 1]", "0"),
    [CHANCES_POINTER] = {"pointer", &number_type, NULL,
                         "How many turns it is from the top, clockwise, such as an orbit's `roll`. The map "
                         "that it points to lights up."},
};

typedef struct Wheel {
    const Panel *panel;
    const EvaluatedSystem *current;
    double time;
    size_t chosen;
    double pointer_opacity;
    double emphasis; /* how far the others dim */
} Wheel;

static Color color_of(const Wheel *wheel, size_t map) {
    const Layer *layer = &wheel->panel->layer;
    const Color color =
        evaluated_map_color(wheel->current, &layer->own.tracks[PANEL_COLORS], map, wheel->time);
    return color_fade(color, map == wheel->chosen ? 1 : 1 - 0.5 * wheel->emphasis);
}

static double angle_at(double turns) {
    return PI / 2 - 2 * PI * turns;
}

/* On the unit circle. */
static void draw_wheel(const Wheel *wheel, const Diagram *diagram, double pointer) {
    const Ifs ifs = wheel->current->frame.figure.ifs;
    const Theme theme = wheel->panel->layer.theme;
    double before = 0;
    for (size_t map = 0; map < ifs.count; map++) {
        diagram_sector(diagram, angle_at(before + ifs.maps[map].weight), angle_at(before),
                       color_of(wheel, map));
        before += ifs.maps[map].weight;
    }
    const Color ink = color_fade(theme_color(theme, ROLE_INK), wheel->pointer_opacity);
    diagram_arrow(diagram, (Vec2){0, 0}, vec_polar(0.93, angle_at(pointer)), ink, 0.05);
    diagram_disc(diagram, (Vec2){0, 0}, 0.085, (Ink){.fill = ink});
}

static Digits percentage(const Panel *panel, double share) {
    const int decimals = panel->decimals;
    return digits_of(100 * share, decimals + (share > 0 && 100 * share < 0.5 * exp10(-decimals)), "%");
}

static void draw_legend(const Wheel *wheel, const Diagram *diagram, double width) {
    const Ifs ifs = wheel->current->frame.figure.ifs;
    const Theme theme = wheel->panel->layer.theme;
    for (size_t map = 0; map < ifs.count; map++) {
        const double y = ROW_PITCH * (((double)ifs.count - 1) / 2 - (double)map);
        const double dimming = map == wheel->chosen ? 0 : wheel->emphasis;
        diagram_badge(diagram, (Vec2){0.45, y}, map, color_of(wheel, map), theme);
        diagram_write(diagram, percentage(wheel->panel, ifs.maps[map].weight).text, (Vec2){width, y}, 1,
                      ALIGN_RIGHT,
                      color_mix(theme_color(theme, ROLE_INK), theme_color(theme, ROLE_MUTED), dimming));
    }
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Panel *panel = (const Panel *)layer;
    const Ifs ifs = current->frame.figure.ifs;
    const double moment = 0.25;
    const double turns = property_number(&layer->own, CHANCES_POINTER, painter->time);
    const double speed =
        fabs(property_number(&layer->own, CHANCES_POINTER, painter->time - moment) - turns) / moment;
    const double presence =
        property_given(&layer->own, CHANCES_POINTER) ? 1 - smoothstep(BRISK, BLURRED, speed) : 0;
    const Wheel wheel = {panel,         current,
                         painter->time, ifs_choose(ifs, turns - floor(turns)),
                         presence,      turns == 0 ? 0 : presence};
    const double legend = 1 + numerals_width(&panel->numerals, percentage(panel, 1).text);
    const double diameter = larger(SMALLEST_WHEEL, 0.9 * ROW_PITCH * (double)ifs.count);
    const Vec2 lines = {diameter + LEGEND_GAP + legend, larger(diameter, ROW_PITCH * (double)ifs.count)};
    const Diagram diagram = panel_diagram(panel, painter, lines);
    const Diagram round = diagram_within(&diagram, (Vec2){(diameter - lines.x) / 2, 0}, diameter / 2);
    const Diagram beside = diagram_within(&diagram, (Vec2){lines.x / 2 - legend, 0}, 1);
    draw_wheel(&wheel, &round, turns - floor(turns));
    draw_legend(&wheel, &beside, legend);
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

const LayerType chances_layer = {
    .table = PROPERTY_TABLE("chances", "A system's probabilities, as a wheel of fortune.", properties,
                            &layer_table),
    .size = sizeof(Panel),
    .worth_caching = true,
    .prepare = panel_prepare,
    .paint = paint,
};
