#include "paint/panel.h"

enum { MATRIX_MAP = PANEL_COUNT };

/* In lines. */
static const double PADDING = 0.22, GAP = 0.28, ROW_OFFSET = 0.58, BADGE_ROOM = 1.6;

static const Property properties[] = {
    PANEL_PROPERTIES("[1.6, 0.6]", "2"),
    [MATRIX_MAP] = {"map", &number_type, "1", "Which map, counted from 1.", 1, IFS_MOST_MAPS},
};

/* A sign, or two rows of one or two columns in brackets. */
typedef struct Term {
    const char *sign;
    const char *cells[2][2];
    bool colored;
} Term;

enum { TERM_COUNT = 6 };

typedef struct Equation {
    Term terms[TERM_COUNT];
} Equation;

static double column_width(const Numerals *numerals, const Term *term, size_t column) {
    return term->cells[0][column] ? larger(numerals_width(numerals, term->cells[0][column]),
                                           numerals_width(numerals, term->cells[1][column])) +
                                        2 * PADDING
                                  : 0;
}

static double term_width(const Numerals *numerals, const Term *term) {
    return term->sign ? numerals_width(numerals, term->sign)
                      : column_width(numerals, term, 0) + column_width(numerals, term, 1);
}

static void draw_term(const Diagram *diagram, const Term *term, double left, Color color, Theme theme) {
    const Color muted = theme_color(theme, ROLE_MUTED);
    if (term->sign) {
        diagram_write(diagram, term->sign, (Vec2){left, 0}, 1, ALIGN_LEFT, muted);
        return;
    }
    diagram_brackets(
        diagram, (Box){{left, -2 * ROW_OFFSET}, {left + term_width(diagram->numerals, term), 2 * ROW_OFFSET}},
        muted);
    for (size_t column = 0; column < 2 && term->cells[0][column]; column++) {
        left += column_width(diagram->numerals, term, column);
        for (size_t row = 0; row < 2; row++) {
            diagram_write(diagram, term->cells[row][column],
                          (Vec2){left - PADDING, row ? -ROW_OFFSET : ROW_OFFSET}, 1, ALIGN_RIGHT,
                          term->colored ? color : theme_color(theme, ROLE_INK));
        }
    }
}

static Equation equation_of(const Digits digits[COEFFICIENT_COUNT]) {
    return (Equation){{{NULL, {{"x\u2032"}, {"y\u2032"}}},
                       {"="},
                       {NULL, {{digits[0].text, digits[1].text}, {digits[2].text, digits[3].text}}, true},
                       {NULL, {{"x"}, {"y"}}},
                       {"+"},
                       {NULL, {{digits[4].text}, {digits[5].text}}, true}}};
}

static double equation_width(const Numerals *numerals, Equation equation) {
    double width = -GAP;
    for (size_t i = 0; i < TERM_COUNT; i++) {
        width += term_width(numerals, &equation.terms[i]) + GAP;
    }
    return width;
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Panel *panel = (const Panel *)layer;
    const Ifs ifs = current->frame.figure.ifs;
    const size_t map =
        (size_t)smaller(property_number(&layer->own, MATRIX_MAP, painter->time), (double)ifs.count) - 1;
    Digits digits[COEFFICIENT_COUNT];
    Digits widest[COEFFICIENT_COUNT];
    for (size_t i = 0; i < COEFFICIENT_COUNT; i++) {
        digits[i] = panel_digits(panel, coefficient_of(ifs.maps[map].affine, i));
        widest[i] = panel_widest_digits(panel, panel->survey.largest[i]);
    }
    const Equation equation = equation_of(digits);
    const double width = equation_width(&panel->numerals, equation);
    // Sized for the widest, so that the type stays the same from map to map.
    const double room = larger(width, equation_width(&panel->numerals, equation_of(widest)));
    const Diagram diagram = panel_diagram(panel, painter, (Vec2){room + BADGE_ROOM, 4 * ROW_OFFSET});
    const Color color = evaluated_map_color(current, &layer->own.tracks[PANEL_COLORS], map, painter->time);
    double left = (BADGE_ROOM - width) / 2;
    const Diagram badge = diagram_within(&diagram, (Vec2){left - 1, 0}, 1.25);
    diagram_badge(&badge, (Vec2){0, 0}, map, color, layer->theme);
    for (size_t i = 0; i < TERM_COUNT; i++) {
        draw_term(&diagram, &equation.terms[i], left, color, layer->theme);
        left += term_width(&panel->numerals, &equation.terms[i]) + GAP;
    }
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

const LayerType matrix_layer = {
    .table = PROPERTY_TABLE("matrix", "One map of a system, written as a matrix and a shift.", properties,
                            &layer_table),
    .size = sizeof(Panel),
    .worth_caching = true,
    .prepare = panel_prepare,
    .paint = paint,
};
