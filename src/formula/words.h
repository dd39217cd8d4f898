/* Boxes of characters in a row. */
#pragma once

#include "formula/boxes.h"

/* Each is of the style's atom. */
MathBox math_set_symbol(MathStyle style);
MathBox math_set_text(MathStyle style);

/* Its box is the same whichever digits it has. */
MathBox math_set_value(MathStyle style);
