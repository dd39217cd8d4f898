/* The flags that change a scene's look, and the base that cards extend. */
#include "base/color.h"
#include "support/card_survey.h"
#include "support/files.h"
#include "support/renderer.h"
#include "support/tone.h"

TestSuite(look, .init = enter_scratch, .fini = leave_scratch);

static uint32_t pixel_at(Picture picture, int x, int y) {
    return 0xff000000U | (uint32_t)(value_at(picture, x, y, RED) << 16 | value_at(picture, x, y, GREEN) << 8 |
                                    value_at(picture, x, y, BLUE));
}

static double hue_of(uint32_t pixel) {
    const Oklab lab = color_to_oklab(color_from_hex(pixel & 0xffffff));
    return atan2(lab.b, lab.a);
}

Test(look, blank_values_change_nothing) {
    const char *rest = "size: 48x27, background: {gradient: [navy, teal]}, layers: [{type: ifs, system: "
                       "fern}, {type: text, text: Hi}]";
    const char *blank = "look: {color: '', background: '', palette: '', font: '', tint_background: true}";
    EXPECT(same_bytes(draw(scene_of(format("{%s, %s}", blank, rest), ""), 0),
                      draw(scene_of(format("{%s}", rest), ""), 0)));
}

Test(look, figure_and_background_take_the_hue_of_the_color) {
    static const unsigned colors[] = {0x008080, 0x000080, 0xffc0cb, 0x800080, 0x228b22};
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        const Picture picture = draw(
            scene_of(
                format("{size: 9x9, look: {color: '#%06x', tint_background: true}, background: '#503010',"
                       " layers: [{type: shape, fill: orange}]}",
                       colors[i]),
                ""),
            0);
        EXPECT_NEAR(remainder(hue_of(pixel_at(picture, 0, 0)) - hue_of(colors[i]), 2 * PI), 0, 0.15);
        EXPECT_NEAR(remainder(hue_of(pixel_at(picture, 4, 4)) - hue_of(colors[i]), 2 * PI), 0, 0.35);
        EXPECT(pixel_contrast(pixel_at(picture, 0, 0), pixel_at(picture, 4, 4)) > 2);
    }
}

/* Black or white has a contrast of at least the root of 21 with any color. */
Test(look, text_is_readable_on_every_background) {
    static const char *const inks[] = {"'#ffd0d8'", "muted"};
    for (unsigned i = 0; i < 64 * COUNT_OF(inks); i++) {
        const unsigned background = (i & 3) * 0x55 | (i >> 2 & 3) * 0x5500 | (i >> 4 & 3) * 0x550000;
        const Picture picture = draw(scene_of(format("{size: 9x9, look: {background: '#%06x'}, layers: "
                                                     "[{type: text, text: I, font: Lato Black,"
                                                     " color: %s, scale: 25}]}",
                                                     background, inks[i / 64]),
                                              ""),
                                     0);
        EXPECT_EQUAL(pixel_at(picture, 0, 4), 0xff000000U | background);
        EXPECT_BETWEEN(pixel_contrast(pixel_at(picture, 4, 4), pixel_at(picture, 0, 4)), 4.5, 21);
    }
}

Test(look, added_light_still_shows_on_a_white_background) {
    const Picture picture = draw(
        scene_of("{size: 9x9, look: {background: white}, layers: [{type: shape, fill: gold, blend: add}]}",
                 ""),
        0);
    EXPECT(pixel_contrast(pixel_at(picture, 4, 4), 0xffffffff) > 1.5);
}

Test(look, a_renderer_keeps_nothing_from_another_color) {
    FrostfernRenderer *renderer = lasting_renderer();
    const char *scene =
        "{size: 32x32, look: {color: %s}, layers: [{type: text, text: I, size: 2, color: red}]}";
    render(renderer, edited_scene(renderer, format(scene, "blue")), 0);
    EXPECT(same_bytes(render(renderer, edited_scene(renderer, format(scene, "green")), 0),
                      draw(scene_of(format(scene, "green"), ""), 0)));
}

Test(look, a_renderer_keeps_no_background_that_was_made_transparent) {
    FrostfernRenderer *renderer = lasting_renderer();
    const char *scene = "{size: 8x8, look: {background: '%s'}, background: {gradient: [red, blue]}, layers: "
                        "[{type: shape, opacity: 0}]}";
    render(renderer, edited_scene(renderer, format(scene, "")), 0);
    render(renderer, edited_scene(renderer, format(scene, "")), 0);
    EXPECT_EQUAL(total_of(render(renderer, edited_scene(renderer, format(scene, "transparent")), 0), ALPHA),
                 0);
}

static Picture picture_of(const char *command) {
    succeed(format("frostfern %s --size 64x36 --at 1 -o a.png", command));
    return decode_movie("a.png")->frames[0];
}

