/* `morph`, `pairs` and `variant`, on every layer that has them. A morph's picture is compared with that of
 * the system which mathematics says it has reached. */
#include "keys/systems.h"
#include "support/key_rows.h"

#define MORPH(from, to) "system: {0s: " from ", 4s: " to "}"
#define SHOWS(system, seconds) \
    { DIFFERENCE, 0, 0.003, .time = (seconds), .from = "system: " system }

/* The gasket's maps 2, 3 and 1. */
#define REORDERED "{maps: [[0.5, 0, 0, 0.5, 0.25, 0], [0.5, 0, 0, 0.5, 0, 0.25], [0.5, 0, 0, 0.5, 0, 0]]}"
#define A_QUARTER_REORDERED \
    "{maps: [[0.5, 0, 0, 0.5, 0.0625, 0], [0.5, 0, 0, 0.5, 0.1875, 0.0625], [0.5, 0, 0, 0.5, 0, 0.1875]]}"

/* A middle piece that turns, and four corners that keep the box from -0.8 to 0.8. */
#define CROSS(degrees)                                                  \
    "{maps: [{scale: 0.3, rotation: " #degrees                          \
    "}, [0.3, 0, 0, 0.3, -0.56, -0.56], [0.3, 0, 0, 0.3, 0.56, -0.56]," \
    " [0.3, 0, 0, 0.3, -0.56, 0.56], [0.3, 0, 0, 0.3, 0.56, 0.56]]}"

static const KeyRow by_maps[] = {
    // Each piece is paired with its like, so nothing moves. The pairs come in the second system's order.
    {"morph: auto", MORPH(GASKET, REORDERED), {SHOWS(REORDERED, 1)}},
    {"morph: linear", MORPH(GASKET, REORDERED), {SHOWS(A_QUARTER_REORDERED, 1)}},
    {"pairs: [[1, 3], [2, 1], [3, 2]]", MORPH(GASKET, REORDERED) ", morph: linear", {SHOWS(GASKET, 1)}},
};

static const KeyRow turning[] = {
    {"morph: polar", MORPH(CROSS(-60), CROSS(60)), {SHOWS(CROSS(0), 2)}, .rival = "morph: linear"},
};

static const KeyRow variants[] = {
    {"variant: 2",
     MORPH("fern", "dragon"),
     {{DIFFERENCE, ABOVE(0.003), .time = 2, .from = ""}, SHOWS("fern", 0)}},
};

/* A table makes room for all the maps on its way, so even its first frame depends on the path. */
static const KeyRow variants_of_a_table[] = {
    {"variant: 2", MORPH("fern", "dragon"), {{DIFFERENCE, ABOVE(0.003), .time = 2, .from = ""}}},
};

/* Where a method has one path, every number gives it. */
static const KeyRow one_path[] = {
    {"variant: 3",
     MORPH(GASKET, CROSS(0)) ", morph: polar",
     {{DIFFERENCE, 0, 0, .time = 2, .from = ""}},
     .inert = true},
};

/* These two have no maps between their ends, so a layer that shows maps fades out as one end, and in as the
 * other. */
#define STILL_AT(seconds) \
    { DIFFERENCE, 0, 0.02, .time = (seconds), .from = "morph: linear, " HELD }
#define HELD "system: {0s: " GASKET ", 1.9s: " GASKET ", 2.1s: " CROSS(0) ", 4s: " CROSS(0) "}"
static const KeyRow without_maps[] = {
    {"morph: flow", MORPH(GASKET, CROSS(0)), {STILL_AT(0.02), {PEAK, 0, 0.01, .time = 2}, STILL_AT(3.98)}},
    {"morph: fade", MORPH(GASKET, CROSS(0)), {STILL_AT(0.02), {PEAK, 0, 0.01, .time = 2}, STILL_AT(3.98)}},
};

#define LOWER_LEFT IN(-1, -1, -0.1, -0.1)
#define UPPER_RIGHT IN(0.05, 0.05, 1, 1)
#define FAR_SQUARE                                                                                         \
    "{maps: [[0.5, 0, 0, 0.5, -0.4, -0.4], [0.5, 0, 0, 0.5, -0.15, -0.4], [0.5, 0, 0, 0.5, -0.4, -0.15], " \
    "[0.5, 0, 0, 0.5, -0.15, -0.15]]}"

static const KeyRow ifs[] = {
    // Maps pair in their order, so each keeps its color, where `auto` would mix red with blue.
    {"morph: polar",
     MORPH(GASKET, REORDERED) ", colors: [red, lime, blue]",
     {{PEAK, ABOVE(0.8), .of = REDS, .time = 2}}},
    // The middle piece's own middle piece is turned by -180 and by 180 degrees, so halfway it is whole: 0.3^2
    // of the box. The rest of the middle piece has come to a point, as all of it would in a linear morph.
    {"morph: flow",
     MORPH(CROSS(-90), CROSS(90)) ", pairs: [[1, 1], [2, 2], [3, 3], [4, 4], [5, 5]], exposure: 4",
     {{WIDTH, 0.09 * 1.6, 0.03, .time = 2, IN(-0.3, -0.3, 0.3, 0.3)}},
     .rival = "morph: linear"},
    {"morph: fade",
     MORPH(SQUARE, FAR_SQUARE) ", fit: false",
     {{AREA, 0.75, 0.03, .time = 1, UPPER_RIGHT, .over = "system: " SQUARE},
      {AREA, 0.25, 0.03, .time = 1, LOWER_LEFT, .over = "system: " FAR_SQUARE}}},
};

