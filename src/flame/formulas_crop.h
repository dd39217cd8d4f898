/* The parts of fractal/variations_crop.inc. */
#pragma once

#include "flame/formulas_space.h"

/* What lies past either end comes back inside it, by `inset` times half the length. */
LANEWISE float cropped_between(float x, float end, float other_end, float inset) {
    const float low = at_most(end, other_end);
    const float high = at_least(end, other_end);
    const float not_above = x < low ? mixed(low, high, inset / 2) : x;
    return x > high ? mixed(high, low, inset / 2) : not_above;
}

/* In a polygon with a side that faces left: 0 at the middle of a side, and a half at a corner. */
LANEWISE float off_side_middle(float angle, float sides) {
    const float place = (angle + HALF_TURN) * sides / TURN;
    return fabsf(place - nearest_whole(place));
}

/* The middles of its sides are on the unit circle. */
typedef struct RoundedPolygon {
    float sides;
    float rounding, rounding_power;
    float distortion; /* a power of the radius: 0 gives the circle */
} RoundedPolygon;

LANEWISE float polygon_reach(RoundedPolygon polygon, float off_middle) {
    const float side = TURN / polygon.sides;
    const float at_corner = 2 * polygon.rounding / (polygon.sides * sine(side / 2));
    const float rounding = at_corner * power(2 * off_middle + TINY, polygon.rounding_power);
    return power(fabsf(mixed(1 / cosine(off_middle * side), 1, rounding)), polygon.distortion);
}

typedef struct CropShape {
    RoundedPolygon polygon;
    float radius;
    float rotation; /* of what is cropped, in sides */
    float mode;     /* for what is cropped: -1 only turns it, 0 sends it to the origin, 1 to the edge */
} CropShape;

typedef struct Cropping {
    float beyond; /* positive outside the shape */
    Spot3 moved;  /* where the point goes if it is cropped */
} Cropping;

LANEWISE Cropping polygon_cropping(Spot3 p, CropShape shape, float fuzz, float inset) {
    const float angle = arctangent(p.y, p.x);
    const float radius = length_of(p.x, p.y);
    const float reach = polygon_reach(shape.polygon, off_side_middle(angle, shape.polygon.sides));
    const Spot moved = polar(shape.mode < 0 ? radius : reach * (shape.radius + fuzz + inset),
                             angle + TURN * shape.rotation / shape.polygon.sides);
    return (Cropping){radius - reach * (shape.radius + fuzz),
                      either(shape.mode == 0, (Spot3){0, 0, 0}, (Spot3){moved.x, moved.y, p.z})};
}

/* The sector from the x axis through this many half turns. The sign of `coin` picks an edge. */
LANEWISE Cropping sector_cropping(Spot3 p, float half_turns, float fuzz, float inset, float coin) {
    const float turns = modulo(arctangent(p.y, p.x) / TURN + 1 + fuzz, 1);
    const Spot moved =
        polar(length_of(p.x, p.y), HALF_TURN * (coin < 0 ? -inset - fuzz : half_turns + inset + fuzz));
    return (Cropping){2 * turns - half_turns, {moved.x, moved.y, p.z}};
}
