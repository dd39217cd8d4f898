/* One orbit is sampled once. Pieces of about equal weight then each carry a slice of it to the screen, which
 * stratifies the outer maps and keeps the writes close together. */
#include "raster/orbit.h"

#include "raster/fast_math.h"

#include <stdlib.h>

enum {
    ORBIT_POINTS = 1 << 15,
    SETTLING_STEPS = 512,
    SLICE = 2048,
    LONGEST_WORD = 256,
    SHIFT = SPACE_DIMENSIONS
};

static const double POINTS_PER_PIXEL = 10;

typedef struct Walk {
    Density *density;
    const Projection *projection;
    const RasterEffort *effort;
    double total_points;
    bool shades_depth;
    float coordinates[SPACE_DIMENSIONS][ORBIT_POINTS];
    float shades[ORBIT_POINTS];
    float x[SLICE], y[SLICE], weight[SLICE];
} Walk;

typedef struct Branch {
    double rows[PROJECTION_DEPTH + 1][SPACE_DIMENSIONS + 1];
    double weight, shade, retention;
    uint64_t address;
    int outermost;
    int length;
} Branch;

static void sample_orbit(Walk *walk) {
    const Ifs ifs = walk->projection->ifs;
    Random random = {walk->effort->seed};
    double point[SPACE_DIMENSIONS] = {0};
    double shade = 0;
    for (int i = -SETTLING_STEPS; i < ORBIT_POINTS; i++) {
        const size_t chosen = ifs_choose(ifs, random_unit(&random));
        space_map_apply(&walk->projection->maps[chosen], point);
        shade = lerp(ifs.maps[chosen].shade, shade, ifs_shade_retention(ifs.maps[chosen].affine));
        for (int axis = 0; axis < SPACE_DIMENSIONS; axis++) {
            walk->coordinates[axis][max_int(i, 0)] = (float)point[axis];
        }
        walk->shades[max_int(i, 0)] = (float)shade;
    }
}

static void project(const Walk *walk, const double row[SPACE_DIMENSIONS + 1], Points slice, size_t first,
                    float *restrict out) {
    for (size_t i = 0; i < slice.count; i++) {
        out[i] = (float)row[SHIFT];
    }
    for (int axis = 0; axis < SPACE_DIMENSIONS; axis++) {
        const float factor = (float)row[axis];
        for (size_t i = 0; i < slice.count && factor != 0; i++) {
            out[i] += factor * walk->coordinates[axis][first + i];
        }
    }
}

/* (1 + x / 16)^16 stands in for the exponential, as it vectorizes. */
static void weigh_by_depth(Points slice) {
    for (size_t i = 0; i < slice.count; i++) {
        float factor = at_most(at_least(1 + slice.weight[i] / 16, 0.5F), 1.5F);
        factor *= factor;
        factor *= factor;
        factor *= factor;
        slice.weight[i] = factor * factor;
    }
}

static void draw_branch(Walk *walk, const Branch *branch) {
    const double wanted = ceil(branch->weight * walk->total_points / POINT_LANES) * POINT_LANES;
    const size_t count = (size_t)clamp(wanted, 4 * POINT_LANES, SLICE);
    Random random = {branch->address};
    const size_t first = random_below(&random, ORBIT_POINTS - SLICE);
    const Points slice = {walk->x, walk->y, walk->weight, walk->shades + first, count};
    project(walk, branch->rows[0], slice, first, walk->x);
    project(walk, branch->rows[1], slice, first, walk->y);
    if (walk->shades_depth) {
        project(walk, branch->rows[PROJECTION_DEPTH], slice, first, walk->weight);
        weigh_by_depth(slice);
    }
    SplatParameters how = density_splat_parameters(walk->density, density_to_cells(AFFINE_IDENTITY));
    how.weight = (float)(branch->weight / (double)count);
    splat_set_color(&how, walk->projection->coloring, branch->shade, branch->retention, branch->outermost);
    kernels_for(walk->effort->cpu)
        ->splat(slice, &how, walk->projection->coloring.colors, walk->density->grid);
}

static Branch extend(const Branch *parent, const Projection *projection, size_t index) {
    const IfsMap *map = &projection->ifs.maps[index];
    Branch child = {.weight = parent->weight * map->weight,
                    .retention = parent->retention * ifs_shade_retention(map->affine),
                    .address = random_stream(parent->address, index).state,
                    .outermost = parent->length ? parent->outermost : (int)index,
                    .length = parent->length + 1};
    child.shade = parent->shade + (parent->retention - child.retention) * map->shade;
    for (int row = 0; row <= PROJECTION_DEPTH; row++) {
        child.rows[row][SHIFT] = parent->rows[row][SHIFT];
        for (int column = 0; column <= SHIFT; column++) {
            for (int k = 0; k < SPACE_DIMENSIONS; k++) {
                child.rows[row][column] += parent->rows[row][k] * projection->maps[index].rows[k][column];
            }
        }
    }
    return child;
}

static void descend(Walk *walk, const Branch *parent) {
    for (size_t index = 0; index < walk->projection->ifs.count && !effort_stopped(walk->effort); index++) {
        const Branch child = extend(parent, walk->projection, index);
        if (child.weight * walk->total_points > SLICE && child.length < LONGEST_WORD) {
            descend(walk, &child);
        } else if (child.weight > 1e-12) {
            draw_branch(walk, &child);
        }
    }
}

bool orbit_gather(Density *density, const Projection *projection, const RasterEffort *effort) {
    Walk *walk = malloc(sizeof *walk);
    if (!walk) {
        return false;
    }
    const Box window = density_window(density);
    const Vec2 shown = box_size(box_intersect(projection->shown, window));
    walk->density = density;
    walk->projection = projection;
    walk->effort = effort;
    const double *depth = projection->to_pixels.rows[PROJECTION_DEPTH];
    walk->shades_depth = depth[0] != 0 || depth[1] != 0 || depth[2] != 0;
    walk->total_points =
        POINTS_PER_PIXEL * effort->quality * larger(larger(shown.x, 0) * shown.y, ORBIT_POINTS);
    for (size_t i = 0; i < SLICE; i++) {
        walk->weight[i] = 1;
    }
    sample_orbit(walk);
    Branch root = {.weight = 1, .retention = 1, .address = effort->seed};
    for (int column = 0; column <= SHIFT; column++) {
        root.rows[0][column] = projection->to_pixels.rows[0][column];
        root.rows[1][column] = projection->to_pixels.rows[1][column];
        root.rows[PROJECTION_DEPTH][column] = depth[column];
    }
    density_touch(density, window);
    descend(walk, &root);
    free(walk);
    return true;
}

bool orbit_gather_ifs(Density *density, const Attractor *attractor, const RasterEffort *effort) {
    const Affine nothing = {0};
    SpaceMap *maps = malloc(sizeof *maps * attractor->ifs.count);
    if (!maps) {
        return false;
    }
    for (size_t i = 0; i < attractor->ifs.count; i++) {
        maps[i] = space_map_of_pair(attractor->ifs.maps[i].affine, nothing);
    }
    const Projection projection = {attractor->ifs, maps, space_map_of_pair(attractor->to_pixels, nothing),
                                   box_transform(attractor->extent.bounds, attractor->to_pixels),
                                   attractor->coloring};
    const bool gathered = orbit_gather(density, &projection, effort);
    free(maps);
    return gathered;
}
