/* The keys of flames, whose amounts are those of flam3's formulas. */
#include "support/key_rows.h"

#define PLAIN_TONE "size: 2, gamma: 1, gamma_threshold: 0, estimator_radius: 0, filter: 0, samples: 4"

static const KeyRow systems[] = {
    {"final: {scale: 2, translation: [-0.1, 0]}", "", POINT(0.5, 0.2)},
    {"symmetry: 3", "", {{BLOBS, 3, 0}, {LEFT, -0.15 - 0.0866, 0.025}}},
    {"symmetry: -3", "", {{BLOBS, 6, 0}}},
    {"flame: {size: 1}", "", POINT(0.6, 0.2)},
};

/* A point that goes from 0.5 left of the middle to 0.5 right of it in 60 frames. */
static void write_animation(void) {
    write_file("keys.flam3", "<flame time='0' size='2 2' scale='1'><xform weight='1' linear='1' "
                             "coefs='0 0 0 0 -0.49 0.01'/><palette>ffffff</palette></flame>"
                             "<flame time='60' size='2 2' scale='1'><xform weight='1' linear='1' "
                             "coefs='0 0 0 0 0.51 0.01'/><palette>ffffff</palette></flame>");
}

static const KeyRow animations[] = {
    {"animation: keys.flam3", "", {{X, -0.49, 0.012}, {X, 0.01, 0.012, .time = 1}}},
    {"frame: 45", "animation: keys.flam3", {{X, 0.26, 0.012}}},
};

static const KeyRow one_map[] = {
    // spherical divides a point by the square of its length.
    {"variations: {spherical: 1}", "a: 0, e: 1.6, f: 0.8", POINT(0.5, 0.25)},
    {"variations: {spherical: 0.5, linear: -0.25}", "a: 0, e: 1.6, f: 0.8", POINT(0.25 - 0.4, 0.125 - 0.2)},
    {"post: {rotation: 90, translation: [0, 0.1]}", "a: 0, e: 1.6, f: 0.8, variations: {spherical: 1}",
     POINT(-0.25, 0.6)},
};

/* This map's point is on the right, and the other's on the left. The picture is so large in the flame's own
 * units that density is low, where its logarithm is in proportion to it. */
#define BALANCE(left, right)                                         \
    {                                                                \
        { X, 0.49 * ((right) - (left)) / ((right) + (left)), 0.012 } \
    }
#define ON_THE_RIGHT IN(0, -1, 1, 1)

static const KeyRow second_map[] = {
    {"p: 3", "", BALANCE(1, 3)},
    // flam3 weighs a point by 10^log2(opacity).
    {"opacity: 0.5", "", BALANCE(1, 0.1)},
    // It is left 3 times in 4, and entered 1 time in 2.
    {"xaos: [3, 1]", "", BALANCE(0.75, 0.5)},
};

/* The maps take turns, and the other sets the color to 0. */
static const KeyRow colored_map[] = {
    {"color_speed: 0.25", "color: 1", {{PEAK, ABOVE(0.8), .of = GREENS, ON_THE_RIGHT}}},
    {"color: 0.5", "", {{PEAK, ABOVE(0.8), .of = GREENS, ON_THE_RIGHT}}},
};

/* One point, at [0.31, 0.11]. A pixel is 0.02, and a blur's deviation is a third of its radius plus a pixel.
 */
static const KeyRow of_a_point[] = {
    {"center: [0.5, -0.2]", "", POINT(-0.19, 0.31)},
    {"size: [1, 0.5]", "", POINT(0.62, 0.22)},
    {"size: [1, 4]", "", POINT(0.155, 0.055)},
    {"rotation: 90", "", POINT(-0.11, 0.31)},
    {"y_down: true", "", POINT(0.31, -0.11)},
    {"estimator_radius: 11", "estimator_curve: 0", {{SPREAD, 0.02 * (11 + 1) / 3, 0.008}}},
    {"estimator_minimum: 8", "estimator_radius: 9", {{SPREAD, 0.02 * (8 + 1) / 3, 0.008}}},
    {"filter: 4", "brightness: 2", {{SPREAD, 0.02 * 4 / 2, 0.004}}},
    // In a quarter of the area its density is 10,000 rather than 2,500: log(10,001) / 4 / log(2,501).
    {"supersample: 2", "brightness: 0.1", {{AREA, 0.294, 0.015, .over = "supersample: 1"}}},
};

