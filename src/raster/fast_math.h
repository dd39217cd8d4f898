/* Elementary functions without branches or calls, so that loops over them vectorize. They are good to a few
 * units in the last place, for the arguments that an orbit meets. */
#pragma once

#include <math.h>
#include <stdint.h>
#include <string.h>

#define LANEWISE static inline __attribute__((always_inline))
#define HALF_TURN 3.14159265F
#define TURN 6.28318531F

/* A NaN gives the bound. */
LANEWISE float at_least(float value, float least) {
    return value > least ? value : least;
}

LANEWISE float at_most(float value, float most) {
    return value < most ? value : most;
}

/* Past 2^23 every float is whole, so adding that much rounds away the fraction. */
LANEWISE float nearest_whole(float value) {
#if defined __SSE4_1__ || defined __aarch64__
    return nearbyintf(value); // one instruction
#else
    const float rounded = copysignf((fabsf(value) + 0x1p23F) - 0x1p23F, value);
    return fabsf(value) < 0x1p23F ? rounded : value;
#endif
}

LANEWISE float whole_below(float value) {
    const float nearest = nearest_whole(value);
    return nearest - (nearest > value ? 1.0F : 0.0F);
}

/* Taylor's series, for at most a quarter turn either way. */
LANEWISE float sine_of_turns(float turns) {
    const float x = TURN * turns;
    const float s = x * x;
    return x * (1 + s * (-1.0F / 6 + s * (1.0F / 120 +
                                          s * (-1.0F / 5040 + s * (1.0F / 362880 - s * (1.0F / 39916800))))));
}

/* The angle in turns, from -1/2 to 1/2. A float keeps few digits of that fraction when the angle is large,
 * and at last none, which would put all such points in a few places. Double precision scatters them evenly,
 * and flames rely on it, so the angle's own bits stand in for the lost ones. */
LANEWISE float phase_of(float angle) {
    const float turns = angle * (1 / TURN);
    uint32_t bits;
    memcpy(&bits, &angle, sizeof bits);
    const float scattered = (float)(int32_t)(bits * 0x9e3779b9U) * 0x1p-32F + 0 * turns; // infinity has none
    const float fraction = turns - nearest_whole(turns);
    return fabsf(turns) >= 0x1p12F ? scattered : fraction;
}

LANEWISE float fast_sine(float angle) {
    const float turns = phase_of(angle);
    return sine_of_turns(copysignf(at_most(fabsf(turns), 0.5F - fabsf(turns)), turns));
}

LANEWISE float fast_cosine(float angle) {
    return sine_of_turns(0.25F - fabsf(phase_of(angle)));
}

LANEWISE float fast_exponential(float power) {
    const float octaves = at_most(at_least(power * 1.44269504F, -100), 127);
    const float whole = nearest_whole(octaves);
    const float x = (octaves - whole) * 0.693147181F;
    const uint32_t bits = (uint32_t)((int32_t)whole + 127) << 23;
    float scale;
    memcpy(&scale, &bits, sizeof scale);
    return scale *
           (1 + x * (1 + x * (1.0F / 2 +
                              x * (1.0F / 6 + x * (1.0F / 24 + x * (1.0F / 120 + x * (1.0F / 720)))))));
}

/* The number is split into a power of 2 and a factor near 1, whose logarithm is 2 artanh((m - 1) / (m + 1)).
 */
LANEWISE float fast_logarithm(float value) {
    const uint32_t root_of_half = 0x3f3504f3;
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    const int32_t octaves = (int32_t)((bits & INT32_MAX) - root_of_half) >> 23;
    bits = (bits & INT32_MAX) - ((uint32_t)octaves << 23);
    float factor;
    memcpy(&factor, &bits, sizeof factor);
    const float x = (factor - 1) / (factor + 1);
    const float s = x * x;
    return 0.693147181F * (float)octaves +
           2 * x * (1 + s * (1.0F / 3 + s * (1.0F / 5 + s * (1.0F / 7 + s * (1.0F / 9)))));
}

/* Folded to within a sixteenth of a turn of an axis or a diagonal, where Gregory's series is quick. */
LANEWISE float fast_arctangent(float y, float x) {
    const float small = at_most(fabsf(x), fabsf(y));
    const float large = at_least(at_least(fabsf(x), fabsf(y)), 1e-36F);
    const float diagonal = small > 0.41421356F * large ? 1.0F : 0.0F;
    const float t = (small - diagonal * large) / (large + diagonal * small);
    const float s = t * t;
    const float octant =
        diagonal * (HALF_TURN / 4) +
        t * (1 +
             s * (-1.0F / 3 +
                  s * (1.0F / 5 + s * (-1.0F / 7 + s * (1.0F / 9 + s * (-1.0F / 11 + s * (1.0F / 13)))))));
    const float quadrant = fabsf(y) > fabsf(x) ? HALF_TURN / 2 - octant : octant;
    return copysignf(x < 0 ? HALF_TURN - quadrant : quadrant, y);
}
