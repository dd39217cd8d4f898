#include "property/values.h"
#include "scene/scene.h"
#include "support/check.h"
#include "support/files.h"
#include "support/scenes.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(lesson, .init = enter_scratch, .fini = leave_scratch);

/* `keys` describes a layer named "it". */
static double gauge(const char *keys, const char *name) {
    const FrostfernScene *scene = scene_of(
        format("layers: [{name: it, %s}, {type: text, text: '', values: {v: it.%s}}]", keys, name), "");
    const Properties *text = &scene->layers->items[1]->own;
    return track_number(&text->tracks[text->table->count - 1].parts[0], 0);
}

Test(lesson, koch_figures_follow_their_formulas) {
    for (int n = 0; n <= 18; n += 3) {
        const char *keys = format("type: koch, depth: %d", n);
        EXPECT_EQUAL(gauge(keys, "depth"), n);
        EXPECT_EQUAL(gauge(keys, "segments"), 3 * pow(4, n));
        EXPECT_NEAR(gauge(keys, "perimeter") / pow(4.0 / 3, n), 1, 1e-12);
        EXPECT_NEAR(gauge(keys, "area"), (8 - 3 * pow(4.0 / 9, n)) / 5, 1e-12);
        // The box's sides have squares that sum to 10, and an edge of length 1 gains sqrt(3)/20 in the limit.
        EXPECT_NEAR(gauge(format("%s, base: box", keys), "area"), 1 + sqrt(3) / 4 * (1 - pow(4.0 / 9, n)),
                    1e-12);
    }
    EXPECT_NEAR(gauge("type: koch, depth: 0.5", "perimeter"), 2.0 / 3 + 2 * hypot(1.0 / 6, sqrt(3) / 12),
                1e-12);
    EXPECT_NEAR(gauge("type: koch, depth: 1.5, direction: inward", "area"), 1 - 1.0 / 3 - 2.0 / 27, 1e-12);
}

Test(lesson, frames_tell_the_truth_about_each_map) {
    static const double areas[] = {0, 0.85 * 0.85 + 0.04 * 0.04, 0.2 * 0.22 + 0.26 * 0.23,
                                   0.15 * 0.24 + 0.28 * 0.26};
    for (int map = 0; map < 4; map++) {
        const char *keys = format("type: frames, system: fern, progress: %d.5/4", map);
        EXPECT_EQUAL(gauge(keys, "map"), map + 1);
        EXPECT_EQUAL(gauge(keys, "maps"), 4);
        EXPECT_NEAR(gauge(keys, "area"), areas[map], 1e-12);
        EXPECT_EQUAL(gauge(keys, "flat"), map == 0);
        EXPECT_EQUAL(gauge(keys, "mirrored"), map == 3);
    }
    EXPECT_NEAR(gauge("type: ifs, system: carpet", "dimension"), log(8) / log(3), 1e-9);
    EXPECT_EQUAL(gauge("type: generations, system: carpet, depth: 5", "copies"), 32768);
}

Test(lesson, twins_close_in_by_the_ratio_of_the_maps) {
    for (int steps = 0; steps < 12; steps += 5) {
        const char *keys =
            format("type: orbit, system: carpet, from: [-1, 0], twin: [1, 0], count: %d.9", steps);
        EXPECT_EQUAL(gauge(keys, "count"), steps);
        EXPECT_NEAR(gauge(keys, "gap") * pow(3, steps), box_longer_side(figure_of("carpet").extent.bounds),
                    1e-8);
    }
}

Test(lesson, the_wheel_stops_on_the_map_that_is_taken) {
    const char *system = "{maps: [[0, 0, 0, 0, -0.5, 0, 0.3], [0, 0, 0, 0, 0.5, 0, 0.7]]}";
    int left = 0;
    for (int seed = 0; seed < 40; seed++) {
        const char *keys =
            format("type: orbit, system: %s, fit: false, from: [0, 0], count: 1, radius: 0.1, seed: %d",
                   system, seed);
        const double roll = gauge(keys, "roll");
        const bool went_left = centroid_of(draw_layer(40, keys), ALPHA).x < 20;
        EXPECT(went_left == (roll - floor(roll) < 0.3));
        left += went_left;
    }
    EXPECT_BETWEEN(left, 4, 21);
}

