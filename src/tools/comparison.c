#include "tools/comparison.h"

#include "property/palette.h"
#include "render/page.h"
#include "system/target.h"

enum { LONGEST_SIDE = 1024, SEED = 1 };

static const ToneStyle STYLE = {TONE_LOG, .exposure = 0.5, .opacity = 1, .highlight = 0.3};

static bool draw_ink(const FrostfernFitState *state, const Canvas *canvas, Report *report) {
    Image image;
    if (!image_create(&image, state->width, state->height)) {
        return fail_no_memory(report);
    }
    for (size_t i = 0; i < image_area(&image); i++) {
        image.pixels[i] = color_to_pixel(color_fade(COLOR_WHITE, state->ink[i] / (double)UINT8_MAX));
    }
    canvas_draw_image(
        canvas, &image,
        affine_scaling((double)canvas->width / image.width, (double)canvas->height / image.height), NULL, 1);
    image_free(&image);
    return true;
}

static bool draw_system(const FrostfernFitState *state, const System *system, const Canvas *canvas,
                        const FrostfernSettings *settings, Report *report) {
    Cell table[SHADE_LEVELS];
    for (int i = 0; i < SHADE_LEVELS; i++) {
        table[i] = cell_of_color(track_palette_at(system->palette, i / (SHADE_LEVELS - 1.0), 0));
    }
    const Affine to_pixels = affine_compose(affine_scaling(canvas->width / (state->right - state->left),
                                                           canvas->height / (state->bottom - state->top)),
                                            affine_translation((Vec2){-state->left, -state->top}));
    const RasterEffort effort = settings_effort(settings, SEED);
    Raster raster = {0};
    const bool drawn =
        target_draw_attractor(&(RasterTarget){canvas, &raster, &effort, false, report},
                              &(Attractor){system->ifs, system->extent, to_pixels, {table}}, &STYLE);
    raster_free(&raster);
    return drawn;
}

/* Of the ink, where `system` is NULL. */
static bool place_tile(const Page *page, const FrostfernFitState *state, const System *system,
                       const FrostfernSettings *settings, Report *report) {
    Image tile;
    if (!image_create(&tile, page->tile.width, page->tile.height)) {
        return fail_no_memory(report);
    }
    Canvas canvas = canvas_open(&tile);
    canvas_set_color(&canvas, theme_color((Theme){THEME_DARK}, ROLE_PAPER));
    cairo_paint(canvas.cairo);
    bool drawn =
        system ? draw_system(state, system, &canvas, settings, report) : draw_ink(state, &canvas, report);
    drawn = canvas_close(&canvas, report) && drawn;
    Text label = {0};
    text_printf(&label, "%zu maps, %.0f%% close", state->maps, 100 * state->closeness);
    page_place(page, system ? 1 : 0, &tile, system ? text_string(&label) : "target");
    text_free(&label);
    image_free(&tile);
    return drawn;
}

FrostfernStatus comparison_write(const FrostfernFitState *state, const System *system,
                                 const FrostfernSettings *settings, const char *path, Report *report) {
    const double zoom = (double)LONGEST_SIDE / max_int(state->width, state->height);
    const Size frame = {max_int((int)(zoom * state->width), 1), max_int((int)(zoom * state->height), 1)};
    Page page;
    FrostfernStatus status = page_open(&page, settings, path, frame, 2, report);
    if (status == FROSTFERN_OK && !(place_tile(&page, state, NULL, settings, report) &&
                                    place_tile(&page, state, system, settings, report))) {
        status = FROSTFERN_FAILED;
    }
    return page_close(&page, status, path, report);
}