/* The same point, at a height of 0.2. */
static const KeyRow of_a_raised_point[] = {
    {"pitch: 90", "", POINT(0.31, -0.2)},
    {"yaw: 90", "", POINT(0.11, -0.31)},
    {"perspective: 2.5", "", POINT(0.62, 0.22)},
    {"focus_height: 0.6", "perspective: 2.5", POINT(0.155, 0.055)},
};

/* At a height of 10, it is blurred over a radius of 0.3. The distance is uniform, so along one axis the
 * deviation is 0.3 / sqrt(6). The picture is so large in the flame's own units that tone is linear. */
#define BLURRED                        \
    {                                  \
        { SPREAD, 0.3 / 2.449, 0.015 } \
    }
static const KeyRow of_a_distant_point[] = {
    {"depth_of_field: 300", "", BLURRED},
    {"depth_of_field_x: 300 / 310 / 310", "", BLURRED},
    {"depth_of_field_y: 300 / 110 / 110", "", BLURRED},
};

static const KeyRow in_a_wide_picture[] = {
    {"size: [4, 1]", "size: 1", POINT(0.31, 0.11)},
};

/* Its color is 0.9 of the way through the first of the palette's 256 steps, where it turns from red to green.
 */
static const KeyRow between_colors[] = {
    {"palette_blend: 1", "", {{PEAK, ABOVE(0.6), .of = GREENS}}},
};

/* At a density of 1, the level before gamma is brightness x 268/256 x log(2). */
#define UNIT_LEVEL 0.7256
#define INSIDE IN(-0.4, -0.4, 0.4, 0.4)

/* A square of area 1, in a color whose red is 1 and whose green and blue are 0.25. */
static const KeyRow of_a_square[] = {
    {"brightness: 0.5", "", {{LEVEL, 0.5 * UNIT_LEVEL, 0.01, INSIDE}}},
    {"gamma: 2", "brightness: 0.25 / 0.7256", {{LEVEL, 0.5, 0.01, INSIDE}}},
    // A quarter of the way to the threshold, the line has three quarters of the say.
    {"gamma_threshold: 1",
     "gamma: 2, brightness: 0.25 / 0.7256",
     {{LEVEL, 0.75 * 0.25 + 0.25 * 0.5, 0.01, INSIDE}}},
    // Gamma then acts on each channel: sqrt(0.25 x 0.25) rather than 0.25 x sqrt(0.25).
    {"vibrancy: 0",
     "gamma: 2, brightness: 0.25 / 0.7256",
     {{LEVEL, 0.25, 0.01, INSIDE, .of = WHITES}, {LEVEL, 0.5, 0.01, INSIDE}}},
    {"vibrancy: 0.5",
     "gamma: 2, brightness: 0.25 / 0.7256",
     {{LEVEL, (0.25 + 0.125) / 2, 0.01, INSIDE, .of = WHITES}}},
    // At twice white, the saturation of 0.75 is divided by 2^power.
    {"highlight_power: 2", "brightness: 2 / 0.7256", {{LEVEL, 1 - 0.75 / 4, 0.015, INSIDE, .of = WHITES}}},
};

/* These two count points, so their picture has 40,000 pixels. A smaller one takes no fewer points. */
static const KeyRow of_a_large_point[] = {
    // All 400,000 points hit it, and 400,000^0.1 is 3.63.
    {"estimator_curve: 0.1",
     "estimator_radius: 39, samples: 10",
     {{SPREAD, 0.01 * (39 + 1) / 3 / 3.63, 0.004}}},
};

