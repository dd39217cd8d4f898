/* One map of a system, as a scene writes it. */
#pragma once

#include "fractal/ifs.h"
#include "scene/property.h"

/* properties, read by map_table from a row [a, b, c, d, e, f, p] or from a mapping. */
extern const ValueType map_type;
extern const PropertyTable map_table;

bool map_has_weight(const Track *track);

/* `shade` stands in where the map has none of its own. */
IfsMap track_map(const Track *track, double shade, double time);
