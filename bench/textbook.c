/* The chaos game as books give it, for the benchmark to compare with.
 *
 * Standard input: width height points seed soft, then the number of maps and each one's a b c d e f p, in
 * pixels. Standard output: the hits as floats, top row first. Standard error: the loop's seconds. With
 * `soft`, a hit is shared among four pixels, which is the filter that frostfern's noise is compared under. */
#include "base/random.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_MAPS = 64, NUMBERS = 7, TABLE_BITS = 14, SETTLING_STEPS = 100 };

typedef struct Game {
    int width, height;
    long points;
    Random random;
    bool soft;
    double maps[MOST_MAPS][NUMBERS];
    unsigned char table[1 << TABLE_BITS];
} Game;

static double next_number(void) {
    char word[64];
    return scanf("%63s", word) == 1 ? strtod(word, NULL) : 0;
}

static void read_game(Game *game) {
    game->width = (int)next_number();
    game->height = (int)next_number();
    game->points = (long)next_number();
    game->random = random_stream((uint64_t)next_number(), 0);
    game->soft = next_number() != 0;
    const int count = (int)fmin(next_number(), MOST_MAPS);
    double sum = 0;
    for (int map = 0, slot = 0; map < count; map++) {
        for (int i = 0; i < NUMBERS; i++) {
            game->maps[map][i] = next_number();
        }
        sum += game->maps[map][NUMBERS - 1];
        for (; slot < 1 << TABLE_BITS && slot < sum * (1 << TABLE_BITS); slot++) {
            game->table[slot] = (unsigned char)map;
        }
    }
}

static void share_out(const Game *game, double x, double y, double *hits) {
    double *corner = hits + (long)(y - 0.5) * game->width + (long)(x - 0.5);
    const double right = x - 0.5 - floor(x - 0.5);
    const double down = y - 0.5 - floor(y - 0.5);
    corner[0] += (1 - right) * (1 - down);
    corner[1] += right * (1 - down);
    corner[game->width] += (1 - right) * down;
    corner[game->width + 1] += right * down;
}

static void play(Game *game, uint32_t *counts, double *hits) {
    double x = 0;
    double y = 0;
    for (long step = -SETTLING_STEPS; step < game->points; step++) {
        const double *m = game->maps[game->table[random_next(&game->random) >> (64 - TABLE_BITS)]];
        const double was = x;
        x = m[0] * was + m[1] * y + m[4];
        y = m[2] * was + m[3] * y + m[5];
        if (step >= 0 && x >= 1 && y >= 1 && x < game->width - 1 && y < game->height - 1) {
            if (game->soft) {
                share_out(game, x, y, hits);
            } else {
                counts[(long)y * game->width + (long)x]++;
            }
        }
    }
}

int main(void) {
    static Game game;
    read_game(&game);
    const size_t area = (size_t)game.width * (size_t)game.height;
    uint32_t *counts = calloc(area + 1, sizeof *counts);
    double *hits = calloc(area + 1, sizeof *hits);
    bool done = counts && hits;
    if (done) {
        const clock_t start = clock();
        play(&game, counts, hits);
        done = fprintf(stderr, "%f\n", (double)(clock() - start) / CLOCKS_PER_SEC) > 0;
    }
    for (size_t i = 0; i < area && done; i++) {
        done = fwrite(&(float){(float)(hits[i] + counts[i])}, sizeof(float), 1, stdout) == 1;
    }
    free(counts);
    free(hits);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
