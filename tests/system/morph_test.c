#include "fractal/assignment.h"
#include "fractal/morph.h"
#include "support/scenes.h"

static const FrostfernScene *morph_scene(const char *from, const char *to, const char *keys) {
    return scene_of(format("{size: 128x128, duration: 1, background: transparent, layers: [{type: ifs, "
                           "system: {0: %s, 1: %s}, %s}]}",
                           from, to, keys),
                    "");
}

Test(morph, assignment_agrees_with_trying_all) {
    enum { ROWS = 3, COLUMNS = 5 };
    Random random = {2};
    for (int trial = 0; trial < 100; trial++) {
        double costs[ROWS * COLUMNS];
        for (size_t i = 0; i < COUNT_OF(costs); i++) {
            costs[i] = random_unit(&random);
        }
        double least = INFINITY;
        for (int code = 0; code < COLUMNS * COLUMNS * COLUMNS; code++) {
            const int c[ROWS] = {code % COLUMNS, code / COLUMNS % COLUMNS, code / COLUMNS / COLUMNS};
            if (c[0] != c[1] && c[1] != c[2] && c[0] != c[2]) {
                least = smaller(costs[c[0]] + costs[COLUMNS + c[1]] + costs[2 * COLUMNS + c[2]], least);
            }
        }
        size_t row_of[COLUMNS];
        REQUIRE(assignment_solve(costs, ROWS, COLUMNS, row_of));
        double total = 0;
        for (size_t column = 0; column < COLUMNS; column++) {
            total += row_of[column] < ROWS ? costs[row_of[column] * COLUMNS + column] : 0;
        }
        EXPECT_NEAR(total, least, 1e-12);
    }
}

static Figure figure_at(const Morph *morph, const Figure ends[END_COUNT], double share) {
    MorphFrame frame;
    REQUIRE(morph_at(morph, ends, share, &frame));
    Figure figure = frame.figure;
    figure.ifs.maps = lasting(figure.ifs.count, sizeof(IfsMap));
    for (size_t i = 0; i < figure.ifs.count; i++) {
        figure.ifs.maps[i] = frame.figure.ifs.maps[i];
    }
    morph_frame_free(&frame);
    return figure;
}

static void expect_same_measure(Ifs a, Ifs b) {
    Moments p;
    Moments q;
    REQUIRE(ifs_moments(a, &p) && ifs_moments(b, &q));
    EXPECT_NEAR(vec_length(vec_sub(p.mean, q.mean)), 0, 1e-6);
    EXPECT_NEAR(fabs(p.xx - q.xx) + fabs(p.xy - q.xy) + fabs(p.yy - q.yy), 0, 1e-6);
}

