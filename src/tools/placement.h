/* Where a layer is, as JSON for editors. */
#pragma once

#include "base/json.h"
#include "paint/layer.h"

void json_add_affine(Json object, const char *key, Affine m);
void json_add_box(Json object, const char *key, Box box);

/* Adds "parent" and "matrix". `outer` is the painter of the list that the layer is in. */
void json_add_placement(Json object, const Layer *layer, const Painter *outer);
