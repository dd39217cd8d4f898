/* An L-system in writing. */
#include "support/key_rows.h"

/* Each letter is one blob, and is green where it has a rule. The highlight is more red than anything else. */
#define DOUBLING "system: {axiom: FT, rules: {F: FF}}, colors: [lime], size: 0.3"

/* A little more than Lato's T, which is 0.59 of a line wide. */
#define CELL (0.3 * 0.63)

static const KeyRow symbols[] = {
    {"system: {axiom: TTTTT}", "", {{BLOBS, 5, 0}}},
    {"show: string", "", {{BLOBS, 2, 0, .of = GREENS}, {BLOBS, 1, 0, .of = WHITES}}},
    {"show: rules", "", {{BLOBS, 3, 0, .of = GREENS}}},
    {"show: actions", "", {{BLOBS, 1, 0, .of = GREENS}, {Y, ABOVE(0.05), .of = GREENS}}},
    {"depth: 3", "", {{BLOBS, 8, 0, .of = GREENS}}},
    {"cursor: 0.2", "", {{X, -CELL, 0.02, .of = REDS}}},
    {"cursor: 0.9", "", {{X, CELL, 0.02, .of = REDS}}},
    {"cursor: 0.9", "show: actions", {{Y, BELOW(-0.05), .of = REDS}}},
    {"reveal: 0.5", "depth: 3", {{BLOBS, 6, 0, .of = GREENS}}},
    {"box: [0.5, 2]", "depth: 3", {{WIDTH, BELOW(0.5)}, {HEIGHT, ABOVE(0.7)}, {BLOBS, 9, 0}}},
    // Lato's capitals are 0.72 of a line high.
    {"size: 0.5", "", {{HEIGHT, 0.5 * 0.72, 0.02}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.3), .over = "font: Lato"}}},
    {"colors: [blue]", "", {{BLOBS, 2, 0, .of = BLUES}}},
    {"labels: {draw: H, none: H}", "show: actions", {{BLOBS, 4, 0}}},
};

static const KeyRow gauges[] = {
    {"depth", "depth: 2.25", {{READING, 3, 0.002}}},
    {"length", "depth: 4", {{READING, 16 + 1, 0.002}}},
    {"length", "depth: 3, reveal: 0.5", {{READING, 6, 0.002}}},
    {"read", "depth: 3, cursor: 0.5", {{READING, 5, 0.002}}},
};

static const RowSet sets[] = {
    {"symbols", LAYER(200, "type: symbols, @"), DOUBLING, ROWS(symbols)},
    {"symbols", GAUGES, DOUBLING, ROWS(gauges)},
};

TEST_ROWS(symbols, sets)
