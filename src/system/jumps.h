/* The system of the classroom chaos game, whose maps each jump a share of the way to one corner. */
#pragma once

#include "fractal/ifs.h"
#include "property/property.h"

/* A list of points, from themselves or from the number of a regular polygon's corners. */
extern const ValueType corners_type;

/* One map for each corner, all of the same weight. */
void jumps_fill_maps(const Track *corners, const Track *ratio, double time, Ifs ifs);
