/* Text, pictures and sound, and dropping what is stale. */
#include "support/studio_client.h"

#include <string.h>
#include <unistd.h>

STUDIO_SUITE(studio_preview);

#define FERN "{size: 64x48, duration: 2, layers: [{type: ifs, system: fern, rotation: {0s: 0, 2s: 90}}]}"
#define RED_SCENE "'name': 'a.yaml', 'text': 'background: red'"

static int begin_frame(const char *client, int serial, const char *text, const char *rest) {
    return begin_call("frame",
                      "{'client': '%s', 'serial': %d, 'name': 'a.yaml', 'text': '%s', 'time': 1, %s}", client,
                      serial, text, rest);
}

static Reply frame(int serial, const char *text, const char *rest) {
    return end_call(begin_frame("a", serial, text, rest));
}

static const char TINY[] = "'width': 8, 'height': 8";
static const char SLOWLY[] = "'width': 1280, 'height': 720, 'quality': 1000";

static bool shows(Reply reply, Picture wanted) {
    return reply.payload.count == (size_t)wanted.width * wanted.height * 4 &&
           memcmp(reply.payload.data, wanted.rgba, reply.payload.count) == 0;
}

static bool is_stale(Reply reply) {
    return !reply.ok && strcmp(text_at(reply, "/stale"), "true") == 0 && reply.payload.count == 0;
}

Test(studio_preview, a_frame_is_the_librarys_picture) {
    start_studio("");
    const Picture sharp = draw(scene_of(FERN, "size=96x72"), 1);
    const Picture quick = draw_with(scene_of(FERN, "size=32x24"), 1, "quality=0.1");
    for (int round = 0; round < 2; round++) {
        EXPECT(shows(frame(1, FERN, "'width': 96, 'height': 72"), sharp));
        EXPECT(shows(frame(1, FERN, "'width': 32, 'height': 24, 'quality': 0.1"), quick));
    }
    const Reply inspected = frame(2, FERN, "'width': 8, 'height': 6, 'inspect': '/layers/0'");
    EXPECT_EQUAL(number_at(inspected, "/inspect/values/rotation"), 45);
    EXPECT_EQUAL(number_at(inspected, "/height"), 6);
    const Reply gone = frame(3, FERN, "'width': 8, 'height': 6, 'inspect': '/layers/7'");
    EXPECT(gone.ok && !text_at(gone, "/inspect")[0] && !text_at(gone, "/messages/0")[0]);
    EXPECT_FAILURE(frame(4, FERN, "'width': 4096, 'height': 2305"), "at most");
    EXPECT_FAILURE(frame(5, FERN, "'width': 8, 'height': 8, 'quality': 0"), "quality");
    stop_studio();
}

Test(studio_preview, layers_are_located_and_inspected) {
    start_studio("");
    const char *moved = "'client': 'a', 'serial': 3, 'name': 'a.yaml', 'time': 0, "
                        "'text': 'layers: [{type: ifs, system: fern, position: [0.5, 0]}]'";
    EXPECT_EQUAL(number_at(call("layout", "{%s}", moved), "/layout/layers/0/matrix/4"), 0.5);
    EXPECT_EQUAL(
        number_at(call("inspect", "{%s, 'pointer': '/layers/0'}", moved), "/inspect/values/position/0"), 0.5);
    EXPECT_FAILURE(call("inspect", "{%s, 'pointer': '/layers/7'}", moved), "7");
    stop_studio();
}

Test(studio_preview, messages_come_with_every_answer) {
    start_studio("");
    const Reply broken = frame(1, "fps: 10\\nbakground: red", TINY);
    EXPECT_FAILURE(broken, "background");
    EXPECT_TEXT(text_at(broken, "/messages/0/file"), "a.yaml");
    EXPECT_EQUAL(number_at(broken, "/messages/0/line"), 2);
    const char *warned = "layers: [{type: text, text: a, font: No Such Font}]";
    for (int serial = 2; serial < 4; serial++) {
        const Reply scene =
            call("scene", "{'client': 'a', 'serial': %d, 'name': 'a.yaml', 'text': '%s'}", serial, warned);
        EXPECT_TEXT(text_at(scene, "/outline/layers/0/type"), "text");
        EXPECT_TEXT(text_at(scene, "/messages/0/severity"), "warning");
        EXPECT_TEXT(text_at(frame(serial, warned, TINY), "/messages"), text_at(scene, "/messages"));
    }
    stop_studio();
}

