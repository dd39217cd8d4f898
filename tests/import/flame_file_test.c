/* What each attribute of a flame's XML becomes. The defaults are flam3's. */
#include "import/flame_file.h"
#include "support/files.h"
#include "support/parts.h"

#include <stdlib.h>

static FlameFile file;

static void finish(void) {
    flame_free(&file.flame);
    leave_scratch();
}

TestSuite(flame_file, .init = enter_scratch, .fini = finish);

static bool reads(const char *attributes, const char *inside) {
    flame_free(&file.flame);
    const FileEntry entry = {.name = "one", .body = format("<flame %s>%s</flame>", attributes, inside)};
    return flame_of_entry(&entry, &file, &(Report){0});
}

#define MAP "<xform weight='1' linear='1'/>"

Test(flame_file, the_view_is_the_size_over_the_zoomed_scale) {
    REQUIRE(reads("size='600 200' center='1 -2' scale='25' zoom='2' rotate='30' background='.1 .2 .3'", MAP));
    EXPECT_POINT(file.flame.view.center, 1, -2);
    EXPECT_POINT(file.flame.view.size, 6, 2);
    EXPECT_NEAR(file.flame.view.area, 12, 1e-9);
    EXPECT_NEAR(file.flame.view.rotation, PI / 6, 1e-9);
    EXPECT(file.flame.view.y_down);
    EXPECT_POINT(file.pixels, 600, 200);
    EXPECT_COLOR(file.background, 0.1, 0.2, 0.3, 1);
    EXPECT(!reads("size='0 5'", MAP) && !reads("size='5 0'", MAP) && !reads("scale='0'", MAP));
    EXPECT(reads("size='1 1'", MAP) && !reads("size='5'", MAP) && !reads("center='1 2x'", MAP));
}

Test(flame_file, what_is_left_out_has_its_default) {
    static const double tone[] = {4, 4, 0.01, 1, -1, 9, 0, 0.4, 0.5, 1};
    REQUIRE(reads("", MAP));
    EXPECT_POINT(file.flame.view.center, 0, 0);
    EXPECT_POINT(file.flame.view.size, 2, 2);
    EXPECT_EQUAL(file.flame.view.rotation, 0);
    EXPECT_COLOR(file.background, 0, 0, 0, 1);
    for (size_t i = 0; i < COUNT_OF(tone); i++) {
        EXPECT_EQUAL(file.flame.tone[i], tone[i]);
    }
    const FlameMap *map = file.flame.maps;
    EXPECT_AFFINE(map->pre, 1, 0, 0, 1, 0, 0);
    EXPECT(map->color == 0 && map->color_speed == 0.5 && map->opacity == 1 && map->spins);
    EXPECT(!file.flame.has_final && file.palette.count == 0);
}

Test(flame_file, each_tone_attribute_has_its_own_place) {
    REQUIRE(reads("brightness='1' gamma='2' gamma_threshold='3' vibrancy='4' highlight_power='5' "
                  "estimator_radius='6' estimator_minimum='7' estimator_curve='8' filter='9' oversample='10'",
                  MAP));
    for (int i = 0; i < FLAME_SAMPLES; i++) {
        EXPECT_EQUAL(file.flame.tone[i], i + 1);
    }
    REQUIRE(reads("brightness='-1' gamma='0' highlight_power='-2'", MAP));
    EXPECT(file.flame.tone[FLAME_BRIGHTNESS] == 0 && file.flame.tone[FLAME_GAMMA] > 0);
    EXPECT_EQUAL(file.flame.tone[FLAME_HIGHLIGHT_POWER], -2);
}

Test(flame_file, coefficients_go_column_by_column) {
    REQUIRE(reads("", "<xform weight='2' color='.3' symmetry='.6' opacity='.7' coefs='1 2 3 4 5 6' "
                      "post='7 8 9 10 11 12'/><xform weight='-1' plotmode='off' symmetry='1' animate='1' "
                      "color_speed='.9'/><finalxform coefs='6 5 4 3 2 1'/>"));
    const FlameMap *maps = file.flame.maps;
    EXPECT_AFFINE(maps[0].pre, 1, 3, 2, 4, 5, 6);
    EXPECT_AFFINE(maps[0].post, 7, 9, 8, 10, 11, 12);
    EXPECT(maps[0].weight == 2 && maps[0].color == 0.3 && maps[0].opacity == 0.7 && !maps[0].spins);
    EXPECT_NEAR(maps[0].color_speed, 0.2, 1e-9);
    EXPECT(maps[1].weight == 0 && maps[1].opacity == 0 && maps[1].spins && maps[1].color_speed == 0.9);
    EXPECT(file.flame.has_final && !file.flame.final.spins);
    EXPECT_AFFINE(file.flame.final.pre, 6, 4, 5, 3, 2, 1);
}

/* NAN where the map lacks the variation. */
static double value_of(size_t map, const char *name) {
    VariationParameter which;
    REQUIRE(variation_parameter_find(name, &which));
    for (size_t i = 0; i < file.flame.maps[map].variation_count; i++) {
        const Variation *variation = &file.flame.maps[map].variations[i];
        if (variation->kind == which.kind) {
            return which.index < 0 ? variation->weight : variation->parameters[which.index];
        }
    }
    return NAN;
}

