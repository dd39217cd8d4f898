/* The raster pass for flames. */
#pragma once

#include "base/image.h"
#include "fractal/flame.h"
#include "raster/raster.h"

typedef struct FlameDrawing {
    const Flame *flame;
    Affine to_pixels;   /* from the flame's view, as flame_view_framing() leaves it */
    const Cell *colors; /* SHADE_LEVELS of them */
    double exposure;    /* in stops of density */
    double opacity;
    /* For motion blur, the flames that share its points; with none, `flame` has them all. */
    const Flame *instants;
    size_t instant_count;
} FlameDrawing;

/* Paints it over `picture`. False when out of memory. */
bool flame_paint(Raster *raster, const FlameDrawing *drawing, const RasterEffort *effort, Image *picture);