static const KeyRow of_a_large_square[] = {
    // The square has a quarter of the pixels, so each takes 80 hits. They vary by 1 / sqrt(80), and the
    // logarithm passes on 0.5 / log(2) of that.
    {"samples: 20", "brightness: 1", {{GRAIN, 0.0806, 0.006, INSIDE}}},
};

#define FLAME(keys) LAYER(100, "type: ifs, " keys)
#define A_POINT "color: white, system: {maps: [{e: 0.31, f: 0.11}], flame: {@}}"
#define A_SQUARE                                                                     \
    "color: '#ff4040', system: {flame: {@}, maps: [[0.5, 0, 0, 0.5, -0.25, -0.25], " \
    "[0.5, 0, 0, 0.5, 0.25, -0.25], [0.5, 0, 0, 0.5, -0.25, 0.25], [0.5, 0, 0, 0.5, 0.25, 0.25]]}"

static const RowSet sets[] = {
    {"system", FLAME("color: white, system: {maps: [{e: 0.3, f: 0.1}], @}"), "flame: {" PLAIN_TONE "}",
     ROWS(systems)},
    {"system", FLAME("system: {@}"), "flame: {" PLAIN_TONE "}", ROWS(animations), write_animation},
    {"map", FLAME("color: white, system: {flame: {" PLAIN_TONE "}, maps: [{@}]}"), "", ROWS(one_map)},
    {"map",
     FLAME("color: white, system: {flame: {size: 2000, brightness: 400, <<: {" PLAIN_TONE "}},"
           " maps: [{e: -490, f: 10, p: 1}, {e: 490, f: 10, @}]}"),
     "p: 1", ROWS(second_map)},
    {"map",
     FLAME("palette: [red, lime, blue, blue, blue], system: {flame: {brightness: 0.13, <<: {" PLAIN_TONE "}},"
           " maps: [{e: -0.49, f: 0.01, p: 1, color: 0, color_speed: 1}, {e: 0.49, f: 0.01, p: 1, xaos: [1, "
           "0], @}]}"),
     "", ROWS(colored_map)},
    {"flame",
     FLAME("palette: [red, {color: lime, at: 0.003}, lime], system: {flame: {@}, maps: [{e: 0.31, f: 0.11, "
           "color: 0.9 / 256}]}"),
     PLAIN_TONE ", brightness: 0.13", ROWS(between_colors)},
    {"flame", FLAME(A_POINT), PLAIN_TONE, ROWS(of_a_point)},
    {"flame", "{size: 200x100, background: black, layers: [{type: ifs, " A_POINT "}]}", PLAIN_TONE,
     ROWS(in_a_wide_picture)},
    {"flame",
     FLAME("color: white, system: {maps: [{a: 0, e: 0.31, f: 0.11, variations: {linear: 1, post_flatten: 1, "
           "post_ztranslate: 0.2}}], flame: {@}}"),
     PLAIN_TONE, ROWS(of_a_raised_point)},
    {"flame",
     FLAME("color: white, system: {maps: [{a: 0, e: 310, f: 110, variations: {linear: 1, post_flatten: 1, "
           "post_ztranslate: 10}}], flame: {@}}"),
     "size: 2000, brightness: 2000, <<: {" PLAIN_TONE "}", ROWS(of_a_distant_point)},
    {"flame", FLAME(A_SQUARE), PLAIN_TONE, ROWS(of_a_square)},
    {"flame", LAYER(200, "type: ifs, " A_POINT), PLAIN_TONE, ROWS(of_a_large_point)},
    {"flame", LAYER(200, "type: ifs, " A_SQUARE), PLAIN_TONE, ROWS(of_a_large_square)},
};

TEST_ROWS(flame, sets)
