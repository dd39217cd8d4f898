/* What is drawn over, under, around or through a box. */
#pragma once

#include "formula/boxes.h"

/* The mark is the style's atom. */
MathBox math_mark(MathStyle style, MathBox base);
