#include "support/inspection.h"

static const char *layout_of_layers(const char *layers, double time) {
    return layout_of(scene_of(format("{size: [400, 200], duration: 4s, layers: [%s]}", layers), ""), time);
}

/* With a space after each, and a ! before that where it has no box. */
static const char *pointers_in(const char *layout) {
    const char *all = "";
    for (int i = 0; json_has(layout, format("/layers/%d", i)); i++) {
        all = format("%s%s%s ", all, string_in(layout, format("/layers/%d/pointer", i)),
                     json_has(layout, format("/layers/%d/box", i)) ? "" : "!");
    }
    return format("<%s>", all);
}

static void expect_affine(const char *layout, const char *path, Affine wanted) {
    check_between(affine_gap(affine_in(layout, path), wanted), 0, 1e-12, path, __FILE__, __LINE__);
}

static void expect_box(const char *layer, Box wanted, double within) {
    check_between(box_gap(box_in(layout_of_layers(layer, 0), "/layers/0/box"), wanted), 0, within, layer,
                  __FILE__, __LINE__);
}

/* The stage is 4 by 2, so the room halves all. Halfway, the zoom is 2 and the camera has turned a quarter:
 * (x, y) on the stage is at (2 y, -2 (x - 1)) in the view. */
Test(layout, a_rectangle_goes_through_its_group_and_the_camera) {
    const FrostfernScene *scene =
        scene_of("{size: [400, 200], duration: 2s, background: transparent,"
                 " camera: {position: [1, 0], zoom: {0s: 1, 2s: 4}, rotation: {0s: 0, 2s: 180}},"
                 " layers: [{type: group, room: [8, 1], position: [0.25, 0], layers: ["
                 "  {type: shape, size: [0.6, 0.2], pin: [1, -1], position: [-0.4, 1.2], rotation: 90, "
                 "scale: [2, 3]}]}]}",
                 "");
    const char *layout = layout_of(scene, 1);
    expect_affine(layout, "/layers/0/parent", (Affine){0, 2, -2, 0, 0, 2});
    expect_affine(layout, "/layers/0/matrix", (Affine){0, 2, -2, 0, 0, 1.5});
    expect_affine(layout, "/layers/1/parent", (Affine){0, 1, -1, 0, -1, -0.5});
    expect_affine(layout, "/layers/1/matrix", (Affine){2, 0, 0, 3, 0.2, -0.1});
    EXPECT_NEAR(box_gap(box_in(layout, "/layers/1/box"), (Box){{-0.3, -0.1}, {0.3, 0.1}}), 0, 0.003);
    EXPECT_NEAR(box_gap(box_in(layout, "/layers/0/box"), (Box){{0.65, -0.2}, {0.95, 0.4}}), 0, 0.003);
    EXPECT_NEAR(box_gap(box_above(draw(scene, 1), ALPHA, 127), (Box){{160, 80}, {280, 140}}), 0, 0);
}

Test(layout, fixed_layers_and_captions_ignore_the_camera) {
    const char *layout = layout_of(scene_of("{camera: {zoom: 3}, layers: [{type: shape, fixed: true}, {type: "
                                            "captions, text: Hi}, {type: shape}]}",
                                            ""),
                                   0);
    expect_affine(layout, "/layers/0/parent", AFFINE_IDENTITY);
    expect_affine(layout, "/layers/1/matrix", AFFINE_IDENTITY);
    expect_affine(layout, "/layers/2/matrix", affine_scaling(3, 3));
}

Test(layout, a_box_is_tight_around_a_turned_layer_and_leaves_out_halos) {
    expect_box("{type: shape, size: [1, 0.2], rotation: 30, glow: 0.3, shadow: true}",
               (Box){{-0.5, -0.1}, {0.5, 0.1}}, 0.005);
    expect_box("{type: shape, size: 0.04, fill: '#ffffff08'}", (Box){{-0.02, -0.02}, {0.02, 0.02}}, 0.004);
}

Test(layout, a_box_takes_in_a_stroke_whose_width_does_not_scale) {
    expect_box("{type: shape, size: 2, scale: 0.5, stroke: red, stroke_width: 0.2}",
               (Box){{-1.2, -1.2}, {1.2, 1.2}}, 0.01);
}

Test(layout, a_box_is_not_cut_by_the_edge_of_the_picture) {
    const Box unit = {{-0.5, -0.5}, {0.5, 0.5}};
    expect_box("{type: shape, size: 1, position: [2.3, 1]}", unit, 0.005);
    expect_box("{type: shape, size: 1, position: [-30, 9]}", unit, 0.005);
    expect_box("{type: shape, size: 1, scale: 1e9}", unit, 0.005);
    expect_box("{type: shape, size: [30, 8]}", (Box){{-15, -4}, {15, 4}}, 0.15);
}

Test(layout, the_box_of_snow_is_the_picture) {
    expect_box("{type: snowfall, count: 2000}", (Box){{-2, -1}, {2, 1}}, 0.05);
}