Test(flame_file, variations_go_by_number_and_by_other_editors_names) {
    REQUIRE(reads("",
                  "<xform weight='1' var='0 .25 .5'/><xform var1='3'/>"
                  "<xform Re_A='2' Im_B='3' mobius='1' linear='.25' linear3D='.5'/>"
                  "<xform novel='.5' novel_power='9' other='.25' pre_novel='2' post_novel='4' zcone='8'/>"));
    EXPECT(value_of(0, "sinusoidal") == 0.25 && value_of(0, "spherical") == 0.5);
    EXPECT(value_of(1, "swirl") == 1 && file.flame.maps[1].variation_count == 1);
    EXPECT(value_of(2, "mobius_re_a") == 2 && value_of(2, "mobius_im_b") == 3);
    EXPECT_EQUAL(value_of(2, "linear"), 0.75);
    EXPECT_EQUAL(value_of(3, "linear"), 0.75);
}

Test(flame_file, chaos_keeps_its_rows_when_symmetry_adds_maps) {
    static const double xaos[] = {2, 3, 1, 0, 1, 1, 1, 1, 1};
    REQUIRE(reads("soloxform='0'", "<xform weight='1' opacity='.5' chaos='2 3'/><edit><edit/>" MAP "</edit>"
                                   "<xform weight='1' chaos='-4'/><symmetry kind='-1'/>"));
    REQUIRE(file.flame.count == 3);
    for (size_t i = 0; i < COUNT_OF(xaos); i++) {
        EXPECT_EQUAL(file.flame.xaos[i], xaos[i]);
    }
    EXPECT(file.flame.maps[0].opacity == 0.5 && file.flame.maps[1].opacity == 0);
    EXPECT_AFFINE(file.flame.maps[2].pre, -1, 0, 0, 1, 0, 0);
}

Test(flame_file, skipped_colors_lie_between_their_neighbors_round_the_end) {
    REQUIRE(reads("", MAP "<color index='2' rgb='51 102 153'/><color index='254' rgba='255 0 51 255'/>"));
    const Stop *stops = file.palette.items;
    EXPECT_EQUAL(file.palette.count, 256);
    EXPECT_COLOR(stops[2].color, 0.2, 0.4, 0.6, 1);
    EXPECT_COLOR(stops[65].color, 0.4, 0.3, 0.5, 1);
    EXPECT_COLOR(stops[255].color, 0.8, 0.1, 0.3, 1);
    EXPECT_COLOR(stops[1].color, 0.4, 0.3, 0.5, 1);
    EXPECT_NEAR(stops[51].position, 0.2, 1e-9);
    EXPECT(reads("", MAP "<color index='0'/><color index='255'/>"));
    EXPECT(!reads("", MAP "<color index='256'/>") && !reads("", MAP "<color rgb='1 2 3'/>"));
}

Test(flame_file, a_linear_palette_keeps_its_colors_and_blends_them) {
    REQUIRE(reads("palette_mode='linear'", MAP "<palette>336699\n ff0033</palette>"));
    EXPECT_EQUAL(file.palette.count, 2);
    EXPECT_EQUAL(file.flame.tone[FLAME_PALETTE_BLEND], 1);
    EXPECT_COLOR(file.palette.items[0].color, 0.2, 0.4, 0.6, 1);
    EXPECT_COLOR(file.palette.items[1].color, 1, 0, 0.2, 1);
    REQUIRE(reads("palette_mode='step'", MAP "<colors data='00336699 00ff0033'/>"));
    EXPECT_EQUAL(file.flame.tone[FLAME_PALETTE_BLEND], 0);
    EXPECT_COLOR(file.palette.items[0].color, 0.2, 0.4, 0.6, 1);
    EXPECT(!reads("", MAP "<palette>33669</palette>") && !reads("", MAP "<palette>33669g</palette>"));
}

/* A third of a turn takes red to green, green to blue and blue to red. */
Test(flame_file, a_numbered_palette_is_turned_by_its_hue) {
    write_file(
        "p.xml",
        "<palettes><palette number='7' data='00ffffff'/><palette number='0' data='00336699'/></palettes>");
    REQUIRE(setenv("flam3_palettes", "p.xml", 1) == 0);
    REQUIRE(reads("palette='0' hue='0.333333333'", MAP));
    EXPECT_COLOR(file.palette.items[0].color, 0.6, 0.2, 0.4, 1);
    REQUIRE(reads("", MAP "<palette index0='0' hue0='0.666666667'/>"));
    EXPECT_COLOR(file.palette.items[0].color, 0.4, 0.6, 0.2, 1);
}

Test(flame_file, entries_without_names_are_counted_from_1) {
    Collection all;
    REQUIRE(flame_file_split(&test_arena,
                             "<flames><!-- <flame > -->\n <flame name='a'></flame>x\n<flame></flames>", "f",
                             &all, &(Report){0}));
    REQUIRE(all.count == 2);
    EXPECT(string_equals(all.entries[0].name, "a") && string_equals(all.entries[1].name, "2"));
    EXPECT(string_equals(all.entries[0].body, "<flame name='a'></flame>"));
    EXPECT(all.entries[0].place.line == 2 && all.entries[0].place.column == 2);
    EXPECT_EQUAL(all.entries[1].place.line, 3);
}
