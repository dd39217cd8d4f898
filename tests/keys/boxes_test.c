/* The boxes layer. */
#include "keys/systems.h"
#include "support/key_rows.h"

/* Its insides are tinted to this level. */
#define TINT 0.36, 0.01

static const KeyRow boxes[] = {
    {"system: " GASKET, "system: " SQUARE, {{LEVEL, 0, 0, AT(0.4, 0.4)}, {LEVEL, TINT, AT(-0.4, 0.4)}}},
    {"depth: 2", "", {{LEVEL, 0, 0, AT(-0.2, -0.2)}, {LEVEL, TINT, AT(-0.6, -0.2)}}},
    // Two thirds through the counting, the first two of three boxes are lit.
    {"depth: 0.75", "", {{LEVEL, 0, 0, AT(0.4, -0.4)}, {LEVEL, TINT, AT(-0.4, -0.4)}}},
    {"split: 3", "system: carpet", {{LEVEL, 0, 0, AT(0.1, 0.1)}, {LEVEL, TINT, AT(0.6, 0.6)}}},
    {"color: red", "", {{LEVEL, TINT, .of = REDS, AT(-0.4, 0.4)}}},
    {"grid: red", "color: none", {{BLOBS, 3, 0, .of = REDS, IN(-1, 0.3, 1, 0.4)}}},
    {"size: 1", "", {{WIDTH, 1, 0.02}}},
    {"fit: false", "", {{LEFT, 0, 0.02}, {RIGHT, 0.5, 0.02}}},
    {"anchor: [0, 0]", "size: 0.8", {{LEFT, 0, 0.02}, {BOTTOM, 0, 0.02}}},
};

static const KeyRow gauges[] = {
    {"across", "depth: 3", {{READING, 8, 0}}},         {"across", "depth: 3.1", {{READING, 8, 0}}},
    {"across", "depth: 3.15", {{READING, 8, 0}}}, // the new lines hardly show yet
    {"across", "depth: 3.2", {{READING, 16, 0}}},      {"count", "depth: 3", {{READING, 27, 0}}},
    {"count", "depth: 3.1", {{READING, 27, 0}}},       {"count", "depth: 3.2", {{READING, 0, 0}}},
    {"count", "depth: 3.5", {{READING, 81 / 3.0, 0}}},
};

static const RowSet sets[] = {
    {"boxes", LAYER(200, "type: boxes, @"),
     "system: " GASKET ", size: 1.6, depth: 1, color: white, grid: none", ROWS(boxes)},
    {"boxes", GAUGES, "system: " GASKET, ROWS(gauges)},
};

TEST_ROWS(boxes, sets)