Test(studio_preview, texts_are_made_and_edited) {
    write_file("systems",
               "one { .5 0 0 .5 0 0 .5\n.5 0 0 .5 1 0 .5 }\ntwo { .5 0 0 .5 0 0 .5\n.5 0 0 .5 0 1 .5 }\n");
    start_studio("");
    const Reply edited =
        call("edit", "{'text': 'a: [1, 2] # kept\\nb: 3\\n', 'edits': ["
                     "{'op': 'insert', 'pointer': '/a/-', 'argument': '4'}, {'op': 'move', 'pointer': "
                     "'/a/2', 'argument': 0},"
                     "{'op': 'copy', 'pointer': '/a/1'}, {'op': 'remove', 'pointer': '/a/3'},"
                     "{'op': 'rename', 'pointer': '/b', 'argument': 'c'}, {'op': 'set', 'pointer': '/c', "
                     "'argument': '5'}]}");
    EXPECT_TEXT(text_at(edited, "/text"), "a: [4, 1, 1] # kept\nc: 5\n");
    EXPECT_EQUAL(number_at(edited, "/tree/entries/1/value/number"), 5);
    const Reply failed = call("edit", "{'text': 'a: [1]', 'edits': [{'op': 'copy', 'pointer': '/a/0'}, "
                                      "{'op': 'copy', 'pointer': '/a/9'}]}");
    EXPECT(!failed.ok && !text_at(failed, "/text")[0] && text_at(failed, "/messages/0")[0]);
    EXPECT_TEXT(text_at(call("tree", "{'text': 'a: b'}"), "/tree/entries/0/key"), "a");
    EXPECT_FAILURE(call("tree", "{'text': 'a: [', 'name': 'mine.yaml'}"), "mine.yaml");
    EXPECT_TEXT(text_at(call("builtin", "{'name': 'zoom-fern'}"), "/text"),
                read_file(PROJECT_ROOT "/scenes/zoom-fern.yaml").data);
    EXPECT_FAILURE(call("builtin", "{'name': 'card-tre'}"), "card-tree");
    EXPECT_TEXT(
        text_at(call("morph", "{'systems': ['fern', 'dragon'], 'settings': {'time': '5s', 'loop': 'true'}}"),
                "/text"),
        succeed("frostfern morph fern dragon --time 5s --loop --print-scene").out.data);
    EXPECT_FAILURE(call("morph", "{'systems': ['fern']}"), "at least two");
    EXPECT_FAILURE(call("morph", "{'systems': ['fern', 'dragon'], 'settings': {'time': 'soon'}}"), "soon");
    EXPECT_TEXT(text_at(call("entries", "{'path': 'systems'}"), "/entries"), "[ \"one\", \"two\" ]");
    EXPECT_FAILURE(call("entries", "{'path': 'missing.ifs'}"), "No such file");
    stop_studio();
}

Test(studio_preview, sound_is_pairs_of_floats) {
    succeed("python3 -c \"import struct, wave; w = wave.open('a.wav', 'w'); w.setparams((2, 2, 48000, 0, "
            "'NONE', ''));"
            "w.writeframes(struct.pack('<hh', 0, 0) * 48000 + struct.pack('<hh', 16384, -8192) * 144000); "
            "w.close()\"");
    start_studio("");
    const Reply sound = call(
        "sound", "{'name': 'a.yaml', 'text': '{duration: 4, audio: a.wav}', 'from': 1.5, 'seconds': 0.25}");
    REQUIRE(sound.payload.count == sizeof(float[12000][2]));
    float pair[2];
    memcpy(pair, sound.payload.data, sizeof pair);
    EXPECT_NEAR(pair[0], 0.5, 1e-4);
    EXPECT_NEAR(pair[1], -0.25, 1e-4);
    EXPECT_OK(call("sound", "{" RED_SCENE ", 'from': -1, 'seconds': 0}"));
    stop_studio();
}

Test(studio_preview, a_request_that_comes_late_is_stale) {
    start_studio("");
    EXPECT_OK(frame(5, FERN, TINY));
    EXPECT(is_stale(frame(4, FERN, TINY)));
    EXPECT(is_stale(call("scene", "{'client': 'a', 'serial': 4, " RED_SCENE "}")));
    EXPECT(is_stale(call("layout", "{'client': 'a', 'serial': 4, 'time': 0, " RED_SCENE "}")));
    EXPECT_OK(end_call(begin_frame("b", 1, FERN, TINY)));
    stop_studio();
}

Test(studio_preview, a_slow_picture_holds_up_nothing_and_is_dropped) {
    start_studio("");
    const int drawing = begin_frame("a", 1, SLOW_FLAME, SLOWLY);
    wait_until_busy();
    const int waiting = begin_frame("b", 1, SLOW_FLAME, SLOWLY);
    EXPECT_OK(call("edit", "{'text': 'a: 1', 'edits': []}"));
    EXPECT_OK(call("inspect", "{'name': 'a.yaml', 'text': '" SLOW_FLAME "', 'time': 0, 'pointer': ''}"));
    EXPECT_OK(call("sound", "{" RED_SCENE ", 'from': 0, 'seconds': 1}"));
    EXPECT_OK(call("thumbnail", "{" RED_SCENE "}"));
    EXPECT_OK(call("scene", "{'client': 'b', 'serial': 2, " RED_SCENE "}"));
    EXPECT(is_stale(end_call(waiting)));
    EXPECT(!has_response(drawing));
    EXPECT_OK(frame(2, FERN, TINY));
    EXPECT(is_stale(end_call(drawing)));
    stop_studio();
}

