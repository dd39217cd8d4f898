/* Points and affine maps of space, laid out for arithmetic. The functions match those of the plane. */
#pragma once

#include "base/geometry.h"

typedef struct Vec3 {
    double x, y, z;
} Vec3;

/* The images of the three axes, and of the origin. */
typedef struct Affine3 {
    Vec3 x, y, z, shift;
} Affine3;

static inline Vec3 vec3_add(Vec3 p, Vec3 q) {
    return (Vec3){p.x + q.x, p.y + q.y, p.z + q.z};
}

static inline Vec3 vec3_sub(Vec3 p, Vec3 q) {
    return (Vec3){p.x - q.x, p.y - q.y, p.z - q.z};
}

static inline Vec3 vec3_scale(Vec3 p, double factor) {
    return (Vec3){p.x * factor, p.y * factor, p.z * factor};
}

static inline Vec3 vec3_lerp(Vec3 p, Vec3 q, double share) {
    return (Vec3){lerp(p.x, q.x, share), lerp(p.y, q.y, share), lerp(p.z, q.z, share)};
}

static inline double vec3_dot(Vec3 p, Vec3 q) {
    return p.x * q.x + p.y * q.y + p.z * q.z;
}

static inline double vec3_length(Vec3 p) {
    return sqrt(vec3_dot(p, p));
}

static inline Affine3 affine3_scaling(double factor) {
    return (Affine3){{factor, 0, 0}, {0, factor, 0}, {0, 0, factor}, {0, 0, 0}};
}

static inline Vec3 affine3_apply_linear(Affine3 m, Vec3 p) {
    return vec3_add(vec3_add(vec3_scale(m.x, p.x), vec3_scale(m.y, p.y)), vec3_scale(m.z, p.z));
}

static inline Vec3 affine3_apply(Affine3 m, Vec3 p) {
    return vec3_add(affine3_apply_linear(m, p), m.shift);
}

/* By the transpose of its matrix. */
static inline Vec3 affine3_pull_back(Affine3 m, Vec3 u) {
    return (Vec3){vec3_dot(m.x, u), vec3_dot(m.y, u), vec3_dot(m.z, u)};
}

static inline Affine3 affine3_compose(Affine3 outer, Affine3 inner) {
    return (Affine3){affine3_apply_linear(outer, inner.x), affine3_apply_linear(outer, inner.y),
                     affine3_apply_linear(outer, inner.z), affine3_apply(outer, inner.shift)};
}

/* Adds u v' to the matrix, and u to the shift. */
static inline void affine3_add_outer_product(Affine3 *sum, Vec3 u, Vec3 v) {
    *sum = (Affine3){vec3_add(sum->x, vec3_scale(u, v.x)), vec3_add(sum->y, vec3_scale(u, v.y)),
                     vec3_add(sum->z, vec3_scale(u, v.z)), vec3_add(sum->shift, u)};
}

static inline double affine3_trace(Affine3 m) {
    return m.x.x + m.y.y + m.z.z;
}

/* With this much added along the diagonal. */
static inline Affine3 affine3_add_identity(Affine3 m, double factor) {
    m.x.x += factor;
    m.y.y += factor;
    m.z.z += factor;
    return m;
}

Affine3 affine3_lerp(Affine3 from, Affine3 to, double share);

/* Its largest singular value. */
double affine3_norm(Affine3 m);

/* False where the map is flat. */
bool affine3_invert(Affine3 m, Affine3 *inverse);

/* The part of a small change that turns and scales, times `turning`, plus the rest times `shearing`. */
Affine3 affine3_blend_parts(Affine3 m, double turning, double shearing);
