/* Text, its paragraphs, captions and tables. */
#include "support/key_rows.h"

/* Lato's capitals are 0.72 of a line high. */
#define CAPITAL 0.72

/* Lines are 0.2 high unless a row says otherwise. */
static const KeyRow paragraph[] = {
    {"text: I I I", "", {{BLOBS, 3, 0}}},
    {"text: LT", "size: 0.4", {{Y, BELOW(-0.02), .minus = "text: TT"}, {TILT, ABOVE(5)}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.4), .over = "font: Lato"}}},
    {"font: [Lato Light, Lato Black]", "", {{AREA, BELOW(0.7), .over = "font: Lato"}}},
    {"size: 0.4", "text: \"H\\nH\"", {{HEIGHT, 0.4 * (1 + CAPITAL), 0.015}}},
    {"color: '#cc0000'", "size: 0.5", {{PEAK, 0.8, 0.01, .of = REDS}, {PEAK, 0, 0, .of = WHITES}}},
    {"width: 0.4", "text: HH HH HH", {{HEIGHT, 0.2 * (2 + CAPITAL), 0.015}}},
    {"width: 0.6", "text: HHHHHHHHHH", {{WIDTH, 0.58, 0.02}, {HEIGHT, BELOW(0.1)}}},
    {"height: 0.3", "size: 0.6", {{HEIGHT, 0.3 * CAPITAL, 0.015}}},
    {"letter_spacing: 0.5", "text: HHH", {{WIDTH, 2 * 0.5 * 0.2, 0.015, .minus = ""}}},
    {"line_spacing: 2.5", "text: \"H\\nH\"", {{HEIGHT, 0.2 * (2.5 + CAPITAL), 0.015}}},
};

#define LONG_OVER_SHORT "text: \"HHHHH\\nH\""
#define LOWER_HALF IN(-1, -1, 1, 0)

static const KeyRow text[] = {
    {"align: left", LONG_OVER_SHORT, {{LEFT, 0.015, 0.015}, {LEFT, 0.015, 0.015, LOWER_HALF}}},
    {"align: center", LONG_OVER_SHORT, {{X, 0, 0.01}, {X, 0, 0.01, LOWER_HALF}}},
    {"align: right", LONG_OVER_SHORT, {{RIGHT, -0.015, 0.015}, {RIGHT, -0.015, 0.015, LOWER_HALF}}},
    {"valign: top", "size: 0.4", {{Y, -0.2, 0.005, .minus = "valign: middle"}, {TOP, BELOW(0)}}},
    {"valign: middle", "size: 0.4", {{Y, 0, 0.03}}},
    {"valign: bottom", "size: 0.4", {{Y, 0.2, 0.005, .minus = "valign: middle"}, {BOTTOM, ABOVE(0)}}},
    {"outline: red",
     "size: 1, outline_width: 0.04",
     {{PEAK, 1, 0, .of = REDS}, {PEAK, 1, 0, .of = WHITES}, {HEIGHT, ABOVE(CAPITAL + 0.02), .of = REDS}}},
    {"outline_width: 0.1",
     "size: 1, outline: red, scale: 0.5",
     {{HEIGHT, 2 * 0.1 * 0.5, 0.015, .minus = "outline_width: 0"}}},
    {"reveal: 0.25",
     "text: IIIIIIII, letter_spacing: 0.3",
     {{AREA, 0.25, 0.05, .over = ""}, {RIGHT, BELOW(0)}}},
    {"above: {text: H, color: red}",
     "",
     {{BOTTOM, ABOVE(0), .of = REDS}, {Y, -(0.2 + 0.03) / 2, 0.005, .of = WHITES, .minus = ""}}},
    {"body: {text: H, color: red}",
     "below: {text: H, color: blue}",
     {{Y, 0, 0.02, .of = REDS}, {BOTTOM, ABOVE(0.1), .of = WHITES}, {TOP, BELOW(-0.1), .of = BLUES}}},
    {"below: {text: H, color: red}",
     "",
     {{TOP, BELOW(0), .of = REDS}, {Y, (0.2 + 0.03) / 2, 0.005, .of = WHITES, .minus = ""}}},
    {"gap: 0.3", "above: {text: H}, below: {text: H}", {{HEIGHT, 2 * 0.3, 0.015, .minus = "gap: 0"}}},
    {"values: {n: 0.256}",
     "text: '{n:2} {n:1%} {n}'",
     {{DIFFERENCE, 0, 0.001, .from = "values: {}, text: 0.26 25.6% 0"}}},
};

