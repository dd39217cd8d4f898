#include "support/inspection.h"

static const char *inspect_layer(const char *layer, double time, const char *pointer) {
    return inspection_of(scene_of(format("{size: [400, 200], duration: 4s, layers: [%s]}", layer), ""), time,
                         pointer);
}

Test(inspect, values_are_those_of_the_moment_with_defaults) {
    const char *json = inspect_layer(
        "{type: shape, position: {0s: [0, 0], 4s: [2, -1]}, scale: 2, start: 50%, stroke: red,"
        " opacity: {wave: {amplitude: 5, period: 4s}}, glow: {radius: {0s: 0, 2s: 1}}, shadow: false,"
        " fill: {gradient: [red, blue], angle: 30}}",
        1, "/layers/0");
    EXPECT_JSON(json, "/pointer", "'/layers/0'");
    EXPECT_JSON(json, "/values/position", "[0.5,-0.25]");
    EXPECT_JSON(json, "/values/scale", "[2,2]");
    EXPECT_JSON(json, "/values/rotation", "0");
    EXPECT_JSON(json, "/values/opacity", "1");
    EXPECT_JSON(json, "/values/start", "2");
    EXPECT_JSON(json, "/values/stroke", "'#ff0000ff'");
    EXPECT_JSON(json, "/values/glow~1radius", "0.5");
    EXPECT_JSON(json, "/values/glow~1strength", "1");
    EXPECT_JSON(json, "/values/glow~1color", "");
    EXPECT_JSON(json, "/values/shadow~1radius", "");
    EXPECT_JSON(json, "/values/fill~1angle", "30");
    EXPECT_JSON(json, "/values/fill~1gradient/8", "'#0000ffff'");
    EXPECT_JSON(json, "/matrix", "[2,0,0,2,0.5,-0.25]");
}

Test(inspect, values_reach_into_paragraphs_palettes_and_systems) {
    const char *text =
        inspect_layer("{type: text, text: '{n}', values: {n: {0s: 0, 4s: 8}}, below: {text: b, size: 0.3}}",
                      1, "/layers/0");
    EXPECT_JSON(text, "/values/values~1n", "2");
    EXPECT_JSON(text, "/values/below~1size", "0.3");
    const char *ifs = inspect_layer("{type: ifs, colors: [red, '#00ff0080'], anchor: [1, 2], system: {from: "
                                    "fern, spin: {0s: 0, 4s: 8}, change: [{rotation: 3}]}}",
                                    1, "/layers/0");
    EXPECT_JSON(ifs, "/values/colors", "['#ff0000ff','#00ff0080']");
    EXPECT_JSON(ifs, "/values/anchor", "[1,2]");
    EXPECT_JSON(ifs, "/values/system~1spin", "2");
    EXPECT_JSON(ifs, "/values/system~1change~10~1rotation", "3");
}

Test(inspect, words_in_place_of_numbers_have_no_value) {
    EXPECT_JSON(inspect_layer("{type: ifs, system: fern, anchor: '2'}", 0, "/layers/0"), "/values/anchor",
                "");
    EXPECT_JSON(inspect_layer("{type: koch}", 0, "/layers/0"), "/values/depth", "");
    EXPECT_JSON(inspect_layer("{type: koch, depth: {0s: 0, 4s: 2}}", 1, "/layers/0"), "/values/depth", "0.5");
}

Test(inspect, what_moves_in_equal_ratios_is_given_so) {
    const FrostfernScene *scene =
        scene_of("{duration: 2s, background: {0s: red, 2s: red}, camera: {zoom: {0s: 1, 2s: 16}, position: "
                 "{0s: [0, 0], 2s: [5, 0]}, rotation: 400},"
                 " layers: [{type: orbit, system: fern, growth: geometric, count: {0s: 1, 2s: 100}}]}",
                 "");
    EXPECT_NEAR(number_in(inspection_of(scene, 1, "/layers/0"), "/values/count"), 10, 1e-9);
    const char *json = inspection_of(scene, 1, "");
    EXPECT_JSON(json, "/values/camera~1zoom", "4");
    EXPECT_JSON(json, "/values/camera~1rotation", "400");
    // The view's width has gone from 1 to 1/4, which is 4/5 of its way to 1/16.
    EXPECT_NEAR(point_in(json, "/values/camera~1position").x, 4, 1e-12);
    EXPECT_JSON(json, "/values/background", "'#ff0000ff'");
    EXPECT_JSON(json, "/matrix", "");
}

