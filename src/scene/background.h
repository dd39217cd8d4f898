/* What lies under all layers. */
#pragma once

#include "paint/layer.h"
#include "vector/paint.h"

/* A paint; or layers, where it is a picture. */
extern const ValueType background_type;

bool background_is_opaque(const Track *background);
/* Halfway along its gradient, at the start. A picture counts as dark. */
bool background_is_light(const Track *background);
/* A picture counts as black. */
Paint background_paint_at_start(const Track *background);

/* Replaces everything on the canvas. */
bool background_paint(const Track *background, const Painter *painter);
