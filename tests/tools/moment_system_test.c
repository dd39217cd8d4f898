#include "support/files.h"
#include "support/inspection.h"

TestSuite(moment_system, .init = enter_scratch, .fini = leave_scratch);

/* Its attractor is a right triangle with corners at its maps' fixed points: (1, 2), (5, 2) and (1, 4). */
#define TRIANGLE "maps: [[0.5, 0, 0, 0.5, 0.5, 1], [0.5, 0, 0, 0.5, 2.5, 1], [0.5, 0, 0, 0.5, 0.5, 2]]"
#define SHARP "estimator_radius: 0, brightness: 40"

static const char *const FLAME_FILE =
    "<flame size='60 40' center='0.2 0.1' scale='20' rotate='10' gamma='3'>"
    "<xform weight='1' color='0' julian='0.8' julian_power='3' coefs='1 0 0 1 0.3 0' post='1 0.1 0 1 0 0' "
    "chaos='0.5 2'/>"
    "<xform weight='2' color='1' linear='1' animate='0' opacity='0.6' coefs='0.5 0 0 0.5 0 1'/>"
    "<finalxform spherical='1' coefs='1 0 0 1 0 0'/><symmetry kind='2'/>"
    "<color index='0' rgb='255 0.5 0'/><color index='255' rgb='0 200 255'/></flame>";

static const FrostfernScene *scene_with(int side, const char *layer) {
    return scene_of(format("{size: [%d, %d], duration: 4s, background: transparent, layers: [{%s}]}",
                           side * 3 / 2, side, layer),
                    "");
}

static const char *inspect_system(const char *system, double time) {
    return inspection_of(scene_with(40, format("type: ifs, system: %s", system)), time, "/layers/0");
}

/* Whichever way a triangle is turned, its corners give its box. */
static void expect_corners(const char *layer, double pixels) {
    const FrostfernScene *scene = scene_of(
        format(
            "{size: [360, 240], duration: 2s, background: transparent, camera: {zoom: 0.8, rotation: {0s: 0, "
            "2s: 30}},"
            " layers: [{type: group, scale: [0.6, 0.5], layers: [{%s, position: [0.1, 0], rotation: 25}]}]}",
            layer),
        "");
    const Picture picture = draw(scene, 1);
    const Affine to_pixels = affine_compose(
        view_to_pixels(picture), affine_in(inspection_of(scene, 1, "/layers/0/layers/0"), "/system/toView"));
    const Vec2 corners[] = {affine_apply(to_pixels, (Vec2){1, 2}), affine_apply(to_pixels, (Vec2){5, 2}),
                            affine_apply(to_pixels, (Vec2){1, 4})};
    check_between(box_gap(box_of_points(corners, 3), box_above(picture, ALPHA, 20)), 0, pixels, layer,
                  __FILE__, __LINE__);
}

Test(moment_system, to_view_sends_fixed_points_to_where_they_are_drawn) {
    static const char *const framings[] = {"size: 2.5",
                                           "anchor: [2, 3]",
                                           "anchor: '2'",
                                           "fit: false, scale: 0.3",
                                           "fit: false, anchor: [3, 3], scale: 0.5",
                                           "fit_to: fern, anchor: '1', size: 5"};
    for (size_t i = 0; i < COUNT_OF(framings); i++) {
        expect_corners(format("type: ifs, tone: flat, system: {" TRIANGLE "}, %s", framings[i]), 2);
    }
}

Test(moment_system, to_view_holds_for_flames) {
    static const char *const views[] = {"", ", center: [3, 3], size: [5, 3]",
                                        ", center: [2, 3], size: 6, y_down: true, rotation: 40"};
    static const char *const framings[] = {"", ", size: 2", ", anchor: [2, 3]", ", fit: false, scale: 0.3"};
    for (size_t i = 0; i < COUNT_OF(views) * COUNT_OF(framings); i++) {
        expect_corners(format("type: ifs, system: {" TRIANGLE ", flame: {" SHARP "%s}}%s",
                              views[i % COUNT_OF(views)], framings[i / COUNT_OF(views)]),
                       2);
    }
}

Test(moment_system, to_view_holds_for_a_solid_and_for_other_layers) {
    expect_corners(
        "type: ifs, tone: flat, view: [30, 20], system: {maps3d: [[0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, 0.5, 1, "
        "0],"
        " [0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, 2.5, 1, 0], [0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, 0.5, 2, 0]]}",
        2);
    expect_corners("type: orbit, count: 200000, from: [-1, -0.5], system: {" TRIANGLE "}", 2);
    expect_corners("type: generations, depth: 7, size: 2.5, system: {" TRIANGLE "}", 4);
    expect_corners("type: sparkles, count: 1000, radius: 0.02, size: [2, 3], system: {" TRIANGLE "}", 4);
}