Test(layout, what_erases_adds_nothing_to_the_box_of_its_group) {
    expect_box("{type: group, layers: [{type: shape, size: 1}, {type: shape, size: 1.5, blend: erase}]}",
               (Box){{-0.5, -0.5}, {0.5, 0.5}}, 0.005);
}

Test(layout, only_layers_that_are_present_are_listed) {
    const char *layers = "{type: shape, if: no}, {type: shape, end: 1s}, {type: shape, start: 1s},"
                         "{type: group, opacity: 0, layers: [{type: shape}]}, {type: shape, scale: 0},"
                         "{type: shape, fill: none}, {type: generations, system: fern}";
    const char *rest = "/layers/3! /layers/3/layers/0! /layers/4! /layers/5! /layers/6 >";
    EXPECT_CONTAINS(pointers_in(layout_of_layers(layers, 0)), format("</layers/1 %s", rest));
    EXPECT_CONTAINS(pointers_in(layout_of_layers(layers, 1)), format("</layers/2 %s", rest));
}

static const char *layout_of_sections(const char *transition, double time) {
    return layout_of_layers(
        format("{type: sequence, sections: [{duration: 1s, layers: [{type: shape}]},"
               " {duration: 3s, transition: %s, transition_time: 1s, layers: [{type: shape}]}]}",
               transition),
        time);
}

Test(layout, a_sequence_lists_the_sections_that_show) {
    const char *first = "</layers/0 /layers/0/sections/0/layers/0 >";
    const char *second = "</layers/0 /layers/0/sections/1/layers/0 >";
    EXPECT_CONTAINS(pointers_in(layout_of_sections("dissolve", 0.5)), first);
    EXPECT_CONTAINS(pointers_in(layout_of_sections("dissolve", 1.5)), "/0/layers/0 /layers/0/sections/1/");
    EXPECT_CONTAINS(pointers_in(layout_of_sections("dissolve", 2)), second);
    EXPECT_CONTAINS(pointers_in(layout_of_sections("fade", 1.4)), first);
    EXPECT_CONTAINS(pointers_in(layout_of_sections("fade", 1.6)), second);
    EXPECT_CONTAINS(pointers_in(layout_of_sections("cut", 1)), second);
}

Test(layout, sliding_sections_are_a_picture_apart) {
    const char *layout = layout_of_sections("slide", 1.5);
    expect_affine(layout, "/layers/1/parent", affine_translation((Vec2){-2, 0}));
    expect_affine(layout, "/layers/2/parent", affine_translation((Vec2){2, 0}));
}

Test(layout, a_caption_counts_toward_its_sequence_but_is_not_listed) {
    EXPECT_CONTAINS(
        pointers_in(layout_of_layers("{type: sequence, sections: [{duration: 4s, caption: Hi}]}", 1)),
        "</layers/0 >");
}

Test(layout, times_wrap_and_clamp_as_in_drawing) {
    const FrostfernScene *looped =
        scene_of("{duration: 2s, loop: true, layers: [{type: shape, position: {0s: [0, 0], 2s: [2, 0]}}]}",
                 "duration=5s");
    EXPECT_NEAR(affine_in(layout_of(looped, 2.5), "/layers/0/matrix").e, 0.5, 1e-12);
    EXPECT_NEAR(affine_in(layout_of(looped, 99), "/layers/0/matrix").e, 1, 1e-12);
    EXPECT_NEAR(affine_in(layout_of(looped, -0.5), "/layers/0/matrix").e, 0, 1e-12);
    EXPECT_NEAR(affine_in(layout_of(looped, NAN), "/layers/0/matrix").e, 0, 1e-12);
}

Test(layout, each_type_has_its_box_around_its_pixels) {
    static const char *const layers[] = {"ifs, system: fern",
                                         "ifs, system: silk, size: 1.4",
                                         "koch",
                                         "lsystem, system: plant",
                                         "sparkles, count: 9, size: 1",
                                         "text, text: Frost",
                                         "captions, text: Frost",
                                         "orbit, system: fern",
                                         "frames, system: fern",
                                         "generations, system: fern",
                                         "axes",
                                         "plot, points: [[1, 2]]",
                                         "boxes, system: fern",
                                         "die",
                                         "table, rows: [[a, b]]",
                                         "matrix, system: fern",
                                         "coefficients, system: fern",
                                         "chances, system: fern"};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        const FrostfernScene *scene =
            scene_of(format("{size: [400, 400], background: transparent, layers: [{type: %s, scale: [0.7, "
                            "-0.6], position: [0.1, -0.2]}]}",
                            layers[i]),
                     "");
        const char *layout = layout_of(scene, 0);
        const Picture picture = draw(scene, 0);
        const Box box =
            box_transform(box_in(layout, "/layers/0/box"),
                          affine_compose(view_to_pixels(picture), affine_in(layout, "/layers/0/matrix")));
        const Box faint = box_grow(box_above(picture, ALPHA, 0), 2);
        const Box strong = box_grow(box_above(picture, ALPHA, 127), -2);
        check_true(box_gap(box_union(box, faint), faint) == 0 && box_gap(box_union(box, strong), box) == 0,
                   layers[i], __FILE__, __LINE__);
    }
}
