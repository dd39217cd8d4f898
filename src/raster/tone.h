/* From density to pixels. */
#pragma once

#include "base/image.h"
#include "raster/raster.h"

typedef enum Tone { TONE_LOG, TONE_LINEAR, TONE_FLAT } Tone;

typedef struct Look {
    Tone tone;
    double exposure; /* in stops, on top of the automatic one */
    double opacity;
    double highlight;
    double deepen;
    bool on_light; /* what clear pixels will be laid over */
} Look;

/* Exposes for what the density holds, paints it over `image`, which has its size, and leaves it empty. */
void tone_paint(Density *density, const Look *look, const RasterEffort *effort, Image *image);
