/* Points, boxes and affine maps of the plane. */
#pragma once

#include "base/number.h"

#include <stddef.h>

typedef struct Vec2 {
    double x, y;
} Vec2;

/* x' = a x + b y + e, y' = c x + d y + f */
typedef struct Affine {
    double a, b, c, d, e, f;
} Affine;

typedef struct Box {
    Vec2 min, max;
} Box;

/* A growing list of points. Zero-initialized is empty; running out of memory is remembered. */
typedef struct Polyline {
    Vec2 *points;
    size_t count;
    size_t capacity;
    bool failed;
} Polyline;

#define AFFINE_IDENTITY ((Affine){1, 0, 0, 1, 0, 0})
#define BOX_EMPTY ((Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})
#define BOX_EVERYTHING ((Box){{-INFINITY, -INFINITY}, {INFINITY, INFINITY}})

static inline Vec2 vec_add(Vec2 p, Vec2 q) {
    return (Vec2){p.x + q.x, p.y + q.y};
}

static inline Vec2 vec_sub(Vec2 p, Vec2 q) {
    return (Vec2){p.x - q.x, p.y - q.y};
}

static inline Vec2 vec_scale(Vec2 p, double factor) {
    return (Vec2){p.x * factor, p.y * factor};
}

static inline Vec2 vec_lerp(Vec2 p, Vec2 q, double share) {
    return (Vec2){lerp(p.x, q.x, share), lerp(p.y, q.y, share)};
}

static inline double vec_dot(Vec2 p, Vec2 q) {
    return p.x * q.x + p.y * q.y;
}

static inline double vec_cross(Vec2 p, Vec2 q) {
    return p.x * q.y - p.y * q.x;
}

static inline double vec_length(Vec2 p) {
    return sqrt(vec_dot(p, p));
}

static inline Vec2 vec_polar(double length, double angle) {
    return (Vec2){length * cos(angle), length * sin(angle)};
}

/* Without the translation. */
static inline Vec2 affine_apply_linear(Affine m, Vec2 p) {
    return (Vec2){m.a * p.x + m.b * p.y, m.c * p.x + m.d * p.y};
}

static inline Vec2 affine_apply(Affine m, Vec2 p) {
    return vec_add(affine_apply_linear(m, p), (Vec2){m.e, m.f});
}

/* `inner` first, then `outer`. */
static inline Affine affine_compose(Affine outer, Affine inner) {
    const Vec2 x = affine_apply_linear(outer, (Vec2){inner.a, inner.c});
    const Vec2 y = affine_apply_linear(outer, (Vec2){inner.b, inner.d});
    const Vec2 shift = affine_apply(outer, (Vec2){inner.e, inner.f});
    return (Affine){x.x, y.x, x.y, y.y, shift.x, shift.y};
}

static inline bool affine_equals(Affine p, Affine q) {
    return p.a == q.a && p.b == q.b && p.c == q.c && p.d == q.d && p.e == q.e && p.f == q.f;
}

static inline double affine_determinant(Affine m) {
    return m.a * m.d - m.b * m.c;
}

/* The most that it stretches any length: its larger singular value. */
static inline double affine_norm(Affine m) {
    return (vec_length((Vec2){m.a + m.d, m.c - m.b}) + vec_length((Vec2){m.a - m.d, m.c + m.b})) / 2;
}

/* To within rounding, it sends the plane to a line or a point. */
static inline bool affine_is_flat(Affine m) {
    return fabs(affine_determinant(m)) <= 1e-12 * affine_norm(m) * affine_norm(m);
}

static inline bool affine_is_mirrored(Affine m) {
    return affine_determinant(m) < 0 && !affine_is_flat(m);
}

static inline Affine affine_translation(Vec2 shift) {
    return (Affine){1, 0, 0, 1, shift.x, shift.y};
}

static inline Affine affine_scaling(double x, double y) {
    return (Affine){x, 0, 0, y, 0, 0};
}

Affine affine_rotation(double angle);

/* Scale, then rotation in radians, then position. */
Affine affine_placement(Vec2 scale, double angle, Vec2 position);

/* Its matrix turned by this many radians, and its shift as it was. */
Affine affine_spun(Affine m, double angle);
Affine affine_lerp(Affine from, Affine to, double share);

/* False where the map is flat. */
bool affine_invert(Affine m, Affine *inverse);

/* False where there is no single one. */
bool affine_fixed_point(Affine m, Vec2 *point);

/* Moves the box's center to the origin and makes its longer side `size` long. A point is only moved. */
Affine affine_fitting(Box box, double size);

static inline Box box_include(Box box, Vec2 p) {
    return (Box){{smaller(p.x, box.min.x), smaller(p.y, box.min.y)},
                 {larger(p.x, box.max.x), larger(p.y, box.max.y)}};
}

static inline bool box_is_empty(Box box) {
    return box.min.x > box.max.x || box.min.y > box.max.y;
}

static inline Box box_union(Box a, Box b) {
    return (Box){{smaller(a.min.x, b.min.x), smaller(a.min.y, b.min.y)},
                 {larger(a.max.x, b.max.x), larger(a.max.y, b.max.y)}};
}

static inline Vec2 box_center(Box box) {
    return vec_scale(vec_add(box.min, box.max), 0.5);
}

static inline Vec2 box_size(Box box) {
    return vec_sub(box.max, box.min);
}

static inline double box_longer_side(Box box) {
    return larger(box_size(box).x, box_size(box).y);
}

static inline Box box_grow(Box box, double margin) {
    return (Box){{box.min.x - margin, box.min.y - margin}, {box.max.x + margin, box.max.y + margin}};
}

static inline bool box_overlaps(Box a, Box b) {
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline Box box_intersect(Box a, Box b) {
    return (Box){{larger(a.min.x, b.min.x), larger(a.min.y, b.min.y)},
                 {smaller(a.max.x, b.max.x), smaller(a.max.y, b.max.y)}};
}

/* The box around the image of a box. */
static inline Box box_transform(Box box, Affine m) {
    const Vec2 center = affine_apply(m, box_center(box));
    const Vec2 half = vec_scale(box_size(box), 0.5);
    const Vec2 reach = {fabs(m.a) * half.x + fabs(m.b) * half.y, fabs(m.c) * half.x + fabs(m.d) * half.y};
    return (Box){vec_sub(center, reach), vec_add(center, reach)};
}

/* Whether the parallelogram that `m` makes of `box` meets `window`. */
bool box_image_overlaps(Box box, Affine m, Box window);

Box box_of_points(const Vec2 *points, size_t count);

/* Positive where the points wind counter-clockwise. */
double polygon_signed_area(const Vec2 *points, size_t count);

void polyline_add(Polyline *line, Vec2 point);
void polyline_free(Polyline *line);