Test(look, each_command_takes_the_flags_and_prints_all_that_they_do) {
    static const char *const commands[] = {"card Hi --style hearts --message 'A ${b}' --name C",
                                           "morph fern fern --method linear --palette ice", "explain koch",
                                           "render fern --palette '[red, gold]'"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *command =
            format("%s --color teal --background '#fdf0d5' --font 'Lato Black'", commands[i]);
        const Picture picture = picture_of(command);
        EXPECT_EQUAL(pixel_at(picture, 0, 0), 0xfffdf0d5);
        succeed(format("frostfern %s --print-scene -o a.yaml", command));
        EXPECT(!strstr(read_file("a.yaml").data, "extends:"));
        EXPECT(same_bytes(picture, picture_of("render a.yaml")));
        EXPECT(value_at(picture_of(format("%s --background transparent", commands[i])), 0, 0, ALPHA) < 8);
    }
}

Test(look, a_style_is_the_same_from_its_file_as_when_it_is_printed) {
    for (const char *const *name = names_of("scenes"); *name; name++) {
        const char *path = format("%s/scenes/%s.yaml", PROJECT_ROOT, *name);
        if (strstr(read_file(path).data, "\nextends:")) {
            check_true(
                same_bytes(draw(scene_of(path, "size=48x27"), 1), draw(scene_of(*name, "size=48x27"), 1)),
                *name, __FILE__, __LINE__);
        }
    }
}

Test(look, a_format_without_alpha_warns) {
    const char *command = "frostfern render fern --background transparent --size 16x16 --duration 0.1 -o a";
    EXPECT_CONTAINS(succeed(format("%s.mp4", command)).err, "mp4 has no transparency");
    EXPECT_TEXT(succeed(format("%s.mov", command)).err, "");
}

Test(look, any_scene_can_be_given_music) {
    write_tone("tone.wav", (Tone){.rate = 8000, .pitch = 400, .seconds = 1});
    write_file(
        "a.yaml",
        "{size: 16x16, fps: 2, duration: 3, vars: {side: 1}, layers: [{type: shape, size: '${side}'}]}");
    succeed("frostfern render a.yaml --music tone.wav -o a.mp4");
    const Samples sound = decode_sound("a.mp4");
    double peak = 0; // in the second second, where it has started over
    for (size_t i = (size_t)sound.rate * 5 / 4; i < (size_t)sound.rate * 7 / 4 && i < sound.count; i++) {
        peak = larger(peak, sound.left[i]);
    }
    EXPECT_NEAR(peak, 0.2, 0.03);
}

Test(look, mistakes_are_named) {
    EXPECT_CONTAINS(errors_of("look: {color: tael}"), "did you mean \"teal\"?");
    EXPECT_CONTAINS(errors_of("extends: crad"), "did you mean \"card\"?");
    EXPECT_CONTAINS(errors_of("{vars: {a: {if_set: b, then: 1, else: 2}}, seed: '${a}'}"),
                    "unknown var \"b\"");
    EXPECT_CONTAINS(errors_of("{vars: {a: {if_set: a, then: 1}}, seed: '${a}'}"), "\"then\" and \"else\"");
    scene_of("look: {font: No Such Face}", "");
    EXPECT_CONTAINS(take_messages(), "\"No Such Face\" is not installed");
}

Test(look, a_font_list_skips_what_is_not_installed) {
    const Picture listed =
        draw_layer(64, "type: text, text: Hi, size: 1, font: [No Such Face, '', [Dancing Script]]");
    EXPECT_TEXT(take_messages(), "");
    EXPECT(same_bytes(listed, draw_layer(64, "type: text, text: Hi, size: 1, font: Dancing Script")));
    draw_layer(8, "type: text, text: Hi, font: [No Such Face, Nor This]");
    EXPECT_CONTAINS(take_messages(), "\"Nor This\" is not installed");
}

Test(look, digits_are_all_as_high_as_each_other) {
    const Box zero =
        box_above(draw_layer(100, "type: text, text: '0', size: 1.5, font: EB Garamond"), ALPHA, 128);
    const Box seven =
        box_above(draw_layer(100, "type: text, text: '7', size: 1.5, font: EB Garamond"), ALPHA, 128);
    EXPECT_NEAR(zero.max.y, seven.max.y, 2);
    EXPECT_NEAR(zero.min.y, seven.min.y, 2);
}

Test(look, a_document_keeps_clear_of_text_as_a_picture_does) {
    write_file("a.yaml", "{size: 64x64, layers: [{type: shape, size: 2, fill: red, avoid_text: 1}, {type: "
                         "text, text: Hi, color: none}]}");
    // cairo 1.16 never frees a few bytes of each group in an SVG, so leaks are looked for in a PDF.
    succeed("frostfern render a.yaml --at 0 -o a.pdf && "
            "ASAN_OPTIONS=detect_leaks=0 frostfern render a.yaml --at 0 -o a.svg");
    const Picture document = draw(scene_of("{size: 64x64, background: {image: a.svg}}", ""), 0);
    EXPECT_BETWEEN(rms_difference(document, draw(scene_of("a.yaml", ""), 0)), 0, 4);
}
