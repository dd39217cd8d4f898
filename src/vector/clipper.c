#include "vector/clipper.h"

Clipper clipper_begin(cairo_t *cairo, Box window) {
    cairo_new_sub_path(cairo);
    return (Clipper){.cairo = cairo, .window = window};
}

/* Positive on the inner side. */
static double depth_inside(Box window, int side, Vec2 p) {
    const double depths[CLIPPER_SIDES] = {p.x - window.min.x, window.max.x - p.x, p.y - window.min.y,
                                          window.max.y - p.y};
    return depths[side];
}

/* Sutherland-Hodgman clipping, one point at a time. */
static void feed(Clipper *clipper, int side, Vec2 point) {
    if (side == CLIPPER_SIDES) {
        if (clipper->outline) {
            polyline_add(clipper->outline, point);
        } else {
            cairo_line_to(clipper->cairo, point.x, point.y);
        }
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

void clipper_add_point(Clipper *clipper, Vec2 point) {
    feed(clipper, 0, point);
}

/* A part that stays clear of the window winds around it just as its chord does. */
static void add_part(Clipper *clipper, const Curve *curve, double start, double length) {
    const Vec2 ends[] = {curve_at(curve, start), curve_at(curve, start + length)};
    const double sag = curve_sag(curve, length);
    if (sag > CHORD_TOLERANCE && length > SHORTEST_CURVE_PART &&
        box_overlaps(box_grow(box_of_points(ends, 2), sag), clipper->window)) {
        add_part(clipper, curve, start, length / 2);
        add_part(clipper, curve, start + length / 2, length / 2);
    } else {
        feed(clipper, 0, ends[1]);
    }
}

void clipper_add_curve(Clipper *clipper, const Curve *curve) {
    feed(clipper, 0, curve_at(curve, 0));
    add_part(clipper, curve, 0, 1);
}

void clipper_close(Clipper *clipper) {
    for (int side = 0; side < CLIPPER_SIDES && clipper->started[side]; side++) {
        feed(clipper, side, clipper->first[side]);
    }
    if (!clipper->outline) {
        cairo_close_path(clipper->cairo);
    } else if (clipper->outline->count) {
        polyline_add(clipper->outline, clipper->outline->points[0]);
    }
}
