/* A cairo context, and the drawing that all layers share. Coordinates are pixels, y down. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/image.h"
#include "base/report.h"

#include <cairo.h>

typedef enum Blend {
    BLEND_NORMAL,
    BLEND_ADD,
    BLEND_SCREEN,
    BLEND_MULTIPLY,
    BLEND_OVERLAY,
    BLEND_SOFT_LIGHT,
    BLEND_LIGHTEN,
    BLEND_DARKEN,
    BLEND_DIFFERENCE,
    BLEND_ERASE,
} Blend;

/* In the order of Blend, ending with NULL. */
extern const char *const blend_names[];

typedef struct Canvas {
    cairo_t *cairo;
    int width;
    int height;
} Canvas;

/* Draws into the image's own pixels. Failures show in canvas_close(). */
Canvas canvas_open(Image *image);
bool canvas_close(Canvas *canvas, Report *report);

Box canvas_window(const Canvas *canvas);
void canvas_set_color(const Canvas *canvas, Color color);

/* What is drawn between these two is blended in as one picture. In a document, a blend other than normal
 * needs a further group around it and all that lies under it. */
void canvas_begin_group(const Canvas *canvas);
void canvas_end_group(const Canvas *canvas, Blend blend, double opacity);

/* Lends out the pixels being drawn to, or blank ones where the target has none, as in a PDF. */
bool canvas_borrow_pixels(const Canvas *canvas, Image *pixels);
void canvas_return_pixels(const Canvas *canvas, Image *pixels);

/* A cairo view of the image's pixels, for the caller to destroy. */
cairo_surface_t *surface_of_image(const Image *image);
cairo_matrix_t matrix_of_affine(Affine m);

/* Makes the image cairo's source, with `placement` mapping its pixels to the canvas. */
void canvas_set_image(const Canvas *canvas, const Image *image, Affine placement);

/* Every pixel that drawing it changes overlaps this. */
Box image_reach(const Image *image, Affine placement);

/* In its own colors, or in `tint` if that is not NULL. */
void canvas_draw_image(const Canvas *canvas, const Image *image, Affine placement, const Color *tint,
                       double opacity);

/* Lays an image on whole pixels. */
void canvas_blend_image(const Canvas *canvas, const Image *image, int left, int top, Blend blend,
                        double opacity);

/* Whether it records vectors, as for SVG and PDF. */
bool canvas_is_vector(const Canvas *canvas);
