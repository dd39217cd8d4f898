/* The turtle of an L-system. */
#pragma once

#include "fractal/lsystem.h"

typedef struct TurtleState {
    Vec2 position;
    double heading, free_heading;
    double step;
    double traveled;
    bool swapped;
    bool is_free; /* its last step or turn went by the free heading */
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

/* Obeys the first `symbols` of the string at that depth, and tells of the segments that this draws. At a
 * fraction it is left partway through a step or a turn. False when out of memory or when stopped. */
bool turtle_follow(Turtle *turtle, int depth, double symbols, const Showing *showing, SegmentVisitor visit,
                   void *context);

static inline bool action_draws(Action action) {
    return action == ACTION_DRAW || action == ACTION_FREE_DRAW;
}

static inline bool action_advances(Action action) {
    return action_draws(action) || action == ACTION_MOVE || action == ACTION_FREE_MOVE;
}
