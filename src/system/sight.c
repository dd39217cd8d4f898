#include "system/sight.h"

#include "system/spin.h"

enum { SHIFT = SPACE_DIMENSIONS };

/* At a `depth_cue` of 1, the log of the factor on density for each radius toward the viewer. */
static const double FULL_CUE = 3;

/* The longer side of a figure in the plane is about this many times the radius of a solid that looks as
 * large. */
static const double SIDE_IN_RADII = 1.7;

Vec2 sight_angles(const System *system, const SystemDrawing *drawing, double time) {
    if (!system->solid) {
        return (Vec2){0, 0};
    }
    return vec_scale(vec_add(track_point(drawing->view, time), (Vec2){solid_spin_at(system, time), 0}),
                     radians(1));
}

static bool view_turns(const Track *angles) {
    return angles->kind != TRACK_LIST || angles->parts[0].kind != TRACK_VALUE ||
           angles->parts[1].kind != TRACK_VALUE;
}

/* The view goes round its center, and the spin round its pivot. */
static Sight sight_of_solid(const System *system, const SystemDrawing *drawing) {
    const Solid *solid = system->solid;
    const Vec2 angles = sight_angles(system, drawing, drawing->time);
    const SpaceMap camera =
        solid_view(solid, vec_scale(track_point(drawing->view, drawing->time), radians(1)));
    double pivot[3];
    solid_pivot_at(system, drawing->time, pivot);
    const SpaceMap spin =
        space_map_about(space_view((Vec2){radians(solid_spin_at(system, drawing->time)), 0}), pivot);
    Sight sight = {angles, space_map_compose(&camera, &spin)};
    sight.bounds = solid_bounds(solid, &sight.view);
    sight.frame = sight.bounds;
    const bool spins = solid_spins(system);
    if (view_turns(drawing->view)) {
        const Vec2 center = {solid->center[0], solid->center[1]};
        sight.frame =
            box_grow((Box){center, center}, spins ? solid_swept_radius(solid, pivot) : solid->radius);
    } else if (spins) {
        sight.frame = solid_swept_bounds(solid, pivot, &camera);
    }
    sight.depth_cue = drawing->depth_cue ? clamp(track_number(drawing->depth_cue, drawing->time), 0, 1)
                                         : spins * USUAL_DEPTH_CUE;
    return sight;
}

Sight sight_of(const System *system, const Figure *figure, const SystemDrawing *drawing) {
    if (system->solid) {
        return sight_of_solid(system, drawing);
    }
    return (Sight){{0, 0}, space_view((Vec2){0, 0}), figure->extent.bounds, figure->extent.bounds};
}

SpaceEnd space_end_of(const System *system, const Figure *figure) {
    const Solid *solid = system->solid;
    if (solid) {
        return (SpaceEnd){figure->ifs,
                          solid->maps,
                          {solid->mean[0], solid->mean[1], solid->mean[2]},
                          solid->radius > 1e-100 ? solid->radius : 1};
    }
    const Box bounds = figure->extent.bounds;
    Vec2 mean;
    if (!ifs_mean(figure->ifs, &mean) || !box_overlaps(bounds, (Box){mean, mean})) {
        mean = box_center(bounds);
    }
    const double side = box_longer_side(bounds);
    return (SpaceEnd){figure->ifs, NULL, {mean.x, mean.y, 0}, side > 1e-100 ? side / SIDE_IN_RADII : 1};
}

SpaceMap sight_to_pixels(const Sight *sight, const SpaceEnd *end, Affine to_pixels) {
    const SpaceMap flat = space_map_of_pair(to_pixels, (Affine){FULL_CUE * sight->depth_cue / end->radius});
    SpaceMap map = space_map_compose(&flat, &sight->view);
    double *depth = map.rows[PROJECTION_DEPTH];
    depth[SHIFT] = -(depth[0] * end->origin[0] + depth[1] * end->origin[1] + depth[2] * end->origin[2]);
    return map;
}
