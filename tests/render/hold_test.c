/* Frames that are handed over again while a morph holds. */
#include "render/compose.h"
#include "support/files.h"

#include <string.h>

TestSuite(hold, .init = enter_scratch, .fini = leave_scratch);

#define KEYS "system: {1s: fern, 2s: fern, 3s: dragon, 4s: {from: dragon, palette: fire}}"

static double moment_at(const char *top, const char *keys, double time) {
    const FrostfernScene *scene = scene_of(
        format("{duration: 6s, %s layers: [{type: text, text: a}, {type: ifs, " KEYS "%s}]}", top, keys), "");
    const Compositor compositor = compositor_for(scene, scene->size, scene->rate, &(Report){0});
    return compose_moment(&compositor, time);
}

Test(hold, only_a_hold_in_which_nothing_else_moves_is_one_moment) {
    static const double moments[][2] = {{0.5, 0}, {1.5, 1}, {2.5, 2.5}, {3.5, 3.5}, {5, 4}};
    for (size_t i = 0; i < COUNT_OF(moments); i++) {
        EXPECT_EQUAL(moment_at("", "", moments[i][0]), moments[i][1]);
    }
    EXPECT_EQUAL(moment_at("", ", rotation: {0s: 0, 6s: 9}", 1.5), 1.5);
    EXPECT_EQUAL(moment_at("", ", start: 1.2s", 1.5), 1.5);
    EXPECT_EQUAL(moment_at("", "}, {type: snowfall", 1.5), 1.5);
    EXPECT_EQUAL(moment_at("camera: {zoom: {0s: 1, 6s: 2}},", "", 1.5), 1.5);
    EXPECT_EQUAL(moment_at("background: {0s: red, 6s: blue},", "", 1.5), 1.5);
    EXPECT(isnan(moment_at("shutter: 0.5,", "", 1.5)));
}

Test(hold, a_clip_has_the_frames_that_are_drawn_one_by_one) {
    enum { SIDE = 24, FRAMES = 30, BYTES = SIDE * SIDE * 4 };
    write_file("a.yaml", "{size: 24x24, fps: 6, duration: 5s, loop: true, layers: [{type: ifs, " KEYS "}]}");
    const Bytes clip = succeed("frostfern render a.yaml --threads 2 --format rgba -o -").out;
    REQUIRE(clip.count == (size_t)FRAMES * BYTES);
    const FrostfernScene *scene = scene_of("a.yaml", "");
    for (size_t frame = 0; frame < FRAMES; frame++) {
        EXPECT(memcmp(clip.data + frame * BYTES, draw(scene, (double)frame / 6).rgba, BYTES) == 0);
    }
}
