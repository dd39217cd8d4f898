#include "fractal/turtle.h"

#include "base/memory.h"

enum { FIRST_COLOR = 15, MOST_SAVED = 100000 };
/* Keeps every sum and product of steps finite. */
static const double LONGEST_STEP = 1e100;

Turtle turtle_start(const Lsystem *system) {
    return (Turtle){
        system,
        {.heading = system->heading, .free_heading = system->heading, .step = 1, .color = FIRST_COLOR}};
}

/* Only brackets that are never closed nest so deep, and those need no saving. */
static void save(Turtle *turtle) {
    if (turtle->saved_count < MOST_SAVED) {
        TurtleState *saved =
            array_reserve(turtle->saved, &turtle->capacity, turtle->saved_count + 1, sizeof *saved);
        turtle->failed |= !saved;
        if (saved) {
            turtle->saved = saved;
            saved[turtle->saved_count++] = turtle->now;
        }
    }
}

void turtle_obey(Turtle *turtle, const Token *token) {
    TurtleState *now = &turtle->now;
    const double side = now->swapped ? -1 : 1;
    switch (token->action) {
    case ACTION_DRAW:
    case ACTION_MOVE:
    case ACTION_FREE_DRAW:
    case ACTION_FREE_MOVE:
        now->position =
            vec_add(now->position,
                    vec_polar(now->step, token->action <= ACTION_MOVE ? now->heading : now->free_heading));
        now->traveled += now->step;
        break;
    case ACTION_TURN:
        now->heading += side * token->amount * turtle->system->angle;
        break;
    case ACTION_FREE_TURN:
        now->free_heading += side * token->amount;
        break;
    case ACTION_TURN_BACK:
        now->heading += turtle->system->back_turn;
        break;
    case ACTION_SWAP:
        now->swapped = !now->swapped;
        break;
    case ACTION_SCALE:
        now->step = clamp(now->step * token->amount, 1 / LONGEST_STEP, LONGEST_STEP);
        break;
    case ACTION_SET_COLOR:
    case ACTION_ADD_COLOR:
        now->color = (uint8_t)((token->action == ACTION_ADD_COLOR ? now->color : 0) + (int)token->amount);
        break;
    case ACTION_SAVE:
        save(turtle);
        break;
    case ACTION_RESTORE:
        *now = turtle->saved_count ? turtle->saved[--turtle->saved_count] : *now;
        break;
    default:
        break;
    }
}