Test(inspect, gauges_are_read) {
    const char *json = inspect_layer("{type: ifs, system: sierpinski}", 0, "/layers/0");
    EXPECT_JSON(json, "/gauges/maps", "3");
    EXPECT_NEAR(number_in(json, "/gauges/dimension"), log2(3), 1e-9);
    EXPECT_NEAR(number_in(json, "/system/dimension"), log2(3), 1e-8);
    EXPECT_NEAR(box_gap(box_in(json, "/system/bounds"), (Box){{0, 0}, {2, 1}}), 0, 1e-6);
}

/* Three similar copies, each a quarter as large. */
Test(inspect, gauges_follow_maps_that_move) {
    const char *layer = "{type: ifs, system: {from: sierpinski, change: [{scale: {0s: 1, 4s: 0.5}}]}}";
    EXPECT_NEAR(number_in(inspect_layer(layer, 4, "/layers/0"), "/gauges/dimension"), log(3) / log(4), 1e-9);
}

Test(inspect, a_layer_that_is_left_out_has_values_alone) {
    const char *group = "{type: group, if: no, layers: [{type: ifs, system: wreath, size: 3}]}";
    const char *const answers[] = {
        inspect_layer(group, 0, "/layers/0/layers/0"),
        inspect_layer("{type: ifs, unless: yes, system: fern, size: 3}", 0, "/layers/0")};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        EXPECT_JSON(answers[i], "/values/size", "3");
        EXPECT_JSON(answers[i], "/gauges", "{}");
        EXPECT_JSON(answers[i], "/system", "");
    }
}

Test(inspect, a_layer_of_a_later_section_has_its_place) {
    const char *sequence = "{type: sequence, room: 4, sections: [{duration: 2s}, {duration: 2s, layers: "
                           "[{type: shape, position: [1, 0]}]}]}";
    EXPECT_JSON(inspect_layer(sequence, 0, "/layers/0/sections/1/layers/0"), "/matrix",
                "[0.5,0,0,0.5,0.5,0]");
}

Test(inspect, a_layer_that_is_copied_has_no_place_and_stands_at_the_start) {
    const char *json = inspect_layer(
        "{type: generations, system: fern, layers: [{type: ifs, system: fern, size: {0s: 1, 4s: 2}}]}", 2,
        "/layers/0/layers/0");
    EXPECT_JSON(json, "/values/size", "1");
    EXPECT_JSON(json, "/matrix", "");
    EXPECT_JSON(json, "/system/toView", "");
}

Test(inspect, a_pointer_must_name_a_layer) {
    const FrostfernScene *scene =
        scene_of("layers: [{type: shape}, {type: sequence, sections: [{layers: [{type: shape}]}]}]", "");
    static const char *const pointers[] = {"/",
                                           "layers/0",
                                           "/layers",
                                           "/layers/",
                                           "/layers/2",
                                           "/layers/-1",
                                           "/layers/01",
                                           "/layers/0/",
                                           "/layers/1e0",
                                           "/layers/18446744073709551616",
                                           "/layers/0/position",
                                           "/layers/0/layers/0",
                                           "/layers/1/layers/0",
                                           "/layers/1/sections/0",
                                           "/layers/1/sections/1/layers/0",
                                           "/layers/1/sections/0/layers/1"};
    for (size_t i = 0; i < COUNT_OF(pointers); i++) {
        char unset = 0;
        char *json = &unset;
        EXPECT(frostfern_scene_inspect(scene, settings_with(""), 0, pointers[i], &json) ==
                   FROSTFERN_MISUSED &&
               !json);
        EXPECT_CONTAINS(take_messages(), format("there is no layer at \"%s\"", pointers[i]));
    }
}

Test(inspect, every_layer_of_the_built_in_scenes_is_where_the_layout_has_it) {
    for (const char *const *name = names_of("scenes"); *name; name++) {
        const FrostfernScene *scene = scene_of(*name, "size=160x90");
        const double time = 0.6 * frostfern_scene_duration(scene);
        const char *layout = layout_of(scene, time);
        EXPECT(json_has(layout, "/layers/0"));
        for (int i = 0; json_has(layout, format("/layers/%d", i)); i++) {
            const char *json = inspection_of(scene, time, string_in(layout, format("/layers/%d/pointer", i)));
            EXPECT(
                affine_equals(affine_in(json, "/matrix"), affine_in(layout, format("/layers/%d/matrix", i))));
        }
    }
}
