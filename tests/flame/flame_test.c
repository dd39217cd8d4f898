#include "base/random.h"
#include "flame/kernel.h"
#include "raster/kernel.h"
#include "support/check.h"
#include "support/files.h"
#include "support/scenes.h"

#include <complex.h>
#include <criterion/criterion.h>
#include <string.h>

TestSuite(flame, .init = enter_scratch, .fini = leave_scratch);

extern const FlameKernels exact_flame_kernels;

enum { POINTS = 512 };

typedef struct Moved {
    float x[POINTS], y[POINTS], color[POINTS];
    uint32_t name[POINTS], lost[POINTS];
} Moved;

static Moved moved_by(const FlameKernels *kernels, const FlameMap *map) {
    Moved points = {0};
    Random random = {7};
    for (size_t i = 0; i < POINTS; i++) {
        points.x[i] = (float)random_between(&random, -2, 2);
        points.y[i] = (float)random_between(&random, -2, 2);
        points.name[i] = (uint32_t)random_next(&random);
    }
    kernels->move(map, 1, 99, (Orbits){points.x, points.y, points.color, points.name}, POINTS, points.lost);
    return points;
}

Test(flame, vector_kernels_agree_with_the_scalar_one_on_every_variation) {
    const FlameKernels *const fast[] = {&portable_flame_kernels, flame_kernels_for(cpu_best())};
    int kind = 0;
    for (; variation_kinds[kind].name; kind++) {
        FlameMap map = {
            {0.9, 0.3, -0.2, 1.1, 0.4, -0.5},
            AFFINE_IDENTITY,
            1,
            1,
            0.5,
            1,
            true,
            2,
            {{kind, 0.8F, {2, 0.7F, 1.3F, 0.4F, 0.6F, -0.9F, 0.3F, 1.1F}}, {VARIATION_LINEAR, 0.1F}}};
        const Moved exact = moved_by(&exact_flame_kernels, &map);
        for (size_t k = 0; k < COUNT_OF(fast); k++) {
            const Moved got = moved_by(fast[k], &map);
            int astray = 0; // beside a pole, the last digit counts
            for (size_t i = 0; i < POINTS; i++) {
                astray += !(hypotf(got.x[i] - exact.x[i], got.y[i] - exact.y[i]) <
                            2e-4F * (1 + hypotf(exact.x[i], exact.y[i])));
            }
            check_between(astray, 0, 0.04 * POINTS, variation_kinds[kind].name, __FILE__, __LINE__);
        }
    }
    EXPECT(kind > 99);
}

static double complex inverse_conjugate(double complex z) {
    return 1 / conj(z);
}

static double complex horseshoe(double complex z) {
    return z * z / cabs(z);
}

static double complex curl(double complex z) {
    return z / (1 + z);
}

Test(flame, variations_that_are_complex_functions) {
    static const struct {
        const char *name;
        double complex (*formula)(double complex z);
    } cases[] = {{"exp", cexp},
                 {"log", clog},
                 {"sin", csin},
                 {"cos", ccos},
                 {"tan", ctan},
                 {"sinh", csinh},
                 {"cosh", ccosh},
                 {"tanh", ctanh},
                 {"spherical", inverse_conjugate},
                 {"horseshoe", horseshoe},
                 {"curl", curl}};
    FlameMap map = flame_map_identity();
    const Moved start = moved_by(flame_kernels_for(cpu_best()), &map);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        VariationParameter which;
        map.variation_count = 0;
        REQUIRE(variation_parameter_find(cases[i].name, &which) && flame_map_set(&map, which, 1));
        const Moved got = moved_by(flame_kernels_for(cpu_best()), &map);
        for (size_t j = 0; j < POINTS; j += 16) {
            const double complex wanted = cases[i].formula(start.x[j] + I * start.y[j]);
            check_between(cabs(got.x[j] + I * got.y[j] - wanted) / (1 + cabs(wanted)), 0, 1e-4, cases[i].name,
                          __FILE__, __LINE__);
        }
    }
}

/* 40 pixels for each unit. */
static Picture drawn_from(const char *attributes, const char *body) {
    write_file("a.flame", format("<flame size='80 80' scale='40' estimator_radius='0' filter='0' "
                                 "%s>%s<palette format='RGB'>ff0000 0000ff</palette></flame>",
                                 attributes, body));
    return draw_with(scene_of("a.flame", ""), 0, "quality=0.2");
}

/* It fills the unit square around (0.5, 0.5) evenly. */
#define SQUARE "square='1' post='1 0 0 1 0.5 0.5'"

