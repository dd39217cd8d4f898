/* One step of the chaos game as it is shown, so that a die, the corners and the point keep time. */
#pragma once

#include "paint/text_source.h"

enum { MOST_GAME_STEPS = 20000000, MOST_LETTERS = 26 };

/* Shares of one step: the choice is made, then the arrow reaches the image, then the point lands. */
static const double STEP_CHOSEN = 0.38, STEP_AIMED = 0.72;

typedef struct GameTurn {
    size_t step;     /* whose choice shows, or is being made, counted from 1; 0 before the first */
    double rolled;   /* from 0 to 1: how far that choice has been made */
    double emphasis; /* how strongly it is marked; 0 until it is made */
} GameTurn;

/* At a whole count, the last choice still shows. */
GameTurn game_turn_at(double count);

/* A, B, C and so on, up to MOST_LETTERS. NULL on failure. */
const ShapedText *letters_create(Reader *reader, const Track *font, size_t count);
