/* Orbits that move in blocks must still be those of the chaos game. */
#include "flame/block_iterator.h"
#include "support/check.h"

#include <stdlib.h>

enum { STEPS = 400, MAPS = 3 };

typedef struct Game {
    Flame flame;
    ChoiceTable choices;
    BlockIterator iterator;
} Game;

static Game game;

static void end_game(void) {
    free(game.choices.choices);
    flame_free(&game.flame);
}

TestSuite(block_iterator, .fini = end_game);

/* Map i is x -> (x + i) / 3, so the digits of x in base 3 spell an orbit's last maps. */
static void start_game(const double weights[MAPS], const double *xaos, Cpu cpu) {
    end_game();
    REQUIRE(flame_create(&game.flame, MAPS));
    for (size_t map = 0; map < MAPS; map++) {
        game.flame.maps[map] = flame_map_identity();
        game.flame.maps[map].pre = (Affine){1.0 / MAPS, 0, 0, 1.0 / MAPS, (double)map / MAPS, 0};
        game.flame.maps[map].weight = weights[map];
    }
    for (size_t i = 0; xaos && i < (size_t)MAPS * MAPS; i++) {
        game.flame.xaos[i] = xaos[i];
    }
    REQUIRE(choice_table_create(&game.choices, &game.flame, flame_kernels_for(cpu)));
    block_iterator_start(&game.iterator, &game.choices, render_kernels_for(cpu), (Random){5});
}

static const float *points(void) {
    return game.iterator.points[game.iterator.now].x;
}

/* The shares of the words of three maps, the latest first. */
static void count_words(double shares[MAPS][MAPS][MAPS]) {
    for (int step = 0; step < STEPS; step++) {
        block_iterator_step(&game.iterator);
        for (size_t i = 0; i < BLOCK_ORBITS; i++) {
            const int word = min_int((int)(points()[i] * 27), 26);
            shares[word / 9][word / 3 % 3][word % 3] += 1.0 / (STEPS * BLOCK_ORBITS);
        }
    }
}

Test(block_iterator, a_word_comes_as_often_as_the_product_of_its_weights) {
    const double weights[MAPS] = {0.6, 0.397, 0.003}; // the last is due less than a block at each step
    double shares[MAPS][MAPS][MAPS] = {0};
    start_game(weights, NULL, cpu_best());
    count_words(shares);
    for (int word = 0; word < 27; word++) {
        const double wanted = weights[word / 9] * weights[word / 3 % 3] * weights[word % 3];
        const double deviation = sqrt(wanted / (STEPS * ORBIT_BLOCKS));
        EXPECT_NEAR(shares[word / 9][word / 3 % 3][word % 3], wanted, 3 * deviation);
    }
}

Test(block_iterator, xaos_makes_a_markov_chain) {
    // Each column adds up to 1 too, so all three maps are equally common.
    const double after[MAPS * MAPS] = {0, 0.75, 0.25, 0.5, 0.25, 0.25, 0.5, 0, 0.5};
    double shares[MAPS][MAPS][MAPS] = {0};
    start_game((double[]){1, 1, 1}, after, cpu_best());
    count_words(shares);
    for (int word = 0; word < 27; word++) {
        const int last = word / 9;
        const int middle = word / 3 % 3;
        const double wanted = after[word % 3 * MAPS + middle] * after[middle * MAPS + last] / MAPS;
        // A rounded coordinate may fall over the edge of its word.
        EXPECT_NEAR(shares[last][middle][word % 3], wanted, 1e-4 + 3 * sqrt(wanted / (STEPS * ORBIT_BLOCKS)));
    }
}

Test(block_iterator, maps_that_never_follow_one_another_each_get_their_share) {
    const double apart[MAPS * MAPS] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    const double weights[MAPS] = {0.25, 0.125, 0.625};
    double shares[MAPS][MAPS][MAPS] = {0};
    start_game(weights, apart, cpu_best());
    count_words(shares);
    for (size_t map = 0; map < MAPS; map++) {
        EXPECT_NEAR(shares[map][map][map], weights[map], 1.0 / ORBIT_BLOCKS);
    }
}

/* Of 3^10 words, n independent orbits have about n^2 / 2 / 3^10 pairs that share one. */
static int shared_words(void) {
    enum { WORDS = 59049 };
    int *counts = lasting(WORDS, sizeof *counts);
    int pairs = 0;
    for (size_t i = 0; i < BLOCK_ORBITS; i++) {
        pairs += counts[min_int((int)(points()[i] * WORDS), WORDS - 1)]++;
    }
    return pairs;
}

Test(block_iterator, orbits_of_one_block_part_ways) {
    const double nearly_none[MAPS * MAPS] = {1, 1, 1.001, 1, 1.001, 1, 1.001, 1, 1};
    for (int has_xaos = 0; has_xaos < 2; has_xaos++) {
        start_game((double[]){1, 1, 1}, has_xaos ? nearly_none : NULL, cpu_best());
        double pairs = 0;
        for (int step = 0; step < 40; step++) {
            block_iterator_step(&game.iterator);
            pairs += shared_words() / 40.0;
        }
        EXPECT_BETWEEN(pairs, 0, 2.5 * BLOCK_ORBITS * BLOCK_ORBITS / 2 / 59049);
    }
}

Test(block_iterator, every_cpu_makes_the_same_choices) {
    float *portable = lasting(BLOCK_ORBITS, sizeof *portable);
    for (Cpu cpu = CPU_PORTABLE; cpu <= cpu_best(); cpu++) {
        start_game((double[]){3, 2, 1}, NULL, cpu);
        double farthest = 0;
        for (size_t i = 0; i < BLOCK_ORBITS; i++) {
            portable[i] = cpu == CPU_PORTABLE ? points()[i] : portable[i];
            farthest = larger(farthest, fabsf(points()[i] - portable[i]));
        }
        EXPECT_NEAR(farthest, 0, 1e-6);
    }
}

Test(block_iterator, a_small_change_of_weight_moves_few_orbits) {
    float *before = lasting(BLOCK_ORBITS, sizeof *before);
    start_game((double[]){1, 1, 1}, NULL, cpu_best());
    for (size_t i = 0; i < BLOCK_ORBITS; i++) {
        before[i] = points()[i];
    }
    start_game((double[]){1.01, 1, 1}, NULL, cpu_best());
    int moved = 0;
    for (size_t i = 0; i < BLOCK_ORBITS; i++) {
        moved += fabsf(points()[i] - before[i]) > 1e-3F;
    }
    EXPECT_BETWEEN(moved, 0, 0.06 * BLOCK_ORBITS);
}
