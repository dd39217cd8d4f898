/* Colors on the way from one palette to another. */
#include "base/color.h"
#include "support/scenes.h"

#define SQUARE \
    "maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 0], [0.5, 0, 0, 0.5, 0, 1], [0.5, 0, 0, 0.5, 1, 1]]"
#define BLUE_HUE "'oklch(0.7 0.12 260)'"
#define GOLD_HUE "'oklch(0.7 0.12 80)'"

static const FrostfernScene *scene_with(const char *keys) {
    return scene_of(format("{size: [24, 24], duration: 1, background: black, %s}", keys), "");
}

static Color mean_color(const FrostfernScene *scene, double time) {
    const Picture picture = draw(scene, time);
    const double red = total_of(picture, RED);
    const double green = total_of(picture, GREEN);
    const double blue = total_of(picture, BLUE);
    const double most = larger(larger(red, green), blue);
    return (Color){red / most, green / most, blue / most, 1};
}

static double saturation_at(const FrostfernScene *scene, double time) {
    return color_to_hsv(mean_color(scene, time)).saturation;
}

Test(morph_colors, opposite_hues_do_not_meet_in_gray) {
    static const char *const layers[] = {
        "system: {0s: {" SQUARE ", palette: [" BLUE_HUE "]}, 1s: {from: carpet, palette: [" GOLD_HUE "]}}",
        "system: {" SQUARE "}, palette: {0s: [" BLUE_HUE "], 1s: [" GOLD_HUE "]}",
        "system: {" SQUARE "}, colors: {0s: [" BLUE_HUE "], 1s: [" GOLD_HUE "]}",
        "system: silk, palette: {0s: [" BLUE_HUE "], 1s: [" GOLD_HUE "]}",
        ("colors: [" BLUE_HUE ", " GOLD_HUE "], pairs: [[1, 2], [2, 1]], morph: linear, system: {"
         "0s: {maps: [[0.5, 0, 0, 0.5, 0, 0, 1], [0.5, 0, 0, 0.5, 1, 0, 0]]},"
         "1s: {maps: [[0.5, 0, 0, 0.5, 1, 0, 0], [0.5, 0, 0, 0.5, 0, 0, 1]]}}")};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        const FrostfernScene *scene = scene_with(format("layers: [{type: ifs, %s}]", layers[i]));
        check_between(saturation_at(scene, 0.5) / smaller(saturation_at(scene, 0), saturation_at(scene, 1)),
                      0.7, INFINITY, layers[i], __FILE__, __LINE__);
    }
}

/* The two colors are 100 degrees apart midway, and then come to be 180 and 280 apart. */
Test(morph_colors, a_piece_stays_vivid_while_its_colors_have_keys) {
    const FrostfernScene *scene = scene_with(
        "layers: [{type: ifs, pairs: [[1, 2], [2, 1]], morph: linear, colors: {"
        "0s: ['oklch(0.7 0.12 0)', 'oklch(0.7 0.12 20)'], 0.5s: ['oklch(0.7 0.12 0)', 'oklch(0.7 0.12 100)'],"
        "0.6s: ['oklch(0.7 0.12 0)', 'oklch(0.7 0.12 190)'], 0.7s: ['oklch(0.7 0.12 0)', 'oklch(0.7 0.12 "
        "280)']},"
        "system: {0s: {maps: [[0.5, 0, 0, 0.5, 0, 0, 1], [0.5, 0, 0, 0.5, 1, 0, 0]]},"
        "1s: {maps: [[0.5, 0, 0, 0.5, 1, 0, 0], [0.5, 0, 0, 0.5, 0, 0, 1]]}}}]");
    for (int step = 50; step < 80; step++) {
        EXPECT_BETWEEN(saturation_at(scene, step / 100.0), 0.3, 1);
    }
}

Test(morph_colors, the_way_round_holds_while_an_end_changes_hue) {
    const FrostfernScene *scene =
        scene_with("layers: [{type: ifs, system: {" SQUARE "}, palette: {0s: [" BLUE_HUE "], "
                   "1s: [{0.4s: 'oklch(0.7 0.12 60)', 0.6s: 'oklch(0.7 0.12 100)'}]}}]");
    for (int step = 40; step < 60; step++) {
        const Color before = mean_color(scene, step / 100.0);
        const Color after = mean_color(scene, (step + 1) / 100.0);
        EXPECT_NEAR(hypot(before.r - after.r, before.g - after.g), 0, 0.1);
    }
}

Test(morph_colors, a_gradient_and_a_plain_color_still_mix_in_a_straight_line) {
    static const char *const paints[] = {"{gradient: {0s: [" BLUE_HUE "], 1s: [" GOLD_HUE "]}}",
                                         "{0s: " BLUE_HUE ", 1s: " GOLD_HUE "}"};
    for (size_t i = 0; i < COUNT_OF(paints); i++) {
        const char *text = format("{size: [8, 8], duration: 1, background: %s}", paints[i]);
        EXPECT_NEAR(saturation_at(scene_of(text, ""), 0.5), 0, 0.02);
    }
}
