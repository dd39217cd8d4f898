/* What the numbers, points and colors of a layer or a scene come to at one moment, as the keys of a JSON
 * object. */
#pragma once

#include "base/json.h"
#include "scene/scene.h"

void json_add_layer_values(Json values, const Layer *layer, double time);
void json_add_scene_values(Json values, const FrostfernScene *scene, double time);
