/* The Cantor set and its running total. */
#include "support/key_rows.h"

/* The line runs from -0.9 to 0.9, so a third is 0.6 long. */
static const KeyRow cantor[] = {
    {"depth: 2", "", {{BLOBS, 4, 0}, {AREA, 1.8 * 0.08 * 4 / 9, 0.002}}},
    {"depth: 0.5", "", {{BLOBS, 2, 0}, {AREA, (1.8 - 0.3) * 0.08, 0.002}}},
    {"size: [1, 0.3]", "depth: 0", {{WIDTH, 1, 0.015}, {TOP, 0, 0.015}, {BOTTOM, -0.3, 0.015}}},
    {"color: red", "depth: 0", {{WIDTH, 1.8, 0.015, .of = REDS}}},
    {"sweep: 0.25", "depth: 0", {{LEVEL, 1, 0.01, AT(-0.5, -0.04)}, {LEVEL, 0.5, 0.01, AT(-0.4, -0.04)}}},
    {"graph: 0.8",
     "depth: 2, stroke_width: 0.02",
     {{TOP, 0.8, 0.02}, {Y, 0.4, 0.01, IN(-0.2, 0.1, 0.2, 1)}, {Y, 0.2, 0.01, IN(-0.65, 0.1, -0.55, 1)}}},
    {"stroke_width: 0.1", "depth: 1, graph: 0.8", {{HEIGHT, 0.1, 0.015, IN(-0.1, 0.1, 0.1, 1)}}},
};

static const KeyRow gauges[] = {
    {"depth", "depth: 2.25", {{READING, 3, 0.002}}},
    {"pieces", "depth: 2.25", {{READING, 8, 0.002}}},
    {"length", "depth: 3", {{READING, 8 / 27.0, 0.002}}},
    {"length", "depth: 1.5", {{READING, 2 / 3.0 - 1 / 9.0, 0.002}}},
    {"x", "sweep: 0.3", {{READING, 0.3, 0.002}}},
    // A quarter is 0.020202... in base 3, and a third is 0.010101... in base 2.
    {"total", "depth: 30, sweep: 1/4", {{READING, 1 / 3.0, 0.002}}},
    {"total", "depth: 1, sweep: 5/6", {{READING, 0.75, 0.002}}},
};

static const RowSet sets[] = {
    {"cantor", LAYER(200, "type: cantor, @"), "color: white", ROWS(cantor)},
    {"cantor", GAUGES, "", ROWS(gauges)},
};

TEST_ROWS(cantor, sets)
