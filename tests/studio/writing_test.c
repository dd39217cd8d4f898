/* Saving, drafts and uploads. */
#include "support/studio_client.h"

#include <string.h>
#include <unistd.h>

STUDIO_SUITE(studio_writing);

static const char OUTSIDE[] = "is a link that leads outside";

static const char *digest_of(const char *path) {
    return format("%.64s", succeed(format("sha256sum %s", path)).out.data);
}

static Reply save(const char *name, const char *text, const char *version) {
    return call("save", "{'name': '%s', 'text': '%s', 'version': %s}", name, text,
                version ? format("'%s'", version) : "null");
}

Test(studio_writing, a_save_must_know_what_it_replaces) {
    start_studio("");
    EXPECT_TEXT(text_at(call("disk", "{'name': 'a.yaml'}"), "/version"), "");
    EXPECT_FAILURE(call("read", "{'name': 'a.yaml'}"), "no such file");
    const char *first = text_at(save("a.yaml", "one é", NULL), "/version");
    EXPECT_TEXT(first, digest_of("a.yaml"));
    EXPECT_TEXT(text_at(call("read", "{'name': 'a.yaml'}"), "/text"), "one é");
    EXPECT_FAILURE(save("a.yaml", "two", NULL), "already exists");

    write_file("a.yaml", "theirs");
    const Reply clash = save("a.yaml", "two", first);
    EXPECT_FAILURE(clash, "changed on disk");
    EXPECT_TEXT(text_at(clash, "/clash"), "true");
    EXPECT_TEXT(text_at(clash, "/version"), digest_of("a.yaml"));
    EXPECT_TEXT(text_at(call("disk", "{'name': 'a.yaml'}"), "/version"), digest_of("a.yaml"));
    EXPECT_TEXT(read_file("a.yaml").data, "theirs");

    EXPECT_OK(save("a.yaml", "two", text_at(clash, "/version")));
    EXPECT_OK(save("a.yaml", "three", "any"));
    EXPECT_TEXT(read_file("a.yaml").data, "three");
    EXPECT_FAILURE(save("b.yaml", "two", first), "removed");
    EXPECT_TEXT(folder_listing("."), "a.yaml ");
    stop_studio();
}

/* The old file is large, so that the saves all arrive while the first still compares it. */
Test(studio_writing, of_saves_at_once_only_one_wins) {
    enum { TABS = 8 };
    write_file("a.yaml", format("%15000000s", ""));
    start_studio("");
    const char *version = digest_of("a.yaml");
    int calls[TABS];
    for (int i = 0; i < TABS; i++) {
        calls[i] = begin_call("save", "{'name': 'a.yaml', 'text': '%d', 'version': '%s'}", i, version);
    }
    int winners = 0;
    for (int i = 0; i < TABS; i++) {
        if (end_call(calls[i]).ok) {
            winners++;
            EXPECT_TEXT(read_file("a.yaml").data, format("%d", i));
        }
    }
    EXPECT_EQUAL(winners, 1);
    stop_studio();
}

Test(studio_writing, other_encodings_are_read) {
    succeed("printf 'vars: {a: \\xe9t\\xe9}\\r\\nlayers: []\\r\\n' >a.yaml");
    start_studio("");
    const Reply read = call("read", "{'name': 'a.yaml'}");
    EXPECT_TEXT(text_at(read, "/text"), "vars: {a: été}\nlayers: []\n");
    EXPECT_TEXT(text_at(read, "/version"), digest_of("a.yaml"));
    stop_studio();
}

Test(studio_writing, scenes_have_bare_names) {
    succeed("mkdir sub; echo 'layers: []' | tee opened.scene notes.txt sub/a.yaml ../a.yaml");
    start_studio("opened.scene");
    const char *const names[] = {"../a.yaml", "sub/a.yaml", "notes.txt", ".hidden.yaml",
                                 "a\\n.yaml", "",           "-",         "yaml"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        EXPECT_FAILURE(save(names[i], "mine", "any"), "will not do");
        EXPECT_FAILURE(call("read", "{'name': '%s'}", names[i]), "will not do");
        EXPECT_FAILURE(call("disk", "{'name': '%s'}", names[i]), "will not do");
    }
    EXPECT_OK(save("opened.scene", "mine", "any"));
    EXPECT_OK(save("Für dich.YML", "mine", NULL));
    EXPECT_TEXT(succeed("grep -rl mine . ../a.yaml | LC_ALL=C sort").out.data,
                "./Für dich.YML\n./opened.scene\n");
    stop_studio();
}

