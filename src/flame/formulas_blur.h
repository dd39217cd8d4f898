/* The parts of fractal/variations_blur.inc. */
#pragma once

#include "flame/formulas_space.h"

/* From 0 to 1. At a power of 1, its density is a half wave of the sine. */
LANEWISE float sine_spread(float uniform, float exponent) {
    return arccosine(2 * power(1 - uniform, exponent) - 1) / HALF_TURN;
}

/* Evenly in a star with a tip at (0, -1), and its inner corners at the radius `waist`. */
LANEWISE Spot point_in_star(float tips, float waist, uint32_t *dice) {
    const float around = tips * next_uniform(dice);
    const float tip = whole_part(around);
    const float along = 2 * (around - tip);
    const float inward = modulo(along, 1);
    const Spot corner = polar(waist, (along < 1 ? -HALF_TURN : HALF_TURN) / tips);
    return product(at(mixed(1, corner.x, inward), inward * corner.y),
                   polar(sqrtf(next_uniform(dice)), TURN * (tip / tips - 0.25F)));
}

/* What nBlur fills. Its corners are on the unit circle. */
typedef struct StripedPolygon {
    float sides;
    float stripes;      /* to a side; where negative, the gaps between them are filled instead */
    float stripe_width; /* from 0 to 2; at 1 they are as wide as their gaps */
    float hole;
    float highlight; /* how much the middles of the sides are favored */
    bool is_round;   /* it reaches out to the circle */
    bool by_area;    /* rather than by radius */
    bool is_even;    /* neither the hole's points nor `highlight` add to any part */
} StripedPolygon;

LANEWISE float polygon_half_width(float sides) {
    const float across = modulo(sides, 4) == 0 ? sides / 2 - 1 : whole_part(sides / 2);
    return sine(HALF_TURN * across / sides);
}

/* Moves a place along a side, from 0 to 1, onto a stripe. */
LANEWISE float onto_stripe(StripedPolygon polygon, float along) {
    const float bands = 2 * fabsf(polygon.stripes);
    const float band = nearest_whole(along * bands);
    const float off = along * bands - band;
    const bool is_gap = modulo(band, 2) == (polygon.stripes < 0 ? 0.0F : 1.0F);
    const float hop = is_gap ? sign_of(off) : 0;
    const float inside = 2 * off - hop; // from -1 to 1 across a stripe as wide as its gap
    const float width = polygon.stripes < 0 ? 2 - polygon.stripe_width : polygon.stripe_width;
    const float folded = sign_of(inside) * (fabsf(inside) - width) * width / (1 - width);
    const float narrowed = fabsf(inside) > width ? folded : inside;
    return bands > 0 ? (band + hop + (width < 1 ? narrowed : inside * width) / 2) / bands : along;
}

LANEWISE float side_distance(float sides, float along) {
    return cosine(HALF_TURN / sides) / cosine(TURN * (along - 0.5F) / sides);
}

/* A direction is kept by the chance that a point in it lies inside, so this one loops. */
LANEWISE float even_place_on_side(StripedPolygon polygon, uint32_t *dice) {
    const int most_tries = 32;
    float along = 0;
    for (int tries = 0; tries < most_tries; tries++) {
        along = onto_stripe(polygon, next_uniform(dice));
        const float reach = side_distance(polygon.sides, along);
        if (next_uniform(dice) < (polygon.by_area ? reach * reach : reach)) {
            break;
        }
    }
    return along;
}

LANEWISE float highlighted_place_on_side(StripedPolygon polygon, uint32_t *dice) {
    const float slope = (polygon.stripes < 0 ? 7.5F : 13) * polygon.highlight / power(polygon.sides, 1.3F);
    return onto_stripe(polygon, 0.5F + arctangent(slope * next_centered(dice), 1) / arctangent(slope, 2) / 2);
}

LANEWISE Spot point_in_polygon(StripedPolygon polygon, uint32_t *dice) {
    const float along =
        polygon.is_even ? even_place_on_side(polygon, dice) : highlighted_place_on_side(polygon, dice);
    const float edge = side_distance(polygon.sides, along);
    const float outer = polygon.is_round ? 1 : edge;
    const float inner = edge * at_most(polygon.hole, polygon.is_even ? 0.95F : 1);
    const float first = next_uniform(dice);
    const float second = next_uniform(dice);
    float radius = outer * (polygon.by_area ? sqrtf(first) : first);
    if (polygon.is_even) {
        radius =
            polygon.by_area ? sqrtf(mixed(inner * inner, outer * outer, first)) : mixed(inner, outer, first);
    } else if (radius < inner) {
        radius = mixed(inner, outer, polygon.by_area ? sqrtf(second) : second);
    }
    const float side = whole_below(polygon.sides * next_uniform(dice));
    return polar(radius, TURN * (0.25F - (side + along - 0.5F) / polygon.sides));
}

/* How far the falloffs scatter a point at this distance from their center. */
LANEWISE float falloff_amount(float distance, float inverts, float least, float strength) {
    return at_least(0.04F * strength * (chosen(inverts == 0, distance, at_least(1 - distance, 0)) - least),
                    0);
}

/* The step is in radius, longitude and latitude. */
LANEWISE Spot3 stepped_on_sphere(Spot3 p, float radius, Spot3 step) {
    const float latitude = arctangent(p.z, sqrtf(at_least(radius * radius - p.z * p.z, 0)));
    return on_sphere(radius + step.x, arctangent(p.y, p.x) + step.y, latitude + step.z);
}

/* What the falloffs call Gaussian. */
LANEWISE Spot3 falloff_burst(Spot3 factors, Spot3 luck, float amount) {
    const Spot3 step = on_sphere(amount * luck.x, HALF_TURN * amount * luck.z, TURN * amount * luck.y);
    return (Spot3){factors.x * step.x, factors.y * step.y, factors.z * step.z};
}

LANEWISE float falloff_box(float x, float luck, float factor, float amount, float weight, float exponent) {
    const float size = at_most(amount, 0.9F) + 0.1F;
    const float raised = power(fabsf(luck) + TINY, exponent) *
                         chosen(modulo(per_point(exponent, luck), 2) == 0, 1, sign_of(luck));
    return weight * mixed(x, whole_below(x / size) + size * luck, factor * amount) +
           factor * amount * raised / size;
}

LANEWISE float falloff_log(float x) {
    const float mapped = ((float)M_E + 1 + logarithm(x)) / 4;
    return chosen(x > 0, mapped, 0);
}

LANEWISE float falloff_jump(float factor, float luck, float reach) {
    return falloff_log(factor) * reach * sign_of(luck) * (1 + logarithm(1 + fabsf(luck))) / (float)M_E;
}

/* Past 1 it starts again, and at 0 it turns back. */
LANEWISE float shifted_color(float color, float shift) {
    const float shifted = modulo(fabsf(color + shift), 1);
    return chosen(shift == 0, color, shifted);
}
