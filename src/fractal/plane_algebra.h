/* The plane's arithmetic, under the names that contacts.inc, corrections.inc and joining.inc are written in.
 * A file includes either this or space_algebra.h. */
#pragma once

#include "fractal/affine3.h"

typedef Vec2 Vector;
typedef Affine Map;

#define vector_add vec_add
#define vector_sub vec_sub
#define vector_scale vec_scale
#define vector_lerp vec_lerp
#define vector_dot vec_dot
#define vector_length vec_length
#define map_apply affine_apply
#define map_apply_linear affine_apply_linear
#define map_compose affine_compose
#define map_lerp affine_lerp
#define map_norm affine_norm
#define map_invert affine_invert

static inline Vec3 vector_to_space(Vec2 p) {
    return (Vec3){p.x, p.y, 0};
}

static inline Vec2 vector_from_space(Vec3 p) {
    return (Vec2){p.x, p.y};
}

static inline Affine map_scaling(double factor) {
    return affine_scaling(factor, factor);
}

static inline Vec2 map_shift(Affine m) {
    return (Vec2){m.e, m.f};
}

static inline Affine map_with_shift(Affine m, Vec2 shift) {
    return (Affine){m.a, m.b, m.c, m.d, shift.x, shift.y};
}

static inline Vec2 map_pull_back(Affine m, Vec2 u) {
    return (Vec2){m.a * u.x + m.c * u.y, m.b * u.x + m.d * u.y};
}

static inline void map_add_outer_product(Affine *sum, Vec2 u, Vec2 v) {
    *sum = (Affine){sum->a + u.x * v.x, sum->b + u.x * v.y, sum->c + u.y * v.x,
                    sum->d + u.y * v.y, sum->e + u.x,       sum->f + u.y};
}

static inline double map_trace(Affine m) {
    return m.a + m.d;
}

static inline Affine map_add_identity(Affine m, double factor) {
    return (Affine){m.a + factor, m.b, m.c, m.d + factor, m.e, m.f};
}

static inline Affine map_blend_parts(Affine m, double turning, double shearing) {
    const Vec2 direct = {turning * (m.a + m.d) / 2, turning * (m.c - m.b) / 2};
    const Vec2 mirrored = {shearing * (m.a - m.d) / 2, shearing * (m.c + m.b) / 2};
    return (Affine){
        direct.x + mirrored.x, mirrored.y - direct.y, direct.y + mirrored.y, direct.x - mirrored.x, m.e, m.f};
}

enum { DIMENSIONS = 2 };
