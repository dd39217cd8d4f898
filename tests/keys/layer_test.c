/* The keys that every layer takes, and groups. */
#include "support/key_rows.h"

#define OFF_CENTER "shape: polygon, points: [[0.2, 0.1], [0.6, 0.1], [0.6, 0.3], [0.2, 0.3]]"

static const KeyRow layer[] = {
    {"type: koch", "depth: 0, size: 1", {{AREA, 0.433, 0.005}}},
    {"position: [0.4, -0.2]", "", {{X, 0.4, 0.005}, {Y, -0.2, 0.005}}},
    {"position: [0.4, -0.2]", "scale: 0.5, rotation: 90", {{X, 0.4, 0.005}, {Y, -0.2, 0.005}}},
    {"rotation: 30", "size: [1, 0.1]", {{TILT, 30, 0.5}}},
    {"rotation: {0s: 0, 4s: 720}", OFF_CENTER, {{X, -0.2, 0.005, .time = 0.5}, {Y, 0.4, 0.005, .time = 0.5}}},
    {"scale: 0.6", "", {{WIDTH, 0.6, 0}, {HEIGHT, 0.6, 0}}},
    {"scale: [1.2, 0.4]", "rotation: 90", {{WIDTH, 0.4, 0}, {HEIGHT, 1.2, 0}}},
    {"scale: [-1, 2]", OFF_CENTER, {{X, -0.4, 0.005}, {Y, 0.4, 0.005}}},
    {"opacity: 0.25", "", {{LEVEL, 0.25, 0.005, AT(0, 0)}}},
    {"start: 1s", "", {{AREA, 0, 0, .time = 0.99}, {AREA, 1, 0, .time = 1.01}, {AREA, 1, 0, .time = 4}}},
    {"end: 75%", "", {{AREA, 1, 0}, {AREA, 1, 0, .time = 2.99}, {AREA, 0, 0, .time = 3.01}}},
    {"fade: 1s",
     "start: 0.5, end: 3.5",
     {{AREA, 0.5, 0.01, .time = 1},
      {AREA, 1, 0, .time = 1.5},
      {AREA, 0.5, 0.01, .time = 3},
      {AREA, BELOW(0.3), .time = 3.25}}},
    {"fade: 1s", "end: 3", {{AREA, 1, 0, .time = 0.1}, {AREA, 0.5, 0.01, .time = 2.5}}},
    // A radius of 0.4 is a deviation of 0.2, and one deviation from an edge the level is 0.159.
    {"glow: 0.4", "size: [1, 4], fill: red", {{LEVEL, 0.159, 0.02, AT(0.7, 0), .of = REDS}}},
    {"shadow: red",
     "",
     {{Y, BELOW(-0.05), .of = REDS}, {X, 0, 0.005, .of = REDS}, {AREA, 1, 0, .of = WHITES}}},
    {"if: off", "", {{AREA, 0, 0}}},
    {"if: ''", "", {{AREA, 0, 0}}},
    {"if: photo.jpg", "", {{AREA, 1, 0}}, .rival = "if: 0"},
    {"unless: photo.jpg", "", {{AREA, 0, 0}}},
    {"unless: no", "", {{AREA, 1, 0}}, .rival = "unless: yes"},
};

static const KeyRow under_a_camera[] = {
    {"fixed: true", "", {{X, 0, 0.005}, {WIDTH, 1, 0}}},
};

static const KeyRow in_a_wide_picture[] = {
    {"pin: [1, -1]", "position: [-0.4, 0.2]", {{X, 1.6, 0.005}, {Y, -0.8, 0.005}}},
    {"pin: [-0.5, 0]", "", {{X, -1, 0.005}, {Y, 0, 0.005}}},
};

static const KeyRow followed[] = {
    {"name: first", "", {{X, 0.5, 0.005}}},
};

/* The text is clear, and the layer fills the picture. */
static const KeyRow beside_text[] = {
    {"avoid_text: 1", "", {{LEVEL, 0, 0.005, AT(0, 0)}, {LEVEL, 1, 0, AT(0.6, 0)}, {SHARPNESS, BELOW(0.2)}}},
    {"avoid_text: 0.75", "", {{LEVEL, 0.25, 0.005, AT(0, 0)}}},
};

