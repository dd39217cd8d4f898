/* The plot layer and its axes. */
#include "support/key_rows.h"

/* The grid spans -0.8 to 0.8, so with these axes a point lies a tenth of its coordinates from the center. */
#define TENTHS "x: {from: -8, to: 8}, y: {from: -8, to: 8}"
#define THREE "points: [[-4, -4], [0, 4], [4, 0]]"
#define RISING "record: [{0s: -4, 4s: 4}, 2]"
#define TEXT "axes: true, size: 1, x: {from: 0, to: 1, step: 1}, label_size: 0.2"
#define UNDER IN(0.2, -1, 1, -0.55)

static const KeyRow plot[] = {
    {"points: [[2, -4]]", "", POINT(0.2, -0.4)},
    {"points: [[2, -4], [2, 9]]", "", POINT(0.2, -0.4)}, // the second is off the grid
    {"points: [[{0s: 0, 4s: 4}, 1]]", "", {{X, 0.2, 0.012, .time = 2}}},
    {RISING,
     "",
     {{LEFT, -0.41, 0.015, .time = 3}, {RIGHT, 0.21, 0.015, .time = 3}, {Y, 0.2, 0.01, .time = 3}}},
    {"times: [1s, 2s, 3s]", RISING, {{BLOBS, 2, 0, .time = 2.5}, {X, -0.1, 0.01, .time = 2.5}}},
    {"x: {from: 0, to: 4}", "points: [[3, 0]]", POINT(0.4, 0)},
    {"y: {from: 0, to: 4}", "points: [[0, 3]]", POINT(0, 0.4)},
    {"size: [0.8, 0.4]", "points: [[8, 8]]", POINT(0.4, 0.2)},
    {"style: dots", RISING ", stroke_width: 0.05", {{HEIGHT, 0.24, 0.02, .time = 4}}},
    {"style: line", THREE, {{BLOBS, 1, 0}, {TOP, 0.41, 0.015}}},
    {"style: both", THREE, {{BLOBS, 1, 0}, {TOP, 0.448, 0.015}}},
    // It leaves the grid at x = -4, and comes back at 4.
    {"style: line",
     "points: [[-8, 0], [0, 16], [8, 0]]",
     {{BLOBS, 2, 0}, {TOP, 0.81, 0.015}, {RIGHT, -0.39, 0.015, IN(-1, -1, 0, 1)}}},
    {"color: red", THREE, {{BLOBS, 3, 0, .of = REDS}}},
    {"stroke_width: 0.05", "points: [[0, 0]]", {{WIDTH, 4.8 * 0.05, 0.015}}},
    {"reveal: 2/3", THREE, {{BLOBS, 2, 0}, {X, -0.2, 0.01}}},
    // The slope is 1/2, through the origin.
    {"trend: 1", THREE ", color: none", {{RIGHT, 0.8, 0.02}, {TOP, 0.4, 0.02}, {BOTTOM, -0.4, 0.02}}},
    {"trend: 0.5", THREE ", color: none", {{LEFT, -0.8, 0.02}, {RIGHT, 0, 0.02}}},
    {"axes: true", "", {{WIDTH, 1.6, 0.02}, {HEIGHT, 1.6, 0.02}}},
    {"font: Lato Black", TEXT, {{AREA, ABOVE(1.3), UNDER, .over = "font: Lato"}}},
    // Lato's figures are 0.72 of a line high.
    {"label_size: 0.3", TEXT, {{HEIGHT, 0.3 * 0.72, 0.02, UNDER}}},
};

#define WITH_AXIS(more) LAYER(200, "type: plot, size: 1.6, color: red, " more ", x: {@}")

static const KeyRow ranges[] = {
    {"from: 2", "to: 6", {{X, 0, 0.01, .of = REDS}}},
    {"to: 16", "from: 0", {{X, -0.4, 0.01, .of = REDS}}},
    {"scale: linear", "from: 1, to: 16", {{X, -0.8 + 1.6 * 3 / 15, 0.01, .of = REDS}}},
    {"scale: log", "from: 1, to: 16", {{X, 0, 0.01, .of = REDS}}},
    {"step: 3", "from: 0", {{X, -0.8 + 1.6 * 4 / 6, 0.01, .of = REDS}}}, // it ends at the next tick
    {"step: 16", "from: 1, scale: log", {{X, 0, 0.01, .of = REDS}}},
};

static const KeyRow labels[] = {
    {"label: HHH", "", {{BLOBS, 3, 0, IN(-1, -1, 1, -0.6)}, {X, 0, 0.02, IN(-1, -1, 1, -0.6)}}},
};

static const KeyRow gauges[] = {
    {"slope", THREE, {{READING, 0.5, 0.002}}},
    {"slope", THREE ", reveal: 2/3", {{READING, 2, 0.002}}},
    {"slope", THREE ", reveal: 1/3", {{READING, 0, 0}}},
    {"slope", "points: [[1, 5], [2, 40], [3, 135]], x: {scale: log}, y: {scale: log}", {{READING, 3, 0.002}}},
    {"intercept", "points: [[1, 5], [2, 7], [3, 9]]", {{READING, 3, 0.002}}},
    {"intercept", "points: [[1, 200], [2, 400]], y: {scale: log}", {{READING, 2, 0.002}}},
};

static const RowSet sets[] = {
    {"plot", LAYER(200, "type: plot, @"),
     TENTHS ", size: 1.6, axes: false, color: white, stroke_width: 0.02, label_size: 0", ROWS(plot)},
    {"axis", WITH_AXIS("points: [[4, 0]], axes: false"), "", ROWS(ranges)},
    {"axis", LAYER(200, "type: plot, size: 0.6, label_size: 0.2, x: {@}"), "", ROWS(labels)},
    {"plot", GAUGES, "", ROWS(gauges)},
};

TEST_ROWS(plot, sets)
