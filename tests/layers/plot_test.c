/* The figures that a plot writes, what it refuses, and that it stays vector. */
#include "support/drawn_text.h"
#include "support/files.h"

#include <string.h>

TestSuite(plot, .init = enter_scratch, .fini = leave_scratch);

/* All of its text: the figures of x, those of y, and then the labels. */
static const char *text_of(const char *keys) {
    const FrameText frame =
        text_reader_at(text_reader_open(format("{size: 720p, layers: [{type: plot, %s}]}", keys), ""), 0);
    const char *text = "";
    for (size_t i = 0; i < frame.count; i++) {
        text = format("%s%s%s", text, i ? " " : "", frame.items[i].text);
    }
    frame_require_legible(&frame);
    return text;
}

Test(plot, ticks_are_round_and_enclose_the_points) {
    EXPECT_TEXT(text_of("points: [[0.3, -12], [9.1, 37]], x: Time, y: Height"),
                "0 2 4 6 8 10 \u221220 \u221210 0 10 20 30 40 Time Height");
    EXPECT_TEXT(text_of("points: [[0.1, 3], [0.3, 20]], y: {scale: log}"),
                "0.10 0.15 0.20 0.25 0.30 2 4 8 16 32");
    EXPECT_TEXT(text_of("points: [[0.02, 2e-6], [90, 5e-4]], x: {scale: log}, y: {scale: log, step: 10}"),
                "0.01 0.1 1 10 100 10\u207b\u2076 10\u207b\u2075 10\u207b\u2074 10\u207b\u00b3");
}

Test(plot, one_point_and_a_narrow_log_scale_still_get_figures) {
    EXPECT_TEXT(text_of("points: [[5, 0]], x: {scale: log, from: 5, to: 6}"),
                "5 5.2 5.4 5.6 5.8 6 \u22121.0 \u22120.5 0.0 0.5 1.0");
}

Test(plot, figures_that_would_touch_are_left_out) {
    EXPECT_TEXT(text_of("x: {from: 0, to: 40, step: 1}, y: {step: 1}, size: 0.9"), "0 6 12 18 24 30 36 0 1");
}

Test(plot, mistakes_are_named) {
    static const char *const cases[][2] = {
        {"points: [[1, 2], [0, 1]], x: {scale: log}", "a log scale has only numbers above 0"},
        {"y: {scale: log, from: 0}", "from: a log scale"},
        {"x: {from: 2, to: 2}", "to: must be clearly above"},
        {"x: {step: 0}", "step: must be above 0"},
        {"x: {scale: log, step: 1}", "as it is a factor"},
        {"x: {from: 0, to: 100, step: 1e-300}", "51 ticks"},
        {"record: [1, 2], times: [2s, 1s]", "after the one before"},
        {"record: [1, 2], points: [[1, 2]]", "record"},
        {"points: [1, 2]", "a point [x, y]"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(errors_of(format("layers: [{type: plot, %s}]", cases[i][0])), cases[i][1]);
    }
}

Test(plot, it_stays_vector) {
    succeed(
        "echo 'layers: [{type: plot, points: [[1, 2], [2, 5]], style: both, trend: 1, x: Time}]' >p.yaml && "
        "frostfern render p.yaml --at 0 -o p.svg");
    const char *svg = read_file("p.svg").data;
    EXPECT(strstr(svg, "<path") && !strstr(svg, "<image"));
}
