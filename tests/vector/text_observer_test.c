#include "support/drawn_text.h"

#include <criterion/criterion.h>

static const char *on_square(const char *layers) {
    return format("{size: 300x300, duration: 4s, background: black, layers: [%s]}", layers);
}

static FrameText frame_of(const char *layers, double time) {
    return text_reader_at(text_reader_open(on_square(layers), ""), time);
}

Test(text_observer, the_ink_is_where_the_pixels_are) {
    static const char *const layers[] = {"{type: text, text: 'Ag 7', size: 0.4, position: [0.2, -0.3]}",
                                         "{type: table, rows: [[a, b], [c, 12]], style: plain, size: 0.3}",
                                         "{type: formula, tex: '\\frac{x^2}{3}', size: 0.4}",
                                         "{type: text, text: Hello, size: 0.4, reveal: 3/7}"};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        const FrameText frame = frame_of(layers[i], 0);
        Box ink = BOX_EMPTY;
        for (size_t item = 0; item < frame.count; item++) {
            ink = box_union(ink, frame.items[item].ink);
        }
        const Box pixels = box_above(draw(scene_of(on_square(layers[i]), ""), 0), GREEN, 30);
        // A letter's box also holds its origin.
        const double bearing = 0.12 * frame.items[0].em;
        check_between(pixels.min.x - ink.min.x, -1, bearing, layers[i], __FILE__, __LINE__);
        check_between(pixels.min.y - ink.min.y, -1, 2, layers[i], __FILE__, __LINE__);
        check_between(vec_length(vec_sub(ink.max, pixels.max)), 0, 2.5, layers[i], __FILE__, __LINE__);
    }
}

Test(text_observer, words_and_live_numbers_are_read) {
    const FrameText frame =
        frame_of("{type: text, text: 'n = {n:1} or {m}', values: {n: {0s: 0, 4s: -40000}, m: 7.4e15}},"
                 "{type: formula, tex: '\\frac{\\value{n}}{3} = \\text{far}', values: {n: {0s: 0, 4s: 8}}},"
                 "{type: matrix, system: fern, map: 2}",
                 2);
    EXPECT_EQUAL(figure_in(frame.items[0].text, 0), -20000);
    EXPECT_EQUAL(figure_in(frame.items[0].text, 1), 7.4e15);
    EXPECT(isnan(figure_in(frame.items[0].text, 2)));
    EXPECT_TEXT(frame_formula(&frame, 1), "4 / 3 = far");
    EXPECT(!frame_formula(&frame, 2));
    EXPECT_EQUAL(frame_number_after(&frame, "0.85"), -0.04);
}

Test(text_observer, opacity_and_size_pass_through_groups_and_transitions) {
    const FrameText frame =
        frame_of("{type: group, opacity: 0.5, scale: 2, layers: [{type: text, text: a, opacity: 0.5}]},"
                 "{type: sequence, sections: [{duration: 1s, layers: [&b {type: text, text: b}, {type: text, "
                 "text: c}]},"
                 " {duration: 3s, transition_time: 2s, layers: [*b]}]}",
                 2);
    REQUIRE(frame.count == 3);
    EXPECT_NEAR(frame.items[0].opacity, 0.25, 1e-6);
    EXPECT_NEAR(frame.items[0].em / frame.items[1].em, 2, 1e-9);
    EXPECT_NEAR(frame.items[1].opacity, 1, 1e-6);
    EXPECT_NEAR(frame.items[2].opacity, 0.5, 1e-6);
}
