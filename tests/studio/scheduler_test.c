#include "studio/scheduler.h"

#include "support/studio_client.h"

TestSuite(studio_scheduler, .timeout = 120);

static FrostfernStatus draw_in(const Lane *lane, const char *text, const char *pairs) {
    const Picture picture = picture_create(640, 360);
    return frostfern_renderer_draw(lane->renderer, scene_of(text, ""), settings_with(pairs), 0, picture.width,
                                   picture.height, picture.rgba, (size_t)picture.width * 4);
}

Test(studio_scheduler, a_cancel_before_the_call_is_not_lost) {
    Scheduler *scheduler = scheduler_create();
    Lane lane = lane_create();
    Task earlier = {"tab", 1};
    Task later = {"tab", 2};
    scheduler_begin(scheduler, &earlier);
    EXPECT(scheduler_enter(scheduler, &earlier, &lane));
    scheduler_begin(scheduler, &later);
    nap();
    EXPECT_EQUAL(draw_in(&lane, SLOW_FLAME, "quality=1000"), FROSTFERN_CANCELED);
    scheduler_leave(scheduler, &earlier);
    EXPECT(scheduler_enter(scheduler, &later, &lane));
    EXPECT_EQUAL(draw_in(&lane, "layers: [{type: ifs, system: fern}]", "quality=4"), FROSTFERN_OK);
    scheduler_leave(scheduler, &later);
    scheduler_end(scheduler, &earlier);
    scheduler_end(scheduler, &later);
    lane_clear(&lane);
    scheduler_free(scheduler);
}
