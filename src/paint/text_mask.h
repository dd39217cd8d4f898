/* Fades what is painted near text, for a layer's `avoid_text`. */
#pragma once

#include "paint/painter.h"

struct TextMask {
    cairo_surface_t *cover; /* how much of the layer is taken away, coarsely; NULL where none is */
    Box box;                /* whole pixels of the canvas, outside which none is */
    double cell;            /* pixels for each of the cover's */
    Image saved;            /* what lay in the box before; empty in a document */
    bool *is_saved;         /* for each tile of that, row by row */
};

/* Before the layer is painted. `strength` is the share of it that is hidden right behind text. */
bool text_mask_begin(TextMask *mask, const Painter *painter, double strength);
/* Before the layer paints within `reach`, in pixels. `mask` may be NULL. */
void text_mask_save(TextMask *mask, const Canvas *canvas, Box reach);
/* After it, if the mask was begun. */
bool text_mask_end(TextMask *mask, const Painter *painter, Blend blend);
