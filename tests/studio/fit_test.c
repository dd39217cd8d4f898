/* Fitting. The page's own tests follow one to its end. */
#include "support/studio_client.h"

STUDIO_SUITE(studio_fit);

#define BAR "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-4 -4 8 8'><path d='M0 0h2v1h-2z'/></svg>"

Test(studio_fit, a_target_is_read_only_within_the_folder) {
    write_file("bar.svg", BAR);
    succeed("mkdir inner && cp bar.svg inner");
    launch_studio("cd inner && exec frostfern studio --port 0 --no-open");
    const Reply reply = call("target", "{'target': 'bar.svg'}");
    EXPECT_EQUAL(reply.payload.count, number_at(reply, "/width") * number_at(reply, "/height"));
    EXPECT_NEAR(number_at(reply, "/box/1"), -0.25, 0.03);
    EXPECT_NEAR(number_at(reply, "/box/2"), 0.5, 0.03);
    EXPECT_FAILURE(call("target", "{'target': '../bar.svg'}"), "outside the studio's folder");
    EXPECT_FAILURE(call("fit", "{'client': 'a', 'serial': 1, 'target': '../bar.svg'}"),
                   "outside the studio's folder");
}

Test(studio_fit, a_fit_reports_until_a_later_call_cancels_it) {
    write_file("bar.svg", BAR);
    start_studio("");
    const int connection = begin_call("fit", "{'client': 'a', 'serial': 1, 'target': 'bar.svg'}");
    while (!*text_at(call("fitting", "{'client': 'a', 'serial': 1}"), "/report/done")) {
        nap();
    }
    EXPECT_OK(call("fit", "{'client': 'a', 'serial': 2}"));
    EXPECT_TEXT(text_at(end_call(connection), "/stale"), "true");
}
