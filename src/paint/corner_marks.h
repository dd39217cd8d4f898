/* The corners of the chaos game: the points that its maps leave in place, joined and lettered. */
#pragma once

#include "paint/diagram.h"
#include "paint/turn.h"

typedef struct CornerMarks {
    Vec2 points[MOST_LETTERS];
    size_t count;
    const ShapedText *letters;
    const Color *colors;
    Color outline;
    double unit; /* the radius of a first dot, which all sizes follow */
    double opacity;
    size_t chosen;
    Vec2 from;       /* where the point was when that corner was chosen */
    double emphasis; /* of the choice */
} CornerMarks;

void corner_marks_draw(const Diagram *diagram, const CornerMarks *marks);
