/* Finding the text among layers, without painting them. */
#pragma once

#include "paint/layer.h"

/* Adds the areas of all text that shows at the painter's time. */
void layers_find_text(const Layers *layers, const Painter *painter, TextAreas *areas);
