#include "paint/map_list.h"

enum { CHANCES_POINTER = LIST_COUNT };

/* In lines. */
static const double ROW_PITCH = 1.15, SMALLEST_WHEEL = 6.5, LEGEND_GAP = 0.9;
/* In turns a second: a pointer that spins faster than the first fades, and is gone at the second. */
static const double BRISK = 12, BLURRED = 30;

static const Property properties[] = {
    PANEL_PROPERTIES("[1.5, 1]", "0"),
    MAP_LIST_PROPERTIES("more"),
    [CHANCES_POINTER] = {"pointer", &number_type, NULL,
                         "How many turns it is from the top, clockwise, such as an orbit's `roll`. The map "
                         "that it points to lights up."},
};

typedef struct Wheel {
    const MapList *list;
    const EvaluatedSystem *current;
    double time;
    size_t chosen;
    double pointer_opacity;
    double emphasis; /* how far the others dim */
} Wheel;

static Color color_of(const Wheel *wheel, size_t map) {
    const Layer *layer = &wheel->list->panel.layer;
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
    const Theme theme = wheel->list->panel.layer.theme;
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

static Color figure_color(const Wheel *wheel, bool chosen) {
    const Theme theme = wheel->list->panel.layer.theme;
    return color_mix(theme_color(theme, ROLE_INK), theme_color(theme, ROLE_MUTED),
                     chosen ? 0 : wheel->emphasis);
}

static void draw_legend(const Wheel *wheel, const Diagram *diagram, const MapRows *rows, double width) {
    const double top = ROW_PITCH * ((double)rows->listed - !rows->rest) / 2;
    bool chosen_is_listed = false;
    for (size_t row = 0; row < rows->listed; row++) {
        const size_t map = rows->maps[row];
        const double y = top - ROW_PITCH * (double)row;
        const Diagram badge = diagram_within(diagram, (Vec2){0.45 * rows->badge, y}, rows->badge);
        diagram_badge(&badge, (Vec2){0, 0}, map, color_of(wheel, map), wheel->list->panel.layer.theme);
        diagram_write(diagram, rows->chances[row].text, (Vec2){width, y}, 1, ALIGN_RIGHT,
                      figure_color(wheel, map == wheel->chosen));
        chosen_is_listed |= map == wheel->chosen;
    }
    if (rows->rest) {
        const Color color = figure_color(wheel, !chosen_is_listed);
        map_list_write_rest(wheel->list, diagram, rows->rest, (Vec2){0, -top}, color);
        diagram_write(diagram, rows->chances[rows->listed].text, (Vec2){width, -top}, 1, ALIGN_RIGHT, color);
    }
}

static double legend_width(const MapList *list, const MapRows *rows) {
    const size_t most_maps = list->panel.survey.most_maps;
    const double names = most_maps > rows->room ? map_list_rest_width(list, most_maps) : rows->badge;
    const double figures =
        numerals_width(&list->panel.numerals, digits_of(100, list->style.decimals, "%").text);
    return names + figures;
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const MapList *list = (const MapList *)layer;
    const Ifs ifs = current->frame.figure.ifs;
    const double moment = 0.25;
    const double turns = property_number(&layer->own, CHANCES_POINTER, painter->time);
    const double speed =
        fabs(property_number(&layer->own, CHANCES_POINTER, painter->time - moment) - turns) / moment;
    const double presence =
        property_given(&layer->own, CHANCES_POINTER) ? 1 - smoothstep(BRISK, BLURRED, speed) : 0;
    const Wheel wheel = {list,          current,
                         painter->time, ifs_choose(ifs, turns - floor(turns)),
                         presence,      turns == 0 ? 0 : presence};
    MapRows rows;
    map_list_rows(list, ifs, &rows);
    const double legend = legend_width(list, &rows);
    const double height = ROW_PITCH * (double)rows.room;
    const double diameter = larger(SMALLEST_WHEEL, 0.9 * height);
    const Vec2 lines = {diameter + LEGEND_GAP + legend, larger(diameter, height)};
    const Diagram diagram = panel_diagram(&list->panel, painter, lines);
    const Diagram round = diagram_within(&diagram, (Vec2){(diameter - lines.x) / 2, 0}, diameter / 2);
    const Diagram beside = diagram_within(&diagram, (Vec2){lines.x / 2 - legend, 0}, 1);
    draw_wheel(&wheel, &round, turns - floor(turns));
    draw_legend(&wheel, &beside, &rows, legend);
    return true;
}

static bool prepare(Layer *layer, Reader *reader) {
    return map_list_prepare((MapList *)layer, reader, true);
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

const LayerType chances_layer = {
    .table = PROPERTY_TABLE("chances", "A system's probabilities, as a wheel of fortune.", properties,
                            &layer_table),
    .size = sizeof(MapList),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
