#include "fit/cover_copy.h"

enum { SERIES_TERMS = 40 };

Vec2 cover_direction(double angle) {
    Vec2 sum = {1, 0};
    for (int term = SERIES_TERMS; term > 0; term--) {
        sum = vec_add((Vec2){1, 0}, cover_turned(sum, (Vec2){0, angle / term}));
    }
    return sum;
}

CoverGroup cover_group(int turns, bool mirrored, Vec2 axis) {
    CoverGroup group = {turns, mirrored, axis};
    for (int i = 0; i < turns; i++) {
        group.half_turns[i] = 2 * i == turns ? (Vec2){0, 1} : cover_direction(PI * i / turns);
        group.half_turns[turns + i] = vec_scale(group.half_turns[i], -1);
    }
    return group;
}

Vec2 cover_group_apply(const CoverGroup *group, int element, Vec2 p) {
    if (element >= group->turns) {
        p = cover_turned(cover_conjugate(p), cover_turned(group->axis, group->axis));
        element -= group->turns;
    }
    return cover_turned(p, group->half_turns[2 * element]);
}

int cover_twin_count(const CoverGroup *group, const CoverCopy *copy) {
    if (copy->site == COVER_AT_CENTER) {
        return 1;
    }
    return copy->site == COVER_ON_AXIS ? group->turns : cover_group_order(group);
}

/* The twin of w under g is g w g^-1, which is not mirrored even where g is. */
Affine cover_twin_map(const CoverGroup *group, const CoverCopy *copy, int twin) {
    const Vec2 center = cover_group_apply(group, twin, copy->center);
    const Vec2 x =
        vec_scale(twin < group->turns ? copy->direction : cover_conjugate(copy->direction), copy->scale);
    return (Affine){x.x, -x.y * copy->stretch, x.y, x.x * copy->stretch, center.x, center.y};
}

size_t cover_map_count(const CoverGroup *group, CoverCopies copies) {
    size_t count = 0;
    for (size_t i = 0; i < copies.count; i++) {
        count += (size_t)cover_twin_count(group, &copies.items[i]);
    }
    return count;
}

static Vec2 nearest_half_turn(const CoverGroup *group, Vec2 p) {
    Vec2 nearest = group->half_turns[0];
    for (int i = 1; i < 2 * group->turns; i++) {
        nearest = vec_dot(group->half_turns[i], p) > vec_dot(nearest, p) ? group->half_turns[i] : nearest;
    }
    return nearest;
}

void cover_snap(const CoverGroup *group, CoverCopy *copy) {
    if (copy->site == COVER_ANYWHERE) {
        return;
    }
    if (group->mirrored) {
        copy->direction = nearest_half_turn(group, copy->direction);
    }
    if (copy->site == COVER_AT_CENTER) {
        copy->center = (Vec2){0, 0};
    } else {
        const Vec2 from_axis = cover_turned(copy->center, cover_conjugate(group->axis));
        const Vec2 line = cover_turned(nearest_half_turn(group, from_axis), group->axis);
        copy->center = vec_scale(line, vec_dot(line, copy->center));
    }
}
