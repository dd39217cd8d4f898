/* Who gets in, and what a request may be. */
#include "support/studio_client.h"

#include <string.h>
#include <unistd.h>

STUDIO_SUITE(studio_access);

static int status_of_disk(const char *path, const char *headers) {
    return exchange(format("POST %s/api/disk HTTP/1.1\n%s\n", path, headers)).status;
}

static const char OWN_HEADERS[] = "Host: $HOST\nOrigin: $ORIGIN\n";

Test(studio_access, it_listens_on_loopback_only) {
    start_studio("");
    const char *listeners =
        succeed(format("cat /proc/net/tcp* | awk '$4 == \"0A\" && $2 ~ /:%04X$/ {print $2}'", studio.port))
            .out.data;
    EXPECT_TEXT(listeners, format("%08X:%04X\n", g_htonl(0x7f000001), studio.port));
    stop_studio();
}

Test(studio_access, every_request_needs_the_whole_token) {
    start_studio("");
    EXPECT_EQUAL(status_of_disk("/$TOKEN", OWN_HEADERS), 200);
    const char *const guesses[] = {"", "$TOKEN0", format("%.31s", studio.token),
                                   format("%.31sx", studio.token), format("x%s", studio.token + 1)};
    for (size_t i = 0; i < COUNT_OF(guesses); i++) {
        EXPECT_EQUAL(status_of_disk(format("/%s", guesses[i]), OWN_HEADERS), 403);
        EXPECT_EQUAL(exchange(format("GET /?token=%s HTTP/1.1\nHost: $HOST\n\n", guesses[i])).status, 403);
    }
    const char *const paths[] = {"/",       "/index.html",       "/export/1",
                                 "/?token", "/?token=$TOKEN%00", "/main.js?token=$TOKEN"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        const Response response = exchange(format("GET %s HTTP/1.1\nHost: $HOST\n\n", paths[i]));
        EXPECT(response.status == 403 && !strstr(response.body.data, studio.token));
    }
    const char *first = format("%s", studio.token);
    stop_studio();
    start_studio("");
    EXPECT_EQUAL(status_of_disk(format("/%s", first), OWN_HEADERS), 403);
    stop_studio();
}

Test(studio_access, host_and_origin_must_be_exact) {
    start_studio("");
    const char *const refused[] = {
        "Origin: $ORIGIN\n",
        "Host: studio.invalid\nOrigin: $ORIGIN\n",
        "Host: 127.0.0.1\nOrigin: $ORIGIN\n",
        "Host: $HOST.studio.invalid\nOrigin: $ORIGIN\n",
        "Host: $HOST\nHost: studio.invalid\nOrigin: $ORIGIN\n",
        "Host: $HOST\n",
        "Host: $HOST\nOrigin: null\n",
        "Host: $HOST\nOrigin: http://127.0.0.1\n",
        "Host: $HOST\nOrigin: $ORIGIN0\n",
        "Host: $HOST\nOrigin: https://$HOST\n",
        "Host: $HOST\nOrigin: $ORIGIN\nOrigin: http://studio.invalid\n",
    };
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        check_true(status_of_disk("/$TOKEN", refused[i]) == 403, refused[i], __FILE__, __LINE__);
    }
    EXPECT_EQUAL(get("nothing.js", "").status, 404);
    EXPECT_EQUAL(get("nothing.js", "Origin: $ORIGIN\n").status, 404);
    EXPECT_EQUAL(get("nothing.js", "Origin: http://studio.invalid\n").status, 403);
    stop_studio();
}

