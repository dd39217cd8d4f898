#include "fractal/mutation_space.h"

#include "fractal/mutation.h"
#include "fractal/space_pairing.h"

#include <stdlib.h>

enum { MOST_CUT_MAPS = 12 };

bool space_child_of_one(const SpaceEnd *parent, SpaceSystem *child) {
    if (!space_system_create(child, parent->ifs.count)) {
        return false;
    }
    for (size_t map = 0; map < parent->ifs.count; map++) {
        child->maps[map] = space_piece(parent, (SpaceAddress){{(uint16_t)map}, 1}, false).map;
        child->ifs.maps[map] = parent->ifs.maps[map];
    }
    return true;
}

bool space_child_of_two(const SpaceEnd parents[END_COUNT], Random *random, SpaceSystem *child) {
    size_t cuts[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        cuts[end] = parents[end].ifs.count <= MOST_CUT_MAPS ? random_below(random, 2) : 0;
    }
    SpacePairing pairing = {0};
    *child = (SpaceSystem){0};
    const bool made =
        space_pairing_guess(parents, cuts, 1, random, &pairing) && space_system_create(child, pairing.count);
    if (made) {
        space_pairing_settle(parents, &pairing);
        pairing.swell = random_between(random, 0, 0.3);
        space_pairing_at(&pairing, parents, random_between(random, 0.25, 0.6), *child);
    }
    free(pairing.pairs);
    return made;
}

/* NULL when out of memory. */
static Solid *measure(SpaceSystem system, bool *converges) {
    Solid *solid = malloc(sizeof *solid);
    for (size_t map = 0; map < system.ifs.count; map++) {
        system.ifs.maps[map].affine = space_map_plane_part(&system.maps[map]);
    }
    if (solid) {
        solid->maps = system.maps;
        *converges = ifs_normalize(system.ifs) && solid_measure(solid, system.ifs);
    }
    return solid;
}

/* The most that it stretches an axis, and the second most. */
static Vec2 stretches_of(const SpaceMap *map) {
    double lengths[3];
    for (int axis = 0; axis < 3; axis++) {
        lengths[axis] = hypot(hypot(map->rows[0][axis], map->rows[1][axis]), map->rows[2][axis]);
    }
    const double most = larger(larger(lengths[0], lengths[1]), lengths[2]);
    const double least = smaller(smaller(lengths[0], lengths[1]), lengths[2]);
    return (Vec2){most, lengths[0] + lengths[1] + lengths[2] - most - least};
}

static SpaceMap space_strain(double norm, double strength, Random *random) {
    const double turn = 0.9 * strength * mutation_freedom(norm);
    const double yaw = random_between(random, -2 * turn, 2 * turn);
    const SpaceMap tilt = space_view((Vec2){yaw, random_between(random, -turn, turn)});
    const Affine m = strain_at_random((Strain){turn}, random);
    const double gain = pow(clamp(norm, 0.3, 1), random_between(random, -0.35, 0.35) * strength);
    const SpaceMap roll = {{{gain * m.a, gain * m.b}, {gain * m.c, gain * m.d}, {0, 0, gain}}};
    return space_map_compose(&tilt, &roll);
}

bool space_mutate(SpaceSystem system, double amount, Random *random) {
    bool converges = false;
    Solid *solid = measure(system, &converges);
    if (!solid) {
        return false;
    }
    for (SpaceMap *map = system.maps; converges && map < system.maps + system.ifs.count; map++) {
        const double *origin = solid->has_stem ? solid->foot : solid->mean;
        double pivot[SPACE_DIMENSIONS] = {origin[0], origin[1], origin[2]};
        space_map_apply(map, pivot);
        const Vec2 stretches = stretches_of(map);
        if (stretches.y > 0.1 * stretches.x) { // a stem stays as it is
            const SpaceMap strain =
                space_map_about(space_strain(stretches.x, mutation_strength(amount), random), pivot);
            *map = space_map_compose(&strain, map);
        }
    }
    free(solid);
    return true;
}

bool space_looks(SpaceSystem system, Looks *looks) {
    bool converges = false;
    Solid *solid = measure(system, &converges);
    Scatter *scatter = calloc(1, sizeof *scatter);
    if (solid && scatter && converges) {
        const SpaceMap front = space_view((Vec2){0, 0});
        const Affine framing = scatter_framing(solid_bounds(solid, &front));
        for (int i = 0; i < SOLID_SAMPLES; i++) {
            scatter_add(scatter, affine_apply(framing, (Vec2){solid->samples[i][0], solid->samples[i][1]}),
                        0);
        }
    }
    const bool measured = solid && scatter && looks_measure(scatter, looks);
    free(scatter);
    free(solid);
    return measured;
}
