/* Signs that grow: the font's larger forms, and past those an assembly of its parts. */
#pragma once

#include "formula/boxes.h"

/* The smallest form that is at least that tall or wide, or else the largest. */
MathBox math_stretch_tall(MathStyle style, gunichar character, double height);
MathBox math_stretch_wide(MathStyle style, gunichar character, double width);

/* On the axis. Character 0 is a small space. */
MathBox math_delimiter(MathStyle style, gunichar character, double height);

/* How tall a delimiter around the box must be. */
double math_delimiter_height(MathStyle style, MathBox inside);
