/* One thread's canvas, on which it draws, erases, places and adjusts single copies with their twins. */
#pragma once

#include "fit/cover_model.h"

typedef struct CoverBoard {
    const CoverModel *model;
    CoverCanvas canvas;
    Random random;
    double most_scale; /* at most that of the rules */
    int64_t score;     /* what all drawing and erasing has added */
    int64_t work;      /* about the cells visited */
} CoverBoard;

typedef enum CoverMove {
    COVER_ALONG,
    COVER_ACROSS,
    COVER_TURN,
    COVER_GROW,
    COVER_THICKEN,
    COVER_MOVES
} CoverMove;

/* The state of resilient propagation: each move has its own step, in cells, which has the sign of the last
 * slope. */
typedef struct CoverSteps {
    double sizes[COVER_MOVES];
    bool started;
} CoverSteps;

void cover_board_draw(CoverBoard *board, const CoverCopy *copy);
void cover_board_erase(CoverBoard *board, const CoverCopy *copy);

CoverSteps cover_steps(double size);

/* Takes a drawn copy one step uphill. */
void cover_board_adjust(CoverBoard *board, CoverCopy *copy, CoverSteps *steps);

/* Where to look for a new copy. */
typedef struct CoverWish {
    Vec2 point;   /* that it should cover */
    double scale; /* about */
    int most_twins;
    double price; /* of a map, in the units of the score */
} CoverWish;

/* The most promising of many random copies, not yet drawn. False if none would add to the score. */
bool cover_board_propose(CoverBoard *board, CoverWish wish, CoverCopy *copy);

/* What covering this point would add to the score. */
int cover_board_gain_at(const CoverBoard *board, Vec2 p);
