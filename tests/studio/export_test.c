#include "support/studio_client.h"

#include "encode/encoder.h"
#include "studio/names.h"

#include <string.h>
#include <sys/resource.h>

STUDIO_SUITE(studio_export);

#define SHORT "{size: 32x32, fps: 10, duration: 1, background: red}"
#define ENDLESS "duration: 3600"

static Reply export(const char *text, const char *file, const char *rest) {
    return call("export", "{'name': 'a.yaml', 'text': '%s', 'file': '%s'%s}", text, file, rest);
}

static const char *outcome_of(Reply started) {
    return text_at(finish_job(started), "/state");
}

static const char *cancel(Reply started) {
    EXPECT_OK(call("cancel", "{'job': %s}", text_at(started, "/job")));
    return outcome_of(started);
}

Test(studio_export, every_format_has_a_media_type) {
    for (size_t i = 0; formats[i]; i++) {
        check_true(name_export_format(format("a.%s", formats[i]->name)) != NULL, formats[i]->name, __FILE__,
                   __LINE__);
    }
}

Test(studio_export, a_clip_is_written_with_its_settings) {
    start_studio("");
    const Reply job =
        finish_job(export(SHORT, "a.mp4", ", 'settings': {'size': '64x48', 'to': '0.5s', 'crf': null}"));
    EXPECT_TEXT(text_at(job, "/state"), "done");
    EXPECT_TEXT(text_at(job, "/file"), "a.mp4");
    EXPECT(number_at(job, "/done") == 5 && number_at(job, "/total") == 5);
    EXPECT_EQUAL(number_at(job, "/bytes"), read_file("a.mp4").count);
    const Movie *movie = decode_movie("a.mp4");
    EXPECT(movie->count == 5 && movie->stream.width == 64);
    EXPECT_NEAR(value_at(movie->frames[0], 9, 9, RED), 255, 4);
    EXPECT_TEXT(folder_listing("."), "a.mp4 ");
    stop_studio();
}

static void expect_range(const char *range, size_t first, size_t count) {
    const Bytes file = read_file("a.mp4");
    const Response response = get("export/1", format("Range: bytes=%s\n", range));
    EXPECT_EQUAL(response.status, 206);
    EXPECT_CONTAINS(response.headers,
                    format("Content-Range: bytes %zu-%zu/%zu\r", first, first + count - 1, file.count));
    EXPECT(response.body.count == count && memcmp(response.body.data, file.data + first, count) == 0);
}

Test(studio_export, a_finished_file_is_served_in_ranges) {
    start_studio("");
    finish_job(export(SHORT, "a.mp4", ""));
    const size_t size = read_file("a.mp4").count;
    const char *const wholes[] = {"", "Range: bytes=9-2\n", "Range: bytes=0-1,5-6\n", "Range: bytes=-\n",
                                  "Range: lines=0-1\n"};
    for (size_t i = 0; i < COUNT_OF(wholes); i++) {
        const Response whole = get("export/1", wholes[i]);
        EXPECT(whole.status == 200 && whole.body.count == size);
        EXPECT_CONTAINS(whole.headers, "Content-Type: video/mp4");
    }
    expect_range("4-7", 4, 4);
    expect_range("0-", 0, size);
    expect_range("-10", size - 10, 10);
    expect_range("-999999", 0, size);
    expect_range("5-99999999999999999999999", 5, size - 5);
    const Response beyond = get("export/1", format("Range: bytes=%zu-\n", size));
    EXPECT_EQUAL(beyond.status, 416);
    EXPECT_CONTAINS(beyond.headers, format("Content-Range: bytes */%zu\r", size));
    EXPECT_EQUAL(get("export/1", "Range: bytes=-0\n").status, 416);
    EXPECT_EQUAL(get("export/2", "").status, 404);
    succeed("mv a.mp4 ../a.mp4; ln -s ../a.mp4 a.mp4");
    EXPECT_EQUAL(get("export/1", "").status, 404);
    succeed("rm a.mp4; echo other >a.mp4");
    EXPECT_EQUAL(get("export/1", "").status, 404);
    stop_studio();
}

Test(studio_export, documents_cannot_run_script) {
    start_studio("");
    const char *const files[] = {"a; b.svg", "a; b.PDF"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        EXPECT_TEXT(outcome_of(export(SHORT, files[i], "")), "done");
        const Response response = get(format("export/%zu", i + 1), "");
        EXPECT_CONTAINS(response.headers, "Content-Security-Policy: sandbox\r");
        EXPECT_CONTAINS(response.headers, "Content-Disposition: attachment; filename*=UTF-8''a%3B%20b.");
    }
    stop_studio();
}

