/* From a scene and a time to a frame. */
#pragma once

#include "paint/painter.h"
#include "scene/scene.h"

/* The background and some still layers over it, painted once. Zero-initialized is empty. */
typedef struct Backdrop {
    Image image;
    size_t layers;
} Backdrop;

/* What all frames of one job share. Only its backdrop changes, and only between frames. */
typedef struct Compositor {
    const FrostfernScene *scene;
    Size size;
    double exposure_time; /* seconds for which the shutter is open */
    Backdrop backdrop;
    Report *report;
} Compositor;

/* One thread's memory, kept from frame to frame at one size and effort. Zero-initialized is empty. */
typedef struct Workspace {
    Raster raster;
    LayerCache cache;
    SheetPool sheets;
    uint16_t *sums; /* for motion blur */
} Workspace;

Compositor compositor_for(const FrostfernScene *scene, Size size, Rate rate, Report *report);

/* Paints the backdrop on, until it has so many of the scene's still layers. It is emptied on failure, and
 * when it is stopped. */
bool compositor_extend_backdrop(Compositor *compositor, size_t layers, RasterEffort effort,
                                Workspace *workspace);
/* The same with all of them. Optional: pays where more than one frame is drawn. */
bool compositor_prepare(Compositor *compositor, RasterEffort effort);
void compositor_free(Compositor *compositor);

/* Frames of one moment are the same picture, as they are while a morph holds. With motion blur it is NaN,
 * which equals nothing. */
double compose_moment(const Compositor *compositor, double time);
bool compose_frame(const Compositor *compositor, double time, RasterEffort effort, Workspace *workspace,
                   Image *frame);

/* Onto any cairo surface, without motion blur. */
bool compose_vector(const Compositor *compositor, double time, RasterEffort effort, cairo_surface_t *surface);

/* For finding where things are at a moment of the clip. It cannot paint, and its "pixels" are the view: the
 * stage as the camera shows it. */
Painter compose_view_painter(const FrostfernScene *scene, double seconds, RasterEffort effort, Raster *raster,
                             Report *report);

void workspace_free(Workspace *workspace);
