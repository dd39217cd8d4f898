/* What the formulas of variations are written in. With FLAME_EXACT, the C library does the work. */
#pragma once

#include "raster/fast_math.h"

#include <stdbool.h>

#ifdef FLAME_EXACT
#define ELEMENTARY(fast, exact, ...) (float)exact(__VA_ARGS__)
#else
#define ELEMENTARY(fast, exact, ...) fast(__VA_ARGS__)
#endif

/* Keeps a divisor from 0. */
#define TINY 1e-10F

typedef struct Spot {
    float x, y;
} Spot;

LANEWISE float sine(float x) {
    return ELEMENTARY(fast_sine, sinf, x);
}

LANEWISE float cosine(float x) {
    return ELEMENTARY(fast_cosine, cosf, x);
}

LANEWISE float exponential(float x) {
    return ELEMENTARY(fast_exponential, expf, x);
}

LANEWISE float logarithm(float x) {
    return ELEMENTARY(fast_logarithm, logf, x);
}

LANEWISE float arctangent(float y, float x) {
    return ELEMENTARY(fast_arctangent, atan2f, y, x);
}

LANEWISE float tangent(float x) {
    return sine(x) / cosine(x);
}

LANEWISE float power(float base, float exponent) {
    return exponential(exponent * logarithm(base));
}

LANEWISE float sine_h(float x) {
    return (exponential(x) - 1 / exponential(x)) / 2;
}

LANEWISE float cosine_h(float x) {
    return (exponential(x) + 1 / exponential(x)) / 2;
}

LANEWISE float sign_of(float x) {
    return x < 0 ? -1.0F : 1.0F;
}

/* As ?: but by bits, where the compiler would join several choices into a branch. */
LANEWISE float chosen(bool first, float a, float b) {
    const uint32_t mask = 0U - first;
    uint32_t bits[2];
    memcpy(&bits[0], &a, sizeof a);
    memcpy(&bits[1], &b, sizeof b);
    bits[0] = (bits[0] & mask) | (bits[1] & ~mask);
    memcpy(&a, &bits[0], sizeof a);
    return a;
}

/* The same number, tied to a finite one of the point's. GCC 12 vectorizes some choices only between those. */
LANEWISE float per_point(float constant, float varying) {
    return constant + 0 * varying;
}

LANEWISE float not_zero(float x) {
    return x == 0 ? TINY : x;
}

LANEWISE float within(float x, float least, float most) {
    return at_most(at_least(x, least), most);
}

LANEWISE float mixed(float from, float to, float share) {
    return from + share * (to - from);
}

LANEWISE float length_of(float x, float y) {
    return sqrtf(x * x + y * y);
}

LANEWISE float arccosine(float x) {
    return arctangent(sqrtf(at_least((1 - x) * (1 + x), 0)), x);
}

LANEWISE float whole_part(float x) {
    return copysignf(whole_below(fabsf(x)), x);
}

/* With the sign of x. */
LANEWISE float modulo(float x, float period) {
    return x - period * whole_part(x / period);
}

LANEWISE float wrapped(float x, float reach) {
    const float above = modulo(x + reach, 2 * reach) - reach;
    const float below = reach - modulo(reach - x, 2 * reach);
    const float not_above = x < -reach ? below : x;
    return x > reach ? above : not_above;
}

/* Squeezes the circle to make room for `count` gaps of this angle. */
LANEWISE float wedged(float angle, float gap, float count) {
    return angle * (1 - gap * count / TURN) + gap * whole_below(count * angle / TURN + 0.5F);
}

/* Of the ellipse through the point with its foci at -1 and 1. */
LANEWISE float semimajor_axis(float x, float y) {
    return at_least((sqrtf((x + 1) * (x + 1) + y * y) + sqrtf((x - 1) * (x - 1) + y * y)) / 2, 1);
}

LANEWISE Spot at(float x, float y) {
    return (Spot){x, y};
}

LANEWISE Spot times(float factor, float x, float y) {
    return (Spot){factor * x, factor * y};
}

LANEWISE Spot plus(Spot p, Spot q) {
    return (Spot){p.x + q.x, p.y + q.y};
}

LANEWISE Spot one_of(bool first, Spot p, Spot q) {
    return (Spot){chosen(first, p.x, q.x), chosen(first, p.y, q.y)};
}

/* Of the square of this size that the point is in. */
LANEWISE Spot cell_center(float x, float y, float size) {
    return times(size, whole_below(x / size) + 0.5F, whole_below(y / size) + 0.5F);
}

LANEWISE Spot polar(float radius, float angle) {
    return times(radius, cosine(angle), sine(angle));
}

/* As complex numbers. */
LANEWISE Spot product(Spot p, Spot q) {
    return (Spot){p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x};
}

LANEWISE Spot quotient(Spot p, Spot q) {
    return product(p, times(1 / (q.x * q.x + q.y * q.y), q.x, -q.y));
}

LANEWISE Spot complex_sine(float x, float y) {
    return (Spot){sine(x) * cosine_h(y), cosine(x) * sine_h(y)};
}

LANEWISE Spot complex_cosine(float x, float y) {
    return (Spot){cosine(x) * cosine_h(y), -sine(x) * sine_h(y)};
}

LANEWISE Spot complex_sine_h(float x, float y) {
    return (Spot){sine_h(x) * cosine(y), cosine_h(x) * sine(y)};
}

/* Two rounds of xor-shift and multiply, with Wellons's constants. */
LANEWISE uint32_t scrambled(uint32_t bits) {
    bits = (bits ^ bits >> 16) * 0x7feb352dU;
    bits = (bits ^ bits >> 15) * 0x846ca68bU;
    return bits ^ bits >> 16;
}

LANEWISE uint32_t next_bits(uint32_t *dice) {
    *dice += 0x9e3779b9U;
    return scrambled(*dice);
}

LANEWISE float next_uniform(uint32_t *dice) {
    return (float)(int32_t)(next_bits(dice) >> 8) * 0x1p-24F;
}

LANEWISE float next_centered(uint32_t *dice) {
    return next_uniform(dice) - 0.5F;
}

LANEWISE float next_bell(uint32_t *dice) {
    const uint32_t first = next_bits(dice);
    const uint32_t second = next_bits(dice);
    return (float)(int32_t)((first >> 16) + (first & 0xffff) + (second >> 16) + (second & 0xffff)) *
               0x1p-16F -
           2;
}
