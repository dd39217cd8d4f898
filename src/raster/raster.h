/* The raster pass: the density of an attractor, pixel by pixel. */
#pragma once

#include "base/color.h"
#include "fractal/extent.h"
#include "raster/cloud.h"
#include "raster/effort.h"
#include "raster/mist.h"

enum { SHADE_LEVELS = 256 };

/* A color's alpha scales the mass of its points. */
static inline Cell cell_of_color(Color color) {
    return (Cell){
        {(float)(color.r * color.a), (float)(color.g * color.a), (float)(color.b * color.a), (float)color.a}};
}

typedef struct Coloring {
    const Cell *colors; /* one for each map, or else SHADE_LEVELS along a palette */
    bool by_last_map;
} Coloring;

typedef struct Attractor {
    Ifs ifs;
    Extent extent;
    Affine to_pixels;
    Coloring coloring;
} Attractor;

typedef struct Dab Dab;

typedef struct Dabs {
    Dab *items;
    size_t count;
    size_t capacity;
} Dabs;

/* One thread's memory and helpers for the pass, kept from frame to frame. Zero-initialized is empty. */
typedef struct Raster {
    Density density;
    Mist mist;
    Cloud cloud;
    Words pieces;
    Dabs *bands;
    size_t band_count;
    Cell *film;
    size_t film_capacity;
    Crew *crew;
} Raster;

/* Adds the attractor to raster->density, which must be prepared. Masses are relative to one another only.
 * False when out of memory. */
bool raster_gather(Raster *raster, const Attractor *attractor, const RasterEffort *effort);

void raster_free(Raster *raster);

/* Sets the throw to pick its colors as `coloring` says, for the points of one word. */
void throw_color(Throw *how, Coloring coloring, double shade, double retention, int outermost);
