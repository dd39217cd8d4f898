#include "fractal/mutation.h"

#include <string.h>

enum { MOST_SEPARATE_MAPS = 24, WAVES = 3, MOST_GROWN_MAPS = 48, FEWEST_TO_LOSE_ONE = 7, MOST_TO_DIVIDE = 8 };

/* The amount from which the number of maps may change. */
static const double LEAST_STRUCTURAL = 0.25;

static const double LARGEST_NORM = 0.97;

/* A smooth displacement of the plane, as a sum of sine waves. */
typedef struct Field {
    Vec2 frequencies[WAVES], amplitudes[WAVES];
    double phases[WAVES];
    const Symmetry *symmetry;
} Field;

static double within(Random *random, double limit) {
    return random_between(random, -limit, limit);
}

static bool happens(Random *random, double chance) {
    return random_unit(random) < chance;
}

static Affine about(Vec2 pivot, Affine m) {
    return affine_compose(affine_translation(pivot),
                          affine_compose(m, affine_translation(vec_scale(pivot, -1))));
}

Affine strain_at_random(Strain limits, Random *random) {
    const double turn = within(random, limits.turn);
    const double growth = within(random, limits.growth);
    const double stretch = within(random, limits.stretch);
    const double axis = within(random, PI);
    return affine_compose(
        affine_placement((Vec2){exp(growth + stretch), exp(growth - stretch)}, turn + axis, (Vec2){0, 0}),
        affine_rotation(-axis));
}

double mutation_freedom(double norm) {
    return clamp(2 * (1 - norm), 0.08, 1);
}

double mutation_strength(double amount) {
    return 0.08 + 0.92 * amount;
}

bool genome_is_mosaic(const Genome *genome) {
    return genome->count > (genome->connected ? MOST_SEPARATE_MAPS : MOST_SEPARATE_MAPS / 2);
}

Mutation mutation_choose(const Genome *genome, double amount, Random *random) {
    const bool separate = !genome_is_mosaic(genome);
    if (separate && amount >= LEAST_STRUCTURAL && happens(random, 0.15 + 0.4 * amount)) {
        return happens(random, 0.6) ? MUTATION_BUD : MUTATION_DIVIDE;
    }
    return separate && happens(random, 0.75) ? MUTATION_NUDGE : MUTATION_BEND;
}

void genome_set_dimension(Genome *genome, double dimension) {
    const double power = clamp(ifs_norm_dimension(genome_ifs(genome)) / larger(dimension, 0.1), 0.5, 2);
    const Vec2 mean = genome_mean(genome);
    for (IfsMap *map = genome->maps; map < genome->maps + genome->count; map++) {
        const double gain = pow(clamp(affine_norm(map->affine), 0.01, 1), power - 1);
        map->affine = affine_compose(map->affine, about(mean, affine_scaling(gain, gain)));
    }
}

/* A large group leaves little free to change, so a child may keep only its mirror, or only its turns. A
 * symmetry that is only rough may have been meant or not. */
static bool choose_symmetry(Genome *genome, double amount, Random *random) {
    const Symmetry *own = &genome->symmetry;
    const double roll = random_unit(random);
    Symmetry kept = *own;
    if (own->turns > 1 && own->mirrored && roll < 0.2 * amount) {
        kept.mirrored = false;
    } else if (own->turns > 1 && own->mirrored && roll < 0.5 * amount) {
        kept = (Symmetry){.turns = 1, .mirrored = true, .axis = PI / 2, .error = INFINITY};
    } else if (own->turns <= 1 && roll < (symmetry_is_exact(own) ? 0.08 * amount : 0.2 * amount)) {
        kept = (Symmetry){0};
    }
    const bool chosen = symmetry_order(&kept) == symmetry_order(own) || genome_narrow_symmetry(genome, &kept);
    genome_symmetrize(genome);
    return chosen;
}

static Affine nudged(Affine m, Vec2 joint, double strength, Random *random) {
    const double norm = clamp(affine_norm(m), 0.02, LARGEST_NORM);
    // A stem stays nearly as it is, or it would kink.
    const bool is_stem = fabs(affine_determinant(m)) < 0.1 * norm * norm;
    const double freedom = strength * mutation_freedom(norm) * (is_stem ? 0.3 : 1);
    const Strain limits = {1.1 * freedom, 0.5 * strength * smaller(-log(norm), 1), 0.25 * freedom};
    const Affine strain = about(joint, strain_at_random(limits, random));
    const double distance = within(random, 0.12 * freedom);
    return affine_compose(affine_translation(vec_polar(distance, within(random, PI))),
                          affine_compose(strain, m));
}

