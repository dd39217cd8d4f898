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
        now->is_free = token->action > ACTION_MOVE;
        break;
    case ACTION_TURN:
        now->heading += side * token->amount * turtle->system->angle;
        now->is_free = false;
        break;
    case ACTION_FREE_TURN:
        now->free_heading += side * token->amount;
        now->is_free = true;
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

/* Shares of one symbol's time: the turtle sets off, and has come to rest. */
static const double SETS_OFF = 0.05, RESTS = 0.8;

typedef struct Follower {
    Turtle *turtle;
    double symbols; /* that are left */
    const Showing *showing;
    SegmentVisitor visit;
    void *context;
} Follower;

static bool follow_token(Follower *follower, const Token *token) {
    const TurtleState before = follower->turtle->now;
    TurtleState *now = &follower->turtle->now;
    turtle_obey(follower->turtle, token);
    const double share = smoothstep(SETS_OFF, RESTS, follower->symbols--);
    if (share < 1) {
        now->position = vec_lerp(before.position, now->position, share);
        now->heading = lerp(before.heading, now->heading, share);
        now->free_heading = lerp(before.free_heading, now->free_heading, share);
        now->traveled = lerp(before.traveled, now->traveled, share);
    }
    const Showing *showing = follower->showing;
    return !action_draws(token->action) || share == 0 ||
           follower->visit(follower->context, &(Segment){affine_apply(showing->transform, before.position),
                                                         affine_apply(showing->transform, now->position),
                                                         before.traveled / showing->reach,
                                                         now->traveled / showing->reach, 1, now->color});
}

static bool follow_phrase(Follower *follower, Phrase phrase, int depth) {
    bool going = true;
    for (size_t i = 0; i < phrase.count && going && follower->symbols > 0; i++) {
        const Phrase rule = follower->turtle->system->rules[phrase.tokens[i].symbol];
        going = depth && rule.tokens ? follow_phrase(follower, rule, depth - 1)
                                     : follow_token(follower, &phrase.tokens[i]);
    }
    return going;
}

bool turtle_follow(Turtle *turtle, int depth, double symbols, const Showing *showing, SegmentVisitor visit,
                   void *context) {
    return follow_phrase(&(Follower){turtle, symbols, showing, visit, context}, turtle->system->axiom,
                         depth) &&
           !turtle->failed;
}
