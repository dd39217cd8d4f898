/* What the turtle of an L-system looks like. */
#pragma once

#include "fractal/turtle.h"
#include "paint/painter.h"

/* With a ring at each place that it has saved. `to_pixels` leads from the turtle's own coordinates. */
void turtle_draw(const Painter *painter, const Turtle *turtle, Affine to_pixels);
