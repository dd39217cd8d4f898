/* The layers that write out a system's numbers. Each digit, point and sign is one blob. */
#include "support/key_rows.h"

#define TWO_MAPS "{maps: [[0.5, 0, 0, 0.5, 0, 0, 1], [0.5, 0, 0, 0.5, -1, -1, 3]]}"

/* A layer fills its box but for margins. Half of a bracket's stroke may lie outside. */
static const KeyRow panel[] = {
    {"font: Lato Black", "", {{AREA, ABOVE(1.3), .of = WHITES, .over = "font: Lato"}}},
    {"size: [0.8, 1.6]", "", {{WIDTH, 0.73, 0.075}}},
    {"size: [1.6, 0.2]", "", {{HEIGHT, 0.18, 0.03}}},
};

/* 0.88 has more ink than 0.11, so it draws the middle of the ink toward its own place. */
#define HEAVY(letter) \
    "system: {maps: [{" #letter ": 0.88, <<: {a: 0.11, b: 0.11, c: 0.11, d: 0.11, e: 0.11, f: 0.11}}]}"
#define BEYOND(axis, letter) \
    { axis, ABOVE(0.001), .of = REDS, .minus = HEAVY(letter) }

/* Six numbers and a badge have the map's color. */
static const KeyRow matrix[] = {
    {"system: {maps: [[-0.5, 0, 0, -0.5, -1, 0]]}", "", {{BLOBS, 6 * 4 + 3 + 1, 0, .of = REDS}}},
    {HEAVY(a), "", {BEYOND(Y, c), BEYOND(Y, d)}, .rival = HEAVY(c)},
    {HEAVY(b), "", {BEYOND(X, a), BEYOND(Y, c), BEYOND(Y, d)}, .rival = HEAVY(c)},
    {HEAVY(d), "", {BEYOND(X, c)}, .rival = HEAVY(a)},
    {HEAVY(e), "", {BEYOND(X, b), BEYOND(Y, f)}, .rival = HEAVY(f)},
    {"colors: [lime]", "", {{BLOBS, 6 * 4 + 1, 0, .of = GREENS}, {AREA, 0, 0, .of = REDS}}},
    {"decimals: 1", "", {{BLOBS, 6 * 3 + 1, 0, .of = REDS}}},
    {"map: 2", "", {{BLOBS, 6 * 4 + 2 + 1, 0, .of = BLUES}, {AREA, 0, 0, .of = REDS}}},
};

/* Only the cell that changes is green. */
#define CHANGING(letter) "system: {maps: [{" #letter ": {0s: 0.5, 4s: 0.2}}]}"
#define RIGHT_OF(letter)                                           \
    {                                                              \
        { X, ABOVE(0.1), .of = GREENS, .minus = CHANGING(letter) } \
    }

static const KeyRow coefficients[] = {
    {CHANGING(b), "mark: lime", RIGHT_OF(a)},
    {CHANGING(c), "mark: lime", RIGHT_OF(b)},
    {CHANGING(d), "mark: lime", RIGHT_OF(c)},
    {CHANGING(e), "mark: lime", RIGHT_OF(d)},
    {CHANGING(f), "mark: lime", RIGHT_OF(e)},
    // One more row has seven numbers and a badge.
    {"system: {maps: [[0.5, 0, 0, 0.5, 0, 0]]}", "", {{BLOBS, -(7 * 4 + 2 + 1), 0, .minus = ""}}},
    {"colors: [lime, red]",
     "",
     {{Y, ABOVE(-0.03), .of = GREENS}, {Y, BELOW(-0.05), .of = REDS}, {X, BELOW(-0.5), .of = REDS}}},
    {"decimals: 1", "", {{BLOBS, -2 * 7, 0, .minus = "decimals: 2"}}},
    {"mark: lime",
     "system: {maps: [{a: {0s: 0.5, 4s: 0.2}, d: 0.5}]}",
     {{BLOBS, 4, 0, .of = GREENS}, {X, BELOW(-0.4), .of = GREENS}}},
};

static const KeyRow chances[] = {
    // Red goes from a quarter of the wheel to three quarters. Its badge stays as it is.
    {"system: {maps: [[0.5, 0, 0, 0.5, 0, 0, 3], [0.5, 0, 0, 0.5, 1, 1, 1]]}",
     "",
     {{AREA, 3, 0.15, .of = REDS, .over = ""}}},
    {"colors: [lime, red]",
     "",
     {{Y, ABOVE(0.1), .of = GREENS},
      {AREA, 1, 0.01, .of = REDS, .over = "colors: [blue, red]"},
      {Y, BELOW(0), .of = REDS}}},
    {"decimals: 2", "", {{BLOBS, 2 * 3, 0, .of = WHITES, .minus = "decimals: 0"}}},
    // Red has the first quarter turn from the top.
    {"pointer: 2.125", "", {{PEAK, 1, 0, .of = REDS}, {PEAK, BELOW(0.7), .of = BLUES}}},
    {"pointer: 0.875", "", {{PEAK, BELOW(0.7), .of = REDS}, {PEAK, 1, 0, .of = BLUES}}},
    {"pointer: 0.125",
     "",
     {{TILT, 45, 2, .of = WHITES, IN(-1, -1, 0.15, 1)}, {Y, ABOVE(0.05), .of = WHITES, IN(-1, -1, 0.15, 1)}}},
};

/* Of three maps, the likeliest keeps its row, and the other two share one. */
#define THREE_MAPS                                                                                        \
    "colors: [red, lime, blue], system: {maps: [{a: 0.5, p: 1}, {a: 0.5, e: 1, p: 2}, {a: 0.5, f: 1, p: " \
    "1}]}"

static const KeyRow map_list[] = {
    {"rows: 2",
     THREE_MAPS,
     {{BLOBS, -1, 0, .of = REDS, .minus = "rows: 3"}, {BLOBS, 0, 0, .of = GREENS, .minus = "rows: 3"}}},
    {"more: ooooooo", "rows: 2, " THREE_MAPS, {{BLOBS, 6, 0, .of = WHITES, .minus = "more: o"}}},
};

#define PANEL(type) #type, LAYER(600, "type: " #type ", @"), "colors: [red, blue], system: " TWO_MAPS

static const RowSet sets[] = {
    {PANEL(matrix), ROWS(panel)},          {PANEL(matrix), ROWS(matrix)},
    {PANEL(coefficients), ROWS(panel)},    {PANEL(coefficients), ROWS(coefficients)},
    {PANEL(chances), ROWS(panel)},         {PANEL(chances), ROWS(chances)},
    {PANEL(coefficients), ROWS(map_list)}, {PANEL(chances), ROWS(map_list)},
};

TEST_ROWS(panel, sets)
