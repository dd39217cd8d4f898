/* Moves a candidate downhill, by L-BFGS. Thousands of these are run for one picture, and most are given up
 * after a few steps, which general libraries do not provide for. */
#pragma once

#include "fit/collage.h"

/* Takes at most `steps` looks at the loss, and sets the candidate's. Gives up early once it is plain that the
 * loss will stay above `to_beat`, which may be INFINITY. */
void descend(Collage *collage, Candidate *candidate, int steps, double to_beat);