Test(lesson, many_points_become_the_density) {
    const Picture smooth = draw_layer(120, "type: ifs, system: sierpinski, colors: theme, exposure: 0.5");
    EXPECT(rms_difference(smooth, draw_layer(120, "type: orbit, system: sierpinski, count: 600000")) < 4);
    EXPECT(rms_difference(smooth, draw_layer(120, "type: orbit, system: sierpinski, count: 100")) > 20);
}

Test(lesson, each_generation_keeps_its_share_of_the_area_and_any_start_ends_alike) {
    const double whole =
        total_of(draw_layer(300, "type: generations, system: sierpinski-right, depth: 0"), ALPHA);
    for (int depth = 1; depth <= 3; depth++) {
        EXPECT_NEAR(
            total_of(draw_layer(300, format("type: generations, system: sierpinski-right, depth: %d", depth)),
                     ALPHA) /
                whole,
            pow(0.75, depth), 0.03);
    }
    const char *dot = "type: generations, system: tree, layers: [{type: shape, shape: circle, size: 0.3}]";
    const char *square = "type: generations, system: tree";
    EXPECT(rms_difference(draw_layer(100, format("%s, depth: 1", dot)),
                          draw_layer(100, format("%s, depth: 1", square))) > 30);
    EXPECT(rms_difference(draw_layer(100, format("%s, depth: 40", dot)),
                          draw_layer(100, format("%s, depth: 40", square))) < 4);
}

static const char *figure(double number, int decimals) {
    Text text = {0};
    text_append_figure(&text, number, decimals);
    const char *kept = format("%s", text_string(&text));
    text_free(&text);
    return kept;
}

Test(lesson, figures_are_set_as_in_print) {
    EXPECT(string_equals(figure(-0.004, 2), "0.00"));
    EXPECT(string_equals(figure(-1234.56, 1), "\u22121234.6"));
    EXPECT(string_equals(figure(1048576, 0), "1\u202f048\u202f576"));
    EXPECT(string_equals(figure(pow(4, 33), 0), "7.4 \u00d7 10\u00b9\u2079"));
}

Test(lesson, a_number_in_text_looks_as_if_typed) {
    const Picture live = draw_layer(200, "type: text, text: 'a {{{n:1%}}} b', values: {n: 1/8}");
    EXPECT(rms_difference(live, draw_layer(200, "type: text, text: 'a {12.5%} b'")) < 1);
    EXPECT_CONTAINS(errors_of("layers: [{type: text, text: '{cout}', values: {count: 1}}]"),
                    "did you mean \"count\"");
    EXPECT_CONTAINS(errors_of("layers: [{type: koch, name: k}, {type: koch, depth: k.aera}]"),
                    "did you mean \"area\"");
    EXPECT_CONTAINS(errors_of("layers: [{type: koch, name: k, depth: k.depth}]"), "unknown layer \"k\"");
}

Test(lesson, a_long_line_keeps_both_its_ends) {
    const char *ten = "HHHHHHHHHH";
    const double few = total_of(draw_layer(900, format("type: text, size: 0.03, text: %s", ten)), ALPHA);
    EXPECT_NEAR(total_of(draw_layer(900, format("type: text, size: 0.03, text: %s%s%s%s%s%s", ten, ten, ten,
                                                ten, ten, ten)),
                         ALPHA) /
                    few,
                6, 0.1);
}

