/* Shapes and images. */
#include "support/key_rows.h"

static const KeyRow shape[] = {
    {"shape: rectangle", "", {{AREA, 1, 0.001}, {WIDTH, 1, 0}}},
    {"shape: circle", "", {{AREA, PI / 4, 0.005}, {WIDTH, 1, 0.02}}},
    // A triangle on the unit circle has an area of 3 sqrt(3) / 4.
    {"shape: polygon", "", {{AREA, 1.299, 0.005}, {HEIGHT, 1.5, 0.03}}},
    {"shape: line", "stroke_width: 0.04", {{HEIGHT, 0.04, 0}, {AREA, 0.04, 0.002}}},
    {"shape: arrow",
     "stroke_width: 0.04",
     {{HEIGHT, ABOVE(0.08), IN(0, -1, 1, 1)}, {HEIGHT, 0.04, 0, IN(-1, -1, 0, 1)}, {RIGHT, 0.5, 0.04}}},
    {"size: [1.2, 0.4]", "", {{WIDTH, 1.2, 0}, {HEIGHT, 0.4, 0}}},
    {"size: [1.2, 0.4]", "shape: circle", {{AREA, PI * 0.6 * 0.2, 0.005}, {WIDTH, 1.2, 0.02}}},
    {"size: [1.2, 0.4]", "points: box", {{WIDTH, 0.8, 0}, {HEIGHT, 0.4, 0}}},
    {"radius: 0.3", "", {{AREA, 1 - (4 - PI) * 0.3 * 0.3, 0.003}}},
    {"radius: 0.3", "shape: circle", {{AREA, PI * 0.3 * 0.3, 0.003}}},
    {"from: [-0.7, 0.6]", "shape: line", {{X, -0.1, 0.01}, {Y, 0.3, 0.01}}},
    {"to: [0.7, -0.4]", "shape: line", {{X, 0.1, 0.01}, {Y, -0.2, 0.01}}},
    {"points: [[0, 0], [0.9, 0], [0, -0.6]]", "", {{AREA, 0.27, 0.003}, {X, 0.3, 0.005}, {Y, -0.2, 0.005}}},
    {"points: {sides: 6}", "", {{AREA, 2.598, 0.005}}},
    // Each corner's triangle, an eighth of the square, keeps the two thirds under its parabola.
    {"smooth: true",
     "points: [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]]",
     {{AREA, 5.0 / 6, 0.004}}},
    {"smooth: true",
     "shape: line, points: [[-0.8, 0], [0, 0.8], [0.8, 0]], stroke_width: 0.04",
     {{TOP, 0.42, 0.025}, {WIDTH, 1.64, 0.045}}},
    {"fill: '#00cc00'", "", {{AREA, 0.8, 0.003, .of = GREENS}}},
    {"stroke: red", "stroke_width: 0.04", {{AREA, 4 * 0.04, 0.003, .of = REDS}, {LEVEL, 0, 0, AT(0, 0)}}},
    {"stroke_width: 0.12", "shape: line, scale: 0.5", {{HEIGHT, 0.12, 0}}},
    {"trim: 0.3", "shape: line", {{LEFT, -0.5, 0.02}, {RIGHT, -0.2, 0.02}}},
    {"trim: 0.875", "fill: red, stroke: blue", {{LEVEL, 0.5, 0.01, AT(0, 0)}}},
};

/* Twice as wide as it is high, with the left quarter red and the rest blue. */
static void write_picture(void) {
    const FrostfernScene *scene = scene_of("{size: 200x100, background: blue, layers: [{type: shape, size: "
                                           "[1, 2], position: [-1.5, 0], fill: red}]}",
                                           "");
    REQUIRE(frostfern_scene_write(scene, settings_with(""), "flag.png") == FROSTFERN_OK);
}

static const KeyRow image[] = {
    {"file: flag.png", "file: ''", {{WIDTH, 2, 0}, {HEIGHT, 1, 0}, {X, -0.75, 0.01, .of = REDS}}},
    {"size: [1.2, 1.6]", "", {{WIDTH, 1.2, 0}, {HEIGHT, 0.6, 0}}},
    {"fit: contain", "size: 1.2", {{HEIGHT, 0.6, 0}, {AREA, 0.3 * 0.6, 0.01, .of = REDS}}},
    {"fit: cover",
     "size: [1.2, 0.8]",
     {{WIDTH, 1.2, 0}, {HEIGHT, 0.8, 0}, {AREA, 0.2 * 0.8, 0.01, .of = REDS}}},
    {"radius: 0.4", "", {{AREA, -(4 - PI) * 0.4 * 0.4, 0.005, .minus = "radius: 0"}}},
    {"stroke: lime", "size: 1.2, stroke_width: 0.04", {{AREA, 3.6 * 0.04, 0.01, .of = GREENS}}},
    {"stroke_width: 0.08", "size: 2.4, scale: 0.5, stroke: lime", {{AREA, 3.6 * 0.08, 0.01, .of = GREENS}}},
};

static const RowSet sets[] = {
    {"shape", LAYER(100, "type: shape, @"), "", ROWS(shape)},
    {"image", LAYER(100, "type: image, @"), "file: flag.png", ROWS(image), write_picture},
};

TEST_ROWS(shape, sets)
