/* Contact sheets. */
#include "render/job.h"
#include "render/pipeline.h"
#include "vector/label.h"

enum { SHEET_WIDTH = 1640, WIDEST_TILE = 640, GAP = 8, LABEL_HEIGHT = 20, CHECKER_SIDE = 8 };

typedef struct Sheet {
    Pipeline pipeline;
    double from, step;
    int columns;
    Size tile;
    Image image;
    Canvas canvas;
} Sheet;

static double tile_time(const Pipeline *pipeline, int64_t index) {
    const Sheet *sheet = (const Sheet *)pipeline;
    return sheet->from + sheet->step * (double)index;
}

/* Shows through where the frame is transparent. */
static void draw_checkers(const Canvas *canvas, Vec2 corner, Size size) {
    canvas_set_color(canvas, color_from_hex(0x555a63));
    for (int y = 0; y < size.height; y += CHECKER_SIDE) {
        for (int x = y % (2 * CHECKER_SIDE); x < size.width; x += 2 * CHECKER_SIDE) {
            cairo_rectangle(canvas->cairo, corner.x + x, corner.y + y, min_int(CHECKER_SIDE, size.width - x),
                            min_int(CHECKER_SIDE, size.height - y));
        }
    }
    cairo_fill(canvas->cairo);
}

static bool place_tile(Pipeline *pipeline, const Image *frame, int64_t index) {
    const Sheet *sheet = (const Sheet *)pipeline;
    const int column = (int)index % sheet->columns;
    const int row = (int)index / sheet->columns;
    const Vec2 corner = {GAP + column * (sheet->tile.width + GAP),
                         GAP + row * (sheet->tile.height + LABEL_HEIGHT + GAP)};
    draw_checkers(&sheet->canvas, corner, sheet->tile);
    cairo_surface_t *surface = surface_of_image(frame);
    cairo_set_source_surface(sheet->canvas.cairo, surface, corner.x, corner.y);
    cairo_paint(sheet->canvas.cairo);
    cairo_surface_destroy(surface);
    Text stamp = {0};
    text_printf(&stamp, "%.2f s", tile_time(pipeline, index));
    label_draw(&sheet->canvas, text_string(&stamp),
               (Vec2){corner.x + sheet->tile.width / 2.0, corner.y + sheet->tile.height + 3},
               LABEL_HEIGHT - 2, sheet->tile.width + GAP, color_from_hex(0xd5d9e0));
    const bool stamped = !stamp.failed || fail_no_memory(pipeline->compositor->report);
    text_free(&stamp);
    return stamped;
}

/* A grid that is a little wider than tall, with a full last row where one is near. */
static int columns_for(int count, double aspect) {
    const double ideal = sqrt(count * 2 / aspect);
    int best = 1;
    double least = INFINITY;
    for (int columns = 1; columns <= count; columns++) {
        const double cost = fabs(log(columns / ideal)) + (count % columns ? 0.3 : 0);
        best = cost < least ? columns : best;
        least = smaller(cost, least);
    }
    return best;
}

static Size lay_out(Sheet *sheet, Size frame, int count) {
    const double aspect = (double)frame.width / frame.height;
    sheet->columns = columns_for(count, aspect);
    const double width =
        smaller((double)(SHEET_WIDTH - GAP) / sheet->columns - GAP, WIDEST_TILE * smaller(aspect, 1));
    sheet->tile.width = (int)clamp(width, 1, frame.width);
    sheet->tile.height = (int)larger(round(sheet->tile.width / aspect), 1);
    const int rows = (count + sheet->columns - 1) / sheet->columns;
    return (Size){GAP + sheet->columns * (sheet->tile.width + GAP),
                  GAP + rows * (sheet->tile.height + LABEL_HEIGHT + GAP)};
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

static bool save(const Image *image, const Format *format, const char *path, Report *report) {
    const Clip clip = {{image->width, image->height}, {1, 1}, 1};
    Destination destination = {.path = path};
    Encoder *encoder = encoder_create(format, &clip, &destination, report);
    const bool saved = (encoder || fail_no_memory(report)) && format->open(encoder) &&
                       format->write(encoder, image, 0) && format->finish(encoder) &&
                       destination_commit(&destination, report);
    encoder_free(encoder);
    destination_free(&destination);
    return saved;
}

FrostfernStatus frostfern_scene_write_sheet(const FrostfernScene *scene, const FrostfernSettings *settings,
                                            const char *path) {
    Report report = settings_report(settings);
    const Format *format = format_for_path(settings, path, &report);
    if (!format || !(string_equals(format->name, "png") ||
                     FAIL(&report, NOWHERE, "a sheet is a png, not %s", format->name))) {
        return FROSTFERN_MISUSED;
    }
    Sheet sheet = {0};
    choose_times(&sheet, scene, settings);
    const Size size = lay_out(&sheet, scene->size, (int)sheet.pipeline.count);
    if (!image_create(&sheet.image, size.width, size.height)) {
        fail_no_memory(&report);
        return FROSTFERN_FAILED;
    }
    const Compositor compositor = compositor_for(scene, sheet.tile, scene->rate, &report);
    sheet.pipeline.compositor = &compositor;
    sheet.canvas = canvas_open(&sheet.image);
    canvas_set_color(&sheet.canvas, color_from_hex(0x2b2e34));
    cairo_paint(sheet.canvas.cairo);
    FrostfernStatus status = pipeline_run(&sheet.pipeline);
    if (!canvas_close(&sheet.canvas, &report) ||
        (status == FROSTFERN_OK && !save(&sheet.image, format, path, &report))) {
        status = FROSTFERN_FAILED;
    }
    image_free(&sheet.image);
    return status;
}
