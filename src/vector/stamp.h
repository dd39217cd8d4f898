/* Laying a turned or scaled picture over another, bilinearly. It is several times as quick as cairo at this,
 * which is most of the work in snow, sparkles and glows. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/image.h"

/* `inverse` leads from the target's pixels to the picture's, and `reach` is where it lands. In its own
 * colors, or in `tint` if that is not NULL. */
void stamp(Image *target, const Image *picture, Affine inverse, Box reach, const Color *tint, double opacity);
