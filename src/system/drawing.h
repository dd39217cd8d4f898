/* All that a kind of system is told when it is drawn, and the colors that follow from it. */
#pragma once

#include "system/system_track.h"
#include "system/target.h"

/* The `depth_cue` of a system that spins, and of the `morph` command. */
#define USUAL_DEPTH_CUE 0.5

typedef struct SystemDrawing {
    RasterTarget target;
    double time;
    Framing framing;
    double height; /* the most that a fitted system of the plane may have; 0 for no limit */
    const Track *color, *colors, *palette; /* at most one is not NULL; with none, it has its own palette */
    const Track *view;                     /* two angles, in degrees */
    const Track *depth_cue;                /* NULL where it is left out */
    ToneStyle style;
} SystemDrawing;

/* The style, with its opacity multiplied. */
ToneStyle drawing_style(const SystemDrawing *drawing, double opacity);

/* The colors along a point's history of maps. Not for `colors`. */
void drawing_fill_shades(const SystemDrawing *drawing, const EvaluatedSystem *current,
                         Cell table[SHADE_LEVELS]);

/* From the coordinates of the maps in current->frame. */
Affine drawing_to_pixels(const SystemDrawing *drawing, const EvaluatedSystem *current);

/* Of the maps in current->frame, which are weighed evenly for a flat tone. The table gets its colors. */
Attractor drawing_attractor(const SystemDrawing *drawing, const EvaluatedSystem *current,
                            Cell table[IFS_MOST_MAPS]);
