#include "paint/map_list.h"

/* In lines. A badge of two digits is larger. */
static const double WORD_GAP = 0.25, LARGE_BADGE = 1.19;

/* How many maps go before this one. `moves` may be NULL. */
static size_t rank_of(Ifs ifs, const bool *moves, size_t map) {
    const double own = ifs.maps[map].weight + (moves && moves[map]);
    size_t rank = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        const double other = ifs.maps[i].weight + (moves && moves[i]);
        rank += other > own || (other == own && i < map);
    }
    return rank;
}

static size_t most_rows(const MapList *list) {
    return (size_t)property_value(&list->panel.layer.own, LIST_ROWS).number;
}

/* One more than usual where those are not exact, and a second where a probability would show as 0. */
static int chance_decimals(const MapList *list, Ifs ifs, bool percent) {
    const Properties *own = &list->panel.layer.own;
    const int usual = (int)property_value(own, PANEL_DECIMALS).number;
    const int places = usual + (percent ? 2 : 0);
    if (property_given(own, PANEL_DECIMALS) || list->panel.survey.chance_places <= places) {
        return usual;
    }
    bool hides = false;
    for (size_t i = 0; i < ifs.count; i++) {
        hides |= list->ranks[i] < most_rows(list) && ifs.maps[i].weight > 0 &&
                 ifs.maps[i].weight < exp10(-places - 1);
    }
    return usual + 1 + hides;
}

bool map_list_prepare(MapList *list, Reader *reader, bool percent) {
    Layer *layer = &list->panel.layer;
    const Track *more = &layer->own.tracks[LIST_MORE];
    TextSource words;
    if (!panel_prepare(layer, reader) ||
        !text_source_create(reader, &(Font){&layer->own.tracks[PANEL_FONT]},
                            typesetting_of_line(more->value.text, ALIGN_LEFT, more->place), NULL, &words)) {
        return false;
    }
    list->more = words.shaped_text;
    const Ifs ifs = systems_at(layer->system.systems, 0)->ifs;
    list->start_count = ifs.count;
    for (size_t i = 0; i < ifs.count; i++) {
        list->ranks[i] = rank_of(ifs, list->panel.survey.moves, i);
    }
    list->style = (ShareStyle){chance_decimals(list, ifs, percent), percent,
                               !property_given(&layer->own, PANEL_DECIMALS)};
    return true;
}

void map_list_rows(const MapList *list, Ifs ifs, MapRows *rows) {
    const size_t most = most_rows(list);
    const size_t most_maps =
        ifs.count > list->panel.survey.most_maps ? ifs.count : list->panel.survey.most_maps;
    double shares[MOST_LISTED] = {0};
    double rest_share = 0;
    rows->listed = 0;
    for (size_t map = 0; map < ifs.count; map++) {
        if (ifs.count <= most ||
            (ifs.count == list->start_count ? list->ranks[map] : rank_of(ifs, NULL, map)) < most - 1) {
            shares[rows->listed] = ifs.maps[map].weight;
            rows->maps[rows->listed++] = map;
        } else {
            rest_share += ifs.maps[map].weight;
        }
    }
    rows->rest = ifs.count - rows->listed;
    if (rows->rest) {
        shares[rows->listed] = rest_share;
    }
    rows->room = most_maps < most ? most_maps : most;
    rows->badge = most_maps > 9 ? LARGE_BADGE : 1;
    shares_write(shares, rows->listed + (rows->rest > 0), (int)ifs.count, list->style, rows->chances);
}

double map_list_rest_width(const MapList *list, size_t rest) {
    return numerals_width(&list->panel.numerals, digits_of((double)rest, 0, "").text) + WORD_GAP +
           shaped_text_size(&list->more).x;
}

void map_list_write_rest(const MapList *list, const Diagram *diagram, size_t rest, Vec2 at, Color color) {
    const Digits count = digits_of((double)rest, 0, "");
    diagram_write(diagram, count.text, at, 1, ALIGN_LEFT, color);
    const Paint paint = paint_solid(color);
    const Affine placement = {1,
                              0,
                              0,
                              -1,
                              at.x + numerals_width(diagram->numerals, count.text) + WORD_GAP,
                              at.y + DIAGRAM_LINE_TOP};
    shaped_text_draw(diagram->canvas, &list->more, affine_compose(diagram->to_pixels, placement),
                     &(Pen){&paint, .revealed = INFINITY});
}
