#include "paint/panel.h"

enum { COEFFICIENTS_MARK = PANEL_COUNT };
enum { COLUMNS = 7, NEIGHBORS = 2 };

/* In lines. */
static const double ROW_PITCH = 1.25, COLUMN_GAP = 0.45, BADGE_WIDTH = 0.9;
/* A cell counts as changing where it differs this many seconds before or after. */
static const double GLANCE = 1;

static const Property properties[] = {
    PANEL_PROPERTIES("[1.6, 1.4]", "2"),
    [COEFFICIENTS_MARK] = {"mark", &color_type, "accent", "The color of the cells that are changing."},
};

static double cell_of(const IfsMap *map, size_t column) {
    const Affine m = map->affine;
    const double row[COLUMNS] = {m.a, m.b, m.c, m.d, m.e, m.f, map->weight};
    return row[column];
}

/* There is always room for a minus sign, so that the columns stay put. */
static double column_width(const Panel *panel, Ifs ifs, size_t column) {
    double largest = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        largest = larger(fabs(cell_of(&ifs.maps[i], column)), largest);
    }
    return numerals_width(&panel->numerals, panel_digits(panel, -larger(largest, 1)).text);
}

static bool is_changing(Ifs ifs, const EvaluatedSystem neighbors[NEIGHBORS], size_t map, size_t column) {
    bool changing = false;
    for (size_t i = 0; i < NEIGHBORS; i++) {
        const Ifs other = neighbors[i].frame.figure.ifs;
        changing |= other.count == ifs.count &&
                    fabs(cell_of(&other.maps[map], column) - cell_of(&ifs.maps[map], column)) > 1e-9;
    }
    return changing;
}

static void draw_table(const Panel *panel, const Painter *painter, const EvaluatedSystem *current,
                       const EvaluatedSystem neighbors[NEIGHBORS]) {
    static const char *const heads[COLUMNS] = {"a", "b", "c", "d", "e", "f", "p"};
    const Layer *layer = &panel->layer;
    const Ifs ifs = current->frame.figure.ifs;
    double edges[COLUMNS + 1] = {BADGE_WIDTH};
    for (size_t column = 0; column < COLUMNS; column++) {
        edges[column + 1] = edges[column] + COLUMN_GAP + column_width(panel, ifs, column);
    }
    const Vec2 lines = {edges[COLUMNS] + COLUMN_GAP / 2, ROW_PITCH * ((double)ifs.count + 1.2)};
    const Diagram centered = panel_diagram(panel, painter, lines);
    const Diagram diagram = diagram_within(&centered, (Vec2){-lines.x / 2, (lines.y - ROW_PITCH) / 2}, 1);
    const Color highlight = property_color(&layer->own, COEFFICIENTS_MARK, painter->time);
    diagram_line(&diagram, (Vec2){0, -0.65}, (Vec2){lines.x, -0.65}, theme_color(layer->theme, ROLE_FAINT),
                 0.04);
    for (size_t column = 0; column < COLUMNS; column++) {
        diagram_write(&diagram, heads[column], (Vec2){edges[column + 1] - 0.85, 0}, 1, ALIGN_CENTER,
                      theme_color(layer->theme, ROLE_MUTED));
    }
    for (size_t map = 0; map < ifs.count; map++) {
        const double y = -ROW_PITCH * ((double)map + 1.2);
        diagram_badge(&diagram, (Vec2){BADGE_WIDTH / 2, y}, map,
                      evaluated_map_color(current, &layer->own.tracks[PANEL_COLORS], map, painter->time),
                      layer->theme);
        for (size_t column = 0; column < COLUMNS; column++) {
            const bool marked = highlight.a > 0 && is_changing(ifs, neighbors, map, column);
            if (marked) {
                const Box cell = {{edges[column] + 0.65 * COLUMN_GAP, y - 0.5},
                                  {edges[column + 1] + 0.35 * COLUMN_GAP, y + 0.5}};
                diagram_box(&diagram, cell, (Ink){.fill = color_fade(highlight, 0.14)});
            }
            diagram_write(&diagram, panel_digits(panel, cell_of(&ifs.maps[map], column)).text,
                          (Vec2){edges[column + 1], y}, 1, ALIGN_RIGHT,
                          marked ? highlight : theme_color(layer->theme, ROLE_INK));
        }
    }
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Panel *panel = (const Panel *)layer;
    EvaluatedSystem neighbors[NEIGHBORS] = {0};
    const bool evaluated =
        system_track_maps_at(&layer->system, larger(painter->time - GLANCE, layer->span.start), &neighbors[0],
                             painter->report) &&
        system_track_maps_at(&layer->system,
                             smaller(painter->time + GLANCE, layer->span.start + layer->span.length),
                             &neighbors[1], painter->report);
    if (evaluated) {
        draw_table(panel, painter, current, neighbors);
    }
    evaluated_system_free(&neighbors[0]);
    evaluated_system_free(&neighbors[1]);
    return evaluated;
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

const LayerType coefficients_layer = {
    .table = PROPERTY_TABLE("coefficients", "A system's numbers a to f and p, as they are at each moment.",
                            properties, &layer_table),
    .size = sizeof(Panel),
    .worth_caching = true,
    .prepare = panel_prepare,
    .paint = paint,
};
