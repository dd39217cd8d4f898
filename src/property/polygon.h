/* Polygons as a scene writes them. */
#pragma once

#include "fractal/koch.h"
#include "property/property.h"

/* A list of points, from a name, {sides: N}, or the points themselves. Its flag says whether it is closed
 * unless the layer says otherwise. */
extern const ValueType polygon_type;
/* The same, or keys that each hold one. */
extern const ValueType keyed_polygon_type;

/* Makes the track a list of these points. */
bool polygon_store(Reader *reader, const Vec2 *points, size_t count, Track *track);
/* Appends one polygon's points at that time. */
void track_polygon(const Track *track, double time, Polyline *points);
