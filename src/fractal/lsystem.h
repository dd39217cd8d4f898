/* L-systems: words that are rewritten, and the turtle that draws them. */
#pragma once

#include "base/geometry.h"

#include <stdint.h>

enum { LSYSTEM_SYMBOLS = 256, LSYSTEM_DEEPEST = 500 };

typedef enum Action {
    ACTION_NONE,
    ACTION_DRAW,
    ACTION_MOVE,
    ACTION_FREE_DRAW, /* along a second heading, which only ACTION_FREE_TURN changes */
    ACTION_FREE_MOVE,
    ACTION_TURN,      /* by `amount` times the system's angle */
    ACTION_FREE_TURN, /* by `amount` radians */
    ACTION_TURN_BACK,
    ACTION_SWAP, /* left for right */
    ACTION_SCALE,
    ACTION_SET_COLOR,
    ACTION_ADD_COLOR,
    ACTION_SAVE,
    ACTION_RESTORE,
} Action;

typedef struct Token {
    uint8_t symbol;
    uint16_t length; /* of the spelling */
    Action action;
    double amount;
    const char *spelling; /* with its number, if it has one; not terminated */
} Token;

typedef struct Phrase {
    const Token *tokens; /* NULL for a symbol that has no rule */
    size_t count;
} Phrase;

typedef struct Lsystem {
    Phrase axiom;
    Phrase rules[LSYSTEM_SYMBOLS];
    double angle; /* radians, as are these */
    double back_turn;
    double heading;
    bool colored; /* it picks colors itself */
} Lsystem;

/* Without walking it. Counts may be infinite. */
typedef struct Census {
    double segments;
    double steps;   /* tokens to visit */
    double symbols; /* in the string */
} Census;

Census lsystem_census(const Lsystem *system, int depth);

typedef struct Segment {
    Vec2 from, to;
    double start, end; /* how far along the path from the root its ends are */
    double presence;
    uint8_t color;
} Segment;

/* Returning false stops the walk. */
typedef bool (*SegmentVisitor)(void *context, const Segment *segment);

typedef struct Survey {
    Box bounds;
    double length; /* of all segments together */
    double reach;  /* of the longest path from the root */
} Survey;

/* How one depth is shown. */
typedef struct Showing {
    Affine transform;
    double reach; /* distances along the path are divided by it */
} Showing;

/* These return false when out of memory or when stopped. */
bool lsystem_survey(const Lsystem *system, int depth, Survey *survey);
/* At a fractional depth, the segments of the next grow out of those of the last. `showings` has the two. */
bool lsystem_walk(const Lsystem *system, double depth, const Showing showings[2], SegmentVisitor visit,
                  void *context);
/* The depth at which it shows much detail, and its lines are still apart; -1 if it never draws or memory runs
 * out. */
int lsystem_sensible_depth(const Lsystem *system);
