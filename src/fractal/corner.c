#include "fractal/corner.h"

#include "fractal/game.h"
#include "fractal/joining.h"
#include "fractal/plane_algebra.h"

#include <stdlib.h>

enum { SETTLING_STEPS = 128, POINTS = 16384 };

/* The shares of a morph, from its end, between which its velocity is measured. */
static const double NEAR = 1e-6, FAR = 2e-3;

/* A morph lingers at its ends, and this takes that back. */
static const double HASTE = 1.6;

/* The mean of two directions is shorter than either. It is lengthened by at most this factor. */
static const double MOST_GAIN = 1.5;

/* Where the next morph goes back the way that the last came, the mean is next to nothing. The whole then
 * grows through the key, which makes up this share of the speed and keeps every contact and symmetry. */
static const double LEAST_SPEED = 0.7;

/* The sums of a least-squares fit of a velocity field to one piece. */
typedef struct Fit {
    double count;
    Affine places, velocities; /* outer products with the place */
} Fit;

/* The root mean square distance between points of the same address, with the weights of the first. */
static double distance_between(Ifs first, Ifs second) {
    Game game = {.ifs = first};
    Vec2 partner = {0, 0};
    double squares = 0;
    for (int i = -SETTLING_STEPS; i < POINTS; i++) {
        game_step(&game);
        partner = affine_apply(second.maps[game.map].affine, partner);
        const Vec2 apart = vec_sub(partner, game.point);
        squares += i < 0 ? 0 : vec_dot(apart, apart);
    }
    return sqrt(squares / POINTS);
}

static Affine solve_fit(const Fit *fit) {
    if (fit->count == 0) {
        return (Affine){0};
    }
    const Vec2 place = vec_scale(map_shift(fit->places), 1 / fit->count);
    const Vec2 velocity = vec_scale(map_shift(fit->velocities), 1 / fit->count);
    Affine spread = fit->places;
    Affine motion = fit->velocities;
    map_add_outer_product(&spread, vec_scale(place, -fit->count), place);
    map_add_outer_product(&motion, vec_scale(velocity, -fit->count), place);
    // Without this, a flat piece would have no inverse.
    spread = map_add_identity(spread, 1e-3 * map_trace(spread) + 1e-6 * fit->count);
    Affine inverse = {0};
    affine_invert(map_with_shift(spread, (Vec2){0, 0}), &inverse);
    const Affine field = affine_compose(motion, inverse);
    return map_with_shift(field, vec_sub(velocity, affine_apply_linear(field, place)));
}

/* Several maps of a frame may stand for one of the end, and each move in its own way. */
static void fit_pieces(const Morph *morph, End end, Ifs near, Ifs far, Fit *fits) {
    Game game = game_after((Game){.ifs = near}, SETTLING_STEPS);
    for (int i = 0; i < POINTS; i++) {
        const Vec2 before = game.point;
        game_step(&game);
        Fit *fit = &fits[morph_origin(morph, game.map, end)];
        fit->count++;
        map_add_outer_product(&fit->places, game.point, game.point);
        map_add_outer_product(&fit->velocities,
                              vec_sub(affine_apply(far.maps[game.map].affine, before), game.point),
                              game.point);
    }
}

/* `moved` is room for as many maps. */
static double speed_of(Ifs system, const Affine *velocities, Ifs moved) {
    const double glance = 1e-6;
    for (size_t i = 0; i < system.count; i++) {
        moved.maps[i].affine = drifted_map(system.maps[i].affine, velocities[i], glance);
    }
    return distance_between(system, moved) / glance;
}

/* How a side moves at the corner: at what speed, and about in which direction. */
typedef struct Motion {
    double speed;
    Affine direction[IFS_MOST_MAPS];
    Fit fits[IFS_MOST_MAPS];
} Motion;

static bool framed_at(const CornerSide *side, End end, double distance, MorphFrame *frame) {
    const bool made = morph_at(side->morph, side->ends, end == END_TO ? 1 - distance : distance, frame);
    if (made) {
        ifs_conjugate(frame->figure.ifs, affine_fitting(frame->frame, 1));
    }
    return made;
}

