/* A die, at rest or tumbling. It is a cube with pips, or with more than six faces a top with a number. */
#pragma once

#include "paint/diagram.h"

enum { CUBE_FACES = 6 };

typedef struct DiePose {
    int faces;
    int from, to;  /* the face that it lay on and the one that it will, from 1; 0 for none yet */
    double rolled; /* from 0 to 1 */
    Color body, pips;
} DiePose;

/* At rest it spans -1 to 1. */
void die_draw(const Diagram *diagram, const DiePose *pose);
