/* Filling and stroking an outline of very many short segments. cairo sorts their edges and those of every
 * joint, and takes several times as long. Here a fill adds up signed areas, as font rasterizers do, and a
 * stroke is all that lies near enough to a segment. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/image.h"

/* In pixels. Thinner strokes cross a pixel many times, and wider ones make every segment costly. */
enum { CRINKLED_THINNEST = 1, CRINKLED_WIDEST = 12 };

/* The points may lie so far outside the picture. */
enum { CRINKLED_MARGIN = 32 };

/* The fill goes to the chord from the last point to the first, and the stroke, of round joints, over it.
 * False when out of memory, with nothing drawn. */
bool crinkled_draw(Image *target, const Polyline *outline, Color fill, Color stroke, double width);
