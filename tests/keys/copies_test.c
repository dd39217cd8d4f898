#include "support/key_rows.h"

/* A square of side 0.4 at the origin. Each copy is half as wide and half as far on, so they are at 0.5, 0.75
 * and so on. */
#define ROW_OF_SQUARES                                                                     \
    "system: {maps: [{scale: 0.5, translation: [0.5, 0]}]}, radius: 0.4, smallest: 0.25, " \
    "layers: [{type: shape, fill: white}]"
#define RED_THEN_BLUE "layers: [{type: shape, fill: red}, {type: shape, fill: blue}]"
#define NESTED "system: {maps: [{scale: 0.5}]}, smallest: 0.5, " RED_THEN_BLUE

static const KeyRow copies[] = {
    {RED_THEN_BLUE, "", {{AREA, 0.16 + 0.01, 0.004, .of = REDS}, {X, 0.5, 0.005, .of = BLUES}}},
    {"system: {maps: [{scale: 0.5, translation: [0, 0.5]}, {scale: 0.5, translation: [-0.5, 0]}]}",
     "",
     {{BLOBS, 1 + 2 + 4, 0}, {AREA, 0.16 + 2 * 0.04 + 4 * 0.01, 0.005}, {TOP, 0.8, 0.015}}},
    {"center: [0, 0.4]", "", {{TOP, 0.6, 0.015}, {Y, 0.1, 0.005, IN(0.65, -1, 1, 1)}}},
    {"radius: 0.2", "", {{AREA, 0.04 + 0.01 + 0.0025, 0.002}}},
    {"largest: 0.5", "", {{BLOBS, 2, 0}, {LEFT, 0.4, 0.015}}},
    {"smallest: 0.5", "", {{BLOBS, 2, 0}, {RIGHT, 0.6, 0.015}}},
    // Each takes 0.35 of the growth, so the first is half as wide, and the others have not begun.
    {"growth: 0.175", "center: [-0.4, 0]", {{AREA, 0.04, 0.002}, {X, -0.2, 0.005}}},
    {"in_place: true", "growth: 0.175, center: [-0.4, 0]", {{AREA, 0.04, 0.002}, {X, -0.4, 0.005}}},
    {"upright: 1",
     "system: {maps: [{scale: 0.5, rotation: 90}]}, center: [1, 0], largest: 0.5, smallest: 0.5, "
     "layers: [{type: shape, size: [2, 1]}]",
     {{WIDTH, 0.4, 0.025}, {HEIGHT, 0.2, 0.025}, {Y, 0.5, 0.005}}},
    {"front: small", NESTED, {{AREA, 0.04, 0.003, .of = BLUES}}},
    {"front: large", NESTED, {{AREA, 0, 0.001, .of = BLUES}}},
    {"symmetry: 3", "largest: 0.5", {{BLOBS, 3 * 2, 0}, {X, 0, 0.005}, {Y, 0, 0.005}}},
};

static const RowSet sets[] = {
    {"copies", LAYER(200, "type: copies, @"), ROW_OF_SQUARES, ROWS(copies)},
};

TEST_ROWS(copies, sets)
