/* Starting and stopping. */
#include "support/studio_client.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

STUDIO_SUITE(studio_command);

static void expect_no_start(const char *arguments, int status, const char *cause) {
    const Outcome outcome = shell(format("timeout 60 frostfern studio --no-open %s", arguments));
    EXPECT_EQUAL(outcome.status, status);
    EXPECT_TEXT(outcome.out.data, "");
    EXPECT_CONTAINS(outcome.err, cause);
}

Test(studio_command, a_missing_source_is_an_error) {
    succeed("mkfifo pipe.yaml; mkdir sub");
    expect_no_start("--port 0 missing.yaml", 1, "missing.yaml");
    expect_no_start("--port 0 sub/missing.ifs#2", 1, "missing.ifs");
    expect_no_start("--port 0 card-snowfal", 1, "card-snowfall");
    expect_no_start("--port 0 pipe.yaml", 1, "not an ordinary file");
    expect_no_start("--port 0 sub/", 1, "sub/");
}

Test(studio_command, a_given_port_must_be_free) {
    expect_no_start("--port 65536", 2, "from 0 to 65535");
    expect_no_start("--port 0x", 2, "from 0 to 65535");
    start_studio("");
    const int port = studio.port;
    expect_no_start(format("--port %d", port), 1, format("port %d", port));
    connect_to_studio();
    stop_studio();
    launch_studio(format("exec frostfern studio --no-open --port %d", port));
    EXPECT_EQUAL(studio.port, port);
    stop_studio();
}

Test(studio_command, the_usual_port_gives_way) {
    launch_studio("exec frostfern studio --no-open");
    const RunningStudio first = studio;
    launch_studio("exec frostfern studio --no-open");
    EXPECT(studio.port != first.port);
    EXPECT_OK(call("disk", "{}"));
    stop_studio();
    studio = first;
    stop_studio();
}

static void wait_for_text(const char *path, const char *part) {
    while (access(path, F_OK) != 0 || !strstr(read_file(path).data, part)) {
        nap();
    }
}

Test(studio_command, it_opens_a_browser_or_says_why_not) {
    succeed("mkdir bin; printf '#!/bin/sh\\necho \"$#:$1\" >opened; exit 3' >bin/xdg-open; chmod +x "
            "bin/xdg-open");
    launch_studio("PATH=$PWD/bin exec " PROGRAM " studio --port 0");
    wait_for_text("../studio.log", "cannot open a browser");
    const char *opened = read_file("opened").data;
    const char *start = filled_in("1:$ORIGIN/?token=");
    EXPECT(g_str_has_prefix(opened, start) && !strstr(opened, studio.token));
    const char *ticket = format("%.32s", opened + strlen(start));
    EXPECT_EQUAL(exchange(format("GET /%s/main.js HTTP/1.1\nHost: $HOST\n\n", ticket)).status, 403);
    const char *request = format("GET /?token=%s HTTP/1.1\nHost: $HOST\n\n", ticket);
    EXPECT(strstr(exchange(request).headers, filled_in("Location: /?token=$TOKEN")));
    EXPECT_EQUAL(exchange(request).status, 403);
    EXPECT_OK(call("disk", "{}"));
    stop_studio_by(SIGTERM);

    launch_studio("rm opened; PATH=$PWD/bin exec " PROGRAM " studio --port 0 --no-open");
    stop_studio();
    EXPECT_TEXT(folder_listing("."), "bin ");

    launch_studio("PATH=$PWD/nowhere exec " PROGRAM " studio --port 0");
    EXPECT_OK(call("disk", "{}"));
    EXPECT_CONTAINS(stop_studio_by(SIGTERM), "xdg-open: No such file");
}

static void expect_source(const char *given, const char *kind, const char *name, const char *folder) {
    start_studio(given);
    const Reply start = call("start", "{}");
    EXPECT_TEXT(text_at(start, "/source/kind"), kind);
    EXPECT_TEXT(text_at(start, "/source/name"), name);
    EXPECT_TEXT(strrchr(text_at(start, "/folder"), '/'), folder);
    stop_studio();
}

