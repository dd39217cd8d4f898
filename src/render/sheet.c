/* Contact sheets. */
#include "render/page.h"
#include "render/pipeline.h"

typedef struct Sheet {
    Pipeline pipeline;
    double from, step;
    Page page;
} Sheet;

static double tile_time(const Pipeline *pipeline, int64_t index) {
    const Sheet *sheet = (const Sheet *)pipeline;
    return sheet->from + sheet->step * (double)index;
}

static bool place_tile(Pipeline *pipeline, const Image *frame, int64_t index) {
    Text stamp = {0};
    text_printf(&stamp, "%.2f s", tile_time(pipeline, index));
    page_place(&((const Sheet *)pipeline)->page, (int)index, frame, text_string(&stamp));
    const bool stamped = !stamp.failed || fail_no_memory(pipeline->compositor->report);
    text_free(&stamp);
    return stamped;
}

static void choose_times(Sheet *sheet, const FrostfernScene *scene, const FrostfernSettings *settings) {
    const double to = setting_seconds(settings, SETTING_TO, scene->duration, scene->duration);
    const bool lone = setting_given(settings, SETTING_AT);
    const int count = lone ? 1 : (int)setting_value(settings, SETTING_FRAMES).number;
    sheet->from = setting_seconds(settings, lone ? SETTING_AT : SETTING_FROM, scene->duration, 0);
    const bool ends_where_it_starts = scene->loop && sheet->from == 0 && to == scene->duration;
    sheet->step = (to - sheet->from) / max_int(count - !ends_where_it_starts, 1);
    sheet->pipeline =
        (Pipeline){.settings = settings, .count = count, .time_of = tile_time, .consume = place_tile};
}

FrostfernStatus frostfern_scene_write_sheet(const FrostfernScene *scene, const FrostfernSettings *settings,
                                            const char *path) {
    Report report = settings_report(settings);
    Sheet sheet = {0};
    choose_times(&sheet, scene, settings);
    FrostfernStatus status =
        page_open(&sheet.page, settings, path, scene->size, (int)sheet.pipeline.count, &report);
    if (status == FROSTFERN_OK) {
        const Compositor compositor = compositor_for(scene, sheet.page.tile, scene->rate, &report);
        sheet.pipeline.compositor = &compositor;
        status = pipeline_run(&sheet.pipeline);
    }
    return page_close(&sheet.page, status, path, &report);
}
