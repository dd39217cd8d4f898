#include "vector/outline.h"

enum { SIDES = 4 };

/* Sutherland-Hodgman clipping, one point at a time. What is cut off runs along the window's edge instead,
 * where neither a fill nor a stroke of it shows. */
typedef struct Clipper {
    cairo_t *cairo;
    Box window;
    bool started[SIDES];
    Vec2 first[SIDES];
    Vec2 previous[SIDES];
} Clipper;

/* Positive on the inner side. */
static double depth_inside(Box window, int side, Vec2 p) {
    const double depths[SIDES] = {p.x - window.min.x, window.max.x - p.x, p.y - window.min.y,
                                  window.max.y - p.y};
    return depths[side];
}

static void feed(Clipper *clipper, int side, Vec2 point) {
    if (side == SIDES) {
        cairo_line_to(clipper->cairo, point.x, point.y);
        return;
    }
    const double now = depth_inside(clipper->window, side, point);
    if (clipper->started[side]) {
        const double before = depth_inside(clipper->window, side, clipper->previous[side]);
        if ((before >= 0) != (now >= 0)) {
            feed(clipper, side + 1, vec_lerp(clipper->previous[side], point, before / (before - now)));
        }
    } else {
        clipper->started[side] = true;
        clipper->first[side] = point;
    }
    clipper->previous[side] = point;
    if (now >= 0) {
        feed(clipper, side + 1, point);
    }
}

void outline_add_path(cairo_t *cairo, const Polyline *outline, Box window, bool closed) {
    Clipper clipper = {.cairo = cairo, .window = window};
    cairo_new_sub_path(cairo);
    for (size_t i = 0; i < outline->count; i++) {
        feed(&clipper, 0, outline->points[i]);
    }
    if (closed) {
        for (int side = 0; side < SIDES && clipper.started[side]; side++) {
            feed(&clipper, side, clipper.first[side]);
        }
        cairo_close_path(cairo);
    }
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

void outline_draw(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink) {
    const Box window = outline_window(canvas, ink);
    if (closed) {
        outline_add_path(canvas->cairo, outline, window, true);
        ink_apply(canvas, ink);
        return;
    }
    // An open outline is filled to its chord, which is not stroked.
    if (ink->fill.a > 0) {
        outline_add_path(canvas->cairo, outline, window, true);
        ink_apply(canvas, &(Ink){.fill = ink->fill});
    }
    outline_add_path(canvas->cairo, outline, window, false);
    ink_apply(canvas, &(Ink){.stroke = ink->stroke, .width = ink->width, ink->crinkled});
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
