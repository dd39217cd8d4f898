#include "paint/map_list.h"
#include "paint/resting.h"

enum { COEFFICIENTS_MARK = LIST_COUNT };
enum { CHANCE_COLUMN = COEFFICIENT_COUNT, COLUMNS, NEIGHBORS = 2 };

/* In lines. */
static const double ROW_PITCH = 1.25, COLUMN_GAP = 0.45, BADGE_WIDTH = 0.9;
/* A cell counts as changing where it differs this many seconds before or after. */
static const double GLANCE = 1;

static const Property properties[] = {
    PANEL_PROPERTIES("[1.6, 1.4]", "2"),
    MAP_LIST_PROPERTIES("more maps, together"),
    [COEFFICIENTS_MARK] = {"mark", &color_type, "accent", "The color of the cells that are changing."},
};

typedef struct Listing {
    const MapList *list;
    const EvaluatedSystem *current;
    Ifs neighbors[NEIGHBORS];
    double time;
    MapRows rows;
    double edges[COLUMNS + 1];
    Diagram diagram; /* in lines, from the left end of the heads */
} Listing;

static double cell_of(const IfsMap *map, size_t column) {
    return column == CHANCE_COLUMN ? map->weight : coefficient_of(map->affine, column);
}

/* There is always room for a minus sign, so that the columns stay put. */
static double column_width(const MapList *list, Ifs ifs, size_t column) {
    const Panel *panel = &list->panel;
    if (column == CHANCE_COLUMN) { // which takes that room for one more decimal
        const int decimals = max_int(list->style.decimals - 1, min_int(list->style.decimals, 2));
        return numerals_width(&panel->numerals, digits_of(-1, decimals, "").text);
    }
    double largest = panel->survey.largest[column];
    for (size_t i = 0; i < ifs.count; i++) {
        largest = larger(fabs(cell_of(&ifs.maps[i], column)), largest);
    }
    return numerals_width(&panel->numerals, panel_widest_digits(panel, largest).text);
}

static bool is_changing(const Listing *listing, size_t map, size_t column) {
    const Ifs ifs = listing->current->frame.figure.ifs;
    bool changing = false;
    for (size_t i = 0; i < NEIGHBORS; i++) {
        const Ifs other = listing->neighbors[i];
        changing |= other.count == ifs.count &&
                    fabs(cell_of(&other.maps[map], column) - cell_of(&ifs.maps[map], column)) > 1e-9;
    }
    return changing;
}

static double row_level(size_t row) {
    return -ROW_PITCH * ((double)row + 1.2);
}

static void draw_cell(const Listing *listing, const char *text, size_t row, size_t column, bool changing) {
    const Layer *layer = &listing->list->panel.layer;
    const Color highlight = property_color(&layer->own, COEFFICIENTS_MARK, listing->time);
    const bool marked = changing && highlight.a > 0;
    const double y = row_level(row);
    if (marked) {
        const Box cell = {{listing->edges[column] + 0.65 * COLUMN_GAP, y - 0.5},
                          {listing->edges[column + 1] + 0.35 * COLUMN_GAP, y + 0.5}};
        diagram_box(&listing->diagram, cell, (Ink){.fill = color_fade(highlight, 0.14)});
    }
    diagram_write(&listing->diagram, text, (Vec2){listing->edges[column + 1], y}, 1, ALIGN_RIGHT,
                  marked ? highlight : theme_color(layer->theme, ROLE_INK));
}

static void draw_row(const Listing *listing, size_t row) {
    const Panel *panel = &listing->list->panel;
    const size_t map = listing->rows.maps[row];
    const Diagram badge =
        diagram_within(&listing->diagram, (Vec2){listing->edges[0] / 2, row_level(row)}, listing->rows.badge);
    diagram_badge(
        &badge, (Vec2){0, 0}, map,
        evaluated_map_color(listing->current, &panel->layer.own.tracks[PANEL_COLORS], map, listing->time),
        panel->layer.theme);
    for (size_t column = 0; column < COLUMNS; column++) {
        const Digits digits =
            column == CHANCE_COLUMN
                ? listing->rows.chances[row]
                : panel_digits(panel, cell_of(&listing->current->frame.figure.ifs.maps[map], column));
        draw_cell(listing, digits.text, row, column, is_changing(listing, map, column));
    }
}