static const KeyRow captions[] = {
    {"text: I I I", "", {{BLOBS, 3, 0}, {TOP, BELOW(-0.5)}, {X, 0, 0.01}}},
    {"text: {0s: I, 1s: I I, 3s: ''}",
     "",
     {{BLOBS, 1, 0, .time = 0.7}, {BLOBS, 2, 0, .time = 1.3}, {BLOBS, 0, 0, .time = 3.3}}},
    {"text: [I, I I I I I I I I I I I I]", "", {{BLOBS, 1, 0, .time = 0.2}, {BLOBS, 12, 0, .time = 1.9}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.4), .over = "font: Lato"}}},
    {"size: 0.4", "", {{HEIGHT, 0.4 * CAPITAL, 0.015}}},
    {"color: '#cc0000'", "size: 0.5", {{PEAK, 0.8, 0.01, .of = REDS}}},
    {"fill: blue",
     "size: 0.5",
     {{HEIGHT, ABOVE(0.5), .of = BLUES}, {X, 0, 0.01, .of = BLUES}, {PEAK, 1, 0, .of = WHITES}}},
    {"width: 0.4", "text: HH HH HH", {{HEIGHT, 0.2 * (2 + CAPITAL), 0.015}}},
    {"width: 0.6", "text: HHHHHHHHHH", {{WIDTH, 0.58, 0.02}}},
};

#define RED_CELLS "color: red"

/* Two rows of two cells, with lines 0.3 high. */
static const KeyRow table[] = {
    {"rows: [[I, I, I], [I]]",
     "",
     {{BLOBS, 3, 0, IN(-1, 0, 1, 1)}, {BLOBS, 1, 0, IN(-1, -1, 0, 0)}, {BLOBS, 4, 0}}},
    {"values: {n: 0.256}",
     "rows: [['{n:2}', '{n:1%}']]",
     {{DIFFERENCE, 0, 0.001, .from = "values: {}, rows: [['0.26', 25.6%]]"}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.4), .over = "font: Lato"}}},
    {"size: 0.5", "rows: [[H]]", {{HEIGHT, 0.5 * CAPITAL, 0.015}}},
    {"width: 1.5", "", {{WIDTH, 1.46, 0.04}, {HEIGHT, 0, 0, .minus = ""}}},
    {"width: 0.3", "", {{WIDTH, 0.28, 0.02}}},
    {"color: '#cc0000'", "size: 0.5", {{PEAK, 0.8, 0.01, .of = REDS}}},
    {"style: header",
     RED_CELLS,
     {{BLOBS, 2, 0, .of = REDS}, {TOP, BELOW(0), .of = REDS}, {PEAK, ABOVE(0.5), IN(-1, 0, 1, 1)}},
     .rival = "style: labels"},
    {"style: labels",
     RED_CELLS,
     {{BLOBS, 2, 0, .of = REDS}, {LEFT, ABOVE(0), .of = REDS}, {PEAK, ABOVE(0.5), IN(-1, -1, 0, 1)}}},
    {"style: matrix", RED_CELLS, {{BLOBS, 6, 0, .of = REDS}, {WIDTH, ABOVE(0.1), .minus = "style: plain"}}},
    {"style: plain",
     RED_CELLS,
     {{BLOBS, 4, 0, .of = REDS}, {PEAK, 0, 0, .of = WHITES}},
     .rival = "style: header"},
    {"reveal: 0.25",
     "rows: [[H], [H], [H], [H]]",
     {{BLOBS, 1, 0}, {AREA, 0.25, 0.01, .over = ""}, {TOP, 0, 0, .minus = ""}}},
};

static const RowSet sets[] = {
    {"text", LAYER(200, "type: text, @"), "text: H", ROWS(paragraph)},
    {"text", LAYER(200, "type: text, @"), "text: H", ROWS(text)},
    // The main text is black, so only the paragraph shows.
    {"paragraph", LAYER(200, "type: text, text: H, color: black, above: {@}"), "text: H, height: 1.2",
     ROWS(paragraph)},
    {"captions", LAYER(200, "type: captions, @"), "text: H, size: 0.2", ROWS(captions)},
    {"table", LAYER(200, "type: table, @"), "rows: [[H, H], [H, H]], size: 0.3, style: plain", ROWS(table)},
};

TEST_ROWS(text, sets)