#define GASKET_OF(half) \
    "{maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, " #half ", 0], [0.5, 0, 0, 0.5, 0, " #half "]]}"

/* `auto` and `polar` take the box evenly from one end's to the other's. It is all that axes show. */
static const KeyRow growing[] = {
    {"morph: auto", MORPH(GASKET, GASKET_OF(0.75)), {SHOWS(GASKET_OF(0.5), 2)}, .rival = "morph: fade"},
    {"morph: polar", MORPH(GASKET, GASKET_OF(0.75)), {SHOWS(GASKET_OF(0.5), 2)}, .rival = "morph: fade"},
};

static const KeyRow steady_box[] = {
    {"morph: polar", MORPH(GASKET, REORDERED), {SHOWS(GASKET, 2)}, .rival = "morph: linear"},
};

/* A wheel shows only the weights. Two systems of the same picture, with their maps in opposite orders. */
#define HALVES(first, second, p, q) \
    "{maps: [[0.5, 0, 0, 0.5, " #first ", 0, " #p "], [0.5, 0, 0, 0.5, " #second ", 0, " #q "]]}"
#define SHOWS_IN_RED(system, seconds) \
    { DIFFERENCE, 0, 0.03, .of = REDS, .time = (seconds), .from = "system: " system }
#define SWAPPING MORPH(HALVES(0, 1, 1, 3), HALVES(1, 0, 3, 1))

static const KeyRow chances[] = {
    // The maps are paired across, so red and blue mix.
    {"morph: auto", SWAPPING, {{PEAK, BELOW(0.1), .of = REDS, .time = 2}, {PEAK, 1, 0, .of = REDS}}},
    {"morph: linear", SWAPPING, {SHOWS_IN_RED(HALVES(0, 1, 3, 5), 1)}},
    {"morph: polar",
     MORPH(HALVES(0, 1, 1, 3), HALVES(0, 1, 3, 1)),
     {{DIFFERENCE, 0, 0.03, .of = REDS, .time = 2, .from = "morph: linear"}},
     .rival = "morph: fade"},
    {"pairs: [[1, 2], [2, 1]]", SWAPPING ", morph: linear, colors: [white]", {SHOWS(HALVES(0, 1, 1, 3), 2)}},
};

#define IFS "ifs", LAYER(100, "type: ifs, @"), "size: 1.6, colors: [white]"
#define ORBIT "orbit", LAYER(100, "type: orbit, count: 200, from: [0, 0], radius: 0.04, @"), "colors: [white]"
#define FRAMES_LAYER "frames", LAYER(100, "type: frames, attractor: false, @"), "colors: [white]"
#define AXES "axes", LAYER(100, "type: axes, step: 0.1, @"), ""
#define MATRIX "matrix", LAYER(100, "type: matrix, @"), "colors: [white], decimals: 2"
#define COEFFICIENTS \
    "coefficients", LAYER(100, "type: coefficients, mark: none, @"), "colors: [white], decimals: 2"
#define CHANCES "chances", LAYER(100, "type: chances, @"), "colors: [red, blue]"

static const RowSet sets[] = {
    {IFS, ROWS(by_maps)},
    {IFS, ROWS(turning)},
    {IFS, ROWS(ifs)},
    {ORBIT, ROWS(by_maps)},
    {ORBIT, ROWS(turning)},
    {ORBIT, ROWS(without_maps)},
    {FRAMES_LAYER, ROWS(by_maps)},
    {FRAMES_LAYER, ROWS(turning)},
    {FRAMES_LAYER, ROWS(without_maps)},
    {AXES, ROWS(by_maps)},
    {AXES, ROWS(growing)},
    {AXES, ROWS(steady_box)},
    {FRAMES_LAYER ", fit: false", ROWS(growing)},
    {AXES, ROWS(without_maps)},
    {MATRIX, ROWS(by_maps)},
    {MATRIX, ROWS(turning)},
    {MATRIX, ROWS(without_maps)},
    {COEFFICIENTS, ROWS(by_maps)},
    {COEFFICIENTS, ROWS(turning)},
    {COEFFICIENTS, ROWS(without_maps)},
    {IFS, ROWS(variants)},
    {ORBIT, ROWS(variants)},
    {FRAMES_LAYER, ROWS(variants)},
    {MATRIX, ROWS(variants)},
    {COEFFICIENTS, ROWS(variants_of_a_table)},
    {IFS, ROWS(one_path)},
    {AXES, ROWS(one_path)},
    {CHANCES, ROWS(one_path)},
    {CHANCES, ROWS(chances)},
    {CHANCES, ROWS(without_maps)},
};

TEST_ROWS(morph, sets)