Test(studio_export, names_are_checked) {
    succeed("mkdir sub; echo mine | tee notes.txt ../theirs.gif; ln -s ../theirs.gif out.gif; ln -s "
            "notes.txt in.gif; mkfifo pipe.gif");
    start_studio("");
    const char *const refused[][2] = {
        {"../a.gif", "will not do"}, {"sub/a.gif", "will not do"}, {"a%d.png", "will not do"},
        {".a.gif", "will not do"},   {"-", "extension"},           {"a.html", "extension"},
        {"out.gif", "outside"},      {"in.gif", "is a link"},      {"pipe.gif", "not an ordinary file"}};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        EXPECT_FAILURE(export(SHORT, refused[i][0], ", 'overwrite': true"), refused[i][1]);
    }
    EXPECT_TEXT(succeed("cat notes.txt ../theirs.gif").out.data, "mine\nmine\n");
    stop_studio();
}

Test(studio_export, a_file_is_replaced_only_when_asked) {
    succeed("echo mine >a.png; chmod 600 a.png");
    start_studio("");
    EXPECT_TEXT(text_at(export(SHORT, "a.png", ""), "/exists"), "true");
    EXPECT_TEXT(cancel(export(SLOW_FLAME, "a.png", ", 'overwrite': true, 'settings': {'quality': '1000'}")),
                "canceled");
    EXPECT_TEXT(read_file("a.png").data, "mine\n");
    EXPECT_TEXT(outcome_of(export(SHORT, "a.png", ", 'overwrite': true")), "done");
    EXPECT_EQUAL(decode_movie("a.png")->stream.width, 32);
    EXPECT_TEXT(succeed("stat -c %a a.png").out.data, "600\n");
    const Reply own = finish_job(export("background: {image: a.png}", "a.png", ", 'overwrite': true"));
    EXPECT_CONTAINS(text_at(own, "/messages"), "cannot also be the output");
    stop_studio();
}

/* The clip has 900 frames, so the file is there long before it ends. */
Test(studio_export, a_file_that_appears_meanwhile_is_kept) {
    start_studio("");
    const Reply started = export("{size: 640x360, duration: 30}", "a.mp4", "");
    write_file("a.mp4", "mine");
    const Reply job = finish_job(started);
    EXPECT_TEXT(text_at(job, "/state"), "failed");
    EXPECT_CONTAINS(text_at(job, "/messages"), "File exists");
    EXPECT_TEXT(read_file("a.mp4").data, "mine");
    stop_studio();
}

Test(studio_export, failures_are_told_and_leave_nothing) {
    launch_studio("ulimit -f 100; exec frostfern studio --port 0 --no-open");
    EXPECT_FAILURE(export(SHORT, "a.gif", ", 'settings': {'size': 'huge'}"), "huge");
    const Reply broken = finish_job(export("bakground: red", "a.gif", ""));
    EXPECT_TEXT(text_at(broken, "/state"), "failed");
    EXPECT_TEXT(text_at(broken, "/messages/0/file"), "a.yaml");
    EXPECT_CONTAINS(text_at(finish_job(export("duration: 1", "a.rgba", "")), "/messages"),
                    "cannot write a.rgba");
    EXPECT_EQUAL(get("export/1", "").status, 404);
    EXPECT_FAILURE(call("job", "{'job': 9}"), "no export");
    EXPECT_FAILURE(call("cancel", "{'job': 9}"), "no export");
    EXPECT_TEXT(folder_listing("."), "");
    stop_studio();
}

static int niceness_of_thread(const char *name) {
    const char *script =
        format("cat /proc/%d/task/*/stat | awk '$2 == \"(%s)\" {print $19; exit}'", studio.process, name);
    return (int)strtol(shell(script).out.data, NULL, 10);
}

Test(studio_export, two_run_at_once_at_low_priority) {
    start_studio("");
    const Reply first = export(ENDLESS, "a.mp4", "");
    EXPECT_FAILURE(export(SHORT, "a.mp4", ", 'overwrite': true"), "already being exported");
    const Reply second = export(ENDLESS, "b.mp4", "");
    EXPECT_FAILURE(export(SHORT, "c.mp4", ""), "2 exports are running");
    while (number_at(call("job", "{'job': 1}"), "/done") == 0 ||
           number_at(call("job", "{'job': 2}"), "/done") == 0) {
        nap();
    }
    EXPECT_EQUAL(get("export/1", "").status, 404);
    EXPECT_EQUAL(niceness_of_thread("export"), MIN(getpriority(PRIO_PROCESS, 0) + 10, 19));
    EXPECT_TEXT(cancel(first), "canceled");
    EXPECT_TEXT(cancel(second), "canceled");
    EXPECT_TEXT(outcome_of(export(SHORT, "c.mp4", "")), "done");
    EXPECT_TEXT(folder_listing("."), "c.mp4 ");
    stop_studio();
}

Test(studio_export, old_jobs_are_forgotten) {
    start_studio("");
    for (int i = 0; i < 33; i++) {
        finish_job(export(SHORT, "a.png", ", 'overwrite': true"));
    }
    EXPECT_FAILURE(call("job", "{'job': 1}"), "no export");
    EXPECT_OK(call("job", "{'job': 2}"));
    stop_studio();
}
