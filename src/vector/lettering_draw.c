#include "vector/lettering.h"

#include "vector/outline.h"

/* Past this many pixels, cairo's coordinates would wrap. */
static const double FARTHEST = 4e6;

typedef struct Scribe {
    const Canvas *canvas;
    const Lettering *lettering;
    Affine to_pixels;
    const Pen *pen;
} Scribe;

/* All in one path, so that joined letters show no seam. */
static void add_outlines(const Scribe *scribe, size_t first, size_t end) {
    cairo_t *cairo = scribe->canvas->cairo;
    const cairo_matrix_t matrix = matrix_of_affine(scribe->to_pixels);
    cairo_set_matrix(cairo, &matrix);
    for (size_t i = first; i < end; i++) {
        if (scribe->lettering->letters[i].outline) {
            cairo_append_path(cairo, scribe->lettering->letters[i].outline);
        }
    }
    cairo_identity_matrix(cairo);
}

static void stroke_letters(const Scribe *scribe, size_t first, size_t end, double opacity) {
    const Pen *pen = scribe->pen;
    if (pen->outline.a > 0 && pen->outline_width > 0) {
        add_outlines(scribe, first, end);
        ink_apply(scribe->canvas,
                  &(Ink){.stroke = color_fade(pen->outline, opacity), .width = 2 * pen->outline_width});
    }
}

static void fill_letters(const Scribe *scribe, size_t first, size_t end, double opacity) {
    const Paint paint = paint_fade(scribe->pen->paint, opacity);
    const Affine upright = affine_compose(scribe->to_pixels, affine_scaling(1, -1));
    add_outlines(scribe, first, end);
    paint_set_source(scribe->canvas, &paint, box_transform(scribe->lettering->block, affine_scaling(1, -1)),
                     upright);
    cairo_fill(scribe->canvas->cairo);
    for (size_t i = first; i < end; i++) {
        const Letter *letter = &scribe->lettering->letters[i];
        if (letter->picture) {
            Affine placement = affine_compose(scribe->to_pixels,
                                              affine_placement(box_size(letter->box), 0, letter->box.min));
            const Image *image = sprite_size_for(letter->picture, placement, &placement);
            canvas_draw_image(scribe->canvas, image, placement, NULL, opacity);
        }
    }
}

static void draw_revealed(const Scribe *scribe, void (*draw)(const Scribe *, size_t, size_t, double)) {
    const double revealed = scribe->pen->revealed;
    const size_t count = scribe->lettering->count;
    const size_t whole = (size_t)clamp(revealed - REVEAL_SPAN + 1, 0, (double)count);
    draw(scribe, 0, whole, 1);
    for (size_t i = whole; i < count && (double)i < revealed; i++) {
        draw(scribe, i, i + 1, smoothstep(0, REVEAL_SPAN, revealed - (double)i));
    }
}

void lettering_draw(const Canvas *canvas, const Lettering *lettering, Affine to_pixels, const Pen *pen) {
    const Scribe scribe = {canvas, lettering,
                           affine_compose(to_pixels, affine_scaling(lettering->unit, lettering->unit)), pen};
    const Box reach = box_grow(box_transform(lettering->block, scribe.to_pixels),
                               affine_norm(to_pixels) + pen->outline_width);
    if (lettering->count && isnormal(affine_determinant(scribe.to_pixels)) &&
        box_longer_side(reach) < FARTHEST && box_overlaps(reach, canvas_window(canvas))) {
        draw_revealed(&scribe, stroke_letters);
        draw_revealed(&scribe, fill_letters);
    }
}
