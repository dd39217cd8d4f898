/* SVG and PDF stills, in which outlines and text stay vectors. A pixel is a CSS pixel: 96 to the inch. */
#include "encode/encoder.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

static const double POINTS_PER_PIXEL = 0.75;

static cairo_status_t write_bytes(void *closure, const unsigned char *bytes, unsigned count) {
    output_write(closure, bytes, count); // the output remembers a failure, with a better reason than cairo's
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_svg(Output *output, Size size) {
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(write_bytes, output, size.width, size.height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return surface;
}

static cairo_surface_t *create_pdf(Output *output, Size size) {
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        write_bytes, output, size.width * POINTS_PER_PIXEL, size.height * POINTS_PER_PIXEL);
    cairo_surface_set_device_scale(surface, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
    return surface;
}

const Format svg_format = {.name = "svg", .still = true, .create_surface = create_svg};
const Format pdf_format = {.name = "pdf", .still = true, .create_surface = create_pdf};
