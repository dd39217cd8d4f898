/* Systems written as flame files. The reader, which is tested against flam3, draws them again. */
#include "support/files.h"
#include "support/measures.h"

TestSuite(flam3_text, .init = enter_scratch, .fini = leave_scratch);

static Picture drawn(const char *source) {
    return draw_with(scene_of(source, "size=128x128"), 0, "quality=0.1");
}

static Picture written_and_drawn(const char *source) {
    succeed(format("frostfern info %s -o out.flame", source));
    return drawn("out.flame");
}

static double difference_in(Hue hue, Picture a, Picture b) {
    const Box all = {{-1, -1}, {1, 1}};
    const Levels first = levels_of(a, hue, all);
    const Levels second = levels_of(b, hue, all);
    const double difference = levels_difference(&first, &second);
    free(first.values);
    free(second.values);
    return difference;
}

Test(flam3_text, an_affine_system_keeps_its_place_its_colors_and_about_its_brightness) {
    static const char *const names[] = {"fern", "twindragon", "carpet"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Picture own = drawn(names[i]);
        const Picture written = written_and_drawn(names[i]);
        EXPECT_BETWEEN(difference_in(ANY_HUE, own, written), 0, 0.12);
        for (Channel channel = RED; channel <= BLUE; channel++) {
            EXPECT_NEAR(total_of(written, channel) / total_of(own, channel), 1, 0.25);
        }
        EXPECT(!strstr(read_file("out.flame").data, "finalxform"));
    }
}

Test(flam3_text, a_flame_with_y_up_is_drawn_alike_whatever_its_final_map) {
    static const char *const finals[] = {"", "final: {scale: 0.8, rotation: 40, translation: [0, 0.3]}",
                                         "final: {scale: 0.8, translation: [0.2, 0.5], opacity: 0.5}"};
    for (size_t i = 0; i < COUNT_OF(finals); i++) {
        write_file("a.yaml",
                   format("flame: {rotation: 20, gamma: 2, samples: 150}\n%s\nmaps:\n"
                          "- {scale: 0.6, rotation: 30, variations: {swirl: 1}}\n"
                          "- {scale: 0.5, translation: [1, 0.2]}\n- {scale: 0.4, translation: [0, 1]}\n",
                          finals[i]));
        EXPECT_BETWEEN(rms_difference(drawn("a.yaml"), written_and_drawn("a.yaml")), 0, 3);
    }
}

Test(flam3_text, a_flame_from_a_file_keeps_its_picture_and_its_name) {
    write_file("a.flame", "<flame name='&lt;a&gt; &amp; \"b\"' size='64 32' scale='10' background='0 0.5 1' "
                          "palette_mode='linear'>"
                          "<xform weight='1' linear='1'/><palette>ffffff</palette></flame>");
    succeed("frostfern info a.flame -o b.flam3");
    EXPECT_CONTAINS(read_file("b.flam3").data, "size=\"64 32\" center=\"0 0\" scale=\"10\"");
    EXPECT_CONTAINS(read_file("b.flam3").data, "background=\"0 0.5 1\"");
    EXPECT_CONTAINS(read_file("b.flam3").data, "palette_mode=\"linear\"");
    EXPECT_CONTAINS(succeed("frostfern list b.flam3").out.data, "<a> & \"b\"");
}

Test(flam3_text, what_flam3_lacks_is_written_with_a_warning) {
    write_file(
        "a.yaml",
        "maps: [{scale: 0.5, variations: {mobius: 1, pre_blur: 1, post_curl: 1, post_curl_c1: 0.25}}]");
    const Outcome outcome = succeed("frostfern info a.yaml --format flame");
    EXPECT_CONTAINS(outcome.err, "for lack of the variations post_curl\n");
    EXPECT_CONTAINS(outcome.out.data, "post_curl_c1=\"0.25\"");
}

Test(flam3_text, a_system_in_space_is_refused) {
    write_file("a.yaml", "maps3d: [[0.5,0,0, 0,0.5,0, 0,0,0.5, 0,0,1], [0.5,0,0, 0,0.5,0, 0,0,0.5, 1,0,0]]");
    const Outcome outcome = shell("frostfern info a.yaml -o a.flame");
    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.err, "in three dimensions, which flame files cannot hold");
    EXPECT_TEXT(folder_listing("."), "a.yaml ");
}
