#include "base/geometry.h"

#include "base/memory.h"

#include <stdlib.h>

Affine affine_rotation(double angle) {
    return (Affine){cos(angle), -sin(angle), sin(angle), cos(angle), 0, 0};
}

Affine affine_placement(Vec2 scale, double angle, Vec2 position) {
    const Affine turned = affine_compose(affine_rotation(angle), affine_scaling(scale.x, scale.y));
    return affine_compose(affine_translation(position), turned);
}

Affine affine_lerp(Affine from, Affine to, double share) {
    return (Affine){lerp(from.a, to.a, share), lerp(from.b, to.b, share), lerp(from.c, to.c, share),
                    lerp(from.d, to.d, share), lerp(from.e, to.e, share), lerp(from.f, to.f, share)};
}

bool affine_invert(Affine m, Affine *inverse) {
    const double determinant = affine_determinant(m);
    if (!isnormal(determinant)) {
        return false;
    }
    const Affine linear = {
        m.d / determinant, -m.b / determinant, -m.c / determinant, m.a / determinant, 0, 0};
    *inverse = affine_compose(linear, affine_translation((Vec2){-m.e, -m.f}));
    return true;
}

bool affine_fixed_point(Affine m, Vec2 *point) {
    Affine solver;
    if (!affine_invert((Affine){1 - m.a, -m.b, -m.c, 1 - m.d, 0, 0}, &solver)) {
        return false;
    }
    *point = affine_apply(solver, (Vec2){m.e, m.f});
    return isfinite(point->x) && isfinite(point->y);
}

Affine affine_fitting(Box box, double size) {
    const Vec2 center = box_center(box);
    const double side = box_longer_side(box);
    const double rounding_error = 1e-11 * vec_length(center) + 1e-100;
    const double factor = side > rounding_error ? size / side : 1;
    return affine_compose(affine_scaling(factor, factor), affine_translation(vec_scale(center, -1)));
}

/* Whether the parallelogram and the window lie apart, seen along one of the parallelogram's edges. */
static bool apart_along(Vec2 edge, Vec2 other_edge, Vec2 offset, Vec2 window_half) {
    const double window_reach = fabs(edge.y) * window_half.x + fabs(edge.x) * window_half.y;
    return fabs(vec_cross(edge, offset)) > fabs(vec_cross(edge, other_edge)) + window_reach;
}

bool box_image_overlaps(Box box, Affine m, Box window) {
    if (!box_overlaps(box_transform(box, m), window)) {
        return false;
    }
    const Vec2 half = vec_scale(box_size(box), 0.5);
    const Vec2 across = {m.a * half.x, m.c * half.x};
    const Vec2 up = {m.b * half.y, m.d * half.y};
    const Vec2 offset = vec_sub(affine_apply(m, box_center(box)), box_center(window));
    const Vec2 window_half = vec_scale(box_size(window), 0.5);
    return !apart_along(across, up, offset, window_half) && !apart_along(up, across, offset, window_half);
}

Box box_of_points(const Vec2 *points, size_t count) {
    Box box = BOX_EMPTY;
    for (size_t i = 0; i < count; i++) {
        box = box_include(box, points[i]);
    }
    return box;
}

double polygon_signed_area(const Vec2 *points, size_t count) {
    double twice = 0;
    for (size_t i = 2; i < count; i++) {
        twice += vec_cross(vec_sub(points[i - 1], points[0]), vec_sub(points[i], points[0]));
    }
    return twice / 2;
}

void polyline_add(Polyline *line, Vec2 point) {
    Vec2 *points = array_reserve(line->points, &line->capacity, line->count + 1, sizeof *points);
    if (!points) {
        line->failed = true;
        return;
    }
    line->points = points;
    points[line->count++] = point;
}

void polyline_free(Polyline *line) {
    free(line->points);
    *line = (Polyline){0};
}

Affine affine_spun(Affine m, double angle) {
    const Affine turned = affine_compose(affine_rotation(angle), m);
    return (Affine){turned.a, turned.b, turned.c, turned.d, m.e, m.f};
}
