/* The layers that write out a system's numbers, and the figures of text. */
#include "support/drawn_text.h"

#include <criterion/criterion.h>

static TextReader *reader_of(const char *keys) {
    return text_reader_open(format("{size: 600x600, duration: 4s, fps: 10, layers: [{%s}]}", keys), "");
}

static const char *words_at(const char *keys, double time) {
    const FrameText frame = text_reader_at(reader_of(keys), time);
    const char *all = "";
    for (size_t i = 0; i < frame.count; i++) {
        all = format("%s%s%s", all, i ? " " : "", frame.items[i].text);
    }
    return all;
}

static const char *chances_of(const char *weights, const char *keys) {
    const char *maps = "";
    for (int i = 0; !isnan(figure_in(weights, i)); i++) {
        maps = format("%s{scale: 0.3, e: %d, p: %g}, ", maps, i, figure_in(weights, i));
    }
    return words_at(format("type: chances, system: {maps: [%s]}, %s", maps, keys), 0);
}

Test(panel, chances_are_exact_where_they_can_be_and_always_add_up) {
    EXPECT_TEXT(chances_of("1 3", ""), "1 25% 2 75%");
    EXPECT_TEXT(chances_of("1 7", ""), "1 12.5% 2 87.5%");
    EXPECT_TEXT(chances_of("1 2", ""), "1 1/3 2 2/3");
    EXPECT_TEXT(chances_of("1 1 1", "decimals: 0"), "1 34% 2 33% 3 33%");
    EXPECT_TEXT(chances_of("4 4 9", ""), "1 23.5% 2 23.5% 3 53.0%"); // 23.53, 23.53 and 52.94
    EXPECT_TEXT(chances_of("1 4999", ""), "1 0.02% 2 99.98%");
    EXPECT_TEXT(chances_of("0 1 1", ""), "1 0% 2 50% 3 50%");
}

Test(panel, a_long_list_keeps_the_likeliest_maps_and_those_that_change) {
    EXPECT_TEXT(chances_of("1 4 2 3", "rows: 3, more: andere"), "2 40% 4 30% 2 andere 30%");
    EXPECT_TEXT(chances_of("1 4 2 3", "rows: 4"), "1 10% 2 40% 3 20% 4 30%");
    EXPECT_TEXT(
        words_at(
            "type: coefficients, rows: 2, system: {from: fern, change: [{map: 1, scale: {0s: 1, 4s: 2}}]}",
            4),
        "a b c d e f p 1 0.00 0.00 0.00 0.32 0.00 0.00 0.01 3 more maps, together 0.99");
}

Test(panel, the_type_keeps_its_size_as_numbers_grow) {
    static const char *const layers[] = {
        "type: coefficients, system: {maps: [{scale: 0.5}, {scale: 0.5, e: {0s: 1, 4s: 2000}}]}",
        "type: coefficients, system: {0s: dragon, 4s: carpet}, morph: fade, size: [1.6, 0.5]",
        "type: matrix, map: {0s: 1, 4s: 3}, system: {maps: [{scale: 0.5}, {scale: 0.5, e: -2000}]}",
        "type: table, width: 0.3, rows: [['{n}']], values: {n: {0s: 1, 1.25s: 1000000, 1.4s: 1}}"};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        TextReader *reader = reader_of(layers[i]);
        const FrameText first = text_reader_at(reader, 0);
        const double em = first.items[first.count - 1].em;
        for (FrameText frame; text_reader_next(reader, &frame);) {
            REQUIRE_IN(&frame, !frame.count || fabs(frame.items[frame.count - 1].em - em) < 1e-9);
        }
    }
}

Test(panel, a_diagram_does_not_jump_halfway_through_a_fade_or_a_flow) {
    static const char *const types[] = {"coefficients", "matrix", "chances", "frames", "orbit", "axes"};
    static const char *const methods[] = {"fade", "flow"};
    for (size_t i = 0; i < COUNT_OF(types) * COUNT_OF(methods); i++) {
        const char *type = types[i / COUNT_OF(methods)];
        const FrostfernScene *scene = scene_of(
            format("{size: 120x120, layers: [{type: %s, system: {0s: fern, 2s: carpet}, morph: %s}]}", type,
                   methods[i % COUNT_OF(methods)]),
            "");
        check_between(largest_difference(draw(scene, 0.995), draw(scene, 1.005)), 0, 8, type, __FILE__,
                      __LINE__);
        check_between(largest_difference(draw(scene, 0), draw(scene, 0.01)), 0, 8, type, __FILE__, __LINE__);
        check_between(largest_difference(draw(scene, 0.5), draw(scene, 1.5)), 12, 255, type, __FILE__,
                      __LINE__);
    }
}

Test(panel, a_change_shows_both_figures_and_a_small_number_is_not_0) {
    const char *change = "type: text, text: '{a>b:1%}', values: {a: 0.25, b: {0s: 0.2501, 4s: 1}}";
    EXPECT_TEXT(words_at(change, 0), "25.0%");
    EXPECT_TEXT(words_at(change, 4), "25.0% \u2192 100.0%");
    EXPECT_TEXT(words_at("type: text, text: '{a:1+} {b:1+} {c:1+} {d:1+}', values: {a: 0.26, b: -0.0042, c: "
                         "3.14e-8, d: 0}",
                         0),
                "0.3 \u22120.004 3.1 \u00d7 10\u207b\u2078 0.0");
    EXPECT_CONTAINS(errors_of("layers: [{type: text, text: '{a>cout}', values: {a: 1, count: 1}}]"),
                    "\"cout\"");
    EXPECT_CONTAINS(errors_of("layers: [{type: text, text: '{cout>a}', values: {a: 1, count: 1}}]"),
                    "\"cout\"");
}
