#include "base/color_blend.h"
#include "support/parts.h"

static Color of_hue(double degrees, double chroma) {
    return color_from_oklab((Oklab){0.72, chroma * cos(radians(degrees)), chroma * sin(radians(degrees))}, 1);
}

static double distance(Color a, Color b) {
    return hypot(hypot(a.r - b.r, a.g - b.g), a.b - b.b);
}

Test(color_blend, any_two_hues_keep_their_chroma_and_end_as_they_are) {
    for (int pair = 0; pair < 24 * 24; pair++) {
        const Color from = of_hue(15 * floor(pair / 24.0), 0.11);
        const Color to = of_hue(15 * (pair % 24), 0.11);
        const HueWay way = hue_way_between(&from, &to, 1);
        const Oklab middle = color_to_oklab(color_blend(from, to, way, 0.5));
        EXPECT_BETWEEN(hypot(middle.a, middle.b), 0.1, 0.2);
        EXPECT_NEAR(distance(color_blend(from, to, way, 1e-7), from), 0, 1e-4);
        EXPECT_NEAR(distance(color_blend(from, to, way, 1 - 1e-7), to), 0, 1e-4);
    }
}

Test(color_blend, two_colors_take_the_short_way) {
    const Color from = of_hue(342, 0.11);
    const Color to = of_hue(242, 0.11);
    const Oklab middle = color_to_oklab(color_blend(from, to, hue_way_between(&from, &to, 1), 0.5));
    EXPECT_NEAR(atan2(middle.b, middle.a), radians(292 - 360), 0.03);
}

Test(color_blend, neighbors_go_round_the_same_way) {
    const Color from[] = {of_hue(0, 0.11), of_hue(0, 0.11), of_hue(0, 0.11)};
    const Color to[] = {of_hue(150, 0.11), of_hue(170, 0.11), of_hue(200, 0.11)};
    const HueWay way = hue_way_between(from, to, 3);
    for (int i = 0; i < 3; i++) {
        EXPECT_BETWEEN(color_to_oklab(color_blend(from[i], to[i], way, 0.5)).b, 0.08, 0.2);
    }
}

Test(color_blend, nothing_jumps_across_the_seam_or_through_gray) {
    const Color from = of_hue(30, 0.11);
    for (int step = 0; step < 3600; step++) {
        const double hue = step / 10.0;
        const double chroma = (step - 1800) * 5e-5;
        EXPECT_NEAR(distance(color_blend(from, of_hue(hue, 0.11), (HueWay){1}, 0.5),
                             color_blend(from, of_hue(hue + 0.1, 0.11), (HueWay){1}, 0.5)),
                    0, 0.01);
        EXPECT_NEAR(distance(color_blend(from, of_hue(150, chroma), (HueWay){1}, 0.5),
                             color_blend(from, of_hue(150, chroma + 5e-5), (HueWay){1}, 0.5)),
                    0, 0.01);
    }
}

Test(color_blend, fading_out_keeps_the_color) {
    const Color faded = color_blend(of_hue(30, 0.11), color_fade(of_hue(200, 0.11), 0), (HueWay){0}, 0.75);
    EXPECT_NEAR(distance(faded, of_hue(30, 0.11)), 0, 1e-4);
    EXPECT_NEAR(faded.a, 0.25, 1e-12);
}

Test(color_blend, yellow_on_the_way_is_bright_and_brief) {
    const Color orange = {1, 0.36, 0.15, 1};
    const Color teal = {0.12, 0.7, 0.6, 1};
    int yellows = 0;
    for (int step = 0; step <= 100; step++) {
        const Color color = color_blend(orange, teal, (HueWay){0}, step / 100.0);
        if (fabs(color.r - color.g) < 0.1) {
            yellows++;
            EXPECT_BETWEEN(color.g, 0.85, 1);
        }
    }
    EXPECT_BETWEEN(yellows, 1, 10);
}