Test(studio_writing, a_save_follows_no_link_out) {
    succeed("echo 'layers: []' | tee ../theirs.yaml ../other.yaml; ln -s ../theirs.yaml opened.yaml;"
            "ln -s ../other.yaml link.yaml; ln -s ../new.yaml dangling.yaml; mkfifo pipe.yaml; mkdir "
            "folder.yaml");
    start_studio("opened.yaml");
    EXPECT_OK(call("read", "{'name': 'opened.yaml'}"));
    EXPECT_FAILURE(call("read", "{'name': 'link.yaml'}"), OUTSIDE);
    EXPECT_FAILURE(save("opened.yaml", "mine", "any"), OUTSIDE);
    EXPECT_FAILURE(save("dangling.yaml", "mine", NULL), OUTSIDE);
    EXPECT_FAILURE(save("pipe.yaml", "mine", "any"), "not an ordinary file");
    EXPECT_FAILURE(save("folder.yaml", "mine", "any"), "not an ordinary file");
    EXPECT_TEXT(read_file("../theirs.yaml").data, "layers: []\n");
    EXPECT(access("../new.yaml", F_OK) != 0);
    stop_studio();
}

Test(studio_writing, drafts_outlast_the_server) {
    start_studio("");
    EXPECT_OK(call("draft", "{'id': 'old', 'draft': {'text': 'one', 'time': 1.5}}"));
    EXPECT_OK(call("draft", "{'id': 'new-1', 'draft': {'text': 'two'}}"));
    stop_studio();
    succeed("cd .frostfern/drafts; touch -d @1000 old.json; echo '{' >broken.json");
    start_studio("");
    const Reply listed = call("drafts", "{}");
    EXPECT_TEXT(text_at(listed, "/drafts/0/id"), "new-1");
    EXPECT_TEXT(text_at(listed, "/drafts/1/draft"), "{ \"text\": \"one\", \"time\": 1.5 }");
    EXPECT_EQUAL(number_at(listed, "/drafts/1/modified"), 1000);
    EXPECT_TEXT(text_at(listed, "/drafts/2"), "");
    EXPECT_CONTAINS(text_at(listed, "/messages/0/file"), "broken.json");
    const char *const ids[] = {"old", "broken", "new-1", "never"};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        EXPECT_OK(call("draft", "{'id': '%s', 'draft': null}", ids[i]));
    }
    EXPECT_TEXT(folder_listing("."), "");
    stop_studio();
}

Test(studio_writing, drafts_are_limited) {
    start_studio("");
    const char *const ids[] = {"", "../a", "A", "a.b", format("%041d", 0)};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        EXPECT_FAILURE(call("draft", "{'id': '%s', 'draft': {}}", ids[i]), "id is");
    }
    EXPECT_FAILURE(call("draft", "{'id': 'a', 'draft': {'text': '%*s'}}", 2 << 20, ""), "at most 2 MB");
    EXPECT_TEXT(folder_listing("."), "");
    succeed("mkdir -p .frostfern/drafts; for id in {1..63}; do echo {} >.frostfern/drafts/$id.json; done");
    EXPECT_OK(call("draft", "{'id': 'last', 'draft': {}}"));
    EXPECT_FAILURE(call("draft", "{'id': 'more', 'draft': {}}"), "64 drafts");
    EXPECT_OK(call("draft", "{'id': '1', 'draft': {'a': 1}}"));
    stop_studio();
}

Test(studio_writing, drafts_follow_no_link_out) {
    succeed("mkdir -p ../theirs/drafts; echo '{\"secret\": 1}' >../theirs/drafts/a.json");
    start_studio("");
    const char *const links[] = {"ln -s ../theirs .frostfern",
                                 "mkdir .frostfern; ln -s ../../theirs/drafts .frostfern/drafts"};
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        succeed(format("rm -rf .frostfern; %s", links[i]));
        EXPECT_FAILURE(call("draft", "{'id': 'b', 'draft': {}}"), "outside");
        EXPECT_FAILURE(call("draft", "{'id': 'a', 'draft': null}"), "outside");
        EXPECT_FAILURE(call("drafts", "{}"), "outside");
    }
    succeed("rm .frostfern/drafts; mkdir .frostfern/drafts; ln -s ../../../theirs/drafts/a.json "
            ".frostfern/drafts");
    EXPECT_FAILURE(call("draft", "{'id': 'a', 'draft': {}}"), "outside");
    EXPECT_TEXT(text_at(call("drafts", "{}"), "/drafts/0"), "");
    EXPECT_TEXT(succeed("cat ../theirs/drafts/*").out.data, "{\"secret\": 1}\n");
    stop_studio();
}

