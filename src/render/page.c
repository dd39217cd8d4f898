#include "render/page.h"

#include "vector/label.h"

enum {
    USUAL_WIDTH = 1640,
    WIDEST_TILE = 640,
    NARROWEST_TILE = 96,
    GAP = 8,
    LABEL_HEIGHT = 20,
    CHECKER_SIDE = 8
};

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

void page_place(const Page *page, int index, const Image *frame, const char *label) {
    const int column = index % page->columns;
    const int row = index / page->columns;
    const Vec2 corner = {GAP + column * (page->tile.width + GAP),
                         GAP + row * (page->tile.height + LABEL_HEIGHT + GAP)};
    const Color ink = color_from_hex(frame ? 0xd5d9e0 : 0xff8a80);
    if (frame) {
        draw_checkers(&page->canvas, corner, page->tile);
        canvas_blend_image(&page->canvas, frame, (int)corner.x, (int)corner.y, BLEND_NORMAL, 1);
    } else {
        label_draw(&page->canvas, "\u00d7",
                   vec_add(corner, (Vec2){page->tile.width / 2.0, page->tile.height / 4.0}),
                   page->tile.height / 2.0, page->tile.width, ink);
    }
    label_draw(&page->canvas, label,
               (Vec2){corner.x + page->tile.width / 2.0, corner.y + page->tile.height + 3}, LABEL_HEIGHT - 2,
               page->tile.width + GAP, ink);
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

static Size lay_out(Page *page, Size frame, int count) {
    const double aspect = (double)frame.width / frame.height;
    page->columns = columns_for(count, aspect);
    const double width = clamp((double)(USUAL_WIDTH - GAP) / page->columns - GAP,
                               NARROWEST_TILE * smaller(aspect, 1), WIDEST_TILE * smaller(aspect, 1));
    page->tile.width = (int)clamp(width, 1, frame.width);
    page->tile.height = (int)larger(round(page->tile.width / aspect), 1);
    const int rows = (count + page->columns - 1) / page->columns;
    return (Size){GAP + page->columns * (page->tile.width + GAP),
                  GAP + rows * (page->tile.height + LABEL_HEIGHT + GAP)};
}

FrostfernStatus page_open(Page *page, const FrostfernSettings *settings, const char *path, Size frame,
                          int count, Report *report) {
    *page = (Page){format_for_path(settings, path, report)};
    if (!page->format || !(string_equals(page->format->name, "png") ||
                           FAIL(report, NOWHERE, "a sheet is a png, not %s", page->format->name))) {
        return FROSTFERN_MISUSED;
    }
    const Size size = lay_out(page, frame, count);
    if (!image_create(&page->image, size.width, size.height)) {
        fail_no_memory(report);
        return FROSTFERN_FAILED;
    }
    page->canvas = canvas_open(&page->image);
    canvas_set_color(&page->canvas, color_from_hex(0x2b2e34));
    cairo_paint(page->canvas.cairo);
    return FROSTFERN_OK;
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

FrostfernStatus page_close(Page *page, FrostfernStatus status, const char *path, Report *report) {
    if (page->canvas.cairo && (!canvas_close(&page->canvas, report) ||
                               (status == FROSTFERN_OK && !save(&page->image, page->format, path, report)))) {
        status = FROSTFERN_FAILED;
    }
    image_free(&page->image);
    return status;
}
