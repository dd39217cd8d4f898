#include "fractal/space.h"

#include "base/random.h"

enum { SHIFT = SPACE_DIMENSIONS, SETTLING_STEPS = 1000, LONG_RUN = 48 };
static const double FARTHEST = 1e18;

SpaceMap space_map_of_pair(Affine p, Affine q) {
    return (SpaceMap){
        {{p.a, p.b, 0, 0, p.e}, {p.c, p.d, 0, 0, p.f}, {0, 0, q.a, q.b, q.e}, {0, 0, q.c, q.d, q.f}}};
}

void space_map_apply(const SpaceMap *map, double point[SPACE_DIMENSIONS]) {
    double moved[SPACE_DIMENSIONS];
    for (int row = 0; row < SPACE_DIMENSIONS; row++) {
        moved[row] = map->rows[row][SHIFT];
        for (int column = 0; column < SPACE_DIMENSIONS; column++) {
            moved[row] += map->rows[row][column] * point[column];
        }
    }
    for (int row = 0; row < SPACE_DIMENSIONS; row++) {
        point[row] = clamp(moved[row], -FARTHEST, FARTHEST);
    }
}

SpaceMap space_map_compose(const SpaceMap *outer, const SpaceMap *inner) {
    SpaceMap product = {0};
    for (int row = 0; row < SPACE_DIMENSIONS; row++) {
        product.rows[row][SHIFT] = outer->rows[row][SHIFT];
        for (int k = 0; k < SPACE_DIMENSIONS; k++) {
            for (int column = 0; column <= SHIFT; column++) {
                product.rows[row][column] += outer->rows[row][k] * inner->rows[k][column];
            }
        }
    }
    return product;
}

SpaceMap space_map_about(SpaceMap map, const double point[3]) {
    for (int row = 0; row < 3; row++) {
        map.rows[row][SHIFT] = point[row];
        for (int axis = 0; axis < 3; axis++) {
            map.rows[row][SHIFT] -= map.rows[row][axis] * point[axis];
        }
    }
    return map;
}

SpaceMap space_view(Vec2 angles) {
    const Vec2 yaw = vec_polar(1, angles.x);
    const Vec2 pitch = vec_polar(1, angles.y);
    return (SpaceMap){{{yaw.x, 0, yaw.y},
                       {pitch.y * yaw.y, pitch.x, -pitch.y * yaw.x},
                       {-pitch.x * yaw.y, pitch.y, pitch.x * yaw.x}}};
}

SpaceMap space_map_of_numbers(const double numbers[SOLID_NUMBERS]) {
    const double *n = numbers;
    return (SpaceMap){
        {{n[0], n[1], n[2], 0, n[9]}, {n[3], n[4], n[5], 0, n[10]}, {n[6], n[7], n[8], 0, n[11]}}};
}

void space_map_numbers(const SpaceMap *map, double numbers[SOLID_NUMBERS]) {
    for (int i = 0; i < SOLID_NUMBERS; i++) {
        numbers[i] = i < 9 ? map->rows[i / 3][i % 3] : map->rows[i - 9][SHIFT];
    }
}

static Vec3 column_of(const SpaceMap *map, int column) {
    return (Vec3){map->rows[0][column], map->rows[1][column], map->rows[2][column]};
}

Affine3 space_map_affine3(const SpaceMap *map) {
    return (Affine3){column_of(map, 0), column_of(map, 1), column_of(map, 2), column_of(map, SHIFT)};
}

SpaceMap space_map_of_affine3(Affine3 m) {
    return (SpaceMap){{{m.x.x, m.y.x, m.z.x, 0, m.shift.x},
                       {m.x.y, m.y.y, m.z.y, 0, m.shift.y},
                       {m.x.z, m.y.z, m.z.z, 0, m.shift.z}}};
}

Affine space_map_plane_part(const SpaceMap *map) {
    return (Affine){map->rows[0][0], map->rows[0][1],     map->rows[1][0],
                    map->rows[1][1], map->rows[0][SHIFT], map->rows[1][SHIFT]};
}

/* Whether two orbits that take the same maps come together. */
static bool contracts(const Solid *solid, Ifs ifs) {
    Random random = {1};
    double apart[SPACE_DIMENSIONS] = {0.5, 0.6, 0.62};
    double growth = 0;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        SpaceMap linear = solid->maps[ifs_choose(ifs, random_unit(&random))];
        for (int row = 0; row < 3; row++) {
            linear.rows[row][SHIFT] = 1e-9 * (row + 1); // so that a flat map does not end the test
        }
        space_map_apply(&linear, apart);
        const double length = larger(hypot(hypot(apart[0], apart[1]), apart[2]), 1e-300);
        growth += log(length);
        for (int axis = 0; axis < 3; axis++) {
            apart[axis] /= length;
        }
    }
    return growth / SOLID_SAMPLES < -1e-3;
}

/* Now and then one map is repeated, which reaches the tips that chance seldom does. */
static void take_samples(Solid *solid, Ifs ifs) {
    Random random = {2};
    double point[SPACE_DIMENSIONS] = {0};
    size_t map = 0;
    for (int i = -SETTLING_STEPS; i < SOLID_SAMPLES; i++) {
        const bool repeats = i > 0 && i % (8 * LONG_RUN) < LONG_RUN && affine_norm(ifs.maps[map].affine) < 1;
        map = repeats ? map : ifs_choose(ifs, random_unit(&random));
        space_map_apply(&solid->maps[map], point);
        for (int axis = 0; axis < 3; axis++) {
            solid->samples[max_int(i, 0)][axis] = (float)point[axis];
        }
    }
}

