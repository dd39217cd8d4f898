/* How an ifs layer colors, tones and views its attractor. */
#include "keys/systems.h"
#include "support/key_rows.h"

/* A filled square whose left half, at every scale, has three times the points of its right half. */
#define UNEVEN                                                                                            \
    "system: {maps: [[0.5, 0, 0, 0.5, 0, 0, 3], [0.5, 0, 0, 0.5, 0.25, 0, 1], [0.5, 0, 0, 0.5, 0, 0.25, " \
    "3], "                                                                                                \
    "[0.5, 0, 0, 0.5, 0.25, 0.25, 1]]}, color: white"

/* Two points on the middles of pixels, of which the left has four times the weight. */
#define TWO_POINTS \
    "fit: false, color: white, system: {maps: [{e: -0.49, f: 0.01, p: 4}, {e: 0.49, f: 0.01, p: 1}]}"

/* Red is toward the viewer, green to the right and blue at the top. The others keep the middle at 0. */
#define AXIS_ENDS                                                                                      \
    "fit: false, colors: [red, lime, blue, black, black, black], system: {maps3d: ["                   \
    "[0,0,0, 0,0,0, 0,0,0, 0,0,0.8], [0,0,0, 0,0,0, 0,0,0, 0.8,0,0], [0,0,0, 0,0,0, 0,0,0, 0,0.8,0], " \
    "[0,0,0, 0,0,0, 0,0,0, 0,0,-0.8], [0,0,0, 0,0,0, 0,0,0, -0.8,0,0], [0,0,0, 0,0,0, 0,0,0, 0,-0.8,0]]}"

static const KeyRow ifs[] = {
    {"size: 1.2",
     "system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 0], [0.5, 0, 0, 0.5, 0, 2]]}, tone: flat",
     {{WIDTH, 0.6, 0.04}, {HEIGHT, 1.2, 0.04}}},
    {"color: lime", "", {{AREA, 1, 0.1, .of = GREENS}, {AREA, 0, 0.01, .of = WHITES}}},
    {"palette: [red, blue]", "highlight: 0", {{Y, BELOW(-0.15), .of = REDS}, {Y, ABOVE(0.15), .of = BLUES}}},
    // Dim enough that nothing is near white. The weights alone would put the middle at -0.294.
    {"tone: linear", TWO_POINTS ", exposure: -2", {{X, -0.49 * (4 - 1) / (4 + 1), 0.01}}},
    {"tone: log", TWO_POINTS, {{X, BELOW(-0.03)}, {X, ABOVE(0.03), .minus = "tone: linear"}}},
    {"tone: flat", UNEVEN, {{X, 0, 0.005}, {AREA, 1, 0.1}}},
    {"exposure: -3", "color: white, tone: linear", {{AREA, 0.5, 0.02, .over = "exposure: -2"}}},
    {"exposure: 1", UNEVEN, {{AREA, ABOVE(1.2), .over = "exposure: 0"}}},
    {"highlight: 1", "color: red, exposure: 4", {{LEVEL, ABOVE(0.8), .of = WHITES, AT(0, 0)}}},
    {"highlight: 0.25",
     "color: red, exposure: 4",
     {{LEVEL, 0.25, 0.03, .of = WHITES, AT(0, 0), .over = "highlight: 1"}}},
    // Turned counter-clockwise as seen from above, the front goes right. Tipped forward, it goes down.
    {"view: [30, 0]",
     AXIS_ENDS,
     {{X, 0.4, 0.015, .of = REDS}, {Y, 0, 0.015, .of = REDS}, {X, 0.693, 0.015, .of = GREENS}}},
    {"view: [0, 30]",
     AXIS_ENDS,
     {{X, 0, 0.015, .of = REDS}, {Y, -0.4, 0.015, .of = REDS}, {Y, 0.693, 0.015, .of = BLUES}}},
    {"view: [30, 30]",
     AXIS_ENDS,
     {{Y, 0.8 * 0.5 * 0.5, 0.015, .of = GREENS},
      {Y, -0.693 * 0.5, 0.015, .of = REDS},
      {X, 0, 0.015, .of = BLUES}}},
    {"depth_cue: 0.2",
     AXIS_ENDS ", view: [30, 0], tone: linear, exposure: -3",
     {{AREA, ABOVE(1.2), .of = REDS, .over = "depth_cue: 0"}}},
    // The square is half as long as the segment, and stands on its left half.
    {"fit_to: " SEGMENT, "", {{LEFT, -0.5, 0.02}, {RIGHT, 0, 0.02}, {BOTTOM, 0, 0.02}, {TOP, 0.5, 0.02}}},
    {"height: 0.6", "", {{WIDTH, 0.6, 0.025}, {HEIGHT, 0.6, 0.025}}},
    {"height: 0.6", "system: " SEGMENT, {{WIDTH, 1, 0.025}}, .inert = true},
    // Midway between two segments, the morph's frame is a square, but what shows is still flat.
    {"height: 0.6",
     "system: {0s: " SEGMENT ", 4s: {maps: [[0.6, 0, 0, 0.6, 0, 0], [0.4, 0, 0, 0.4, 0.6, 0]]}}",
     {{WIDTH, 1, 0.05, .time = 2}},
     .inert = true},
};

static const RowSet sets[] = {
    {"ifs", LAYER(100, "type: ifs, @"), "size: 1, system: " SQUARE, ROWS(ifs)},
};

TEST_ROWS(ifs, sets)