/* Figures that are equal to two places are drawn alike, and all others differ. */
Test(lesson, panels_show_the_systems_own_numbers) {
    static const char *const types[] = {"coefficients", "matrix", "chances"};
    for (size_t type = 0; type < COUNT_OF(types); type++) {
        const char *which = type == 1 ? ", map: 2" : "";
        const Picture plain = draw_layer(
            160,
            format("type: %s, system: {maps: [[0.5, 0, 0, 0.5, 0, 0, 0.5], [0.4, 0, 0, 0.4, 1, 0, 0.5]]}%s",
                   types[type], which));
        const Picture same = draw_layer(
            160,
            format(
                "type: %s, system: {maps: [{scale: 1/2, p: 3}, {scale: 0.401, translation: [1, 0], p: 3}]}%s",
                types[type], which));
        const Picture other = draw_layer(
            160,
            format(
                "type: %s, system: {maps: [{scale: 1/2, p: 3}, {scale: 0.41, translation: [1, 0], p: 4}]}%s",
                types[type], which));
        EXPECT_EQUAL(largest_difference(plain, same), 0);
        EXPECT(largest_difference(plain, other) > 60);
    }
}

Test(lesson, changes_reach_the_maps_that_they_name) {
    const Ifs ifs =
        figure_of(
            "{from: fern, change: [{map: likeliest, rotation: 90, weight: 3/17}, {map: last, scale: 2}]}")
            .ifs;
    EXPECT_NEAR(ifs.maps[1].affine.c, 0.85, 1e-12);
    EXPECT_NEAR(ifs.maps[1].affine.f, 1.6, 1e-12);
    EXPECT_NEAR(ifs.maps[1].weight, 0.5, 1e-12);
    EXPECT_NEAR(ifs.maps[3].affine.b, 0.56, 1e-12);
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {from: fern, change: [{map: 5}]}}]"), "no map 5");
}

static const char SECTIONS[] =
    "size: 32x18\nbackground: black\nlayers:\n- type: sequence\n  sections:\n"
    "  - {duration: 2s, caption: 'a < b --> c', layers: [{type: shape, size: 9, fill: red}]}\n"
    "  - {transition_time: 1s, layers: [{type: shape, size: 9, fill: {1s: lime, 2s: blue}}]}\n"
    "  - {duration: {per_map: 1s, system: fern}, transition: cut, caption: {0s: One, 25%: '', 50%: "
    "\"Two\\n\\nlines\"}}\n";

Test(lesson, sections_add_up_and_keep_their_own_time) {
    const FrostfernScene *scene = scene_of(SECTIONS, "");
    EXPECT_NEAR(frostfern_scene_duration(scene), 2 + 3 + 4, 1e-12);
    EXPECT_EQUAL(value_at(draw(scene, 1.9), 0, 0, RED), 255);
    EXPECT_NEAR(value_at(draw(scene, 2.5), 0, 0, RED), 127.5, 1);
    EXPECT_NEAR(value_at(draw(scene, 2.5), 0, 0, GREEN), 127.5, 1);
    EXPECT_EQUAL(value_at(draw(scene, 4), 0, 0, BLUE), 255);
    EXPECT_EQUAL(value_at(draw(scene, 5), 0, 0, BLUE), 0);
}

Test(lesson, captions_are_written_as_subtitles) {
    write_file("s.yaml", SECTIONS);
    succeed("frostfern render s.yaml -o s.y4m --captions s.vtt && frostfern render s.yaml --from 5.5 --to 8 "
            "-o s.y4m --captions s.srt");
    EXPECT(string_equals(
        read_file("s.vtt").data,
        "WEBVTT\n\n1\n00:00:00.000 --> 00:00:02.000\na &lt; b --&gt; c\n\n"
        "2\n00:00:05.000 --> 00:00:06.000\nOne\n\n3\n00:00:07.000 --> 00:00:09.000\nTwo\nlines\n\n"));
    EXPECT(string_equals(
        read_file("s.srt").data,
        "1\n00:00:00,000 --> 00:00:00,500\nOne\n\n2\n00:00:01,500 --> 00:00:02,500\nTwo\nlines\n\n"));
    EXPECT_EQUAL(shell("frostfern render s.yaml -o t.y4m --captions s.txt").status, 2);
}

