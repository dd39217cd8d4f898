/* Boxes made of boxes, by the rules of The TeXbook's appendix G with the constants of the MATH table. */
#pragma once

#include "formula/boxes.h"

MathBox math_fraction(MathStyle style, MathBox numerator, MathBox denominator);
MathBox math_binomial(MathStyle style, MathBox top, MathBox bottom);

/* A part that is given by a pointer may be NULL. */
MathBox math_root(MathStyle style, MathBox radicand, const MathBox *degree);
MathBox math_scripts(MathStyle style, MathBox base, const MathBox *subscript, const MathBox *superscript);
MathBox math_limits(MathStyle style, MathBox base, const MathBox *lower, const MathBox *upper);

MathBox math_large_operator(MathStyle style, gunichar character);
