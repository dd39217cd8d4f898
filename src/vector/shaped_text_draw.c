#include "vector/clipper.h"
#include "vector/outline.h"
#include "vector/shaped_text.h"
#include "vector/text_observer.h"
#include "vector/wide_stroke.h"

#include <string.h>

typedef struct TextDrawing {
    const Canvas *canvas;
    const ShapedText *shaped_text;
    Affine to_pixels;
    const Pen *pen;
    bool huge; /* too large for cairo, so that its curves are clipped first */
} TextDrawing;

/* A walk along a letter's outline, in pixels. */
typedef struct Walk {
    const cairo_path_t *path;
    Affine to_pixels;
    int next;
    Vec2 start, at;
    bool closed; /* the last curve ended a contour */
} Walk;

static Walk walk_along(const TextDrawing *drawing, size_t index, double margin) {
    const Letter *letter = &drawing->shaped_text->letters[index];
    const bool shows = box_overlaps(box_transform(letter->box, drawing->to_pixels),
                                    box_grow(canvas_window(drawing->canvas), margin));
    return (Walk){shows ? letter->outline : NULL, drawing->to_pixels};
}

static bool next_curve(Walk *walk, Curve *curve) {
    while (walk->path && walk->next < walk->path->num_data) {
        const cairo_path_data_t *step = &walk->path->data[walk->next];
        const cairo_path_data_type_t type = step->header.type;
        Vec2 points[3] = {walk->start};
        for (int i = 1; i < step->header.length && i <= 3; i++) {
            points[i - 1] = affine_apply(walk->to_pixels, (Vec2){step[i].point.x, step[i].point.y});
        }
        walk->next += step->header.length;
        if (type != CAIRO_PATH_MOVE_TO) {
            *curve = type == CAIRO_PATH_CURVE_TO ? curve_bezier(walk->at, points[0], points[1], points[2])
                                                 : curve_line(walk->at, points[0]);
            walk->at = curve_at(curve, 1);
            walk->closed = type == CAIRO_PATH_CLOSE_PATH;
            return true;
        }
        walk->start = walk->at = points[0];
    }
    return false;
}

static void add_clipped_outlines(const TextDrawing *drawing, size_t first, size_t end) {
    const Box window = outline_window(drawing->canvas, &(Ink){0});
    Clipper clipper = clipper_begin(drawing->canvas->cairo, window);
    Curve curve;
    for (size_t i = first; i < end; i++) {
        for (Walk walk = walk_along(drawing, i, 0); next_curve(&walk, &curve);) {
            clipper_add_curve(&clipper, &curve);
            if (walk.closed) {
                clipper_close(&clipper);
                clipper = clipper_begin(drawing->canvas->cairo, window);
            }
        }
    }
}

static void stroke_clipped(const TextDrawing *drawing, size_t first, size_t end, const Ink *ink) {
    WideStroke stroke = {drawing->canvas, ink->width};
    Curve curve;
    for (size_t i = first; i < end; i++) {
        for (Walk walk = walk_along(drawing, i, ink->width); next_curve(&walk, &curve);) {
            wide_stroke_add(&stroke, &curve);
        }
    }
    wide_stroke_fill(&stroke, ink->stroke);
}

/* All in one path, so that joined letters show no seam. */
static void add_outlines(const TextDrawing *drawing, size_t first, size_t end) {
    cairo_t *cairo = drawing->canvas->cairo;
    const cairo_matrix_t matrix = matrix_of_affine(drawing->to_pixels);
    cairo_set_matrix(cairo, &matrix);
    for (size_t i = first; i < end; i++) {
        if (drawing->shaped_text->letters[i].outline) {
            cairo_append_path(cairo, drawing->shaped_text->letters[i].outline);
        }
    }
    cairo_identity_matrix(cairo);
}