/* Now and then a small piece turns over or right round, where it stands. */
static bool nudge(Genome *genome, double strength, Random *random) {
    Vec2 joints[IFS_MOST_MAPS];
    if (!genome_find_joints(genome, joints)) {
        return false;
    }
    const Vec2 mean = genome_mean(genome);
    for (size_t map = 0; map < genome->count; map++) {
        if (genome_leader(genome, map) != map) {
            continue;
        }
        Affine m = genome->maps[map].affine;
        if (affine_norm(m) < 0.75 && happens(random, 0.2 * strength * strength)) {
            m = affine_compose(m, about(mean, affine_scaling(-1, happens(random, 0.5) ? 1 : -1)));
        }
        genome_change_leader(genome, map, nudged(m, joints[map], strength, random));
    }
    genome_symmetrize(genome);
    return true;
}

static Field field_at_random(const Symmetry *symmetry, double steepness, Random *random) {
    Field field = {.symmetry = symmetry};
    for (int i = 0; i < WAVES; i++) {
        const double frequency = random_between(random, 2.5, 7) + symmetry->turns - 1;
        field.frequencies[i] = vec_polar(frequency, within(random, PI));
        // The mean over the symmetry makes it weaker.
        field.amplitudes[i] =
            vec_polar(steepness * sqrt(symmetry_order(symmetry)) / frequency, within(random, PI));
        field.phases[i] = within(random, PI);
    }
    return field;
}

static Vec2 displacement(const Field *field, Vec2 point) {
    const int order = symmetry_order(field->symmetry);
    Vec2 sum = {0, 0};
    for (int element = 0; element < order; element++) {
        const Vec2 image = affine_apply(symmetry_element(field->symmetry, element), point);
        const Affine back = symmetry_element(field->symmetry, symmetry_inverse(field->symmetry, element));
        for (int i = 0; i < WAVES; i++) {
            const double wave = sin(vec_dot(field->frequencies[i], image) + field->phases[i]);
            sum = vec_add(sum, vec_scale(affine_apply(back, field->amplitudes[i]), wave / order));
        }
    }
    return sum;
}

/* The affine map that does to a piece of this radius about what the field does. */
static Affine field_around(const Field *field, Vec2 center, double radius) {
    Vec2 slopes[2];
    for (int axis = 0; axis < 2; axis++) {
        const Vec2 step = {axis ? 0 : radius, axis ? radius : 0};
        slopes[axis] = vec_scale(
            vec_sub(displacement(field, vec_add(center, step)), displacement(field, vec_sub(center, step))),
            0.5 / radius);
    }
    // Stretching is passed on to the pieces of each piece, and would soon make needles of them.
    const Vec2 similar = {1 + (slopes[0].x + slopes[1].y) / 2, (slopes[0].y - slopes[1].x) / 2};
    const Affine slope =
        affine_lerp((Affine){similar.x, -similar.y, similar.y, similar.x, 0, 0},
                    (Affine){1 + slopes[0].x, slopes[1].x, slopes[0].y, 1 + slopes[1].y, 0, 0}, 0.6);
    return affine_compose(affine_translation(displacement(field, center)), about(center, slope));
}

/* The pieces also all turn one way, or where there are mirrors, away from them. */
static void bend(Genome *genome, double strength, Random *random) {
    const Symmetry *symmetry = &genome->symmetry;
    const Field field = field_at_random(
        symmetry, random_between(random, 0.15, genome->connected ? 0.5 : 0.8) * strength, random);
    // The pieces of a word or a lopsided shape would leave their places.
    const bool is_delicate = genome_is_mosaic(genome) && !(genome->connected && symmetry->mirrored);
    const double twist = within(random, (is_delicate ? 0.35 : 1.3) * strength);
    // Each piece is a copy of the bent whole, and only fits its place with that bend undone.
    Affine unbending = AFFINE_IDENTITY;
    affine_invert(field_around(&field, (Vec2){0, 0}, 0.35), &unbending);
    const Vec2 mean = genome_mean(genome);
    for (IfsMap *map = genome->maps; map < genome->maps + genome->count; map++) {
        const double norm = affine_norm(map->affine);
        const Vec2 center = affine_apply(map->affine, mean);
        const double side =
            symmetry->mirrored ? sin(symmetry->turns * (atan2(center.y, center.x) - symmetry->axis)) : 1;
        const Affine turned = affine_compose(
            about(center, affine_rotation(twist * side * mutation_freedom(norm))), map->affine);
        map->affine = affine_lerp(
            turned,
            affine_compose(affine_compose(field_around(&field, center, 0.01 + norm / 3), turned), unbending),
            mutation_freedom(norm));
    }
    genome_symmetrize(genome);
}