static void check_lesson_up_to(double longest, const char *topic, const char *settings) {
    const FrostfernScene *scene = scene_of(format("explain-%s", topic), settings);
    const double duration = frostfern_scene_duration(scene);
    check_between(duration, 20, longest, topic, settings, 0);
    for (const Cue *cue = scene->cues; cue; cue = cue->earlier) {
        check_between((double)strlen(cue->text) / (cue->end - cue->start), 0, 17, cue->text, settings, 0);
    }
    for (int moment = 0; moment < 7; moment++) {
        const Picture picture = draw(scene, duration * (moment + 0.5) / 7);
        const Box ink = box_above(picture, GREEN, 30);
        check_true(ink.min.x >= 1 && ink.min.y >= 1 && ink.max.x <= picture.width - 1 &&
                       ink.max.y <= picture.height - 1,
                   topic, settings, moment);
    }
}

static void check_lesson(const char *topic, const char *settings) {
    check_lesson_up_to(60, topic, settings);
}

Test(lesson, lessons_of_several_ideas_take_up_to_two_minutes) {
    static const char *const topics[] = {"collage", "staircase", "lsystem"};
    static const char *const settings[] = {"size=192x108", "size=108x192", "size=160x160"};
    for (size_t i = 0; i < COUNT_OF(topics) * COUNT_OF(settings); i++) {
        check_lesson_up_to(120, topics[i % COUNT_OF(topics)], settings[i / COUNT_OF(topics)]);
    }
}

Test(lesson, lessons_are_paced_for_reading_and_stay_in_the_frame) {
    static const char *const topics[] = {"chaos-game", "self-similarity", "copy-machine", "morphing"};
    static const char *const settings[] = {"size=192x108 $system=dragon", "size=108x192 $system=word:NOEL",
                                           "size=160x120"};
    for (size_t i = 0; i < COUNT_OF(topics) * COUNT_OF(settings); i++) {
        check_lesson(topics[i % COUNT_OF(topics)], settings[i / COUNT_OF(topics)]);
    }
    check_lesson("koch", "size=192x108");
}

Test(lesson, the_printed_scene_is_the_lesson) {
    succeed(
        "A='morphing --system dragon --theme light --size 96x54' && frostfern explain $A --print-scene "
        ">l.yaml && "
        "frostfern explain $A --at 9 -o a.png && frostfern render l.yaml --at 9 -o b.png && cmp a.png b.png");
    EXPECT_CONTAINS(shell("frostfern explain chaosgame").err, "did you mean \"chaos-game\"");
}

Test(lesson, a_system_settles_as_fast_as_its_maps_shrink) {
    const char *slow = "system: {maps: [[.9,0,0,.9,0,0], [.2,0,0,.2,1,0]]}";
    EXPECT_EQUAL(gauge(format("type: generations, %s", slow), "settled"), ceil(log(0.002) / log(0.9)));
    EXPECT_EQUAL(gauge("type: orbit, system: sierpinski", "settled"), ceil(log2(1e4)));
}

/* The segment from 0 to 2e, as e goes from 1 to 2. */
Test(lesson, a_view_fitted_to_all_times_holds_still) {
    const FrostfernScene *scene = scene_of(
        "{size: 200x200, duration: 1, background: black, layers: [{type: ifs, color: white, size: 1.6,"
        " system: &s {maps: [[.5,0,0,0,0,0], [.5,0,0,0,{0s: 1, 1s: 2},0]]}, fit_to: *s}]}",
        "");
    for (int second = 0; second <= 1; second++) {
        const Box shown = box_above(draw(scene, second), GREEN, 100);
        EXPECT_NEAR(shown.min.x, 20, 1);
        EXPECT_NEAR(shown.max.x, 100 + 80 * second, 1);
    }
}
