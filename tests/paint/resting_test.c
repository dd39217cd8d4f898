#include "scene/scene.h"
#include "support/files.h"
#include "support/scenes.h"

#include <criterion/criterion.h>

TestSuite(resting, .init = enter_scratch, .fini = leave_scratch);

/* A clip is drawn by one thread, which keeps pictures from frame to frame, and a single frame keeps none. */
Test(resting, a_picture_that_was_kept_is_never_shown_for_another) {
    enum { SIDE = 80, FRAMES = 16 };
    static const char *const layers[] = {
        "type: koch, whole: true, depth: {0s: 0, 4s: 3}, fill: {1s: red, 1.2s: blue}, angle: {2.5s: 60, 3s: "
        "40}",
        "type: frames, system: carpet, progress: {1s: 0, 3s: 0.5}, size: {3s: 1, 3.5s: 2}",
        "type: generations, system: dragon, depth: {1s: 0, 2s: 2}, size: {3s: 1, 3.1s: 1.01}, opacity: {0s: "
        "0.5, 1s: 1}",
        "type: lsystem, system: bush, hold: 0.9, depth: {0s: 1, 4s: 3}, trim: {1s: 1, 1.1s: 0.5}",
        "type: collage, disorder: {1s: 0, 1.1s: 1}, fill: {2s: red, 2.1s: blue}, size: {3s: 1, 3.1s: 2}",
        "type: generations, system: dragon, flight: false, depth: {0s: 0, 2s: 5, 4s: 2}",
        "type: coefficients, system: {maps: [{a: {1.6s: 0.5, 1.7s: 0.2}}]}, colors: {0s: [red], 0.5s: "
        "[blue]}",
        "type: group, opacity: 0.5, layers: [{type: ifs, system: dragon, fit_to: {maps: [{a: 0.5}, {a: 0.5, "
        "e: {0s: 1, 4s: 2}}]}}]"};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        write_file("s.yaml", format("{size: 80x80, duration: 4s, fps: 4, background: black, layers: [{%s}]}",
                                    layers[i]));
        succeed("frostfern render s.yaml --threads 1 -o s.rgba");
        const Bytes clip = read_file("s.rgba");
        const FrostfernScene *scene = scene_of("s.yaml", "");
        REQUIRE(clip.count == (size_t)FRAMES * SIDE * SIDE * 4);
        for (int frame = 0; frame < FRAMES; frame++) {
            check_between(largest_difference(
                              (Picture){(uint8_t *)clip.data + (size_t)frame * SIDE * SIDE * 4, SIDE, SIDE},
                              draw(scene, scene_frame_time(scene, scene->rate, frame))),
                          0, 0, layers[i], __FILE__, frame);
        }
    }
}
