/* What a layer is given to paint with. */
#pragma once

#include "paint/layer_cache.h"
#include "paint/sheet_pool.h"
#include "paint/text_areas.h"
#include "property/property.h"
#include "raster/raster.h"
#include "vector/canvas.h"

typedef struct TextMask TextMask;

/* One thread's state while it paints one frame. */
typedef struct Painter {
    Canvas canvas;
    double time;
    Affine stage;     /* from the stage to pixels, without the camera */
    Affine view;      /* the same through the camera, or without it in a fixed layer */
    Affine placement; /* from the layer's own coordinates to the stage */
    double opacity;   /* left for the layer to apply; 1 unless its type says that it does */
    Raster *raster;
    RasterEffort effort;
    Report *report;
    LayerCache *cache; /* may be NULL */
    SheetPool *sheets; /* may be NULL */
    Theme theme;
    const TextAreas *text_areas; /* of the whole frame; NULL where no layer avoids them */
    TextMask *text_mask;         /* to be told by a sparse layer where it paints; may be NULL */
    Vec2 corner;                 /* of the picture, top right, in stage units */
} Painter;

#define ROOM_PROPERTY                                                                                        \
    {                                                                                                        \
        "room", &pair_type, NULL,                                                                            \
            "The room that its layers need, in stage units. In a smaller picture they shrink to fit.", 1e-6, \
            1e6                                                                                              \
    }

/* Makes the canvas its whole picture, with no camera. */
void painter_set_stage(Painter *painter, Canvas canvas, Affine stage);

/* For painting layers that need the `room` of a ROOM_PROPERTY. */
Painter painter_fitting(const Painter *painter, const Track *room);

static inline Affine painter_to_pixels(const Painter *painter) {
    return affine_compose(painter->view, painter->placement);
}

/* Pixels per stage unit, whatever the zoom. */
static inline double painter_unit(const Painter *painter) {
    return painter->stage.a;
}

/* The whole picture, in stage units. */
static inline Box painter_stage_box(const Painter *painter) {
    return (Box){vec_scale(painter->corner, -1), painter->corner};
}
