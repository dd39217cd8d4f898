/* The files of later editors: their names, layers and cameras, and the warnings of what is not drawn. */
#include "import/flame_file.h"
#include "support/files.h"
#include "support/scenes.h"

#include <string.h>

static FlameFile file;

static void finish(void) {
    flame_free(&file.flame);
    leave_scratch();
}

TestSuite(flame_editors, .init = enter_scratch, .fini = finish);

#define PALETTE "<palette>ff8040 4080ff</palette>"

static const char *flame_text(const char *of_flame, const char *of_map) {
    return format("<flame %s><xform weight='1' %s/>" PALETTE "</flame>", of_flame, of_map);
}

/* The first map's variations, in order. */
static const char *names_read(const char *of_flame, const char *of_map) {
    flame_free(&file.flame);
    REQUIRE(flame_of_entry(&(FileEntry){.name = "one", .body = flame_text(of_flame, of_map)}, &file,
                           &(Report){0}));
    const char *names = "";
    for (size_t i = 0; i < file.flame.maps->variation_count; i++) {
        const Variation *variation = &file.flame.maps->variations[i];
        names = format("%s%s%s=%g", names, i ? " " : "", variation_name(variation).text, variation->weight);
    }
    return names;
}

static const char *warnings_of(const char *text) {
    write_file("a.flame", text);
    return succeed("frostfern check a.flame").err;
}

Test(flame_editors, a_prefix_gives_the_stage_and_case_is_ignored) {
    EXPECT_TEXT(names_read("", "post_Mobius_Re_A='5' post_Mobius='2' Mobius='3' PRE_curl='4' pre_blur='1'"),
                "post_mobius=2 mobius=3 pre_curl=4 pre_blur=1");
    EXPECT(file.flame.maps->variations[0].parameters[0] == 5 &&
           file.flame.maps->variations[1].parameters[0] == 0);
    EXPECT_TEXT(names_read("", "pre_blur_zoom='2' post_scrop='3' post_linear3D='4'"),
                "pre_blur_zoom=2 post_smartcrop=3 post_linear=4 linear=1");
    EXPECT_TEXT(names_read("version='EMBER-WIN-1'", ""), "linear=1");
    EXPECT_TEXT(names_read("version='EMBER-WIN-1'", "perspective='2'"), "perspective=0");
}

Test(flame_editors, z_is_kept_only_where_it_shows) {
    EXPECT_TEXT(names_read("", "linear='1' flatten='1' ztranslate='2'"), "linear=1");
    EXPECT(!flame_needs_depth(&file.flame) && !file.flame.has_final);
    EXPECT_TEXT(names_read("cam_pitch='1' new_linear='1'", "linear='1'"), "linear=1");
    EXPECT(flame_needs_depth(&file.flame));
    EXPECT_TEXT(names_read("cam_pitch='1'", "linear='1'"), "linear=1 flatten=1");
    EXPECT_TEXT(names_read("cam_pitch='1'", "linear3D='1'"), "linear=1");
}

Test(flame_editors, the_camera_is_read) {
    names_read("cam_pitch='0.5' cam_yaw='-1' cam_persp='0.2' cam_zpos='3' cam_dof='2' cam_zoom='2'",
               "linear='1'");
    const double wanted[CAMERA_PARAMETER_COUNT] = {90 / PI, -180 / PI, 0.2, 3, 2};
    for (size_t i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
        EXPECT_NEAR(file.flame.final.camera[i], wanted[i], 1e-9);
    }
    EXPECT_NEAR(file.flame.view.size.x, 1, 1e-9);
    // The blur is cam_dof (10 d)^2 / (4 blur_curve), where d is 1 at the picture's edges.
    names_read("cam_dof='2' blur_curve='10' size='400 100' scale='100'", "linear='1'");
    EXPECT_EQUAL(file.flame.final.camera[CAMERA_BLUR], 0);
    EXPECT_NEAR(file.flame.final.camera[CAMERA_BLUR_X] * 2 * 2, 5, 1e-9);
    EXPECT_NEAR(file.flame.final.camera[CAMERA_BLUR_Y] * 0.5 * 0.5, 5, 1e-9);
}

