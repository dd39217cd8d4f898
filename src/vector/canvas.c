#include "vector/canvas.h"

#include <string.h>

const char *const blend_names[] = {"normal",  "add",    "screen",     "multiply", "overlay", "soft-light",
                                   "lighten", "darken", "difference", "erase",    NULL};

static const cairo_operator_t blend_operators[] = {
    [BLEND_NORMAL] = CAIRO_OPERATOR_OVER,           [BLEND_ADD] = CAIRO_OPERATOR_ADD,
    [BLEND_SCREEN] = CAIRO_OPERATOR_SCREEN,         [BLEND_MULTIPLY] = CAIRO_OPERATOR_MULTIPLY,
    [BLEND_OVERLAY] = CAIRO_OPERATOR_OVERLAY,       [BLEND_SOFT_LIGHT] = CAIRO_OPERATOR_SOFT_LIGHT,
    [BLEND_LIGHTEN] = CAIRO_OPERATOR_LIGHTEN,       [BLEND_DARKEN] = CAIRO_OPERATOR_DARKEN,
    [BLEND_DIFFERENCE] = CAIRO_OPERATOR_DIFFERENCE, [BLEND_ERASE] = CAIRO_OPERATOR_DEST_OUT,
};

cairo_surface_t *surface_of_image(const Image *image) {
    return cairo_image_surface_create_for_data((unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32,
                                               image->width, image->height,
                                               image->width * (int)sizeof *image->pixels);
}

cairo_matrix_t matrix_of_affine(Affine m) {
    return (cairo_matrix_t){m.a, m.c, m.b, m.d, m.e, m.f};
}

Canvas canvas_open(Image *image) {
    cairo_surface_t *surface = surface_of_image(image);
    cairo_surface_mark_dirty(surface);
    const Canvas canvas = {cairo_create(surface), image->width, image->height};
    cairo_surface_destroy(surface);
    return canvas;
}

bool canvas_close(Canvas *canvas, Report *report) {
    const cairo_status_t status = cairo_status(canvas->cairo);
    cairo_destroy(canvas->cairo);
    canvas->cairo = NULL;
    return status == CAIRO_STATUS_SUCCESS ||
           FAIL(report, NOWHERE, "cannot draw: %s", cairo_status_to_string(status));
}

Box canvas_window(const Canvas *canvas) {
    return (Box){{0, 0}, {canvas->width, canvas->height}};
}

void canvas_set_color(const Canvas *canvas, Color color) {
    cairo_set_source_rgba(canvas->cairo, color.r, color.g, color.b, color.a);
}

void canvas_begin_group(const Canvas *canvas) {
    cairo_push_group(canvas->cairo);
}

void canvas_end_group(const Canvas *canvas, Blend blend, double opacity) {
    cairo_pop_group_to_source(canvas->cairo);
    cairo_set_operator(canvas->cairo, blend_operators[blend]);
    cairo_paint_with_alpha(canvas->cairo, opacity);
    cairo_set_operator(canvas->cairo, CAIRO_OPERATOR_OVER);
    canvas_set_color(canvas, COLOR_BLACK); // lets go of the group's pixels
}

static bool has_own_pixels(const Canvas *canvas, cairo_surface_t *target) {
    return cairo_surface_get_type(target) == CAIRO_SURFACE_TYPE_IMAGE &&
           cairo_image_surface_get_data(target) &&
           cairo_image_surface_get_stride(target) == canvas->width * (int)sizeof(uint32_t) &&
           cairo_image_surface_get_height(target) == canvas->height;
}

bool canvas_borrow_pixels(const Canvas *canvas, Image *pixels) {
    cairo_surface_t *target = cairo_get_group_target(canvas->cairo);
    if (!has_own_pixels(canvas, target)) {
        return image_create(pixels, canvas->width, canvas->height);
    }
    cairo_surface_flush(target);
    *pixels =
        (Image){(uint32_t *)(void *)cairo_image_surface_get_data(target), canvas->width, canvas->height};
    return true;
}

void canvas_return_pixels(const Canvas *canvas, Image *pixels) {
    cairo_surface_t *target = cairo_get_group_target(canvas->cairo);
    if (has_own_pixels(canvas, target)) {
        cairo_surface_mark_dirty(target);
        return;
    }
    cairo_surface_t *surface = surface_of_image(pixels);
    cairo_set_source_surface(canvas->cairo, surface, 0, 0);
    cairo_paint(canvas->cairo);
    canvas_set_color(canvas, COLOR_BLACK);
    cairo_surface_finish(surface); // makes a vector target keep a copy
    cairo_surface_destroy(surface);
    image_free(pixels);
}