static void stroke_letters(const TextDrawing *drawing, size_t first, size_t end, double opacity) {
    const Pen *pen = drawing->pen;
    const Ink ink = {.stroke = color_fade(pen->outline, opacity), .width = 2 * pen->outline_width};
    if (ink.stroke.a <= 0 || ink.width <= 0) {
        return;
    }
    if (drawing->huge) {
        stroke_clipped(drawing, first, end, &ink);
    } else {
        add_outlines(drawing, first, end);
        ink_apply(drawing->canvas, &ink);
    }
}

static void fill_letters(const TextDrawing *drawing, size_t first, size_t end, double opacity) {
    const Paint paint = paint_fade(drawing->pen->paint, opacity);
    const Affine upright = affine_compose(drawing->to_pixels, affine_scaling(1, -1));
    (drawing->huge ? add_clipped_outlines : add_outlines)(drawing, first, end);
    paint_set_source(drawing->canvas, &paint,
                     box_transform(drawing->shaped_text->block, affine_scaling(1, -1)), upright);
    cairo_fill(drawing->canvas->cairo);
    for (size_t i = first; i < end; i++) {
        const Letter *letter = &drawing->shaped_text->letters[i];
        if (letter->picture) {
            Affine placement = affine_compose(drawing->to_pixels,
                                              affine_placement(box_size(letter->box), 0, letter->box.min));
            const Image *image = sprite_size_for(letter->picture, placement, &placement);
            canvas_draw_image(drawing->canvas, image, placement, NULL, opacity);
        }
    }
}

static void draw_revealed(const TextDrawing *drawing,
                          void (*draw)(const TextDrawing *, size_t, size_t, double)) {
    const double revealed = drawing->pen->revealed;
    const size_t count = drawing->shaped_text->count;
    const size_t whole = (size_t)clamp(revealed - REVEAL_SPAN + 1, 0, (double)count);
    draw(drawing, 0, whole, 1);
    for (size_t i = whole; i < count && (double)i < revealed; i++) {
        draw(drawing, i, i + 1, smoothstep(0, REVEAL_SPAN, revealed - (double)i));
    }
}

static void tell_observer(const TextDrawing *drawing, TextObserver *observer) {
    const ShapedText *shaped = drawing->shaped_text;
    const Pen *pen = drawing->pen;
    Box ink = BOX_EMPTY;
    size_t shown = 0;
    for (; shown < shaped->count && (double)shown + REVEAL_SPAN / 4 < pen->revealed; shown++) {
        ink = box_union(ink, shaped->letters[shown].box);
    }
    if (shaped->text && !box_is_empty(ink)) {
        const size_t length =
            shown < shaped->count ? (size_t)shaped->letters[shown].offset : strlen(shaped->text);
        observer->draw(observer,
                       &(TextRun){shaped->text, length, box_transform(ink, drawing->to_pixels),
                                  shaped->em * affine_norm(drawing->to_pixels), pen->paint->stops[0].a,
                                  pen->continues ? TEXT_CONTINUED : TEXT_ALONE});
    }
}

void shaped_text_draw(const Canvas *canvas, const ShapedText *shaped_text, Affine to_pixels, const Pen *pen) {
    const Affine placed = affine_compose(to_pixels, affine_scaling(shaped_text->unit, shaped_text->unit));
    const Box reach =
        box_grow(box_transform(shaped_text->block, placed), affine_norm(to_pixels) + pen->outline_width);
    const TextDrawing drawing = {canvas, shaped_text, placed, pen,
                                 box_longer_side(reach) > LARGEST_UNCLIPPED};
    TextObserver *observer = text_observer_of(canvas->cairo);
    if (observer) {
        tell_observer(&drawing, observer);
    } else if (shaped_text->count && isnormal(affine_determinant(placed)) &&
               box_overlaps(reach, canvas_window(canvas))) {
        draw_revealed(&drawing, stroke_letters);
        draw_revealed(&drawing, fill_letters);
    }
}
