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
    return true;
}

SpaceMap solid_view(const Solid *solid, Vec2 angles) {
    const Vec2 yaw = vec_polar(1, angles.x);
    const Vec2 pitch = vec_polar(1, angles.y);
    SpaceMap view = {{{yaw.x, 0, yaw.y}, {pitch.y * yaw.y, pitch.x, -pitch.y * yaw.x}}};
    for (int row = 0; row < 2; row++) {
        view.rows[row][SHIFT] = solid->center[row];
        for (int axis = 0; axis < 3; axis++) {
            view.rows[row][SHIFT] -= view.rows[row][axis] * solid->center[axis];
        }
    }
    return view;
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
