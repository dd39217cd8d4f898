/* One map of a flame between timed keys. */
#pragma once

#include "fractal/flame_keys.h"

/* `maps` has each key's map of that index, or NULL where a key lacks it. A final map comes after the others.
 */
FlameMap key_maps_mix(const KeyMix *mix, const FlameMap *const *maps, size_t index, bool is_final);
