/* A shape and its copies. */
#include "keys/systems.h"
#include "support/key_rows.h"

/* A square from -0.5 to 0.5, of which the copies leave the upper right quarter open. */
#define THREE_QUARTERS "points: [[0, 0], [0.5, 0], [0.5, 0.5], [0, 0.5]], system: " GASKET ", size: 1"
#define BARE "fill: none, stroke: none, colors: [red]"

/* A copy shows at 0.62 of its color. */
static const KeyRow collage[] = {
    {"size: 1.4", "", {{WIDTH, 1.4, 0.045}, {LEFT, -0.7, 0.025}}},
    {"fit: false", "", {{LEFT, 0, 0.025}, {RIGHT, 0.5, 0.025}}},
    {"anchor: [0.4, 0.1]", "", {{LEFT, -0.8, 0.025}, {BOTTOM, -0.2, 0.025}}},
    {"points: [[0, 0], [0.5, 0], [0, 0.5]]", "progress: 0, fill: white", {{AREA, 0.5, 0.02}}},
    // Each corner loses a third of the triangle between it and the middles of its sides.
    {"smooth: true", "progress: 0, fill: white", {{AREA, 5 / 6.0, 0.025}}},
    {"system: " SQUARE, "", {{LEVEL, 0.62, 0.01, AT(0.25, 0.25)}}},
    {"system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0, 0, 0, 0.9, 0.4, 0]]}",
     "",
     {{X, 0.3, 0.015, IN(0.1, -1, 1, 1)}, {HEIGHT, 0.9, 0.04}}},
    {"progress: 2/3", "", {{WIDTH, 1, 0.03}, {TOP, 0, 0.025}}},
    {"progress: 0.15", "", {{WIDTH, 0.75, 0.03}, {LEFT, -0.5, 0.025}}},
    {"depth: 2", "", {{LEVEL, 0, 0, AT(-0.125, -0.125)}, {LEVEL, 0.62, 0.01, AT(-0.375, -0.125)}}},
    {"attractor: true", "", {{LEVEL, 0, 0.01, IN(-0.2, -0.2, -0.05, -0.05)}, {X, -1 / 6.0, 0.04}}},
    {"disorder: 1",
     "",
     {{AREA, 0.72 * 0.72, 0.06, .over = "disorder: 0"}, {WIDTH, BELOW(1.03)}, {HEIGHT, BELOW(1.03)}}},
    {"colors: [red, lime, blue]", "", {{X, 0.25, 0.02, .of = GREENS}, {Y, 0.25, 0.02, .of = BLUES}}},
    {"fill: blue", "", {{LEVEL, 1, 0.01, .of = BLUES, AT(0.25, 0.25)}}},
    {"stroke: blue", "size: 1.9", {{RIGHT, 0.95, 0.025, .of = BLUES}, {LEVEL, 0, 0, AT(0.5, 0.5)}}},
    // It runs from the open corner along a side, to the nearest copy.
    {"ruler: blue",
     "",
     {{RIGHT, 0.52, 0.025, .of = BLUES}, {TOP, 0.52, 0.025, .of = BLUES}, {AREA, BELOW(0.02), .of = BLUES}}},
};

static const KeyRow pictures[] = {
    {"picture: bar.svg", "fill: white, progress: 0", {{WIDTH, 1, 0.03}, {HEIGHT, 0.5, 0.03}}},
    // A fit is slow, so the test of the lesson counts the maps.
    {"most_maps: 1", "", {{LOADS, 0, 0}}},
};

static void write_bar(void) {
    write_file("bar.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 60'>"
                          "<rect x='5' y='5' width='40' height='20'/></svg>");
}

static const KeyRow gauges[] = {
    {"copies", "progress: 0.5", {{READING, 1, 0.002}}},
    {"copies", "depth: 3", {{READING, 27, 0.002}}},
    {"covered", "", {{READING, 0.75, 0.01}}},
    {"covered", "progress: 0.5", {{READING, 0.25, 0.01}}},
    {"covered", "depth: 3", {{READING, 27 / 64.0, 0.025}}},
    {"gap", "", {{READING, 0.5, 0.01}}},
    {"gap", "attractor: true", {{READING, 0.7071, 0.01}}},
    // Here a copy lies a side away from the shape, and its far end a side and a half.
    {"gap", "system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 0]]}", {{READING, 1.5, 0.02}}},
    // A flat copy runs up most of the right side, and leaves no point more than half a side from a copy.
    {"gap", "system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0, 0, 0, 0.9, 0.5, 0.05]]}", {{READING, 0.5, 0.01}}},
    {"ratio", "system: {maps: [[0.3, 0, 0, 0.3, 0, 0], [0, 0.7, 0.2, 0, 0, 0.1]]}", {{READING, 0.7, 0.002}}},
};

static const RowSet sets[] = {
    {"collage", LAYER(100, "type: collage, @"), THREE_QUARTERS ", " BARE, ROWS(collage)},
    {"collage", LAYER(100, "type: collage, @"), THREE_QUARTERS ", most_maps: 2, " BARE, ROWS(pictures),
     write_bar},
    {"collage", GAUGES, THREE_QUARTERS, ROWS(gauges)},
};

TEST_ROWS(collage, sets)