/* Either a smaller copy of a piece that branches off from it, or a piece in the very middle. */
static bool bud(Genome *genome, Random *random) {
    Vec2 joints[IFS_MOST_MAPS];
    if (!genome_find_joints(genome, joints)) {
        return false;
    }
    const Symmetry *symmetry = &genome->symmetry;
    const size_t map = random_below(random, genome->count);
    IfsMap added = genome->maps[map];
    const double size = random_between(random, 0.18, 0.4);
    if (symmetry_order(symmetry) > 1 && happens(random, symmetry->turns > 1 ? 0.7 : 0.25)) {
        const double turn = happens(random, 0.5) ? PI / symmetry->turns : 0;
        added.affine = affine_placement((Vec2){size, size}, turn, (Vec2){0, 0});
    } else {
        const double shrink = smaller(size / larger(affine_norm(added.affine), 0.01), 0.8);
        const double turn = random_between(random, 0.5, 1.6);
        const Affine branch =
            affine_placement((Vec2){shrink, shrink}, happens(random, 0.5) ? turn : -turn, (Vec2){0, 0});
        added.affine = affine_compose(about(joints[map], branch), added.affine);
    }
    added.weight *= piece_content(added.affine) / larger(piece_content(genome->maps[map].affine), 1e-3);
    added.shade = random_unit(random);
    if (added.affine.e == 0 && added.affine.f == 0) {
        genome->maps[genome->count++] = added;
    } else {
        genome_add_orbit(genome, added);
    }
    return genome_adopt_symmetry(genome, *symmetry);
}

static void add_products(Genome *genome, Ifs before, size_t outer) {
    for (size_t inner = 0; inner < before.count; inner++) {
        genome->maps[genome->count++] =
            address_map(before, (Address){.maps = {(uint16_t)outer, (uint16_t)inner}, .length = 2});
    }
}

static bool divide(Genome *genome, Random *random) {
    IfsMap maps[MOST_SEPARATE_MAPS];
    const Ifs before = {memcpy(maps, genome->maps, sizeof(IfsMap) * genome->count), genome->count};
    const size_t leader = genome_leader(genome, random_below(random, before.count));
    const size_t twins = (size_t)genome_orbit_size(genome, leader);
    const bool can_lose = before.count >= FEWEST_TO_LOSE_ONE && 2 * twins <= before.count;
    const bool divides = before.count <= MOST_TO_DIVIDE && (twins + 1) * before.count <= MOST_GROWN_MAPS &&
                         !(can_lose && happens(random, 0.3));
    genome->count = 0;
    for (size_t map = 0; map < before.count; map++) {
        if (genome_leader(genome, map) != leader || (!divides && !can_lose)) {
            genome->maps[genome->count++] = before.maps[map];
        } else if (divides) {
            add_products(genome, before, map);
        }
    }
    return genome_adopt_symmetry(genome, genome->symmetry);
}

/* A piece's weight follows its size, so that the light stays as even as it was. */
static bool reshape(Genome *genome, Mutation mutation, double amount, double dimension, Random *random) {
    double contents[IFS_MOST_MAPS] = {0};
    for (size_t map = 0; map < genome->count; map++) {
        contents[map] = piece_content(genome->maps[map].affine);
    }
    const double strength = mutation_strength(amount) * random_between(random, 0.6, 1.2);
    if (mutation == MUTATION_BEND) {
        bend(genome, strength, random);
    } else if (!nudge(genome, mutation == MUTATION_NUDGE ? strength : 0.6 * strength, random)) {
        return false;
    }
    const double thinning = genome_is_mosaic(genome) ? 0.05 : 0.14;
    const double wanted = dimension * (1 + strength * random_between(random, -thinning, 0.04));
    genome_set_dimension(genome, lerp(ifs_norm_dimension(genome_ifs(genome)), wanted, 0.7));
    genome_symmetrize(genome);
    if (!genome_join(genome)) {
        return false;
    }
    for (size_t map = 0; map < genome->count; map++) {
        genome->maps[map].weight *= clamp(piece_content(genome->maps[map].affine) / contents[map], 0.02, 5);
    }
    ifs_normalize(genome_ifs(genome));
    return true;
}

bool genome_mutate(Genome *genome, Mutation mutation, double amount, Random *random) {
    // Dust grows toward something that holds together.
    const double dimension = larger(ifs_norm_dimension(genome_ifs(genome)),
                                    genome->connected || genome_is_mosaic(genome) ? 1.25 : 1.45);
    if (!choose_symmetry(genome, amount, random) || (mutation == MUTATION_BUD && !bud(genome, random)) ||
        (mutation == MUTATION_DIVIDE && !divide(genome, random))) {
        return false;
    }
    ifs_normalize(genome_ifs(genome));
    return reshape(genome, mutation, amount, dimension, random);
}
