/* The parts of breeding, against what mathematics says of known attractors. */
#include "fractal/mutation.h"
#include "support/scenes.h"

static Genome *genome_of(const char *system) {
    Genome *genome = lasting(1, sizeof *genome);
    const Figure figure = figure_of(system);
    REQUIRE(genome_of_figure(genome, &figure));
    return genome;
}

static const Looks *looks_of(const char *system) {
    Looks *looks = lasting(1, sizeof *looks);
    REQUIRE(genome_looks(genome_of(system), looks));
    return looks;
}

static const char SQUARE[] =
    "{maps: [[.5, 0, 0, .5, 0, 0], [.5, 0, 0, .5, 1, 0], [.5, 0, 0, .5, 0, 1], [.5, 0, 0, .5, 1, 1]]}";

Test(breeding, traits_match_known_attractors) {
    EXPECT_NEAR(looks_of("sierpinski")->traits[TRAIT_DIMENSION], log2(3), 0.1);
    EXPECT_NEAR(looks_of(SQUARE)->traits[TRAIT_DIMENSION], 2, 0.1);
    EXPECT_NEAR(looks_of("sierpinski")->traits[TRAIT_BREADTH], 1 / sqrt(3), 0.02);
    EXPECT_NEAR(looks_of("sierpinski")->traits[TRAIT_WHOLE], 1, 0.01);
    EXPECT_BETWEEN(looks_of("cantor-dust")->traits[TRAIT_WHOLE], 0, 1.0 / 16);
}

Test(breeding, dust_lines_and_blobs_are_dull) {
    const Looks *parent = looks_of("sierpinski");
    const Looks *const parents[] = {parent, parent};
    static const char *const dull[] = {"cantor-dust", SQUARE,
                                       "{maps: [[.5, 0, 0, .5, 0, 0], [.5, 0, 0, .5, 1, 1]]}"};
    for (size_t i = 0; i < COUNT_OF(dull); i++) {
        cr_expect(looks_dullness(looks_of(dull[i]), parents) > 1, "%s", dull[i]);
    }
    EXPECT_BETWEEN(looks_dullness(looks_of("sierpinski-right"), parents), 0, 0.5);
}

/* A measure with three or more turns has its mean at the center, and the same variance in all directions. */
Test(breeding, mutants_keep_their_turns_exactly) {
    for (int i = 0; i < 2 * MUTATION_COUNT; i++) {
        Genome *genome = genome_of(i < MUTATION_COUNT ? "snowflake" : "pentagon");
        const Affine before = genome->maps[1].affine;
        Random random = random_stream(1, (uint64_t)i);
        Moments moments;
        REQUIRE(genome_mutate(genome, (Mutation)(i % MUTATION_COUNT), 0, &random));
        REQUIRE(ifs_moments(genome_ifs(genome), &moments));
        EXPECT_NEAR(vec_length(moments.mean) + fabs(moments.xy) + fabs(moments.xx - moments.yy), 0, 1e-9);
        EXPECT(fabs(affine_norm(genome->maps[1].affine) - affine_norm(before)) > 1e-6);
    }
}

/* Two pieces of a line are connected exactly when their lengths add up to the whole. */
Test(breeding, joining_shuts_a_gap) {
    Genome *genome = genome_of("{maps: [[.45, 0, 0, .45, 0, 0], [.4, 0, 0, .4, 1, 0]]}");
    EXPECT(!genome->connected);
    genome->connected = true;
    REQUIRE(genome_join(genome));
    EXPECT_BETWEEN(genome->maps[0].affine.a + genome->maps[1].affine.a, 0.985, 1.05);
}
