/* The chaos game as it is taught: one point, moved again and again by a map chosen at random. */
#pragma once

#include "base/random.h"
#include "fractal/ifs.h"

typedef struct Game {
    Ifs ifs;
    Random dice;
    Vec2 point;
    double roll; /* the last, in [0, 1) */
    size_t map;  /* the last */
} Game;

static inline void game_step(Game *game) {
    game->roll = random_unit(&game->dice);
    game->map = ifs_choose(game->ifs, game->roll);
    game->point = affine_apply(game->ifs.maps[game->map].affine, game->point);
}

static inline Game game_after(Game game, size_t steps) {
    for (size_t i = 0; i < steps; i++) {
        game_step(&game);
    }
    return game;
}
