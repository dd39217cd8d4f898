/* Which files a scene may read through the page. */
#include "support/studio_client.h"

#include <string.h>

STUDIO_SUITE(studio_reading);

static void make_files(void) {
    succeed("mkdir ../work2 sub; frostfern info fern -o inside.ifs;"
            "for copy in sub/deep ../a ../b ../c ../work2/d; do cp inside.ifs $copy.ifs; done");
}

static const char *scene_with(const char *system) {
    return format("layers: [{type: ifs, system: %s}]", system);
}

static Reply load(const char *text) {
    return call("scene", "{'client': 'a', 'serial': 1, 'name': 'a.yaml', 'text': '%s'}", text);
}

static Reply load_system(const char *system) {
    return load(scene_with(system));
}

static const char OUTSIDE[] = "outside the studio's folder";

Test(studio_reading, only_under_the_folder) {
    make_files();
    succeed("ln -s ../a.ifs out.ifs; ln -s .. up; ln -s sub/deep.ifs in.ifs; ln -s ../gone.ifs dangling.ifs");
    start_studio("");
    const char *here = text_at(call("start", "{}"), "/folder");
    const char *const allowed[] = {"inside.ifs#1", "sub/deep.ifs", "in.ifs", "up/work/inside.ifs",
                                   format("%s/inside.ifs", here)};
    for (size_t i = 0; i < COUNT_OF(allowed); i++) {
        EXPECT_OK(load_system(allowed[i]));
    }
    const char *const refused[] = {
        "../a.ifs", "../a.ifs#1",   "sub/../../a.ifs", "../work2/d.ifs", "out.ifs",
        "up/a.ifs", "dangling.ifs", "../missing.ifs",  "up/missing.ifs", format("%s/../a.ifs", here)};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        EXPECT_FAILURE(load_system(refused[i]), OUTSIDE);
    }
    EXPECT_FAILURE(load_system("out.ifs"), "is a link");
    EXPECT_FAILURE(load_system("missing.ifs"), "No such file");
    EXPECT_FAILURE(
        call("scene", "{'client': 'a', 'serial': 1, 'name': '../a.yaml', 'text': '%s'}", scene_with("a.ifs")),
        OUTSIDE);
    stop_studio();
}

Test(studio_reading, pipes_are_refused) {
    succeed("mkfifo pipe.png pipe.mp3 pipe.ifs pipe.yaml");
    start_studio("");
    const char *cause = "not an ordinary file";
    EXPECT_FAILURE(load("background: {image: pipe.png}"), cause);
    EXPECT_FAILURE(load("audio: pipe.mp3"), cause);
    EXPECT_FAILURE(call("entries", "{'path': 'pipe.ifs'}"), cause);
    EXPECT_FAILURE(call("thumbnail", "{'source': 'pipe.yaml'}"), cause);
    EXPECT_FAILURE(call("read", "{'name': 'pipe.yaml'}"), cause);
    EXPECT_FAILURE(call("disk", "{'name': 'pipe.yaml'}"), cause);
    stop_studio();
}

Test(studio_reading, every_endpoint_has_the_filter) {
    make_files();
    start_studio("");
    const char *scene =
        format("'client': 'a', 'serial': 1, 'name': 'a.yaml', 'text': '%s'", scene_with("../a.ifs"));
    EXPECT_FAILURE(call("frame", "{%s, 'time': 0, 'width': 8, 'height': 8}", scene), OUTSIDE);
    EXPECT_FAILURE(call("layout", "{%s, 'time': 0}", scene), OUTSIDE);
    EXPECT_FAILURE(call("inspect", "{%s, 'time': 0, 'pointer': ''}", scene), OUTSIDE);
    EXPECT_FAILURE(call("sound", "{%s, 'from': 0, 'seconds': 1}", scene), OUTSIDE);
    EXPECT_FAILURE(call("thumbnail", "{%s}", scene), OUTSIDE);
    EXPECT_FAILURE(call("thumbnail", "{'source': '../a.ifs#1'}"), OUTSIDE);
    EXPECT_FAILURE(call("morph", "{'systems': ['fern', '../a.ifs']}"), OUTSIDE);
    EXPECT_FAILURE(call("entries", "{'path': '../a.ifs'}"), OUTSIDE);
    EXPECT_CONTAINS(text_at(finish_job(call("export", "{%s, 'file': 'a.png'}", scene)), "/messages"),
                    OUTSIDE);
    stop_studio();
}