/* Each of its layers has a flame morph of its own to plan. */
static const char *slow_to_load(void) {
    const char *text = "layers:";
    for (int i = 0; i < 200; i++) {
        text = format("%s\\n- {type: ifs, system: {0s: silk, 1s: {from: wreath, spin: %d}}}", text, i);
    }
    return text;
}

Test(studio_preview, a_slow_load_is_dropped) {
    start_studio("");
    EXPECT_OK(frame(1, "background: red", TINY));
    const int loading = begin_frame("a", 2, slow_to_load(), TINY);
    wait_until_busy();
    EXPECT_OK(call("inspect", "{" RED_SCENE ", 'time': 0, 'pointer': ''}"));
    EXPECT(!has_response(loading));
    EXPECT_OK(frame(3, FERN, TINY));
    EXPECT(is_stale(end_call(loading)));
    stop_studio();
}

Test(studio_preview, a_cancel_never_hits_the_next_request) {
    start_studio("");
    for (int round = 0; round < 100; round++) {
        const int slow =
            begin_frame("a", 2 * round, SLOW_FLAME, "'width': 320, 'height': 180, 'quality': 1000");
        g_usleep((gulong)round * 5);
        EXPECT_OK(frame(2 * round + 1, "background: red", "'width': 320, 'height': 180, 'quality': 1000"));
        EXPECT(is_stale(end_call(slow)));
    }
    stop_studio();
}

static const Movie *thumbnail(const char *request) {
    const Reply reply = call("thumbnail", "%s", request);
    EXPECT_OK(reply);
    write_bytes("../thumbnail", reply.payload.data, reply.payload.count);
    return decode_movie("../thumbnail");
}

Test(studio_preview, thumbnails_are_pictures_and_clips) {
    launch_studio("mkdir ../tmp; TMPDIR=$PWD/../tmp exec frostfern studio --port 0 --no-open");
    const Movie *still = thumbnail("{'text': '" FERN "', 'settings': {'size': '40x30', 'at': '1s'}}");
    EXPECT_EQUAL(largest_difference(still->frames[0], draw(scene_of(FERN, "size=40x30"), 1)), 0);
    const Movie *clip = thumbnail(
        "{'text': '" FERN
        "', 'settings': {'size': '40x30', 'format': 'gif', 'fps': '10', 'from': '0.5s', 'to': '1s'}}");
    EXPECT(clip->stream.codec_id == AV_CODEC_ID_GIF && clip->count == 5);
    EXPECT_EQUAL(thumbnail("{'source': 'dragon'}")->stream.width, 320);
    EXPECT_FAILURE(call("thumbnail", "{}"), "a text or a source");
    EXPECT_FAILURE(call("thumbnail", "{'source': 'dragonn'}"), "unknown");
    EXPECT_FAILURE(call("thumbnail", "{'source': 'fern', 'settings': {'format': 'svg'}}"), "png or a gif");
    EXPECT_FAILURE(call("thumbnail", "{'source': 'fern', 'settings': {'size': '4k'}}"), "at most");
    EXPECT_FAILURE(call("thumbnail", "{'text': 'duration: 999', 'settings': {'format': 'gif'}}"),
                   "at most 600 frames");
    EXPECT_TEXT(folder_listing("."), "");
    EXPECT_TEXT(folder_listing("../tmp"), "");
    stop_studio();
}

Test(studio_preview, a_thumbnail_follows_its_file) {
    start_studio("");
    write_file("a.yaml", "{background: red, layers: []}");
    EXPECT_EQUAL(value_at(thumbnail("{'source': 'a.yaml'}")->frames[0], 0, 0, RED), 255);
    write_file("a.yaml", "{background: blue, layers: []}");
    EXPECT_EQUAL(value_at(thumbnail("{'source': 'a.yaml'}")->frames[0], 0, 0, RED), 0);
    stop_studio();
}

Test(studio_preview, a_thumbnail_that_no_one_waits_for_is_dropped) {
    start_studio("");
    const int slow = begin_call("thumbnail", "{'text': '" SLOW_FLAME "', 'settings': {'quality': '1000'}}");
    wait_until_busy();
    close(slow);
    EXPECT_OK(call("thumbnail", "{" RED_SCENE "}"));
    stop_studio();
}
