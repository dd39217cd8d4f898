/* Laying a turned or scaled picture over another, bilinearly. It is several times as quick as cairo at this,
 * which is most of the work in snow, sparkles and glows. */
#pragma once

#include "base/color.h"
#include "base/cpu.h"
#include "base/geometry.h"
#include "base/image.h"

typedef struct StampStyle {
    const Color *tint; /* NULL for the picture's own colors */
    double opacity;
    bool beneath; /* it goes under what is there */
    Cpu cpu;      /* never changes the result */
} StampStyle;

/* `inverse` leads from the target's pixels to the picture's, and `reach` is where it lands. */
void stamp(Image *target, const Image *picture, Affine inverse, Box reach, StampStyle style);
