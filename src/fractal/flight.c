#include "fractal/flight.h"

enum { FLIGHT_SAMPLES = 12, DIRECTIONS = 16, GENERATIONS = 40 };

Affine affine_flight(Affine m, Vec2 center, double share) {
    const Affine linear = {m.a, m.b, m.c, m.d, 0, 0};
    const bool reflection = fabs(m.a + m.d) + fabs(m.c - m.b) < 0.3 * affine_norm(m);
    const double turn = reflection ? 0 : atan2(m.c - m.b, m.a + m.d);
    const Affine stretch =
        affine_lerp(AFFINE_IDENTITY, affine_compose(affine_rotation(-turn), linear), share);
    const Affine about_center = affine_compose(affine_compose(affine_rotation(turn * share), stretch),
                                               affine_translation(vec_scale(center, -1)));
    return affine_compose(affine_translation(vec_lerp(center, affine_apply(m, center), share)), about_center);
}

Box flights_room(Ifs ifs, Box box) {
    Box room = box;
    for (size_t i = 0; i < ifs.count; i++) {
        for (int sample = 1; sample <= FLIGHT_SAMPLES; sample++) {
            const Box moved = box_transform(
                box, affine_flight(ifs.maps[i].affine, box_center(box), (double)sample / FLIGHT_SAMPLES));
            room = box_include(box_include(room, moved.min), moved.max);
        }
    }
    return room;
}

/* A hull is kept as its farthest point in each of a few directions. */
static void copy_hull(Ifs ifs, Vec2 hull[DIRECTIONS]) {
    Vec2 next[DIRECTIONS];
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const Vec2 outward = vec_polar(1, 2 * PI * direction / DIRECTIONS);
        next[direction] = affine_apply(ifs.maps[0].affine, hull[0]);
        for (size_t i = 0; i < ifs.count * DIRECTIONS; i++) {
            const Vec2 moved = affine_apply(ifs.maps[i / DIRECTIONS].affine, hull[i % DIRECTIONS]);
            next[direction] =
                vec_dot(moved, outward) > vec_dot(next[direction], outward) ? moved : next[direction];
        }
    }
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        hull[direction] = next[direction];
    }
}

Box generations_room(Ifs ifs, Box box) {
    Vec2 hull[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
        hull[i] = (Vec2){i & 1 ? box.max.x : box.min.x, i & 2 ? box.max.y : box.min.y};
    }
    Box room = flights_room(ifs, box);
    for (int generation = 0; generation < GENERATIONS; generation++) {
        copy_hull(ifs, hull);
        const Box reach = box_of_points(hull, DIRECTIONS);
        room = box_include(box_include(room, reach.min), reach.max);
    }
    return box_intersect(room, box_grow(box, 1.5 * box_longer_side(box)));
}