Test(studio_reading, what_the_opened_file_names_is_allowed) {
    make_files();
    write_file("card.yaml",
               "layers: [{type: ifs, system: {landscape: ../a.ifs, portrait: ../b.ifs, square: fern}}]");
    start_studio("card.yaml");
    write_file("card.yaml", "");
    EXPECT_OK(load_system("../a.ifs"));
    EXPECT_OK(load_system("../b.ifs#1"));
    EXPECT_OK(call("entries", "{'path': '../a.ifs'}"));
    EXPECT_FAILURE(load_system("../c.ifs"), OUTSIDE);
    stop_studio();
}

Test(studio_reading, the_page_cannot_allow_itself_more_by_saving) {
    make_files();
    succeed("echo 'layers: []' >card.yaml; ln -s card.yaml alias.yaml");
    start_studio("card.yaml");
    const char *const names[] = {"card.yaml", "alias.yaml", "other.yaml"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        EXPECT_OK(call("save", "{'name': '%s', 'version': 'any', 'text': '%s # %zu'}", names[i],
                       scene_with("../a.ifs"), i));
        succeed("touch card.yaml");
        EXPECT_OK(call("read", "{'name': '%s'}", names[i]));
        EXPECT_FAILURE(load_system("../a.ifs"), OUTSIDE);
    }
    stop_studio();
}

Test(studio_reading, someone_else_can_allow_more) {
    make_files();
    write_file("card.yaml", "layers: []");
    start_studio("card.yaml");
    EXPECT_FAILURE(load_system("../a.ifs"), OUTSIDE);
    write_file("card.yaml", scene_with("../a.ifs"));
    EXPECT_OK(load_system("../a.ifs"));
    write_file("card.yaml", scene_with("../b.ifs"));
    EXPECT_OK(call("save", "{'name': 'card.yaml', 'version': 'any', 'text': '%s'}", scene_with("../c.ifs")));
    EXPECT_OK(load_system("../b.ifs"));
    EXPECT_FAILURE(load_system("../c.ifs"), OUTSIDE);
    stop_studio();
}

Test(studio_reading, a_changed_input_is_loaded_again) {
    make_files();
    start_studio("");
    const char *inspection = format("{'name': 'a.yaml', 'text': '%s', 'time': 0, 'pointer': '/layers/0'}",
                                    scene_with("inside.ifs"));
    EXPECT(text_at(call("inspect", "%s", inspection), "/inspect/system/maps/3")[0]);
    const double before = number_at(call("disk", "{}"), "/inputs");
    succeed("touch sub/deep.ifs");
    EXPECT_EQUAL(number_at(call("disk", "{}"), "/inputs"), before);
    succeed("frostfern info sierpinski -o inside.ifs");
    EXPECT(number_at(call("disk", "{}"), "/inputs") > before);
    const Reply after = call("inspect", "%s", inspection);
    EXPECT(text_at(after, "/inspect/system/maps/2")[0] && !text_at(after, "/inspect/system/maps/3")[0]);

    EXPECT_FAILURE(load_system("later.ifs"), "No such file");
    const double missing = number_at(call("disk", "{}"), "/inputs");
    succeed("cp inside.ifs later.ifs");
    EXPECT(number_at(call("disk", "{}"), "/inputs") > missing);
    stop_studio();
}
