/* A layer's system at one moment, as JSON for editors. */
#pragma once

#include "base/json.h"
#include "paint/layer.h"

/* Adds "system", for a layer that has one. Without `placed`, of the painter only the time and the report
 * count. */
bool json_add_layer_system(Json object, const Layer *layer, const Painter *painter, bool placed);
