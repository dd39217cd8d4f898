#include "support/scenes.h"

static Picture zoomed(const char *zoom, const char *layer) {
    return draw(scene_of(format("{size: 240x160, camera: {zoom: %s}, layers: [{%s}]}", zoom, layer), ""), 0);
}

Test(zoom, a_self_similar_point_looks_the_same_ten_billion_times_closer) {
    const char *gasket = "type: ifs, system: sierpinski, anchor: \"3 (1 2 3)\"";
    const Picture near = zoomed("2^6", gasket);
    EXPECT(count_above(near, BLUE, 100) > 2000);
    EXPECT_BETWEEN(rms_difference(near, zoomed("2^36", gasket)), 0, 1.5);
    const char *snowflake = "type: koch, anchor: \"1 (2 3)\", stroke: red";
    const Picture edge = zoomed("3^4", snowflake);
    EXPECT_BETWEEN(count_above(edge, GREEN, 200), 4000, 34000);
    EXPECT_BETWEEN(rms_difference(edge, zoomed("3^22", snowflake)), 0, 1);
}

Test(zoom, long_edges_are_clipped_before_cairo) {
    const Picture half =
        zoomed("1e11", "type: koch, base: square, depth: 0, fit: false, anchor: [0.1, sqrt(0.5)]");
    EXPECT_NEAR(count_above(half, GREEN, 200), 240 * 80, 240);
}

Test(zoom, a_pan_keeps_its_target_in_view) {
    const FrostfernScene *scene = scene_of(
        "{size: 200x200, duration: 10, background: black,"
        " camera: {position: {0: [0, 0], 10: [0.7, -0.5]}, zoom: {0: 1, 10: 1e10, ease: smooth}},"
        " layers: [{type: ifs, fit: false, color: white, system: {maps: [[0, 0, 0, 0, 0.7, -0.5]]}}]}",
        "");
    for (int second = 0; second <= 10; second++) {
        EXPECT(total_of(draw(scene, second), GREEN) > 0.5);
    }
    EXPECT_NEAR(vec_length(vec_sub(centroid_of(draw(scene, 10), GREEN), (Vec2){100, 100})), 0, 0.1);
}

Test(zoom, the_precision_limit_is_named) {
    EXPECT_CONTAINS(errors_of("camera: {zoom: {0: 1, 5: 1e15}}"), "past the precision limit of 1e+12");
}