static Reply upload(const char *name, const char *content) {
    return call(format("upload?name=%s", name), "%s", content);
}

static const char *uploaded(const char *name, const char *content) {
    return text_at(upload(name, content), "/path");
}

Test(studio_writing, an_upload_replaces_nothing) {
    start_studio("");
    EXPECT_TEXT(uploaded("photo.jpg", "one"), "uploads/photo.jpg");
    EXPECT_TEXT(uploaded("photo.jpg", "two"), "uploads/photo-2.jpg");
    EXPECT_TEXT(uploaded("photo.jpg", "one"), "uploads/photo.jpg");
    EXPECT_TEXT(uploaded("photo.jpg", "two"), "uploads/photo-2.jpg");
    EXPECT_TEXT(succeed("cat uploads/photo.jpg uploads/photo-2.jpg").out.data, "onetwo");
    succeed("ln -s ../../new.jpg uploads/link.jpg; mkfifo uploads/pipe.jpg");
    EXPECT_TEXT(uploaded("link.jpg", "one"), "uploads/link-2.jpg");
    EXPECT_TEXT(uploaded("pipe.jpg", ""), "uploads/pipe-2.jpg");
    EXPECT_TEXT(folder_listing("."), "uploads ");
    stop_studio();
}

Test(studio_writing, an_upload_keeps_its_bytes) {
    succeed("head -c 30000000 /dev/urandom >../big");
    start_studio("");
    const int connection = connect_to_studio();
    send_post(connection, "upload?name=big", read_file("../big"));
    EXPECT_OK(end_call(connection));
    succeed("cmp ../big uploads/big");
    stop_studio();
}

Test(studio_writing, an_uploads_name_is_made_safe) {
    start_studio("");
    EXPECT_TEXT(uploaded("..%2F..%2Fa.jpg", ""), "uploads/a.jpg");
    EXPECT_TEXT(uploaded("C:%5CPhotos%5Cb.jpg", ""), "uploads/b.jpg");
    EXPECT_TEXT(uploaded("-my%20$%7Bx%7D%231%0A%25d.tar.gz", ""), "uploads/my-x-1-d-tar.gz");
    EXPECT_TEXT(uploaded("%C3%A9t%C3%A9%FF.png", ""), "uploads/été.png");
    EXPECT_TEXT(uploaded("..", ""), "uploads/upload");
    EXPECT_TEXT(uploaded(".bashrc", ""), "uploads/upload.bashrc");
    EXPECT_TEXT(uploaded(format("%0500d.png", 0), ""), format("uploads/%0100d.png", 0));
    EXPECT_EQUAL(post("upload", "").status, 400);
    EXPECT_EQUAL(post("upload?name=a%00b", "").status, 400);
    stop_studio();
}

Test(studio_writing, a_failed_upload_leaves_nothing) {
    launch_studio("ulimit -f 100; exec frostfern studio --port 0 --no-open");
    EXPECT_FAILURE(call("upload?name=big.jpg", "%1000000s", ""), "cannot write big.jpg");
    EXPECT_TEXT(folder_listing("."), "");

    const int connection = connect_to_studio();
    const char *half = filled_in("POST /$TOKEN/api/upload?name=a.jpg HTTP/1.1\nHost: $HOST\nOrigin: "
                                 "$ORIGIN\nContent-Length: 99\n\nhalf");
    send_bytes(connection, half, strlen(half));
    while (!folder_listing(".")[0]) {
        nap();
    }
    close(connection);
    while (folder_listing(".")[0]) {
        nap();
    }

    succeed("mkdir ../theirs; ln -s ../theirs uploads");
    EXPECT_FAILURE(upload("a.jpg", "one"), OUTSIDE);
    EXPECT_TEXT(folder_listing("../theirs"), "");
    succeed("rm uploads; touch uploads");
    EXPECT_FAILURE(upload("a.jpg", "one"), "not a folder");
    stop_studio();
}
