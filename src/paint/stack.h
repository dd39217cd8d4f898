/* Painting layers one over another, each placed, faded and blended as its keys say. */
#pragma once

#include "paint/layer.h"

/* Paints those from `first` up to `end`. */
bool layers_paint(const Layers *layers, size_t first, size_t end, const Painter *painter);

/* Whether it is between its `start` and its `end`, and not left out. */
bool layer_is_present(const Layer *layer, double time);

/* The painter for its content, from that of the list that it is in. */
Painter layer_painter(const Layer *layer, const Painter *outer);
/* From the coordinates in which its `position` is measured. */
Affine layer_parent_to_pixels(const Layer *layer, const Painter *outer);
/* With its fades, given its own painter. 0 where it is not painted at all. */
double layer_opacity(const Layer *layer, const Painter *painter);
