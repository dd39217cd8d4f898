/* What an area is filled with: one color or a gradient. */
#pragma once

#include "vector/canvas.h"

enum { PAINT_STOPS = 65 };

typedef enum PaintKind { PAINT_SOLID, PAINT_LINEAR, PAINT_RADIAL } PaintKind;

typedef struct Paint {
    PaintKind kind;
    /* Evenly spaced. cairo mixes in sRGB; between stops this close, that is as good as Oklab. A solid paint
     * has only the first. */
    Color stops[PAINT_STOPS];
    double angle;  /* linear: where it runs to, in radians, with y up */
    Vec2 center;   /* radial: from the middle of the area */
    double radius; /* radial: 0 reaches the area's corners */
} Paint;

Paint paint_solid(Color color);
Paint paint_mix(const Paint *from, const Paint *to, double share);
Paint paint_fade(const Paint *paint, double opacity);
bool paint_is_clear(const Paint *paint);

/* Makes it cairo's source. A gradient spans `area`, whose coordinates `to_pixels` maps to the canvas. */
void paint_set_source(const Canvas *canvas, const Paint *paint, Box area, Affine to_pixels);