Test(morph, ends_are_exact_and_all_between_converges) {
    static const char *const pairs[][END_COUNT] = {
        {"fern", "dragon"},
        {"crystal", "spiral"},
        {"coral", "carpet"},
        {"cantor", "word: HI"},
        {"maps: [[0, 2, .125, 0, 0, 0], [.4, 0, 0, .4, 1, 1]]", "tree"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const Figure ends[] = {figure_of(pairs[i][END_FROM]), figure_of(pairs[i][END_TO])};
        Morph *morph = morph_plan(ends, (MorphOptions){MORPH_AUTO});
        REQUIRE(morph && morph_method(morph) == MORPH_AUTO);
        expect_same_measure(figure_at(morph, ends, 0).ifs, ends[END_FROM].ifs);
        expect_same_measure(figure_at(morph, ends, 1).ifs, ends[END_TO].ifs);
        for (int step = -6; step <= 26; step++) {
            EXPECT(figure_at(morph, ends, step / 20.0).extent.convergence == CONVERGES);
        }
        morph_free(morph);
    }
}

Test(morph, linear_goes_entry_by_entry_and_polar_turns) {
    const Figure ends[] = {figure_of("maps: [[.5, 0, 0, .5, 1, 0, 1], [.5, 0, 0, .5, -1, 0, 3]]"),
                           figure_of("maps: [[0, -.5, .5, 0, 1, 2, 1], [.5, 0, 0, .5, -1, 0, 1]]")};
    Morph *linear = morph_plan(ends, (MorphOptions){MORPH_LINEAR});
    const IfsMap middle = figure_at(linear, ends, 0.5).ifs.maps[0];
    EXPECT(affine_equals(middle.affine, (Affine){0.25, -0.25, 0.25, 0.25, 1, 1}) && middle.weight == 0.375);
    Morph *polar = morph_plan(ends, (MorphOptions){MORPH_POLAR});
    EXPECT_NEAR(affine_determinant(figure_at(polar, ends, 0.5).ifs.maps[0].affine), 0.25, 1e-12);
    morph_free(linear);
    morph_free(polar);
}

Test(morph, no_method_pops_at_a_key) {
    static const char *const keys[] = {"morph: auto", "colors: [red, lime, blue]", "morph: linear",
                                       "morph: polar", "morph: fade"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const FrostfernScene *scene = morph_scene("fern", "sierpinski", keys[i]);
        EXPECT_BETWEEN(rms_difference(draw(scene, 0), draw(scene, 1e-6)), 0, 1);
        EXPECT_BETWEEN(rms_difference(draw(scene, 1), draw(scene, 1 - 1e-6)), 0, 1);
    }
}

Test(morph, flow_moves_points_between_equal_addresses) {
    // At each address the two Cantor sets have x and y alike, so midway all points lie on a diagonal.
    const FrostfernScene *scene = morph_scene("cantor", "{maps: [[1/3,0,0,1/3,0,0], [1/3,0,0,1/3,0,2/3]]}",
                                              "morph: flow, pairs: [[1, 1], [2, 2]]");
    const Picture middle = draw(scene, 0.5);
    EXPECT_NEAR(box_size(box_above(middle, ALPHA, 40)).x, 0.45 * 128 + 2, 1); // with the filter's reach
    EXPECT(value_at(middle, 36, 91, ALPHA) > 40 && value_at(middle, 36, 36, ALPHA) == 0);
}

Test(morph, mirrored_pairs_keep_their_body_and_stay_in_frame) {
    static const char *const pairs[][END_COUNT] = {
        {"crystal", "dragon"}, {"coral", "pentagon"}, {"tree", "levy"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const FrostfernScene *scene = morph_scene(pairs[i][END_FROM], pairs[i][END_TO], "color: white");
        const int thinner =
            min_int(count_above(draw(scene, 0), ALPHA, 8), count_above(draw(scene, 1), ALPHA, 8));
        for (int step = 1; step < 12; step++) {
            const Picture frame = draw(scene, step / 12.0);
            EXPECT(count_above(frame, ALPHA, 8) > 0.6 * thinner);
            const Box box = box_above(frame, ALPHA, 0);
            EXPECT(smaller(box.min.x, box.min.y) > 0 && larger(box.max.x, box.max.y) < 128);
        }
    }
}

Test(morph, pairs_by_hand_are_followed_and_checked) {
    const Picture crossed = draw(morph_scene("cantor", "{maps: [[.4,0,0,.4,0,0], [.4,0,0,.4,.6,0]]}",
                                             "morph: linear, pairs: [[1, 2], [2, 1]], fit: false"),
                                 0.5);
    EXPECT_BETWEEN(box_size(box_above(crossed, ALPHA, 0)).x, 1, 6);
    EXPECT_CONTAINS(
        errors_of("layers: [{type: ifs, system: {0: cantor, 1: sierpinski}, pairs: [[1, 1], [2, 2]]}]"),
        "map 3 of the second system has no partner");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {0: cantor, 1: dragon}, pairs: {2s: [[1, 1]]}}]"),
                    "no morph of `system` ends at 2s");
}

Test(morph, variants_are_keyed_by_the_time_at_which_a_morph_ends) {
    static const char chain[] =
        "{size: 64x64, layers: [{type: ifs, system: {0: fern, 1: dragon, 2: maple}, variant: %s}]}";
    const FrostfernScene *keyed = scene_of(format(chain, "{2s: 3}"), "");
    const FrostfernScene *first = scene_of(format(chain, "1"), "");
    const FrostfernScene *third = scene_of(format(chain, "3"), "");
    EXPECT_EQUAL(rms_difference(draw(keyed, 0.5), draw(first, 0.5)), 0);
    EXPECT_EQUAL(rms_difference(draw(keyed, 1.5), draw(third, 1.5)), 0);
    EXPECT(rms_difference(draw(first, 1.5), draw(third, 1.5)) > 1);
    EXPECT_CONTAINS(errors_of(format(chain, "{3s: 2}")), "variant: no morph of `system` ends at 3s");
    EXPECT_CONTAINS(errors_of(format(chain, "{2s: 1.5}")), "a whole number");
    EXPECT_CONTAINS(errors_of(format(chain, "5")), "the most is 4");
}