static bool measure_motion(const CornerSide *side, End end, Motion *motion) {
    MorphFrame near = {0};
    MorphFrame far = {0};
    const bool made = framed_at(side, end, NEAR, &near) && framed_at(side, end, FAR, &far);
    if (made && near.figure.ifs.count == far.figure.ifs.count) {
        const double time = (FAR - NEAR) * side->duration;
        motion->speed = distance_between(near.figure.ifs, far.figure.ifs) / time;
        fit_pieces(side->morph, end, near.figure.ifs, far.figure.ifs, motion->fits);
        for (size_t i = 0; i < side->ends[end].ifs.count; i++) {
            const double forward = end == END_TO ? -1 : 1;
            motion->direction[i] =
                affine_add_scaled((Affine){0}, solve_fit(&motion->fits[i]), forward / time);
        }
    }
    morph_frame_free(&near);
    morph_frame_free(&far);
    return made;
}

/* Where only one side is symmetric, the corner follows that one, and so stays symmetric too. */
static double say_of(const CornerSide sides[END_COUNT], End end) {
    return (1.0 + morph_is_symmetric(sides[end].morph) - morph_is_symmetric(sides[!end].morph)) / 2;
}

/* Growing about the origin changes the shifts alone. */
static void add_growth(Ifs system, double speed, Ifs room, Affine *velocities) {
    Affine growth[IFS_MOST_MAPS] = {{0}};
    for (size_t i = 0; i < system.count; i++) {
        growth[i] = map_with_shift((Affine){0}, map_shift(system.maps[i].affine));
    }
    const double rate = speed / larger(speed_of(system, growth, room), 1e-3);
    for (size_t i = 0; i < system.count; i++) {
        velocities[i] = affine_add_scaled(velocities[i], growth[i], rate);
    }
}

/* At the lower of the two speeds, so that neither side is led far from its way. */
static bool blend_motions(const CornerSide sides[END_COUNT], const Motion motions[END_COUNT], Ifs system,
                          Ifs room, Affine *velocities) {
    const double wanted = HASTE * smaller(motions[END_FROM].speed, motions[END_TO].speed);
    for (End end = END_FROM; end < END_COUNT; end++) {
        const double own =
            larger(speed_of(system, motions[end].direction, room), motions[end].speed / MOST_GAIN);
        for (size_t i = 0; i < system.count && own > 0; i++) {
            velocities[i] = affine_add_scaled(velocities[i], motions[end].direction[i],
                                              say_of(sides, end) * wanted / own);
        }
    }
    if (!joining_hold(system, velocities)) {
        return false;
    }
    const double found = speed_of(system, velocities, room);
    const double gain = found > 0 ? smaller(wanted / found, MOST_GAIN) : 0;
    for (size_t i = 0; i < system.count; i++) {
        velocities[i] = affine_add_scaled((Affine){0}, velocities[i], gain);
    }
    add_growth(system, sqrt(larger(pow(LEAST_SPEED * wanted, 2) - pow(gain * found, 2), 0)), room,
               velocities);
    return true;
}

bool corner_velocities(const CornerSide sides[END_COUNT], Affine *velocities) {
    const Figure *figure = &sides[END_FROM].ends[END_FROM];
    Motion *motions = calloc(END_COUNT, sizeof *motions);
    Ifs system = {0};
    Ifs room = {0};
    bool made = motions && ifs_copy(&system, figure->ifs) && ifs_copy(&room, figure->ifs);
    for (End end = END_FROM; end < END_COUNT && made; end++) {
        made = measure_motion(&sides[end], end, &motions[end]);
    }
    if (made) {
        ifs_conjugate(system, affine_fitting(figure->extent.bounds, 1));
        made = blend_motions(sides, motions, system, room, velocities);
    }
    free(motions);
    ifs_free(&system);
    ifs_free(&room);
    return made;
}