static double distance_between(const double p[3], const double q[3]) {
    return hypot(hypot(p[0] - q[0], p[1] - q[1]), p[2] - q[2]);
}

/* Where repeating the map leads from the solid's center. False if that is outside its ball. */
static bool settle(const Solid *solid, const SpaceMap *map, double point[3]) {
    double moving[SPACE_DIMENSIONS] = {solid->center[0], solid->center[1], solid->center[2]};
    for (int i = 0; i < SETTLING_STEPS; i++) {
        space_map_apply(map, moving);
    }
    const bool within = distance_between(moving, solid->center) <= 1.1 * solid->radius;
    for (int axis = 0; axis < 3; axis++) {
        point[axis] = within ? moving[axis] : solid->center[axis];
    }
    return within;
}

static void find_mean(Solid *solid, Ifs ifs) {
    SpaceMap average = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column <= SHIFT; column++) {
                average.rows[row][column] += ifs.maps[i].weight * solid->maps[i].rows[row][column];
            }
        }
    }
    settle(solid, &average, solid->mean);
}

/* Whether it keeps heights, and all but nothing of the other two directions. */
static bool makes_stem(const SpaceMap *map) {
    double across = 0;
    for (int row = 0; row < 3; row++) {
        across += fabs(map->rows[row][0]) + fabs(map->rows[row][2]);
    }
    return across < 0.3 * fabs(map->rows[1][1]);
}

static void find_foot(Solid *solid, Ifs ifs) {
    const SpaceMap front = space_view((Vec2){0, 0});
    const Box bounds = solid_bounds(solid, &front);
    const double low = lerp(bounds.min.y, bounds.max.y, 0.02);
    for (size_t i = 0; i < ifs.count && !solid->has_stem; i++) {
        solid->has_stem = ifs.maps[i].weight > 0 && makes_stem(&solid->maps[i]) &&
                          settle(solid, &solid->maps[i], solid->foot) && solid->foot[1] <= low;
    }
    if (solid->has_stem) {
        return;
    }
    Box sole = BOX_EMPTY;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        const float *p = solid->samples[i];
        sole = p[1] <= low ? box_include(sole, (Vec2){p[0], p[2]}) : sole;
    }
    solid->foot[0] = box_center(sole).x;
    solid->foot[1] = bounds.min.y;
    solid->foot[2] = box_center(sole).y;
}

bool solid_measure(Solid *solid, Ifs ifs) {
    if (!contracts(solid, ifs)) {
        return false;
    }
    take_samples(solid, ifs);
    for (int axis = 0; axis < 3; axis++) {
        SpaceMap along = {0};
        along.rows[0][axis] = 1;
        solid->center[axis] = box_center(solid_bounds(solid, &along)).x;
    }
    solid->radius = 0;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        const float *p = solid->samples[i];
        solid->radius =
            larger(hypot(hypot(p[0] - solid->center[0], p[1] - solid->center[1]), p[2] - solid->center[2]),
                   solid->radius);
    }
    solid->has_stem = false;
    find_mean(solid, ifs);
    find_foot(solid, ifs);
    return true;
}

SpaceMap solid_view(const Solid *solid, Vec2 angles) {
    return space_map_about(space_view(angles), solid->center);
}

Box solid_bounds(const Solid *solid, const SpaceMap *view) {
    const double *x = view->rows[0];
    const double *y = view->rows[1];
    Box bounds = BOX_EMPTY;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        const float *p = solid->samples[i];
        bounds = box_include(bounds, (Vec2){x[0] * p[0] + x[1] * p[1] + x[2] * p[2] + x[SHIFT],
                                            y[0] * p[0] + y[1] * p[1] + y[2] * p[2] + y[SHIFT]});
    }
    return bounds;
}

/* Each point sweeps a level circle, which the view makes an ellipse. */
Box solid_swept_bounds(const Solid *solid, const double pivot[3], const SpaceMap *view) {
    const Vec2 axes = {hypot(view->rows[0][0], view->rows[0][2]), hypot(view->rows[1][0], view->rows[1][2])};
    Box bounds = BOX_EMPTY;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        const float *p = solid->samples[i];
        const Vec2 center = space_project(view, (double[]){pivot[0], p[1], pivot[2]});
        const Vec2 reach = vec_scale(axes, vec_length((Vec2){p[0] - pivot[0], p[2] - pivot[2]}));
        bounds = box_union(bounds, (Box){vec_sub(center, reach), vec_add(center, reach)});
    }
    return bounds;
}

double solid_swept_radius(const Solid *solid, const double pivot[3]) {
    const double off_center = vec_length((Vec2){solid->center[0] - pivot[0], solid->center[2] - pivot[2]});
    double radius = 0;
    for (int i = 0; i < SOLID_SAMPLES; i++) {
        const float *p = solid->samples[i];
        const double across = off_center + vec_length((Vec2){p[0] - pivot[0], p[2] - pivot[2]});
        radius = larger(vec_length((Vec2){across, p[1] - solid->center[1]}), radius);
    }
    return radius;
}