Test(flame, tone_and_framing_follow_flam3s_formulas) {
    const double level = 0.5 * 268 / 256 * log(2);
    const Picture plain = drawn_from("brightness='0.5' gamma='2'", "<xform weight='1' " SQUARE "/>");
    EXPECT_NEAR(total_of(plain, RED) / 1600, sqrt(level), 0.01);
    EXPECT_NEAR(vec_length(vec_sub(centroid_of(plain, RED), (Vec2){60, 60})), 0, 0.3);
    EXPECT_NEAR(
        vec_length(vec_sub(centroid_of(drawn_from("rotate='90'", "<xform weight='1' " SQUARE "/>"), RED),
                           (Vec2){20, 60})),
        0, 0.3);
    const Picture zoomed = drawn_from("brightness='0.5' gamma='2' zoom='1' center='0.5 0.5' supersample='2'",
                                      "<xform weight='1' " SQUARE "/>");
    EXPECT_NEAR(total_of(zoomed, RED) / 6400, sqrt(level), 0.015);
    // An opacity of 1/2 weighs a hit by a tenth.
    EXPECT_NEAR(
        total_of(drawn_from("brightness='1' gamma='1'", "<xform weight='1' opacity='0.5' " SQUARE "/>"),
                 RED) /
            1600,
        268.0 / 256 * log(1.1), 0.004);
}

Test(flame, xaos_final_maps_and_symmetry_share_out_the_points) {
    const char *tone = "brightness='1' gamma='1'";
    const double unit = 1600 * 268.0 / 256;
    // After the red map comes always the blue, and after that either: a third and two thirds.
    const Picture chained = drawn_from(
        tone, "<xform weight='1' color_speed='1' chaos='0 1' " SQUARE
              "/><xform weight='1' color='1' color_speed='1' square='1' post='1 0 0 1 -0.5 -0.5'/>");
    EXPECT_NEAR(total_of(chained, RED) / unit, log(4.0 / 3), 0.01);
    EXPECT_NEAR(total_of(chained, BLUE) / unit, log(5.0 / 3), 0.01);
    const Picture moved = drawn_from(
        tone, "<xform weight='1' " SQUARE
              "/><finalxform opacity='0.25' color='1' color_speed='1' linear='1' coefs='1 0 0 1 -1 0'/>");
    EXPECT_NEAR(total_of(moved, BLUE) / unit, log(1.25), 0.01);
    EXPECT_NEAR(centroid_of(moved, BLUE).x, 20, 0.5);
    EXPECT_NEAR(total_of(drawn_from(tone, "<xform weight='1' " SQUARE "/><symmetry kind='-1'/>"), RED) / unit,
                log(5.0 / 3) + log(4.0 / 3), 0.015);
}

Test(flame, orbits_that_escape_start_again) {
    EXPECT(total_of(drawn_from("", "<xform weight='1' linear='1e6'/><xform weight='1' " SQUARE "/>"), RED) >
           1000);
}

Test(flame, files_name_what_we_lack_and_read_no_entities) {
    succeed("cp " PROJECT_ROOT "/tests/fuzz/seeds/two.flame .");
    EXPECT(string_equals(succeed("frostfern list two.flame").out.data, "Ice & Fire\n2\n"));
    EXPECT_CONTAINS(succeed("frostfern check two.flame#1").err, "variations odd\n");
    write_file("secret", "ff0000");
    write_file("a.flame", "<!DOCTYPE f [<!ENTITY e SYSTEM 'secret'>]><flame><xform weight='1' "
                          "linear='1'/><palette>&e;</palette></flame>");
    EXPECT_CONTAINS(shell("frostfern check a.flame").err, "undefined entity");
    write_file("a.flame", "<flame palette='99999'>\n<xform weight='1' linear='0.5'/></flame><flame>\n <xform "
                          "weight='1' coefs='1 0 x'/></flame>");
    EXPECT_CONTAINS(succeed("frostfern check a.flame").err, "palette 99999");
    EXPECT_CONTAINS(shell("frostfern check a.flame#2").err, "a.flame:3:2: error: coefs");
}

Test(flame, a_scene_can_say_all_that_a_file_can) {
    succeed("cp " PROJECT_ROOT "/tests/fuzz/seeds/two.flame . && frostfern info two.flame -o a.yaml");
    EXPECT(rms_difference(draw_layer(48, "type: ifs, system: two.flame"),
                          draw_layer(48, "type: ifs, system: a.yaml")) < 1);
}

