/* frostfern_source_text() */
#include "support/files.h"
#include "support/renderer.h"

TestSuite(source_text, .init = enter_scratch, .fini = leave_scratch);

static const char *text_of(const char *source, bool from_file) {
    char *text = NULL;
    bool is_file = !from_file;
    REQUIRE(frostfern_source_text(settings_with(""), source, &text, &is_file) == FROSTFERN_OK);
    check_true(is_file == from_file, source, __FILE__, __LINE__);
    const char *kept = format("%s", text);
    frostfern_text_free(text);
    return kept;
}

Test(source_text, a_file_gives_its_own_text_as_utf8_even_if_it_is_faulty) {
    write_file("a.yaml", "# caf\xe9\nlayers: [oops\n");
    EXPECT_TEXT(text_of("a.yaml", true), "# caf\u00e9\nlayers: [oops\n");
}

Test(source_text, a_built_in_scene_keeps_its_comments_and_gives_way_to_a_file) {
    EXPECT_TEXT(text_of("zoom-fern", false), read_file(PROJECT_ROOT "/scenes/zoom-fern.yaml").data);
    write_file("card-tree", "layers: []\n");
    EXPECT_TEXT(text_of("card-tree", true), "layers: []\n");
}

Test(source_text, a_system_gives_the_scene_that_shows_it) {
    write_file("a.txt", "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 0.5 0\n0.5 0 0 0.5 0 0.5\n");
    static const char *const sources[] = {"fern", "a.txt"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        EXPECT(same_bytes(draw(scene_of(text_of(sources[i], false), "size=32x32"), 0),
                          draw(scene_of(sources[i], "size=32x32"), 0)));
    }
}

Test(source_text, an_unknown_source_gives_none) {
    char *text = (char[]){"old"};
    EXPECT_EQUAL(frostfern_source_text(settings_with(""), "card-tre", &text, &(bool){false}),
                 FROSTFERN_FAILED);
    EXPECT(!text);
    EXPECT_CONTAINS(take_messages(), "did you mean \"card-tree\"?");
}
