/* Fades what is painted near text, for a layer's `avoid_text`. */
#pragma once

#include "paint/painter.h"

typedef struct TextMask {
    cairo_surface_t *cover; /* how much of the layer is taken away, coarsely; NULL where none is */
    Box box;                /* whole pixels of the canvas, outside which none is */
    double cell;            /* pixels for each of the cover's */
    Image saved;            /* what lay in the box before; empty in a document */
} TextMask;

/* Before the layer is painted. `strength` is the share of it that is hidden right behind text. */
bool text_mask_begin(TextMask *mask, const Painter *painter, double strength);
/* After it, if the mask was begun. */
bool text_mask_end(TextMask *mask, const Painter *painter, Blend blend);