Test(studio_access, every_response_has_the_guards_and_no_cors) {
    start_studio("");
    const Response responses[] = {
        post("disk", "{}"), post("disk", "["), get("index.html", ""), get("export/1", ""),
        exchange("OPTIONS /$TOKEN/api/disk HTTP/1.1\nHost: $HOST\nOrigin: http://studio.invalid\n\n")};
    for (size_t i = 0; i < COUNT_OF(responses); i++) {
        const char *headers = responses[i].headers;
        EXPECT_CONTAINS(headers,
                        "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self';");
        EXPECT_CONTAINS(headers, "frame-ancestors 'none'; base-uri 'none'; form-action 'none'");
        EXPECT_CONTAINS(headers, "X-Content-Type-Options: nosniff");
        EXPECT_CONTAINS(headers, "Referrer-Policy: same-origin");
        EXPECT_CONTAINS(headers, "Cross-Origin-Resource-Policy: same-origin");
        EXPECT_CONTAINS(headers, "Cache-Control: no-store");
        EXPECT(!strcasestr(headers, "Access-Control") && !strstr(headers, "unsafe-"));
    }
    stop_studio();
}

static void expect_page_file(const char *path) {
    const bool is_index = strcmp(path, "index.html") == 0;
    const Response response =
        is_index ? exchange("GET /?token=$TOKEN HTTP/1.1\nHost: $HOST\n\n") : get(path, "");
    const char *filter = is_index ? format("sed s/@TOKEN@/%s/g", studio.token) : "cat";
    EXPECT_TEXT(response.body.data,
                succeed(format("%s '%s/src/studio/page/%s'", filter, PROJECT_ROOT, path)).out.data);
    const char *extension = strrchr(path, '.') + 1;
    const char *type = strcmp(extension, "js") == 0 ? "text/javascript" : format("text/%s", extension);
    EXPECT_CONTAINS(response.headers, strcmp(extension, "svg") == 0 ? "image/svg+xml" : type);
}

Test(studio_access, it_serves_the_page_and_no_other_file) {
    write_file("own.js", "");
    start_studio("");
    const Outcome found = shell(
        format("find '%s/src/studio/page' -regextype egrep -regex '.*[.](html|js|css|svg)' -printf '%%P\\n'",
               PROJECT_ROOT));
    g_auto(GStrv) paths = g_strsplit(found.out.data, "\n", -1);
    EXPECT_CONTAINS(found.out.data, "index.html\n");
    for (char **path = paths; *path && **path; path++) {
        expect_page_file(*path);
    }
    const char *const others[] = {"own.js", "../work/own.js", "%2e%2e/studio.c", "export/../own.js", ""};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        EXPECT_EQUAL(get(others[i], "").status, 404);
    }
    stop_studio();
}

Test(studio_access, methods_and_sizes_are_checked_before_the_body) {
    start_studio("");
    EXPECT_EQUAL(get("api/disk", "").status, 405);
    EXPECT_EQUAL(exchange(format("POST /$TOKEN/index.html HTTP/1.1\n%s\n", OWN_HEADERS)).status, 405);
    EXPECT_EQUAL(post("nothing", "{}").status, 404);
    EXPECT_EQUAL(status_of_disk("/$TOKEN", format("%sContent-Length: %d\n", OWN_HEADERS, (20 << 20) + 1)),
                 413);
    EXPECT_EQUAL(status_of_disk("/$TOKEN", format("%sTransfer-Encoding: chunked\n", OWN_HEADERS)), 411);
    EXPECT_EQUAL(get("index.html", "Content-Length: 5\n").status, 413);
    const char *upload = "POST /$TOKEN/api/upload?name=a HTTP/1.1";
    EXPECT_EQUAL(
        exchange(format("%s\n%sContent-Length: %d\n\n", upload, OWN_HEADERS, (256 << 20) + 1)).status, 413);
    EXPECT_OK(call("disk", "{%*s}", (20 << 20) - 2, ""));
    stop_studio();
}

static void expect_malformed(const char *endpoint, const char *body, const char *cause) {
    g_autofree char *json = g_strdelimit(g_strdup(body), "'", '"');
    const Response response = post(endpoint, json);
    check_true(response.status == 400, format("%s refuses %.200s", endpoint, body), __FILE__, __LINE__);
    EXPECT_CONTAINS(response.body.data, cause);
}

static const char *repeated(const char *text, int count) {
    g_autoptr(GString) all = g_string_new("");
    while (count-- > 0) {
        g_string_append(all, text);
    }
    return format("%s", all->str);
}

