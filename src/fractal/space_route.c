#include "fractal/space_route.h"

#include "fractal/space_algebra.h"

#include "fractal/corrections.inc"

#include <stdlib.h>

enum { SHIFT = SPACE_DIMENSIONS, SQUARINGS = 20 };

/* Beside the square of the distance that a piece moves. */
static const double TURNING_EFFORT = 0.25, STRETCHING_EFFORT = 0.7;

/* Of the turns that fit equally well, as for a stem, this picks the least. */
static const double LEANING_TO_REST = 0.02;

/* A correction may stretch a map this far, unless it stretches more already. */
static const double SAFE_NORM = 0.96;

void space_pairing_free(SpacePairing *pairing) {
    free(pairing->pairs);
    free(pairing->corrections.knots);
    *pairing = (SpacePairing){0};
}

bool space_system_create(SpaceSystem *system, size_t count) {
    system->maps = calloc(count, sizeof *system->maps);
    return ifs_create(&system->ifs, count) && system->maps;
}

void space_system_free(SpaceSystem *system) {
    ifs_free(&system->ifs);
    free(system->maps);
    system->maps = NULL;
}

SpacePiece space_piece(const SpaceEnd *end, SpaceAddress address, bool faces_back) {
    SpacePiece piece = {{{{1}, {0, 1}, {0, 0, 1}}}, 1, 0, 1};
    for (int i = 0; i < address.length; i++) {
        const IfsMap *map = &end->ifs.maps[address.maps[i]];
        const double retention = ifs_shade_retention(map->affine);
        const SpaceMap lifted =
            space_map_of_pair(map->affine, (Affine){faces_back && i == 0 ? -retention : retention});
        piece.map = space_map_compose(&piece.map, end->maps ? &end->maps[address.maps[i]] : &lifted);
        piece.weight *= map->weight;
        piece.shade += piece.retention * (1 - retention) * map->shade;
        piece.retention *= retention;
    }
    piece.shade /= 1 - piece.retention;
    double moved[SPACE_DIMENSIONS] = {end->origin[0], end->origin[1], end->origin[2]};
    space_map_apply(&piece.map, moved);
    for (int row = 0; row < 3; row++) {
        piece.map.rows[row][SHIFT] = (moved[row] - end->origin[row]) / end->radius;
    }
    return piece;
}

static SpaceMap rotation_of(const Turn *turn, double share) {
    const Vec2 by = vec_polar(1, turn->angle * share);
    const double *axis = turn->axis;
    SpaceMap rotation = {{{by.x, -by.y * axis[2], by.y * axis[1]},
                          {by.y * axis[2], by.x, -by.y * axis[0]},
                          {-by.y * axis[1], by.y * axis[0], by.x}}};
    for (int i = 0; i < 9; i++) {
        rotation.rows[i / 3][i % 3] += (1 - by.x) * axis[i / 3] * axis[i % 3];
    }
    return rotation;
}

static double sum_of_squares(const SpaceMap *map) {
    double sum = 0;
    for (int i = 0; i < 9; i++) {
        sum += map->rows[i / 3][i % 3] * map->rows[i / 3][i % 3];
    }
    return sum;
}

/* Of a symmetric matrix with no negative eigenvalue: squaring it over and over leaves only that of the
 * largest. */
static void leading_eigenvector(SpaceMap matrix, double vector[SPACE_DIMENSIONS]) {
    for (int pass = 0; pass < SQUARINGS; pass++) {
        const double trace = matrix.rows[0][0] + matrix.rows[1][1] + matrix.rows[2][2] + matrix.rows[3][3];
        for (int i = 0; i < SPACE_DIMENSIONS * SPACE_DIMENSIONS; i++) {
            matrix.rows[i / SPACE_DIMENSIONS][i % SPACE_DIMENSIONS] /= trace;
        }
        matrix = space_map_compose(&matrix, &matrix);
    }
    int best = 0;
    for (int i = 1; i < SPACE_DIMENSIONS; i++) {
        best = matrix.rows[i][i] > matrix.rows[best][best] ? i : best;
    }
    for (int i = 0; i < SPACE_DIMENSIONS; i++) {
        vector[i] = matrix.rows[best][i];
    }
}

/* The rotation that brings `from` nearest to `to`. Its quaternion is the leading eigenvector of Horn's
 * matrix. */
