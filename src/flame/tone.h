/* From a flame's hits to a picture, as flam3 defines it. */
#pragma once

#include "flame/histogram.h"

typedef struct ToneMapping {
    const double *tone;
    double density_per_hit;
    double opacity;
} ToneMapping;

/* Paints it over `picture`. False when out of memory. */
bool flame_tone_map(const Histogram *histogram, const ToneMapping *mapping, const RasterEffort *effort,
                    Image *picture);
