/* The raster pass finds its own exposure, but a flame must be told its brightness. */
#pragma once

#include "fractal/flame.h"

/* One that suits an affine system, whose weights sum to 1, when it is drawn as a flame in that square view.
 * False when out of memory. */
bool flame_brightness_for(Ifs ifs, const FlameView *view, double *brightness);
