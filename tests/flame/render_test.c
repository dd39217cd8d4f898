/* From orbits to pixels: every CPU's loops, any number of threads, and what single precision must not lose.
 */
#include "support/check.h"
#include "support/files.h"
#include "support/scenes.h"

TestSuite(flame_render, .init = enter_scratch, .fini = leave_scratch);

/* Most of it lies outside the picture. It has xaos, a faint map, a hidden one and a final one. */
static const FrostfernScene *awkward_flame(const char *tone) {
    write_file("a.flame",
               format("<flame size='75 141' scale='90' center='.3 0' background='.2 .1 .4' %s>"
                      "<xform weight='1' linear='1' coefs='.6 .2 -.2 .6 .5 0' chaos='1 0 2'/>"
                      "<xform weight='1' color='1' linear='1' coefs='.7 0 0 .5 -.4 .3' opacity='.5'/>"
                      "<xform weight='.3' color='.5' linear='1' coefs='0 .8 .8 0 0 -.6' opacity='0'/>"
                      "<finalxform linear='1' bubble='.3' coefs='1 0 0 1 0 0'/>"
                      "<palette>ff8000 2040ff</palette></flame>",
                      tone));
    return scene_of("a.flame", "");
}

Test(flame_render, threads_and_cpus_draw_one_picture) {
    static const char *const tones[] = {"", "brightness='30' highlight_power='1.5' vibrancy='.4'",
                                        "supersample='3' filter='2' highlight_power='-.5' brightness='30'"};
    for (size_t i = 0; i < COUNT_OF(tones); i++) {
        const FrostfernScene *scene = awkward_flame(tones[i]);
        const Picture first = draw_with(scene, 0, "threads=1 quality=0.03");
        EXPECT(count_above(first, RED, 80) > 200);
        EXPECT_EQUAL(largest_difference(first, draw_with(scene, 0, "threads=2 quality=0.03")), 0);
        EXPECT_EQUAL(largest_difference(first, draw_with(scene, 0, "threads=9 quality=0.03")), 0);
        EXPECT(rms_difference(first, draw_with(scene, 0, "cpu=portable quality=0.03")) < 0.3);
    }
}

static Picture drawn_linearly(const char *maps) {
    write_file("a.flame", format("<flame size='80 80' scale='32' estimator_radius='0' filter='0' gamma='1' "
                                 "brightness='1'>%s<palette>ffffff ffffff</palette></flame>",
                                 maps));
    return draw_with(scene_of("a.flame", ""), 0, "quality=0.2");
}

#define EVERYWHERE "<xform weight='1' square='1' opacity='0' chaos='0 1'/>"

/* The sine of an even spread of angles has the density 1 / (pi sqrt(1 - x^2)). */
Test(flame_render, sines_of_huge_angles_spread_as_in_double_precision) {
    static const char *const factors[] = {"1e5", "1e7", "1e9"};
    for (size_t i = 0; i < COUNT_OF(factors); i++) {
        const Picture picture = drawn_linearly(
            format(EVERYWHERE "<xform weight='1' sinusoidal='1' coefs='%s 0 0 %s 0 0' chaos='1 0'/>",
                   factors[i], factors[i]));
        double level = 0;
        for (int y = 36; y < 44; y++) {
            for (int x = 36; x < 44; x++) {
                level += value_at(picture, x, y, RED) / (64.0 * 255);
            }
        }
        // Half of the points are hidden.
        EXPECT_NEAR(level, 268.0 / 256 * log1p(0.5 / (M_PI * M_PI)), 0.004);
        EXPECT(count_above(picture, RED, 4) > 62 * 62);
    }
}

Test(flame_render, an_angle_of_infinity_restarts_the_orbit) {
    // The last map shows where the orbits start again: all over the square from -1 to 1.
    const Picture picture = drawn_linearly("<xform weight='1' cpow='1' cpow_power='0' coefs='0 0 0 0 .3 .2' "
                                           "chaos='0 1'/><xform weight='1' linear='1' chaos='1 0'/>");
    EXPECT_NEAR(count_above(picture, RED, 10), 64 * 64, 150);
}

Test(flame_render, orbits_settle_longer_where_one_map_is_nearly_always_taken) {
    // The attractor is the stretch of the x axis from 0 to 1. Orbits start all around it.
    const Picture picture = drawn_linearly("<xform weight='99' linear='1' coefs='.99 0 0 .99 0 0'/>"
                                           "<xform weight='1' linear='1' coefs='0 0 0 0 1 0'/>");
    const Box lit = box_above(picture, RED, 1);
    EXPECT(lit.max.x - lit.min.x > 25);
    EXPECT(lit.max.y - lit.min.y < 4);
}

Test(flame_render, an_animation_is_blurred_over_its_filters_width) {
    // A point crosses 24 pixels in each frame, and the picture's center at frame 3.
    static const struct {
        const char *attributes;
        double length;
    } cases[] = {{"", 22}, {"temporal_filter_width='0.5'", 11}, {"temporal_samples='1'", 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *key =
            format("<flame size='60 20' scale='24' estimator_radius='0' filter='0' %s", cases[i].attributes);
        const char *rest = " 0.01'/><palette>ffffff ffffff</palette></flame>";
        write_file("a.flame", format("%s time='0'><xform weight='1' linear='1' coefs='0 0 0 0 -2.99%s"
                                     "%s time='6'><xform weight='1' linear='1' coefs='0 0 0 0 3.01%s",
                                     key, rest, key, rest));
        const Box lit =
            box_above(draw_with(scene_of("a.flame", "animate=true"), 0.1, "quality=0.01"), RED, 30);
        EXPECT_NEAR(box_size(lit).x, cases[i].length + 1, 1.1);
        EXPECT_NEAR(box_center(lit).x, 30.24, 1);
    }
}

Test(flame_render, a_linear_palette_blends_between_its_entries) {
    // The color 1.25 / 256 is a quarter of the way from entry 1 to entry 2.
    static const char *const modes[] = {"step", "linear"};
    for (size_t blends = 0; blends < COUNT_OF(modes); blends++) {
        write_file("a.flame", format("<flame size='8 8' scale='8' gamma='1' brightness='1' palette_mode='%s'>"
                                     "<xform weight='1' square='2' color='0.004884' color_speed='1'/>"
                                     "<color index='1' rgb='255 0 0'/><color index='2' rgb='0 255 0'/>"
                                     "<color index='255' rgb='0 255 0'/></flame>",
                                     modes[blends]));
        const Picture picture = draw_with(scene_of("a.flame", ""), 0, "quality=0.03");
        const double green = total_of(picture, GREEN);
        EXPECT_NEAR(green / (green + total_of(picture, RED)), 0.25 * (double)blends, 0.07);
    }
}
