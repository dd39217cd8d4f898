/* The arithmetic of space, under the names of plane_algebra.h. */
#pragma once

#include "fractal/affine3.h"

typedef Vec3 Vector;
typedef Affine3 Map;

#define vector_add vec3_add
#define vector_sub vec3_sub
#define vector_scale vec3_scale
#define vector_lerp vec3_lerp
#define vector_dot vec3_dot
#define vector_length vec3_length
#define map_apply affine3_apply
#define map_apply_linear affine3_apply_linear
#define map_compose affine3_compose
#define map_lerp affine3_lerp
#define map_norm affine3_norm
#define map_invert affine3_invert
#define map_scaling affine3_scaling
#define map_pull_back affine3_pull_back
#define map_add_outer_product affine3_add_outer_product
#define map_trace affine3_trace
#define map_add_identity affine3_add_identity
#define map_blend_parts affine3_blend_parts

static inline Vec3 vector_to_space(Vec3 p) {
    return p;
}

static inline Vec3 vector_from_space(Vec3 p) {
    return p;
}

static inline Vec3 map_shift(Affine3 m) {
    return m.shift;
}

static inline Affine3 map_with_shift(Affine3 m, Vec3 shift) {
    return (Affine3){m.x, m.y, m.z, shift};
}

enum { DIMENSIONS = 3 };
