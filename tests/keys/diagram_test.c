/* The layers that draw how a system works: orbit, frames, generations and axes. */
#include "keys/systems.h"
#include "support/key_rows.h"

/* A square from -0.8 to 0.8 whose first map is all but certain, so each step goes halfway to the lower left
 * corner. From the upper right, the red dots are at 0, -0.4, -0.6, -0.7 and so on. */
#define HALFWAY_DOWN                                                                                      \
    "system: {maps: [[0.5, 0, 0, 0.5, 0, 0, 1e6], [0.5, 0, 0, 0.5, 1, 1, 1]]}, size: 1.6, from: [1, 1], " \
    "colors: [red], count: 1"

static const KeyRow orbit[] = {
    {"count: 3", "", {{BLOBS, 3, 0, .of = REDS}, {X, (0 - 0.4 - 0.6) / 3, 0.01, .of = REDS}}},
    {"count: 0.8",
     "",
     {{RIGHT, ABOVE(0.7), .of = REDS}, {LEFT, 0, 0.03, .of = REDS}, {TILT, 45, 1, .of = REDS}}},
    {"growth: linear", "count: {0s: 1, 4s: 9}", {{BLOBS, 5, 0, .of = REDS, .time = 2}}},
    {"growth: geometric", "count: {0s: 1, 4s: 9}", {{BLOBS, 3, 0, .of = REDS, .time = 2}}},
    {"from: [0.5, -0.5]", "", {{X, -0.2, 0.01, .of = REDS}, {Y, -0.6, 0.01, .of = REDS}}},
    {"twin: [0.5, -0.5]",
     "radius: 0.05",
     {{X, -0.2, 0.01, .of = REDS, IN(-1, -1, 1, -0.3)},
      {Y, -0.6, 0.01, .of = REDS, IN(-1, -1, 1, -0.3)},
      {LEVEL, 0, 0, AT(-0.2, -0.6)},
      {LEVEL, 1, 0, AT(0, 0)}}},
    // Its first step would be to 0.3, and the axes end a little past 0.2.
    {"confine: true", "size: 0.4, from: [4, 4]", {{X, 0.17, 0.05, .of = REDS}}},
    {"radius: 0.1", "", {{WIDTH, 0.2, 0.015, .of = REDS}}},
};

#define HALF_RED "colors: [red, red, lime, lime]"

static const KeyRow frames[] = {
    {"progress: 0.5",
     HALF_RED,
     {{LEVEL, ABOVE(0.8), .of = REDS, IN(-0.4, -0.4, 0.4, -0.1)}, {AREA, 0, 0, .of = GREENS}}},
    {"progress: 0.25", HALF_RED, {{X, -0.25, 0.02, .of = REDS}, {Y, -0.25, 0.02, .of = REDS}}},
    {"progress: 0.75", HALF_RED, {{X, -0.25, 0.02, .of = GREENS}, {Y, 0.25, 0.02, .of = GREENS}}},
    // The outer frame is somewhat thinner than the stated width.
    {"stroke_width: 0.2", "attractor: false, progress: 0", {{WIDTH, 1 + 0.9 * 0.2, 0.025}}},
    {"stroke_width: 0", "attractor: false", {{AREA, 0, 0}}},
    {"attractor: false", "", {{LEVEL, 0, 0, AT(0.3, 0.3)}, {WIDTH, 1, 0.04}}},
};

/* Each generation of the gasket keeps three quarters of the last. */
static const KeyRow generations[] = {
    {"layers: [{type: shape, size: [1, 0.5], position: [0.5, -0.5]}]",
     "depth: 0",
     {{AREA, 0.125, 0.005}, {X, 0.25, 0.01}, {Y, -0.25, 0.01}}},
    {"depth: 2", "", {{AREA, 0.75 * 0.75, 0.015}}},
    {"flight: false", "depth: 0.25", {{LEVEL, 0.75, 0.01, AT(0.4, 0.4)}, {LEVEL, 1, 0.01, AT(-0.25, -0.25)}}},
    // On their way, the copies have left the far corner and still cover the middle.
    {"flight: true",
     "depth: 0.4",
     {{LEVEL, 0, 0, AT(0.45, 0.45)}, {LEVEL, 1, 0.01, AT(0.05, 0.05)}},
     .rival = "flight: false"},
    {"whole: true", "depth: 1.9", {{AREA, 0.75, 0.015}}},
    {"tint: 0.25", "depth: 1, colors: [red]", {{LEVEL, 0.25, 0.01, .of = REDS, AT(-0.25, -0.25)}}},
};

#define ACROSS IN(-1, 0.05, 1, 0.1)
#define UPWARD IN(0.05, -1, 0.1, 1)
#define ONLY_FIGURES \
    "grid: none, label_size: 0.2, step: 1, from: [0.5, 0.5], to: [1.5, 1.5], fit: true, size: 1"

static const KeyRow axes[] = {
    {"system: " SQUARE, "step: 0.25, fit: true, size: 1", {{BLOBS, 3, 0, ACROSS}, {WIDTH, 1, 0.02, ACROSS}}},
    {"from: [-0.4, -0.2]", "", {{LEFT, -0.4, 0.015}, {BOTTOM, -0.2, 0.015}}},
    {"to: [0.4, 0.2]", "", {{RIGHT, 0.4, 0.015}, {TOP, 0.2, 0.015}}},
    {"step: 0.4", "", {{BLOBS, 5, 0, ACROSS}, {BLOBS, 5, 0, UPWARD}, {WIDTH, 4 * 0.4, 0.02, ACROSS}}},
    {"color: red", "", {{BLOBS, 1, 0, ACROSS, .of = REDS}, {X, 0, 0.01, ACROSS, .of = REDS}}},
    {"color: red", ONLY_FIGURES, {{BLOBS, 2, 0, .of = REDS}}},
    {"grid: red", "step: 0.4", {{BLOBS, 4, 0, ACROSS, .of = REDS}}},
    {"font: Lato Black", ONLY_FIGURES, {{AREA, ABOVE(1.3), .over = "font: Lato"}}},
    // Lato's figures are 0.72 of a line high.
    {"label_size: 0.3", ONLY_FIGURES, {{HEIGHT, 0.3 * 0.72, 0.015, IN(-0.3, -1, 0.3, 0)}}},
};

static const RowSet sets[] = {
    {"orbit", LAYER(200, "type: orbit, @"), HALFWAY_DOWN, ROWS(orbit)},
    {"frames", LAYER(100, "type: frames, size: 1, system: " SQUARE ", @"), "", ROWS(frames)},
    {"generations", LAYER(100, "type: generations, size: 1, system: " GASKET ", @"), "colors: [white]",
     ROWS(generations)},
    {"axes", LAYER(200, "type: axes, @"),
     "fit: false, from: [-0.8, -0.8], to: [0.8, 0.8], step: 0.2, color: white, grid: white, label_size: 0",
     ROWS(axes)},
};

TEST_ROWS(diagram, sets)