/* The dragon's maps turn, so the layer leaves room around the frame for their flights. */
Test(moment_system, to_view_sends_the_bounds_to_the_frame_of_a_frames_layer) {
    const FrostfernScene *scene =
        scene_with(240, "type: frames, attractor: false, progress: 0, system: dragon");
    const char *json = inspection_of(scene, 0, "/layers/0");
    const Picture picture = draw(scene, 0);
    const Affine to_pixels = affine_compose(view_to_pixels(picture), affine_in(json, "/system/toView"));
    EXPECT_NEAR(
        box_gap(box_transform(box_in(json, "/system/bounds"), to_pixels), box_above(picture, ALPHA, 20)), 0,
        2);
}

Test(moment_system, a_map_is_traced_to_where_it_is_written) {
    const char *json = inspect_system("{from: {maps: [[0.5, 0, 0, 0.25, 1, 0, 3], {scale: 0.5, p: 1, spins: "
                                      "false}], spin: {0s: 0, 4s: 360}},"
                                      " change: [{map: 1, scale: [0.5, 1], weight: 3}]}",
                                      1);
    EXPECT_NEAR(affine_gap(affine_in(json, "/system/maps/0/affine"), (Affine){0, -0.125, 0.5, 0, 1, 0}), 0,
                1e-12);
    EXPECT_NEAR(box_gap(box_in(json, "/system/maps/0/turn"), (Box){{0, -0.5}, {1, 0}}), 0, 1e-12);
    EXPECT_JSON(json, "/system/maps/0/written", "[0.5,0,0,0.25,1,0]");
    EXPECT_JSON(json, "/system/maps/0/writtenWeight", "3");
    EXPECT_JSON(json, "/system/maps/0/weight", "0.9");
    EXPECT_JSON(json, "/system/maps/1/turn", "[1,0,0,1]");
    EXPECT_JSON(json, "/system/kind", "'plane'");
    EXPECT_JSON(json, "/system/definition", "");
}

Test(moment_system, turn_times_written_is_the_map) {
    write_file("a.flame", FLAME_FILE);
    write_file("b.yaml", "{from: fern, spin: 4, change: [{map: 3, scale: 0.9}]}");
    static const char *const roots[] = {
        "fern",
        "wreath",
        "a.flame",
        "b.yaml",
        "'word:A'",
        "{from: silk, spin: 20}",
        "{maps: [{scale: 0.5, spins: false}, [0.4, 0.1, 0, 0.3, 1, 1]], spin: 9}, symmetry: 3"};
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        const char *json =
            inspect_system(format("{from: %s, spin: {0s: 0, 4s: 8}, change: [{scale: [0.9, 0.7], rotation: "
                                  "5}, {map: likeliest, rotation: -3, translation: [0.1, 0]}]}",
                                  roots[i]),
                           1);
        EXPECT(json_has(json, "/system/maps/1"));
        for (int map = 0; json_has(json, format("/system/maps/%d", map)); map++) {
            const Box turn = box_in(json, format("/system/maps/%d/turn", map));
            const Affine now = affine_in(json, format("/system/maps/%d/affine", map));
            const Affine m = affine_compose((Affine){turn.min.x, turn.min.y, turn.max.x, turn.max.y},
                                            affine_in(json, format("/system/maps/%d/written", map)));
            check_between(affine_gap((Affine){m.a, m.b, m.c, m.d, now.e, now.f}, now), 0, 1e-12, roots[i],
                          __FILE__, __LINE__);
        }
    }
}

Test(moment_system, keys_hold_and_morph) {
    const char *keys = "{1s: fern, 2s: fern, 3s: sierpinski}";
    EXPECT_JSON(inspect_system(keys, 0), "/system/keyTime", "1");
    EXPECT_JSON(inspect_system(keys, 1.9), "/system/keyTime", "1");
    EXPECT_JSON(inspect_system(keys, 2), "/system/keyTime", "2");
    EXPECT_JSON(inspect_system(keys, 3.5), "/system/keyTime", "3");
    EXPECT_JSON(inspect_system(keys, 1.9), "/system/morphing", "false");
    const char *midway = inspect_system(keys, 2.5);
    EXPECT_JSON(midway, "/system/morphing", "true");
    EXPECT(!json_has(midway, "/system/keyTime") && !json_has(midway, "/system/definition"));
    EXPECT_JSON(inspect_system("fern", 0), "/system/keyTime", "");
}

