#include "support/files.h"

TestSuite(cli_fit, .init = enter_scratch, .fini = leave_scratch);

/* Three red squares in an L, from 0 to 0.5 both ways. */
#define CORNER                                                                              \
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-6 -4 12 8'><path fill='#a00' d='M0 " \
    "0h2v-2h-2z'/></svg>"

Test(cli_fit, a_picture_keeps_its_place_and_its_color) {
    write_file("corner.svg", CORNER);
    const Outcome outcome = succeed("frostfern fit corner.svg --maps 12 -o out.yaml --compare both.png");
    EXPECT_CONTAINS(outcome.err, "% close");
    const Figure figure = figure_of("out.yaml");
    EXPECT_BETWEEN(figure.ifs.count, 3, 12);
    EXPECT_NEAR(figure.extent.bounds.min.x, 0, 0.03);
    EXPECT_NEAR(figure.extent.bounds.max.y, 0.5, 0.03);
    const Picture drawn = draw_layer(40, "type: ifs, system: out.yaml");
    EXPECT(total_of(drawn, RED) > 1.4 * total_of(drawn, BLUE));
    // The ink is white, and the system lies to its right.
    const Picture both = decode_movie("both.png")->frames[0];
    EXPECT(value_at(both, both.width / 8, both.height / 2, BLUE) > 250);
    EXPECT(centroid_of(both, RED).x > centroid_of(both, BLUE).x + 20);
}

Test(cli_fit, it_finds_the_system_that_the_name_stands_for) {
    const Outcome fitted = succeed("frostfern fit 'text:#1.png' --threads 1 --format csv -q");
    EXPECT_TEXT(fitted.err, "");
    EXPECT_TEXT(fitted.out.data, succeed("frostfern info 'text:#1.png' --format csv").out.data);
}

Test(cli_fit, mistakes_are_found_before_the_search) {
    static const struct {
        const char *command;
        int status;
        const char *message;
    } cases[] = {
        {"frostfern fit corner.svg --maps many", 2, "--maps takes a number"},
        {"frostfern fit corner.svg --maps 1", 2, "from 2 to 1024 maps"},
        {"frostfern fit corner.svg -o out.gif", 2, "unknown format \"gif\""},
        {"frostfern fit corner.svg --compare both.gif", 2, "a .png file"},
        {"frostfern fit corner.svg --format csv -o ./corner.svg", 2, "cannot also be an output"},
        {"frostfern fit Zoe", 1, "text:Zoe"},
        {"frostfern fit \"$(printf 'text:\\377')\"", 1, "not UTF-8"},
    };
    write_file("corner.svg", CORNER);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(cases[i].command);
        check_true(outcome.status == cases[i].status, cases[i].command, __FILE__, __LINE__);
        EXPECT_CONTAINS(outcome.err, cases[i].message);
    }
    EXPECT_TEXT(folder_listing("."), "corner.svg ");
}

Test(cli_fit, text_names_its_output_without_a_folder) {
    char *name = NULL;
    REQUIRE(frostfern_output_name(settings_with(""), "text:a/b.c", &name) == FROSTFERN_OK);
    EXPECT_TEXT(name, "text-a-b.c.mp4");
    frostfern_text_free(name);
}

Test(cli_fit, a_morph_lets_text_use_the_width) {
    EXPECT_CONTAINS(succeed("frostfern morph fern text:Ann --size 400x300 --print-scene").out.data,
                    "size: {landscape: 2.4, square: 1.8}\n    height: 1.8\n");
    EXPECT(!strstr(succeed("frostfern morph silk text:Ann --print-scene").out.data, "height"));
}
