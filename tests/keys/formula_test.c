#include "support/key_rows.h"

/* Latin Modern's capitals are 0.683 em high, and its minus sign lies 0.25 em above the baseline. */
#define CAPITAL 0.683
#define AXIS 0.25

#define TWO_KEYS "tex: {0s: I, 4s: '\\mathrm{O \\quad O}'}"

static const KeyRow formula[] = {
    {"tex: '\\frac{1}{1}'", "", {{BLOBS, 3, 0}, {HEIGHT, ABOVE(2 * 0.5)}}},
    {"tex: {0s: '1 \\qquad \\phantom{1}', 4s: '\\phantom{1} \\qquad 1'}",
     "",
     {{X, 2.5 * 0.5, 0.01, .time = 4, .when = CHANGE}, {X, 0, 0.02, .time = 2}, {BLOBS, 1, 0, .time = 2}}},
    {"font: Lato", "", {{LOADS, 0, 0}}},
    {"font: [No Such Math, Latin Modern Math]",
     "",
     {{HEIGHT, 0.5 * CAPITAL, 0.015}},
     .rival = "font: [No Such Math, Lato]"},
    {"size: 1", "", {{HEIGHT, CAPITAL, 0.015}}},
    {"color: '#cc0000'", "", {{PEAK, 0.8, 0.01, .of = REDS}, {PEAK, 0, 0, .of = WHITES}}},
    {"width: 0.6", "tex: HHHHHH", {{WIDTH, 0.58, 0.02}}},
    {"height: 0.2", "", {{HEIGHT, 0.2, 0.015}}},
    {"align: left", "", {{LEFT, 0.015, 0.015}}},
    {"align: center", "", {{X, 0, 0.01}}},
    {"align: right", "", {{RIGHT, -0.015, 0.015}}},
    {"valign: top", "", {{TOP, 0, 0.011}}},
    {"valign: middle", "", {{Y, 0, 0.01}}},
    {"valign: bottom", "tex: y", {{BOTTOM, 0, 0.011}}},
    {"valign: baseline", "tex: '-'", {{Y, AXIS * 0.5, 0.005}}},
    {"reveal: 0.25",
     "tex: '11 \\pause 1 \\pause 1 \\pause 1111', size: 0.4",
     {{AREA, 0.25, 0.01, .over = ""}, {RIGHT, BELOW(0)}}},
    {"reveal: 0.5", "tex: '1{1}1{1}1{1}1{1}', size: 0.4", {{AREA, 0.5, 0.05, .over = ""}, {X, BELOW(-0.3)}}},
    {"transition: 1s",
     TWO_KEYS,
     {{BLOBS, 1, 0, .time = 2.9}, {AREA, 0, 0, .time = 3.5}, {BLOBS, 2, 0, .time = 4}}},
    {"values: {n: 0.256}",
     "tex: '\\value{n:2} + \\value{n:1%}', size: 0.3, valign: baseline",
     {{DIFFERENCE, 0, 0.001, .from = "values: {}, tex: '0.26 + 25.6\\%'"}}},
};

static const RowSet sets[] = {
    {"formula", LAYER(200, "type: formula, @"), "tex: '\\mathrm{H}', size: 0.5", ROWS(formula)},
};

TEST_ROWS(formula, sets)