Test(moment_system, a_morph_gives_its_own_maps_or_those_of_its_nearer_end) {
    const char *blend =
        inspect_system("{0s: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0]]},"
                       " 4s: {maps: [[0.25, 0, 0, 0.25, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0]]}}, morph: linear",
                       2);
    EXPECT_NEAR(affine_in(blend, "/system/maps/0/affine").a, 0.375, 1e-9);
    EXPECT_JSON(inspect_system("{0s: fern, 4s: silk}, morph: linear", 1), "/system/kind", "'plane'");
    const char *late = inspect_system("{0s: fern, 4s: silk}, morph: linear", 3);
    EXPECT_JSON(late, "/system/kind", "'flame'");
    EXPECT_JSON(late, "/system/morphing", "true");
    EXPECT(affine_equals(affine_in(late, "/system/toView"),
                         affine_in(inspect_system("silk", 0), "/system/toView")));
}

static const char *indented(const char *text) {
    char **lines = g_strsplit(text, "\n", -1);
    char *joined = g_strjoinv("\n    ", lines);
    const char *kept = format("\n    %s", joined);
    g_strfreev(lines);
    g_free(joined);
    return kept;
}

static const FrostfernScene *scene_from(const char *root, const char *other_keys) {
    return scene_of(format("size: [48, 48]\nbackground: black\nlayers:\n- type: ifs\n  system:\n   %s\n   %s",
                           root, other_keys),
                    "");
}

/* `derived` puts it under a `from`. Returns the definition. */
static const char *expect_stand_in(const char *system, bool derived, int levels) {
    const char *lead = derived ? "from: " : "";
    const char *rest = derived ? "change: [{scale: 0.9}]\n   spin: 5" : "";
    const FrostfernScene *named = scene_from(format("%s%s", lead, system), rest);
    const char *before = inspection_of(named, 0, "/layers/0");
    const char *definition = string_in(before, "/system/definition");
    const FrostfernScene *written = scene_from(format("%s%s", lead, indented(definition)), rest);
    check_between(
        largest_difference(draw_with(named, 0, "quality=0.1"), draw_with(written, 0, "quality=0.1")), 0,
        levels, system, __FILE__, __LINE__);
    const char *after = inspection_of(written, 0, "/layers/0");
    check_between(
        affine_gap(affine_in(before, "/system/maps/0/written"), affine_in(after, "/system/maps/0/written")),
        0, 0, system, __FILE__, __LINE__);
    check_true(!json_has(after, "/system/definition") || strstr(definition, "maps3d"), system, __FILE__,
               __LINE__);
    return definition;
}

Test(moment_system, the_definition_of_every_preset_draws_the_same) {
    static const char *const kinds[] = {"systems", "flames"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        for (const char *const *name = names_of(kinds[i]); *name; name++) {
            EXPECT(!strstr(expect_stand_in(*name, false, 0), "about"));
        }
    }
    EXPECT_CONTAINS(format("<%s>", expect_stand_in("sierpinski", true, 0)),
                    "<palette: aurora\nmaps:\n  - [0.5, 0, 0, 0.5, 0, 0]\n  - [0.5, 0, 0, 0.5, 0.5, 0.5]\n  "
                    "- [0.5, 0, 0, 0.5, 1, 0]\n>");
    expect_stand_in("wreath", true, 0);
}

Test(moment_system, the_definition_of_a_word_or_a_file_draws_the_same) {
    write_file("a.flame", FLAME_FILE);
    write_file("b.ifs", "b {\n.5 0 0 .5 0 0 1\n.4 .1 0 .5 1 0 2\n.5 0 .2 .3 0 1 4\n}\n");
    write_file("c.yaml",
               "{from: fern, spin: 4, palette: [red, {color: 'oklch(0.7 0.1 200)', at: 0.3}, white]}");
    write_file("d.yaml", "{from: silk, symmetry: -2}");
    write_file("e.yaml", "layers: [{type: ifs, system: dragon}]");
    write_file("f.ifs", "f (3D) {\n.5 0 0 0 .5 0 0 0 .5 0 0 0 .5\n.5 0 0 0 .5 0 0 0 .5 1 1 1 .5\n}\n");
    static const char *const systems[] = {
        "word:Hi", "{word: A, flame: {gamma: 2}}", "a.flame", "b.ifs", "c.yaml", "d.yaml", "e.yaml"};
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        expect_stand_in(systems[i], false, 0);
        expect_stand_in(systems[i], true, 0);
    }
    expect_stand_in("f.ifs", false, 0);
    EXPECT_CONTAINS(expect_stand_in("{word: A, palette: fire}", false, 0), "palette: fire\n");
}
