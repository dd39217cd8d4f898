/* Keys on a Koch outline's base. */
#include "base/random.h"
#include "fractal/polygon_morph.h"
#include "support/scenes.h"

#include <stdlib.h>

#define CLOCKWISE_BOX "[[0, 1], [2, 1], [2, 0], [0, 0]]"

static const FrostfernScene *koch_scene(const char *base, const char *keys) {
    return scene_of(
        format("{size: [96, 96], duration: 1, background: transparent, layers: [{type: koch, base: %s, %s}]}",
               base, keys),
        "");
}

static void expect_smooth(const char *from, const char *to, const char *keys) {
    const FrostfernScene *scene = koch_scene(format("{0s: %s, 1s: %s}", from, to), keys);
    const char *what = format("%s to %s with %s", from, to, keys);
    const Picture first = draw(koch_scene(from, keys), 0);
    const Picture last = draw(koch_scene(to, keys), 1);
    check_true(!largest_difference(draw(scene, 0), first) && !largest_difference(draw(scene, 1), last), what,
               __FILE__, __LINE__);
    check_between(rms_difference(draw(scene, 1e-6), first), 0, 5, what, __FILE__, __LINE__);
    check_between(rms_difference(draw(scene, 1 - 1e-6), last), 0, 5, what, __FILE__, __LINE__);
    Vec2 before = centroid_of(first, ALPHA);
    for (int step = 1; step <= 50; step++) {
        const Vec2 now = centroid_of(draw(scene, step / 50.0), ALPHA);
        check_between(vec_length(vec_sub(now, before)), 0, 6, what, __FILE__, __LINE__);
        before = now;
    }
}

Test(koch_morph, it_leaves_one_still_and_reaches_the_other_without_a_jump) {
    static const char *const bases[] = {"triangle", CLOCKWISE_BOX, "line", "{sides: 7}"};
    static const char *const keys[] = {"depth: 2", "depth: 2, trim: 0.6, stroke: red, stroke_width: 0.05",
                                       "depth: 2, size: 0.9, anchor: '1 2 (3 1)', direction: inward",
                                       "depth: 1, fit: false, scale: 0.3, closed: false, stroke_width: 0.05"};
    for (size_t i = 0; i < COUNT_OF(bases) * COUNT_OF(keys); i++) {
        const size_t base = i % COUNT_OF(bases);
        expect_smooth(bases[base], bases[(base + 1) % COUNT_OF(bases)], keys[i / COUNT_OF(bases)]);
    }
}

Test(koch_morph, points_may_move_within_a_key) {
    expect_smooth("triangle", "[[0, 0], [2, 0], [{0s: 4, 1s: 2}, 1], [0, 1]]", "depth: 2");
}

Test(koch_morph, shapes_that_share_a_mirror_keep_it) {
    static const char *const bases[] = {
        "{0s: triangle, 1s: box}",
        "{0s: box, 1s: line}",
        "{0s: line, 1s: {sides: 6}}",
        "{0s: square, 1s: {sides: 5}}",
        ("{0s: square, 1s: [[0, 1], [0.265, 0.364], [0.951, 0.309], [0.428, -0.139], [0.588, -0.809], [0, "
         "-0.45], "
         "[-0.588, -0.809], [-0.428, -0.139], [-0.951, 0.309], [-0.265, 0.364]]}"),
        "{0s: box, 1s: [[0, 3], [1, 1], [3, 0], [1, -1], [0, -2], [-1, -1], [-3, 0], [-1, 1]]}"};
    for (size_t i = 0; i < COUNT_OF(bases); i++) {
        const Picture picture = draw(koch_scene(bases[i], "depth: 2"), 0.5);
        int worst = 0;
        for (int pixel = 0; pixel < 96 * 96; pixel++) {
            worst = max_int(worst, abs(value_at(picture, pixel % 96, pixel / 96, ALPHA) -
                                       value_at(picture, 95 - pixel % 96, pixel / 96, ALPHA)));
        }
        check_between(worst, 0, 40, bases[i], __FILE__, __LINE__);
    }
}

static bool edges_cross(Polygon polygon, size_t i, size_t j) {
    const Vec2 apart = vec_sub(polygon.points[j], polygon.points[i]);
    const double area = vec_cross(polygon_edge(polygon, i), polygon_edge(polygon, j));
    const double along_first = vec_cross(apart, polygon_edge(polygon, j)) / area;
    const double along_second = vec_cross(apart, polygon_edge(polygon, i)) / area;
    return fabs(area) > 1e-9 && fabs(along_first - 0.5) < 0.5 - 1e-6 && fabs(along_second - 0.5) < 0.5 - 1e-6;
}

static int crossings_of(Polygon polygon) {
    int crossings = 0;
    for (size_t i = 0; i < polygon.count * polygon.count; i++) {
        crossings += edges_cross(polygon, i / polygon.count, i % polygon.count);
    }
    return crossings;
}

/* Random points, with the run between two edges that cross reversed until none do. */
static Polygon random_polygon(Random *random) {
    const size_t count = 4 + random_below(random, 17);
    Vec2 *points = lasting(count, sizeof *points);
    for (size_t i = 0; i < count; i++) {
        points[i].x = random_unit(random);
        points[i].y = random_unit(random);
    }
    const Polygon polygon = {points, count, true};
    while (crossings_of(polygon)) {
        for (size_t i = 0; i < count * count; i++) {
            const bool crosses = edges_cross(polygon, i / count, i % count);
            for (size_t first = i / count + 1, last = i % count; crosses && first < last; first++, last--) {
                const Vec2 swapped = points[first];
                points[first] = points[last];
                points[last] = swapped;
            }
        }
    }
    return polygon;
}

Test(koch_morph, jagged_polygons_never_cross_themselves) {
    Random random = {5};
    PolygonFrame frame = {0};
    int crossings = 0;
    for (int pair = 0; pair < 300; pair++) {
        const Polygon ends[] = {random_polygon(&random), random_polygon(&random)};
        PolygonMorph morph;
        REQUIRE(polygon_morph_plan(ends, &test_arena, &morph));
        for (int step = 1; step < 40; step++) {
            REQUIRE(polygon_morph_at(&morph, ends, step / 40.0, &frame));
            crossings += crossings_of(frame.polygon);
        }
    }
    polyline_free(&frame.corners);
    EXPECT_EQUAL(crossings, 0);
}

Test(koch_morph, every_key_is_checked) {
    EXPECT_CONTAINS(errors_of("layers: [{type: koch, base: {0s: box, 1s: triangle}, anchor: '4 (1)'}]"),
                    "there is no piece 4");
    EXPECT_CONTAINS(errors_of("layers: [{type: koch, base: {0s: box, 1s: {0s: box, 1s: line}}}]"),
                    "a key holds one polygon");
}