Test(flame_editors, a_flame_with_stages_and_a_camera_is_written_whole) {
    write_file(
        "a.flame",
        flame_text("scale='30' cam_pitch='0.9' cam_yaw='0.4' cam_persp='0.3' cam_zpos='0.2' cam_dof='2' "
                   "blur_curve='20' new_linear='1'",
                   "pre_blur3D='0.6' log='0.7' log_base='5' post_curl='1' post_curl_c1='0.3'"));
    succeed("frostfern info a.flame -o b.yaml && frostfern info a.flame -o b.flame");
    const Picture original = draw_layer(48, "type: ifs, system: a.flame");
    EXPECT_BETWEEN(rms_difference(original, draw_layer(48, "type: ifs, system: b.yaml")), 0, 1);
    EXPECT_BETWEEN(rms_difference(original, draw_layer(48, "type: ifs, system: b.flame")), 0, 1);
    EXPECT_BETWEEN(
        rms_difference(original, draw_layer(48, "type: ifs, system: {from: a.flame, flame: {pitch: 0}}")), 3,
        255);
}

Test(flame_editors, what_is_not_drawn_is_named) {
    static const char *const cases[][3] = {
        {"curves='0 0 1 0.3 0.2 1 1 1 1'", "", "color curves"},
        {"red_curve='0 0 0.3 0.2 1 1'", "", "color curves"},
        {"post_symmetry_type='POINT' sld_render_enabled='1'", "", "post symmetry, solid rendering"},
        {"background_ul='0 0 0.5'", "", "a background gradient"},
        {"cam_dof='0.1' new_dof='1'", "", "the camera's focus point"},
        {"filter='2' filter_shape='box'", "", "the filter's shape"},
        {"", "colorCurve_enabled='true' colorCurve_x1='60'", "motion curves"},
        {"", "julian='1' julian_power_enabled='true' julian_power_point_count='2' julian_power_x1='9'",
         "motion curves"},
        {"", "yzCoefs='1 0 0 1 0 0.5'", "affine maps in depth"},
        {"", "splits='1' splits_lshear='0.5'", "splits_lshear"},
        {"", "color_type='DISTANCE'", "direct color"},
        {"", "crackle='1' crackle_distort='1'", "the editor's noise for crackle"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *warnings = warnings_of(flame_text(cases[i][0], format("linear='0.5' %s", cases[i][1])));
        check_contains(warnings, format("drawn without %s\n", cases[i][2]), __FILE__, __LINE__);
        EXPECT(!strstr(warnings, "variation"));
    }
}

Test(flame_editors, neutral_values_get_no_warning) {
    EXPECT_TEXT(warnings_of(flame_text(
                    "curves='0 0 1 0.25 0.25 1 1 1 1 ' red_curve='0 0 0.5 0.5' post_symmetry_type='NONE' "
                    "sld_render_enabled='0' saturation='1.0' background_ul='0.0 0.0 0.0' background_image='' "
                    "new_dof='1' "
                    "filter='2' filter_kernel='GAUSSIAN' cam_pitch='0.3'",
                    "linear='0.5' var_color='0' yzCoefs='1.0 0.0 0.0 1.0 0.0 0.0' colorCurve_enabled='false' "
                    "colorCurve_x1='60' splits='1' splits_lshear='0.0' color_type='DIFFUSION' crackle='1' "
                    "post_curl='1' post_curl_fx_priority='1' mirror_pre_post_translations='1'")),
                "");
}

Test(flame_editors, of_several_layers_the_first_that_is_visible_is_drawn) {
    static const char hidden[] = "<layer visible='0'><xform weight='1' odd='1'/>" PALETTE "</layer>";
    static const char first[] =
        "<layer weight='1.0' visible='1'><xform weight='1' hemisphere='1'/>" PALETTE "</layer>";
    static const char second[] = "<layer><xform weight='1' spherical='1'/>" PALETTE "</layer>";
    EXPECT_TEXT(warnings_of(format("<jwf-flame>%s%s</jwf-flame>", hidden, first)), "");
    EXPECT_CONTAINS(warnings_of(format("<jwf-flame>%s%s%s</jwf-flame>", hidden, first, second)),
                    "drawn without all layers but the first\n");
    const char *maps = succeed("frostfern info a.flame").out.data;
    EXPECT(strstr(maps, "hemisphere") && !strstr(maps, "spherical"));
}

Test(flame_editors, a_scene_takes_the_same_names) {
    write_file("a.yaml",
               "layers: [{type: ifs, system: {maps: [{variations: {POST_Curl_C1: 2, post_curl: 0.5}}]}}]");
    EXPECT_CONTAINS(succeed("frostfern info a.yaml").out.data, "post_curl: 0.5, linear: 1");
    write_file("a.yaml", "layers: [{type: ifs, system: {maps: [{variations: {curl: 1, post_curl_c1: 2}}]}}]");
    EXPECT_CONTAINS(shell("frostfern check a.yaml").err, "post_curl_c1 needs a weight for post_curl");
}
