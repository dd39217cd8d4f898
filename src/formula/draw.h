/* Drawing a formula, or one on its way to the next. */
#pragma once

#include "formula/match.h"

typedef struct PlacedFormula {
    Formula formula;
    Vec2 origin; /* of its coordinates, in ems */
} PlacedFormula;

typedef struct FormulaDrawing {
    const Canvas *canvas;
    Affine to_pixels;   /* from ems, with y up */
    const Paint *paint; /* of pieces that have no color of their own */
    double reveal;      /* from 0 to 1 */
    PlacedFormula from, to;
    const FormulaMatch *match; /* NULL where there is only `from` */
    double progress;           /* from 0 to 1 */
} FormulaDrawing;

/* In ems, between the boxes of the two. */
Box formula_drawing_box(const FormulaDrawing *drawing);

/* False when out of memory. */
bool formula_draw(const FormulaDrawing *drawing, Arena *scratch);