Test(studio_access, only_plain_json_is_read) {
    start_studio("");
    const char *const broken[] = {"[]",         "{",          "{} {}",     "null",
                                  "{'a': NaN}", "{'a': nan}", "{'a': 1,}", "{/**/}"};
    for (size_t i = 0; i < COUNT_OF(broken); i++) {
        expect_malformed("disk", broken[i], "JSON");
    }
    expect_malformed("disk", "{'a': '\xff'}", "UTF-8");
    expect_malformed("read", "{'name': 'a.yaml\\u0000.txt'}", "NUL");
    expect_malformed("disk", "{'a\\u0000': 1}", "NUL");
    EXPECT_OK(call("disk", "{'a': '\\\\u0000'}"));
    expect_malformed("disk", format("{'a': %s%s}", repeated("[", 100), repeated("]", 100)), "deeply");
    expect_malformed("disk", format("{'a': [%s0]}", repeated("0,", 200000)), "too many");
    stop_studio();
}

Test(studio_access, fields_must_have_their_types) {
    start_studio("");
    const char *const needy[] = {"builtin", "morph",   "entries", "tree", "edit",   "scene", "frame",
                                 "layout",  "inspect", "sound",   "read", "save",   "draft", "export",
                                 "job",     "cancel",  "target",  "fit",  "fitting"};
    for (size_t i = 0; i < COUNT_OF(needy); i++) {
        expect_malformed(needy[i], "{}", "must be");
    }
    const char *scene = "'client': 'a', 'serial': 1, 'text': '', 'name': 'a.yaml'";
    expect_malformed("tree", "{'text': 1}", "a string");
    expect_malformed("morph", "{'systems': ['fern', null]}", "list");
    expect_malformed("edit", "{'text': '', 'edits': [{'op': 'eat', 'pointer': ''}]}", "edits");
    expect_malformed("edit", "{'text': '', 'edits': [{'op': 'set', 'pointer': '/a'}]}", "edits");
    expect_malformed("layout", format("{%s, 'time': 1e999}", scene), "a number");
    expect_malformed("frame", format("{%s, 'time': 0, 'width': 0, 'height': 9}", scene), "from 1 to");
    expect_malformed("frame", format("{%s, 'time': 0, 'width': 9, 'height': 4294967297}", scene),
                     "from 1 to");
    expect_malformed("sound", format("{%s, 'from': 0, 'seconds': 21}", scene), "from 0 to 20");
    expect_malformed("draft", "{'id': 'a', 'draft': []}", "an object");
    stop_studio();
}

Test(studio_access, only_listed_settings_are_taken) {
    start_studio("");
    const char *export = "'text': '{}', 'name': 'a.yaml', 'file': 'a.png'";
    expect_malformed("export", format("{%s, 'settings': {'captions': '../a.srt'}}", export), "captions");
    expect_malformed("export", format("{%s, 'settings': {'format': 'svg'}}", export), "format");
    expect_malformed("export", format("{%s, 'settings': {'size': [8, 8]}}", export), "a string");
    expect_malformed("thumbnail", "{'source': 'fern', 'settings': {'threads': '64'}}", "threads");
    expect_malformed("morph", "{'systems': [], 'settings': {'size': '8x8'}}", "size");
    stop_studio();
    EXPECT_TEXT(folder_listing("."), "");
}

Test(studio_access, connections_are_kept_alive_and_limited) {
    enum { MOST = 64 };
    start_studio("");
    int connections[MOST];
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < MOST; i++) {
            connections[i] = round ? connections[i] : connect_to_studio();
            send_post(connections[i], "disk", (Bytes){"{}", 2});
            EXPECT_EQUAL(read_response(connections[i]).status, 200);
        }
    }
    EXPECT_EQUAL(post("disk", "{}").status, 0);
    close(connections[0]);
    close(connections[1]);
    while (post("disk", "{}").status != 200) {
        nap();
    }
    stop_studio();
}