static void draw_rest(const Listing *listing) {
    const MapRows *rows = &listing->rows;
    bool changing = false;
    for (size_t row = 0; row < rows->listed; row++) {
        changing |= is_changing(listing, rows->maps[row], CHANCE_COLUMN);
    }
    // Words too long for the row shrink.
    const double width = map_list_rest_width(listing->list, rows->rest);
    const double scale = smaller(listing->edges[CHANCE_COLUMN] / width, 1);
    const Diagram words = diagram_within(
        &listing->diagram, (Vec2){listing->edges[CHANCE_COLUMN], row_level(rows->listed)}, scale);
    map_list_write_rest(listing->list, &words, rows->rest, (Vec2){-width, 0},
                        theme_color(listing->list->panel.layer.theme, ROLE_MUTED));
    draw_cell(listing, rows->chances[rows->listed].text, rows->listed, CHANCE_COLUMN, changing);
}

static bool draw_listing(const Painter *painter, const void *context) {
    static const char *const heads[COLUMNS] = {"a", "b", "c", "d", "e", "f", "p"};
    Listing laid_out = *(const Listing *)context;
    Listing *listing = &laid_out;
    const Panel *panel = &listing->list->panel;
    const Theme theme = panel->layer.theme;
    const Ifs ifs = listing->current->frame.figure.ifs;
    map_list_rows(listing->list, ifs, &listing->rows);
    double *edges = listing->edges;
    edges[0] = BADGE_WIDTH * listing->rows.badge;
    for (size_t column = 0; column < COLUMNS; column++) {
        edges[column + 1] = edges[column] + COLUMN_GAP + column_width(listing->list, ifs, column);
    }
    const Vec2 lines = {edges[COLUMNS] + COLUMN_GAP / 2, -row_level(listing->rows.room)};
    const Diagram centered = panel_diagram(panel, painter, lines);
    listing->diagram = diagram_within(&centered, (Vec2){-lines.x / 2, (lines.y - ROW_PITCH) / 2}, 1);
    diagram_line(&listing->diagram, (Vec2){0, -0.65}, (Vec2){lines.x, -0.65}, theme_color(theme, ROLE_FAINT),
                 0.04);
    for (size_t column = 0; column < COLUMNS; column++) {
        diagram_write(&listing->diagram, heads[column], (Vec2){edges[column + 1] - 0.85, 0}, 1, ALIGN_CENTER,
                      theme_color(theme, ROLE_MUTED));
    }
    for (size_t row = 0; row < listing->rows.listed; row++) {
        draw_row(listing, row);
    }
    if (listing->rows.rest) {
        draw_rest(listing);
    }
    return true;
}

static bool is_at_rest(const Listing *listing) {
    const Ifs ifs = listing->current->frame.figure.ifs;
    bool changing = listing->current->planned != NULL;
    for (size_t cell = 0; cell < ifs.count * COLUMNS && !changing; cell++) {
        changing = is_changing(listing, cell / COLUMNS, cell % COLUMNS);
    }
    return !changing;
}

static Digest state_of(const Listing *listing) {
    const Properties *own = &listing->list->panel.layer.own;
    const Ifs ifs = listing->current->frame.figure.ifs;
    const Digester state = digest_begin("coefficients");
    const Vec2 size = property_point(own, PANEL_SIZE, listing->time);
    DIGEST_VALUE(state, size);
    for (size_t map = 0; map < ifs.count; map++) {
        const Color color =
            evaluated_map_color(listing->current, &own->tracks[PANEL_COLORS], map, listing->time);
        DIGEST_VALUE(state, color);
        DIGEST_VALUE(state, ifs.maps[map].affine);
        DIGEST_VALUE(state, ifs.maps[map].weight);
    }
    return digest_end(state);
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    Listing listing = {(const MapList *)layer, current, .time = painter->time};
    const bool evaluated =
        system_track_ifs_at(&layer->system, larger(painter->time - GLANCE, layer->span.start),
                            &listing.neighbors[0], painter->report) &&
        system_track_ifs_at(&layer->system,
                            smaller(painter->time + GLANCE, layer->span.start + layer->span.length),
                            &listing.neighbors[1], painter->report);
    const bool drawn =
        evaluated &&
        (layer->content_moves && is_at_rest(&listing)
             ? resting_paint(layer, painter, (RestingPicture){state_of(&listing), draw_listing, &listing})
             : draw_listing(painter, &listing));
    ifs_free(&listing.neighbors[0]);
    ifs_free(&listing.neighbors[1]);
    return drawn;
}

static bool prepare(Layer *layer, Reader *reader) {
    return map_list_prepare((MapList *)layer, reader, false);
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

const LayerType coefficients_layer = {
    .table = PROPERTY_TABLE("coefficients", "A system's numbers a to f and p, as they are at each moment.",
                            properties, &layer_table),
    .size = sizeof(MapList),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
