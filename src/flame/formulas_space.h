/* What formulas that use more than x and y are written in. */
#pragma once

#include "flame/formulas.h"

typedef struct Spot3 {
    float x, y, z;
} Spot3;

/* What a formula takes and gives besides x and y, as far as its traits say. */
typedef struct Extras {
    float z;        /* given, with OWN_Z */
    float color;    /* taken and given, with USES_COLOR */
    bool is_summed; /* it is of the main stage */
    Spot3 sum;      /* of the variations before it there; else 0 */
    Spot3 entry;    /* with READS_ENTRY */
    float borrows;  /* with BORROWS: 1 to have another point's `spare` added to its result */
    Spot3 spare;
} Extras;

LANEWISE Spot3 either(bool first, Spot3 p, Spot3 q) {
    return (Spot3){chosen(first, p.x, q.x), chosen(first, p.y, q.y), chosen(first, p.z, q.z)};
}

LANEWISE Spot3 plus_in_space(Spot3 p, Spot3 q) {
    return (Spot3){p.x + q.x, p.y + q.y, p.z + q.z};
}

LANEWISE float length_in_space(float x, float y, float z) {
    return sqrtf(x * x + y * y + z * z);
}

LANEWISE Spot3 on_sphere(float radius, float longitude, float latitude) {
    const Spot level = polar(radius * cosine(latitude), longitude);
    return (Spot3){level.x, level.y, radius * sine(latitude)};
}

LANEWISE Spot3 next_centered_in_space(uint32_t *dice) {
    const float x = next_centered(dice);
    const float y = next_centered(dice);
    return (Spot3){x, y, next_centered(dice)};
}

/* These three are results of a formula. */
LANEWISE Spot in_space(Spot3 p, Extras *more) {
    more->z = p.z;
    return at(p.x, p.y);
}

LANEWISE Spot along_z(float z, Extras *more) {
    return in_space((Spot3){0, 0, z}, more);
}

LANEWISE Spot instead_of_sum(Spot3 p, Extras *more) {
    return in_space((Spot3){p.x - more->sum.x, p.y - more->sum.y, p.z - more->sum.z}, more);
}
