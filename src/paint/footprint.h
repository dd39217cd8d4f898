/* Finding what a layer covers, by painting it alone on small sheets. */
#pragma once

#include "paint/layer.h"

/* The box around what the layer visibly paints, in its own coordinates, without halos; BOX_EMPTY where that
 * is nothing. Of the layer's painter, the canvas is not used, and the "pixels" must be the view. */
bool layer_footprint(const Layer *layer, const Painter *painter, Box *box);
