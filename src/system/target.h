/* The raster pass, onto a canvas. */
#pragma once

#include "raster/orbit.h"
#include "raster/tone.h"
#include "vector/canvas.h"

typedef struct RasterTarget {
    const Canvas *canvas;
    Raster *raster;
    const RasterEffort *effort;
    bool on_light; /* what clear pixels will be laid over */
    Report *report;
} RasterTarget;

/* The two ends of the pass. What comes between them gathers into target->raster->density. */
bool target_begin_density(const RasterTarget *target);
bool target_end_density(const RasterTarget *target, const ToneStyle *style);

/* All of it. */
bool target_draw_attractor(const RasterTarget *target, const Attractor *attractor, const ToneStyle *style);
bool target_draw_projection(const RasterTarget *target, const Projection *projection, const ToneStyle *style);
/* The same picture both ways, with `share` of its density from the projection. They have one coloring. */
bool target_draw_mix(const RasterTarget *target, const Attractor *attractor, const Projection *projection,
                     double share, const ToneStyle *style);
