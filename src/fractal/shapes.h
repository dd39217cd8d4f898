/* Outlines of simple shapes, centered on the origin and wound counter-clockwise from the top. */
#pragma once

#include "base/geometry.h"

void outline_of_ellipse(Vec2 size, Polyline *outline);

/* The radius of the corners is cut to what fits. */
void outline_of_rectangle(Vec2 size, double radius, Polyline *outline);

/* Keeps the first `share` of the line's length. */
void polyline_trim(Polyline *line, double share);
void polyline_transform(Polyline *line, Affine transform);
/* Makes it a curve that its points pull toward them. One that is given twice stays a corner. */
void polyline_smooth(Polyline *line, bool closed);