Test(studio_command, the_folder_is_the_files) {
    succeed("mkdir sub; echo 'layers: [' >sub/broken.yaml; frostfern info fern -o sub/ferns.ifs");
    expect_source("", "", "", "/work");
    expect_source("card-snowfall", "builtin", "card-snowfall", "/work");
    expect_source("fern", "system", "fern", "/work");
    expect_source("sub/broken.yaml", "file", "broken.yaml", "/sub");
    expect_source("sub/ferns.ifs#1", "system", "ferns.ifs#1", "/sub");
}

Test(studio_command, start_tells_what_there_is) {
    succeed(
        "echo 'layers: []' | tee b.yaml a.json c.txt .hidden.yaml ../outside.yaml; echo '{}' >package.json;"
        "ln -s ../outside.yaml link.yaml; mkfifo pipe.yaml");
    start_studio("b.yaml");
    write_file("b.yaml", "layers: [] # later\n");
    const Reply start = call("start", "{}");
    EXPECT_TEXT(text_at(start, "/source/text"), "layers: [] # later\n");
    EXPECT_CONTAINS(succeed("sha256sum b.yaml").out.data,
                    format("%s  b.yaml", text_at(start, "/source/version")));
    EXPECT_TEXT(text_at(start, "/files"), "[ \"a.json\", \"b.yaml\" ]");
    EXPECT_TEXT(text_at(start, "/systems/0/about"), "Barnsley's fern");
    EXPECT_TEXT(text_at(start, "/tables/0/name"), "scene");
    const char *const kinds[] = {"scenes", "systems", "flames", "lsystems", "palettes", "easings"};
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        const char *const *names = names_of(kinds[kind]);
        for (size_t i = 0; names[i]; i++) {
            EXPECT_TEXT(text_at(start, format("/%s/%zu%s", kinds[kind], i, kind < 4 ? "/name" : "")),
                        names[i]);
        }
    }
    stop_studio();
}

static void wait_for_part_files(int count) {
    while (shell(format("(( $(find . ../tmp -type f | wc -l) >= %d ))", count)).status != 0) {
        nap();
    }
}

Test(studio_command, a_signal_ends_all_work_and_leaves_nothing) {
    launch_studio("mkdir ../tmp; TMPDIR=$PWD/../tmp exec frostfern studio --port 0 --no-open");
    EXPECT_OK(call("export", "{'text': 'duration: 3600', 'name': 'a.yaml', 'file': 'a.mp4'}"));
    const char *upload = filled_in("POST /$TOKEN/api/upload?name=a.jpg HTTP/1.1\nHost: $HOST\nOrigin: "
                                   "$ORIGIN\nContent-Length: 99\n\nhalf");
    send_bytes(connect_to_studio(), upload, strlen(upload));
    wait_for_part_files(2);
    connect_to_studio();
    begin_call("thumbnail", "{'text': '" SLOW_FLAME "', 'settings': {'quality': '1000'}}");
    begin_call("frame", "{'client': 'a', 'serial': 1, 'text': '" SLOW_FLAME "', 'name': 'a.yaml', 'time': 0, "
                        "'width': 1280, 'height': 720, 'quality': 1000}");
    wait_until_busy();
    stop_studio();
    EXPECT_TEXT(folder_listing("."), "");
    EXPECT_TEXT(folder_listing("../tmp"), "");
}

/* The library cannot be stopped while it draws a document's one picture. */
Test(studio_command, a_signal_does_not_wait_for_stubborn_work) {
    start_studio("");
    EXPECT_OK(call("export", "{'text': '" SLOW_FLAME
                             "', 'name': 'a.yaml', 'file': 'a.svg', 'settings': {'quality': '1000'}}"));
    wait_until_busy();
    EXPECT_TEXT(stop_studio_by(SIGTERM), "");
    EXPECT_TEXT(folder_listing("."), "");
}
