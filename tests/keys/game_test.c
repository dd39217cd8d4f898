/* The classroom chaos game: a system of corners, an orbit that letters them, and a die. */
#include "support/key_rows.h"

static const KeyRow systems[] = {
    // On the unit circle, the square's corners are at sqrt(1/2).
    {"corners: 4", "", {{WIDTH, 1.414, 0.03}, {HEIGHT, 1.414, 0.03}}},
    {"corners: 3",
     "",
     {{X, -0.433, 0.02, .of = REDS}, {Y, -0.25, 0.02, .of = REDS}, {Y, 0.5, 0.02, .of = BLUES}}},
    {"corners: [[-0.8, 0.4], [0.4, 0.4]]", "", {{X, -0.5, 0.02, .of = REDS}, {X, 0.1, 0.02, .of = GREENS}}},
    {"ratio: 3/4", "corners: [[-0.8, 0], [0.8, 0]]", {{RIGHT, -0.4, 0.03, .of = REDS}}},
    {"ratio: {0s: 1/2, 4s: 1}",
     "corners: [[-0.8, 0], [0.8, 0]]",
     {{RIGHT, -0.4, 0.03, .of = REDS, .time = 2}}},
};

/* Beyond the left corner's dot, there is only its letter. */
#define LETTER IN(-1, -1, -0.56, 1)

static const KeyRow orbit[] = {
    {"corners: 1",
     "",
     {{X, -0.5, 0.01, .of = REDS, IN(-0.56, -1, 0, 1)},
      {BLOBS, 1, 0, .of = REDS, LETTER},
      {X, -0.68, 0.02, LETTER}}},
    {"corners: 0.5", "", {{PEAK, 0.5, 0.02, .of = REDS, LETTER}}},
    {"font: Lato Black", "corners: 1", {{AREA, ABOVE(1.3), LETTER, .over = "font: Lato"}}},
};

/* Of a legend that is 1.8 wide in all: the letters, and the die itself. */
#define LETTERS IN(0.68, -1, 1, 1)
#define THE_DIE IN(-1, -1, -0.1, 1)

static const KeyRow die[] = {
    {"choices: 5", "", {{BLOBS, 5, 0, LETTERS}}},
    {"count: 1", "colors: [red]", {{AREA, ABOVE(0.2), .of = REDS, THE_DIE}}},
    {"seed: 11", "count: 1", {{DIFFERENCE, ABOVE(0.01), .from = ""}}},
    {"colors: [red, lime, blue]", "", {{Y, ABOVE(0.2), .of = REDS}, {Y, 0, 0.02, .of = GREENS}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.3), LETTERS, .over = "font: Lato"}}},
    {"size: [0.9, 1.8]", "", {{WIDTH, 0.5, 0.03, .over = ""}}},
};

static const KeyRow die_gauges[] = {
    {"face", "count: 0", {{READING, 0, 0}}},
    {"face", "count: 4.2", {{READING, 0, 0}}},
    {"face", "count: 4.5", {{READING, 3.5, 2.5}}},
};

static const KeyRow orbit_gauges[] = {{"progress", "count: {0s: 7.75, 1s: 9}", {{READING, 7.75, 0.002}}}};

static const RowSet sets[] = {
    {"system", LAYER(100, "type: ifs, fit: false, colors: [red, lime, blue], system: {@}"), "",
     ROWS(systems)},
    {"orbit", LAYER(200, "type: orbit, @"),
     "system: {corners: [[-0.5, 0], [0.5, 0]]}, fit: false, count: 0, from: [0, 1], radius: 0.03, colors: "
     "[red, lime]",
     ROWS(orbit)},
    {"die", LAYER(200, "type: die, @"), "count: 0, size: 1.8, colors: [white]", ROWS(die)},
    {"die", GAUGES, "", ROWS(die_gauges)},
    {"orbit", GAUGES, "system: gasket", ROWS(orbit_gauges)},
};

TEST_ROWS(game, sets)
