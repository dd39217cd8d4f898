#include "property/easing.h"
#include "property/track.h"
#include "support/scenes.h"

static double x_at(const char *x, double time) {
    return spot_at("duration: 4,", format("position: [%s, 0]", x), time).x;
}

Test(motion, keys_hold_outside_and_take_any_unit) {
    const char *keys = "{75%: 1, 1000ms: -1, 2s: 0.5}";
    EXPECT_NEAR(x_at(keys, 0), -1, 2e-3);
    EXPECT_NEAR(x_at(keys, 1.5), -0.25, 2e-3);
    EXPECT_NEAR(x_at(keys, 2.5), 0.75, 2e-3);
    EXPECT_NEAR(x_at(keys, 4), 1, 2e-3);
}

Test(motion, a_key_sets_the_easing_that_leads_to_it) {
    const char *keys = "{0: 0, 2: {value: 1, ease: in-quad}, 4: 0, ease: hold}";
    EXPECT_NEAR(x_at(keys, 1), 0.25, 2e-3);
    EXPECT_NEAR(x_at(keys, 3.9), 1, 2e-3);
    EXPECT_NEAR(x_at("{0: 0, 4: 1, ease: [0.25, 0.1, 0.25, 1]}", 2), 0.8024, 2e-3); // CSS's "ease"
}

Test(motion, waves) {
    EXPECT_NEAR(x_at("{wave: {center: 0.5, amplitude: -0.25, period: 2s, phase: 30}}", 0.5),
                0.5 - 0.25 * sqrt(3) / 2, 2e-3);
    const Vec2 circling = spot_at("", "position: {wave: {amplitude: 0.5, phase: [90, 0]}}", 0.125);
    EXPECT_NEAR(vec_length(vec_sub(circling, vec_polar(0.5, PI / 4))), 0, 2e-3);
}

Test(motion, every_easing_runs_from_0_to_1_without_a_jump) {
    for (size_t i = 0; easing_name(i); i++) {
        Easing easing;
        REQUIRE(easing_find(easing_name(i), &easing));
        double largest_step = 0;
        for (int step = 0; step < 10000; step++) {
            largest_step =
                larger(fabs(easing_apply(&easing, (step + 1) / 1e4) - easing_apply(&easing, step / 1e4)),
                       largest_step);
        }
        check_true((largest_step < 0.02) != string_equals(easing_name(i), "hold"), easing_name(i), __FILE__,
                   __LINE__);
    }
}

Test(motion, a_wave_swings_around_the_keys_own_default) {
    const char *pulsing = "{size: 200x200, duration: 4, background: transparent, layers: [{type: shape, "
                          "scale: {wave: {amplitude: 0.5}}}]}";
    EXPECT_NEAR(total_of(draw(scene_of(pulsing, ""), 0), ALPHA), 100 * 100, 1);
    EXPECT_NEAR(total_of(draw(scene_of(pulsing, ""), 1), ALPHA), 150 * 150, 1);
}

static double read_arch(const struct Layer *layer, double time) {
    (void)layer;
    return time * (4 - time);
}

Test(motion, the_peak_of_a_number_that_follows_a_gauge_is_its_greatest_value) {
    const Reading reading = {NULL, &(Gauge){"arch", "", read_arch}, 0, 4, .at_one = 1};
    EXPECT_NEAR(track_peak(&(Track){TRACK_GAUGE, .value.reading = &reading}), 4, 0.01);
}
