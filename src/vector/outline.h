/* Filling and stroking lines of points, however far off screen they reach. */
#pragma once

#include "vector/canvas.h"

typedef struct Ink {
    Color fill;
    Color stroke;
    double width;  /* of the stroke, in pixels */
    bool crinkled; /* its corners are too many and too close for their shape to show */
} Ink;

/* The part of the canvas in which an outline drawn with this ink could show. */
Box outline_window(const Canvas *canvas, const Ink *ink);

/* Adds the outline to cairo's path, clipped to `window`: cairo's coordinates wrap past about 8 million. */
void outline_add_path(cairo_t *cairo, const Polyline *outline, Box window, bool closed);

/* Fills and strokes cairo's path, and clears it. */
void ink_apply(const Canvas *canvas, const Ink *ink);

void outline_draw(const Canvas *canvas, const Polyline *outline, bool closed, const Ink *ink);

/* Strokes a line of at least two points with a head at its end, and shortens the line to make room for it. */
void outline_draw_arrow(const Canvas *canvas, Polyline *line, const Ink *ink);
