#include "vector/outline.h"

#include "vector/clipper.h"
#include "vector/crinkled.h"
#include "vector/wide_stroke.h"

static void clip(Clipper clipper, const Polyline *outline, bool closed) {
    for (size_t i = 0; i < outline->count; i++) {
        clipper_add_point(&clipper, outline->points[i]);
    }
    if (closed) {
        clipper_close(&clipper);
    }
}

void outline_add_path(cairo_t *cairo, const Polyline *outline, Box window, bool closed) {
    clip(clipper_begin(cairo, window), outline, closed);
}

Box outline_window(const Canvas *canvas, const Ink *ink) {
    return box_grow(canvas_window(canvas), 2 + (ink->stroke.a > 0 ? ink->width : 0));
}

void ink_apply(const Canvas *canvas, const Ink *ink) {
    if (ink->fill.a > 0) {
        canvas_set_color(canvas, ink->fill);
        cairo_fill_preserve(canvas->cairo);
    }
    if (ink->stroke.a > 0 && ink->width > 0) {
        canvas_set_color(canvas, ink->stroke);
        cairo_set_line_width(canvas->cairo, ink->width);
        cairo_set_line_join(canvas->cairo, ink->crinkled ? CAIRO_LINE_JOIN_BEVEL : CAIRO_LINE_JOIN_ROUND);
        cairo_set_line_cap(canvas->cairo, CAIRO_LINE_CAP_ROUND);
        cairo_stroke_preserve(canvas->cairo);
    }
    cairo_new_path(canvas->cairo);
}

static void draw_wide(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink) {
    outline_add_path(canvas->cairo, outline, outline_window(canvas, &(Ink){0}), true);
    ink_apply(canvas, &(Ink){.fill = ink->fill});
    WideStroke stroke = {canvas, ink->width};
    for (size_t i = closed ? 0 : 1; i < outline->count; i++) {
        const Curve line = curve_line(outline->points[(i ? i : outline->count) - 1], outline->points[i]);
        wide_stroke_add(&stroke, &line);
    }
    wide_stroke_fill(&stroke, ink->stroke);
}

/* A corner that is cut straight reaches only the cosine of half its turn. Round joints on a line that is so
 * much thinner have about as much ink. Slight turns hardly count, as they hide between the others. */
static double share_left_by_cuts(const Polyline *outline) {
    double total = 1;
    double sum = 1;
    for (size_t i = 2; i < outline->count; i++) {
        const Vec2 before = vec_sub(outline->points[i - 1], outline->points[i - 2]);
        const Vec2 after = vec_sub(outline->points[i], outline->points[i - 1]);
        const double lengths = sqrt(vec_dot(before, before) * vec_dot(after, after));
        const double cosine = lengths > 0 ? vec_dot(before, after) / lengths : 1;
        total += 1 - cosine * cosine;
        sum += (1 - cosine * cosine) * cosine;
    }
    return sqrt((1 + clamp(sum / total, -1, 1)) / 2);
}

/* False where it is left to cairo. */
static bool draw_crinkled(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink) {
    const bool suits =
        ink->stroke.a <= 0 || (ink->width >= CRINKLED_THINNEST && ink->width <= CRINKLED_WIDEST);
    Image pixels;
    if (!ink->crinkled || !suits || canvas_is_vector(canvas) || !canvas_borrow_pixels(canvas, &pixels)) {
        return false;
    }
    Polyline clipped = {0};
    clip((Clipper){.outline = &clipped, .window = outline_window(canvas, ink)}, outline, closed);
    const bool drawn = !clipped.failed && crinkled_draw(&pixels, &clipped, ink->fill, ink->stroke,
                                                        share_left_by_cuts(&clipped) * ink->width);
    polyline_free(&clipped);
    canvas_return_pixels(canvas, &pixels);
    return drawn;
}

static void draw_narrow(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink) {
    if (!draw_crinkled(canvas, outline, closed, ink)) {
        outline_add_path(canvas->cairo, outline, outline_window(canvas, ink), closed);
        ink_apply(canvas, ink);
    }
}

void outline_draw(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink) {
    if (ink->stroke.a > 0 && ink->width > LARGEST_UNCLIPPED) {
        draw_wide(canvas, outline, closed, ink);
        return;
    }
    if (closed) {
        draw_narrow(canvas, outline, true, ink);
        return;
    }
    // An open outline is filled to its chord, which is not stroked.
    if (ink->fill.a > 0) {
        draw_narrow(canvas, outline, true, &(Ink){.fill = ink->fill, .crinkled = ink->crinkled});
    }
    draw_narrow(canvas, outline, false, &(Ink){.stroke = ink->stroke, .width = ink->width, ink->crinkled});
}

void outline_draw_arrow(const Canvas *canvas, Polyline *line, const Ink *ink) {
    const double head_per_width = 5;
    const Vec2 tip = line->points[line->count - 1];
    const Vec2 run = vec_sub(tip, line->points[line->count - 2]);
    if (vec_length(run) == 0) {
        return;
    }
    const Vec2 head = vec_scale(
        run, smaller(head_per_width * ink->width / vec_length(run), line->count > 2 ? INFINITY : 1));
    const Vec2 neck = vec_sub(tip, head);
    const Vec2 wing = vec_scale((Vec2){-head.y, head.x}, 0.42);
    Vec2 corners[] = {tip, vec_add(neck, wing), vec_sub(neck, wing)};
    line->points[line->count - 1] = neck;
    outline_draw(canvas, line, false, &(Ink){.stroke = ink->stroke, .width = ink->width});
    outline_draw(canvas, &(Polyline){corners, 3}, true, &(Ink){.fill = ink->stroke});
}
