/* The lists of layers that a layer holds: its `layers`, or those of each of its `sections`. */
#pragma once

#include "paint/layer.h"

/* 0 unless it has `sections`. */
size_t layer_section_count(const Layer *layer);

/* NULL past the last list. A layer without sections has at most one. */
const Layers *layer_members(const Layer *layer, size_t section);