static Turn best_turn(const SpaceMap *from, const SpaceMap *to) {
    const double size = sum_of_squares(from) + sum_of_squares(to) + 1e-12;
    double s[3][3] = {{0}};
    for (int i = 0; i < 27; i++) {
        s[i / 9][i / 3 % 3] += from->rows[i / 9][i % 3] * to->rows[i / 3 % 3][i % 3] / size;
    }
    const SpaceMap horn = {
        {{1 + LEANING_TO_REST + s[0][0] + s[1][1] + s[2][2], s[1][2] - s[2][1], s[2][0] - s[0][2],
          s[0][1] - s[1][0]},
         {s[1][2] - s[2][1], 1 + s[0][0] - s[1][1] - s[2][2], s[0][1] + s[1][0], s[2][0] + s[0][2]},
         {s[2][0] - s[0][2], s[0][1] + s[1][0], 1 - s[0][0] + s[1][1] - s[2][2], s[1][2] + s[2][1]},
         {s[0][1] - s[1][0], s[2][0] + s[0][2], s[1][2] + s[2][1], 1 - s[0][0] - s[1][1] + s[2][2]}}};
    double q[SPACE_DIMENSIONS];
    leading_eigenvector(horn, q);
    const double sine = hypot(hypot(q[1], q[2]), q[3]);
    return sine > 1e-12
               ? (Turn){{q[1] / sine, q[2] / sine, q[3] / sine}, remainder(2 * atan2(sine, q[0]), 2 * PI)}
               : (Turn){0};
}

/* It stretches evenly as it turns evenly, and its center goes straight. */
static SpaceMap map_between(const SpaceMap *from, const SpaceMap *to, const Turn *turn, double progress) {
    const SpaceMap onward = rotation_of(turn, progress);
    const SpaceMap back = rotation_of(turn, progress - 1);
    SpaceMap map = space_map_compose(&onward, from);
    const SpaceMap coming = space_map_compose(&back, to);
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            map.rows[row][column] = lerp(map.rows[row][column], coming.rows[row][column], progress);
        }
        map.rows[row][SHIFT] = lerp(from->rows[row][SHIFT], to->rows[row][SHIFT], progress);
    }
    return map;
}

static double effort_of(const SpaceMap *from, const SpaceMap *to, const Turn *turn) {
    const SpaceMap rotation = rotation_of(turn, 1);
    const SpaceMap turned = space_map_compose(&rotation, from);
    double effort =
        TURNING_EFFORT * turn->angle * turn->angle * sqrt(sum_of_squares(from) * sum_of_squares(to)) / 3;
    for (int row = 0; row < 3; row++) {
        effort += pow(to->rows[row][SHIFT] - from->rows[row][SHIFT], 2);
        for (int column = 0; column < 3; column++) {
            effort += STRETCHING_EFFORT * pow(to->rows[row][column] - turned.rows[row][column], 2);
        }
    }
    return effort;
}

double space_pair_aim(const SpaceEnd ends[END_COUNT], SpacePair *pair) {
    const int faces = ends[END_FROM].maps && ends[END_TO].maps ? 1 : 2;
    double least = INFINITY;
    for (int face = 0; face < faces; face++) {
        const SpacePiece from = space_piece(&ends[END_FROM], pair->pieces[END_FROM], face);
        const SpacePiece to = space_piece(&ends[END_TO], pair->pieces[END_TO], face);
        const Turn turn = best_turn(&from.map, &to.map);
        const double effort = effort_of(&from.map, &to.map, &turn);
        if (effort < least) {
            least = effort;
            pair->faces_back = face;
            pair->turn = turn;
        }
    }
    return least;
}

/* Large pieces hardly change, since a little more would make them sprawl. */
static void swell(SpaceMap *map, double amount) {
    const double factor = 1 + amount * larger(1 - sqrt(sum_of_squares(map) / 2), 0);
    for (int i = 0; i < 9; i++) {
        map->rows[i / 3][i % 3] *= factor;
    }
}

static SpaceMap corrected(const SpaceMap *map, Affine3 correction) {
    const Affine3 plain = space_map_affine3(map);
    const Affine3 reshaped = affine3_compose(affine3_add_identity(correction, 1), plain);
    const double gain = smaller(larger(affine3_norm(plain), SAFE_NORM) / (affine3_norm(reshaped) + 1e-30), 1);
    return space_map_of_affine3(map_with_shift(affine3_compose(reshaped, affine3_scaling(gain)),
                                               vec3_add(plain.shift, correction.shift)));
}

void space_pairing_at(const SpacePairing *pairing, const SpaceEnd ends[END_COUNT], double progress,
                      SpaceSystem system) {
    for (size_t i = 0; i < pairing->count; i++) {
        const SpacePair *pair = &pairing->pairs[i];
        const SpacePiece from = space_piece(&ends[END_FROM], pair->pieces[END_FROM], pair->faces_back);
        const SpacePiece to = space_piece(&ends[END_TO], pair->pieces[END_TO], pair->faces_back);
        const double retention = lerp(from.retention, to.retention, progress);
        system.maps[i] = map_between(&from.map, &to.map, &pair->turn, progress);
        swell(&system.maps[i], pairing->swell * 4 * progress * (1 - progress));
        const SpaceCorrections *corrections = &pairing->corrections;
        if (corrections->knots) {
            system.maps[i] =
                corrected(&system.maps[i], correction_at(&corrections->knots[i], pairing->count,
                                                         corrections->steps, clamp(progress, 0, 1)));
        }
        system.ifs.maps[i] =
            (IfsMap){affine_scaling(retention, retention),
                     lerp(from.weight * pair->shares[END_FROM], to.weight * pair->shares[END_TO], progress),
                     lerp(from.shade, to.shade, progress)};
    }
    ifs_normalize(system.ifs);
}
