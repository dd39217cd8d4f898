/* The turtle of an L-system. */
#pragma once

#include "fractal/lsystem.h"

typedef struct TurtleState {
    Vec2 position;
    double heading, free_heading;
    double step;
    double traveled;
    bool swapped;
    uint8_t color;
} TurtleState;

/* Running out of memory is remembered. Free `saved` afterwards. */
typedef struct Turtle {
    const Lsystem *system;
    TurtleState now;
    TurtleState *saved;
    size_t saved_count;
    size_t capacity;
    bool failed;
} Turtle;

Turtle turtle_start(const Lsystem *system);
void turtle_obey(Turtle *turtle, const Token *token);

static inline bool action_draws(Action action) {
    return action == ACTION_DRAW || action == ACTION_FREE_DRAW;
}

static inline bool action_advances(Action action) {
    return action_draws(action) || action == ACTION_MOVE || action == ACTION_FREE_MOVE;
}
