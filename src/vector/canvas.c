#include "vector/canvas.h"

#include "vector/clipper.h"
#include "vector/document_blend.h"
#include "vector/stamp.h"
#include "vector/text_observer.h"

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
    TextObserver *observer = text_observer_of(canvas->cairo);
    if (observer) {
        observer->begin_group(observer);
    }
    cairo_push_group(canvas->cairo);
}

void canvas_end_group(const Canvas *canvas, Blend blend, double opacity) {
    TextObserver *observer = text_observer_of(canvas->cairo);
    if (observer) {
        observer->end_group(observer, opacity);
    }
    const cairo_operator_t mode = blend_operators[blend];
    cairo_pattern_t *group = cairo_pop_group(canvas->cairo);
    if (canvas_is_vector(canvas) && !document_has_operator(canvas->cairo, mode)) {
        document_blend(canvas->cairo, canvas->width, canvas->height, group, mode, opacity);
    } else {
        cairo_set_source(canvas->cairo, group);
        cairo_set_operator(canvas->cairo, mode);
        cairo_paint_with_alpha(canvas->cairo, opacity);
    }
    cairo_pattern_destroy(group);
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

bool canvas_is_vector(const Canvas *canvas) {
    return cairo_surface_get_type(cairo_get_target(canvas->cairo)) != CAIRO_SURFACE_TYPE_IMAGE;
}

/* What is smaller could not be seen, nor held in fixed point. */
static bool is_visible(Affine placement, Affine *inverse) {
    return affine_norm(placement) >= 1e-3 && affine_invert(placement, inverse) &&
           affine_norm(*inverse) <= 1e3;
}

/* Each use gets a surface of its own, since cairo's cannot be shared between threads. */
static cairo_pattern_t *pattern_of(const Image *image, Affine placement) {
    Affine inverse;
    if (!is_visible(placement, &inverse)) {
        return cairo_pattern_create_rgba(0, 0, 0, 0);
    }
    cairo_surface_t *surface = surface_of_image(image);
    cairo_pattern_t *pattern = cairo_pattern_create_for_surface(surface);
    const cairo_matrix_t matrix = matrix_of_affine(inverse);
    cairo_pattern_set_matrix(pattern, &matrix);
    cairo_pattern_set_filter(pattern, CAIRO_FILTER_BILINEAR);
    cairo_surface_destroy(surface);
    return pattern;
}

void canvas_set_image(const Canvas *canvas, const Image *image, Affine placement) {
    cairo_pattern_t *pattern = pattern_of(image, placement);
    cairo_set_source(canvas->cairo, pattern);
    cairo_pattern_destroy(pattern);
}

static bool draws_beneath(const Canvas *canvas) {
    return cairo_get_operator(canvas->cairo) == CAIRO_OPERATOR_DEST_OVER;
}

/* On whole pixels, cairo is as quick. A document gets the picture itself, unless it is too large to show. */
static bool is_for_stamp(const Canvas *canvas, Affine placement, Box reach) {
    cairo_matrix_t own;
    cairo_get_matrix(canvas->cairo, &own);
    return own.xx == 1 && own.yy == 1 &&
           (cairo_get_operator(canvas->cairo) == CAIRO_OPERATOR_OVER || draws_beneath(canvas)) &&
           (has_own_pixels(canvas, cairo_get_group_target(canvas->cairo)) ||
            box_longer_side(reach) > LARGEST_UNCLIPPED) &&
           !affine_equals(placement, affine_translation((Vec2){floor(placement.e), floor(placement.f)}));
}

Box image_reach(const Image *image, Affine placement) {
    return box_transform((Box){{-1, -1}, {image->width + 1, image->height + 1}}, placement);
}

void canvas_draw_image(const Canvas *canvas, const Image *image, Affine placement, const Color *tint,
                       double opacity) {
    const Box reach = image_reach(image, placement);
    Affine inverse;
    Image pixels;
    if (!box_overlaps(reach, canvas_window(canvas)) || !is_visible(placement, &inverse)) {
        return;
    }
    if (is_for_stamp(canvas, placement, reach) && canvas_borrow_pixels(canvas, &pixels)) {
        stamp(&pixels, image, inverse, reach, (StampStyle){tint, opacity, draws_beneath(canvas), cpu_best()});
        canvas_return_pixels(canvas, &pixels);
    } else if (tint) {
        cairo_pattern_t *pattern = pattern_of(image, placement);
        canvas_set_color(canvas, color_fade(*tint, opacity));
        cairo_mask(canvas->cairo, pattern);
        cairo_pattern_destroy(pattern);
    } else {
        canvas_set_image(canvas, image, placement);
        cairo_paint_with_alpha(canvas->cairo, opacity);
        canvas_set_color(canvas, COLOR_BLACK);
    }
}

void canvas_blend_image(const Canvas *canvas, const Image *image, int left, int top, Blend blend,
                        double opacity) {
    cairo_set_operator(canvas->cairo, blend_operators[blend]);
    canvas_draw_image(canvas, image, affine_translation((Vec2){left, top}), NULL, opacity);
    cairo_set_operator(canvas->cairo, CAIRO_OPERATOR_OVER);
}
