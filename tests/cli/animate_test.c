/* --animate, on flames that draw a single point. */
#include "support/files.h"

TestSuite(animate, .init = enter_scratch, .fini = leave_scratch);

/* Its point is `x` pixels right of the middle, in a picture of 40 by 40. */
static const char *entry(int time, double x, const char *attributes, const char *color) {
    return format("<flame time='%d' size='40 40' scale='1' estimator_radius='0' gamma='1' brightness='100' "
                  "temporal_samples='1' %s>"
                  "<xform weight='1' linear='1' coefs='0 0 0 0 %g 0.5'/><palette>%s</palette></flame>\n",
                  time, attributes, x + 0.5, color);
}

static void write_keys(void) {
    write_file("keys.flam3", format("%s%s", entry(2, -8, "", "ff0000"), entry(6, 8, "", "0000ff")));
}

static Picture frame_of(Bytes clip, size_t index) {
    const Picture picture = picture_create(40, 40);
    const size_t bytes = (size_t)picture.width * (size_t)picture.height * 4;
    REQUIRE(clip.count >= (index + 1) * bytes);
    memcpy(picture.rgba, clip.data + index * bytes, bytes);
    return picture;
}

#define TO_PIPE " --quality 0.01 --format rgba -o -"

Test(animate, a_time_is_a_frame_at_any_rate_and_the_last_key_is_left_out) {
    write_keys();
    static const char *const rates[] = {"", "--fps 7", "--fps 29.97"};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        const Bytes clip = succeed(format("frostfern render keys.flam3 --animate %s" TO_PIPE, rates[i])).out;
        EXPECT_EQUAL(clip.count, 4 * 40 * 40 * 4);
        for (size_t frame = 0; frame < 4; frame++) {
            EXPECT_NEAR(centroid_of(frame_of(clip, frame), RED).x, 12.5 + 4 * (double)frame, 0.6);
        }
        // Halfway from red to blue, the shorter way round, is magenta.
        EXPECT_NEAR(total_of(frame_of(clip, 2), BLUE), total_of(frame_of(clip, 2), RED), 0.01);
        EXPECT_EQUAL(total_of(frame_of(clip, 0), BLUE), 0);
    }
}

Test(animate, the_printed_scene_draws_the_same_and_a_sheet_shows_frames) {
    write_keys();
    succeed("frostfern render keys.flam3 --animate --print-scene > a.yaml\n"
            "frostfern render a.yaml" TO_PIPE " > a.rgba\n"
            "frostfern render keys.flam3 --animate" TO_PIPE " | cmp - a.rgba");
    succeed("frostfern sheet a.yaml --quality 0.01 -o a.png && "
            "frostfern sheet keys.flam3 --animate --quality 0.01 -o b.png && cmp a.png b.png");
}

Test(animate, the_background_changes_in_equal_steps_of_srgb) {
    write_file("a.flam3",
               format("%s%s", entry(0, 0, "", "ffffff"), entry(51, 0, "background='1 1 0'", "ffffff")));
    const FrostfernScene *scene = scene_of("a.flam3", "animate=true");
    for (int frame = 1; frame < 51; frame += 7) {
        EXPECT_NEAR(value_at(draw_with(scene, frame / 30.0, "quality=0.01"), 0, 0, GREEN), 5 * frame, 1);
    }
}

Test(animate, motion_plays_in_a_loop) {
    write_file("a.flam3", "<flame size='40 40' scale='1' estimator_radius='0' brightness='100'>"
                          "<xform weight='1' linear='1' coefs='0 0 0 0 0.5 0.5'>"
                          "<motion motion_frequency='1' motion_function='sin' coefs='0 0 0 0 10 0'/></xform>"
                          "<palette>ffffff</palette></flame>");
    EXPECT_CONTAINS(succeed("frostfern check a.flam3").err, "has motion, which --animate plays");
    const FrostfernScene *scene = scene_of("a.flam3", "animate=true $period=4s");
    EXPECT_NEAR(centroid_of(draw_with(scene, 1, "quality=0.01"), RED).x, 30.5, 0.6);
    EXPECT_NEAR(centroid_of(draw_with(scene, 3, "quality=0.01"), RED).x, 10.5, 0.6);
}

Test(animate, only_rising_times_get_a_note) {
    write_keys();
    write_file("pack.flame", format("%s%s", entry(0, 0, "", "ffffff"), entry(0, 1, "", "ffffff")));
    EXPECT_CONTAINS(succeed("frostfern check keys.flam3").err, "has timed keys, which --animate plays");
    EXPECT(!strstr(succeed("frostfern check pack.flame 'keys.flam3#2'").err, "--animate"));
}

Test(animate, what_cannot_be_played_is_refused_with_its_cause) {
    static const char *const cases[][2] = {
        {"back.flam3", "back.flam3:2:1: error: to be animated, each entry needs a later `time`"},
        {"same.flam3", "entry 2 has 3 after 3"},
        {"one.flam3", "has only one entry"},
        {"fern.ifs", "is not a file of flames"},
        {"fern", "--animate is for rendering a file of flames"},
        {"card-tree", "--animate is for rendering a file of flames"},
        {"'keys.flam3#2'", "plays a whole file"},
        {"keys.flam3 --spin", "give one of them"},
    };
    write_keys();
    write_file("back.flam3", format("%s%s", entry(3, 0, "", "ffffff"), entry(1, 0, "", "ffffff")));
    write_file("same.flam3", format("%s%s", entry(3, 0, "", "ffffff"), entry(3, 0, "", "ffffff")));
    write_file("one.flam3", entry(0, 0, "", "ffffff"));
    succeed("frostfern info fern -o fern.ifs");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(format("frostfern check %s --animate", cases[i][0]));
        EXPECT_EQUAL(outcome.status, 1);
        EXPECT_CONTAINS(outcome.err, cases[i][1]);
    }
}

Test(animate, a_scene_with_no_duration_lasts_as_long_as_its_animation) {
    write_file("a.flam3", format("%s%s", entry(10, 0, "", "ffffff"), entry(100, 0, "", "ffffff")));
    EXPECT_NEAR(frostfern_scene_duration(scene_of("layers: [{type: ifs, system: {animation: a.flam3}}]", "")),
                3, 1e-9);
}