Test(flame, threads_change_nothing_and_grain_does_not_boil) {
    const FrostfernScene *scene = scene_of("silk", "size=96x96 spin=true");
    const Picture first = draw_with(scene, 0, "threads=1 quality=0.1");
    EXPECT_EQUAL(largest_difference(first, draw_with(scene, 0, "threads=2 quality=0.1")), 0);
    EXPECT_EQUAL(largest_difference(first, draw_with(scene, 0, "threads=5 quality=0.1")), 0);
    EXPECT(rms_difference(first, draw_with(scene, 8, "quality=0.1")) < 0.3);
    const double grain =
        rms_difference(first, draw_with(scene_of("silk", "size=96x96 spin=true seed=2"), 0, "quality=0.1"));
    EXPECT(rms_difference(first, draw_with(scene, 1e-4, "quality=0.1")) < grain / 3);
    EXPECT(rms_difference(first, draw_with(scene, 2, "quality=0.1")) > 5 * grain);
}

Test(flame, morphs_keep_their_body_and_do_not_pop) {
    write_file("a.flame",
               "<flame size='50 50' scale='15' rotate='30'><xform weight='1' swirl='1' coefs='.7 .2 0 .6 .5 "
               "0'/><xform weight='1' color='1' linear='1' coefs='.7 0 .3 .7 0 .4'/>"
               "<finalxform heart='1' coefs='1 0 0 1 .1 .2'/><palette>ff8000 80ff80</palette></flame>");
    static const char *const pairs[][2] = {{"ammonite", "a.flame"}, {"a.flame", "fern"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const FrostfernScene *scene = scene_of(
            format("{size: 64x64, background: black, layers: [{type: ifs, system: {0s: %s, 1s: %s}}]}",
                   pairs[i][0], pairs[i][1]),
            "");
        const Picture ends[] = {draw_with(scene, 0, "quality=0.2"), draw_with(scene, 1, "quality=0.2")};
        EXPECT(rms_difference(ends[0], draw_with(scene, 1e-4, "quality=0.2")) < 2);
        EXPECT(rms_difference(ends[1], draw_with(scene, 1 - 1e-4, "quality=0.2")) < 2);
        for (int step = 1; step < 5; step++) {
            EXPECT(count_above(draw_with(scene, step / 5.0, "quality=0.2"), GREEN, 20) >
                   min_int(count_above(ends[0], GREEN, 20), count_above(ends[1], GREEN, 20)) / 2);
        }
    }
}

Test(flame, a_morph_draws_back_from_a_detail) {
    write_file("edge.flame", "<flame size='64 64' scale='6400' center='.5 .5'>"
                             "<xform weight='1' linear='1' coefs='.5 0 0 .5 0 0'/>"
                             "<xform weight='1' linear='1' coefs='.5 0 0 .5 .5 0'/>"
                             "<xform weight='1' linear='1' coefs='.5 0 0 .5 0 .5'/>"
                             "<palette>ffffff ffffff</palette></flame>");
    const FrostfernScene *scene = scene_of(
        "{size: 64x64, background: black, layers: [{type: ifs, system: {0s: edge.flame, 1s: fern}}]}", "");
    const int least = min_int(count_above(draw(scene, 0), GREEN, 20), count_above(draw(scene, 1), GREEN, 20));
    EXPECT(least > 200);
    for (int step = 1; step < 20; step++) {
        EXPECT(count_above(draw_with(scene, step / 20.0, "quality=0.2"), GREEN, 20) > least / 3);
    }
}

Test(flame, a_misspelt_variation_gets_a_hint) {
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {maps: [{variations: {sphericl: 1}}]}}]"),
                    "did you mean \"spherical\"");
}

Test(flame, a_sparse_palette_is_filled_in_and_a_morph_keeps_the_background) {
    write_file("a.flame", "<flame size='20 20' scale='10' background='0 1 0'><xform weight='1' color='.5' "
                          "blur='.5' coefs='1 0 0 1 0 0'/>"
                          "<color index='0' rgb='255 0 0'/><color index='255' rgb='0 0 255'/></flame>");
    const Picture disc = draw(scene_of("a.flame", ""), 0);
    EXPECT(value_at(disc, 10, 10, RED) > 100);
    EXPECT_NEAR(value_at(disc, 10, 10, RED), value_at(disc, 10, 10, BLUE), 4);
    succeed("frostfern morph a.flame fern --method fade --size 20x20 --at 0 -o m.png");
    EXPECT_EQUAL(value_at(decode_movie("m.png")->frames[0], 0, 0, GREEN), 255);
}