/* A pale red square, in a scene that is turned blue on white. */
static const KeyRow under_a_look[] = {
    {"recolor: all", "", {{LEVEL, ABOVE(0.2), AT(0, 0), .of = BLUES}}, .rival = "recolor: none"},
    {"recolor: lightness",
     "",
     {{LEVEL, ABOVE(0.2), AT(0, 0), .of = REDS}, {LEVEL, BELOW(0.6), AT(0, 0), .of = WHITES}}},
    {"recolor: none", "", {{LEVEL, 0.8, 0.005, AT(0, 0), .of = WHITES}}},
};

/* A source of 0.6 lies over 0.2 on the left and 0.8 on the right. The formulas are those of CSS. */
#define LEVELS(left, right) \
    { {LEVEL, left, 0.006, AT(-0.25, 0)}, {LEVEL, right, 0.006, AT(0.25, 0)}, }

static const KeyRow blends[] = {
    {"blend: normal", "", LEVELS(0.6, 0.6)},
    {"blend: add", "", LEVELS(0.2 + 0.6, 1)},
    {"blend: screen", "", LEVELS(1 - 0.8 * 0.4, 1 - 0.2 * 0.4)},
    {"blend: multiply", "", LEVELS(0.2 * 0.6, 0.8 * 0.6)},
    {"blend: overlay", "", LEVELS(2 * 0.2 * 0.6, 1 - 2 * 0.2 * 0.4)},
    {"blend: soft-light", "", LEVELS(0.2 + 0.2 * (0.448 - 0.2), 0.8 + 0.2 * (0.8944 - 0.8))},
    {"blend: lighten", "", LEVELS(0.6, 0.8)},
    {"blend: darken", "", LEVELS(0.2, 0.6)},
    {"blend: difference", "", LEVELS(0.6 - 0.2, 0.8 - 0.6)},
    {"blend: erase", "opacity: 0.75", LEVELS(0.2 * 0.25, 0.8 * 0.25)},
};

static const KeyRow group[] = {
    {"layers: [{type: shape, size: 0.2, position: [0.2, 0]}]",
     "scale: 2, rotation: 90",
     {{X, 0, 0.005}, {Y, 0.4, 0.005}, {WIDTH, 0.4, 0}}},
    {"layers: [{type: shape}, {type: shape}]", "opacity: 0.5", {{LEVEL, 0.5, 0.005, AT(0, 0)}}},
    {"room: [10, 1]", "layers: [{type: shape}]", {{WIDTH, 0.4, 0}, {HEIGHT, 0.4, 0}}},
    {"room: [1, 10]", "layers: [{type: shape}]", {{WIDTH, 0.2, 0}}},
    {"room: 1", "layers: [{type: shape}]", {{WIDTH, 1, 0}}, .rival = "room: 4"},
};

#define WIDE(keys) "{size: 200x100, background: black, layers: [{" keys "}]}"

static const RowSet sets[] = {
    {"layer", LAYER(100, "@"), "type: shape", ROWS(layer)},
    {"layer", STAGE(100, "camera: {position: [0.2, 0], zoom: 0.5}, layers: [{type: shape, @}]"), "",
     ROWS(under_a_camera)},
    {"layer", WIDE("type: shape, size: 0.2, @"), "", ROWS(in_a_wide_picture)},
    {"layer",
     STAGE(100,
           "layers: [{type: koch, depth: 1, opacity: 0, @}, {type: koch, name: second, depth: 0, opacity: 0},"
           " {type: group, scale: 0.5, layers: [{type: shape, position: [first.depth, 0]}]}]"),
     "", ROWS(followed)},
    {"layer",
     STAGE(20, "layers: [{type: shape, position: [-0.5, 0], fill: '#333'},"
               " {type: shape, position: [0.5, 0], fill: '#ccc'}, {type: shape, fill: '#999', @}]"),
     "", ROWS(blends)},
    {"layer", STAGE(100, "layers: [{type: shape, size: 2, @}, {type: text, text: H, color: none}]"), "",
     ROWS(beside_text)},
    {"layer", STAGE(20, "look: {color: blue, background: white}, layers: [{type: shape, fill: '#fcc', @}]"),
     "", ROWS(under_a_look)},
    {"group", WIDE("type: group, @"), "", ROWS(group)},
};

TEST_ROWS(layer, sets)
