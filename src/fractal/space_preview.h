/* A quick look at an attractor in space, by which morphs are judged, paced and framed. */
#pragma once

#include "fractal/space_route.h"

enum { SPACE_PREVIEW_POINTS = 4096 };

typedef struct SpacePreview {
    double points[SPACE_PREVIEW_POINTS][3];
} SpacePreview;

typedef struct SpaceLooks {
    double body;  /* how many cells of a grid around it are lit */
    double whole; /* the share of those that are in its largest piece */
} SpaceLooks;

/* The same weights always choose the same maps. Some runs of one map reach the tips. False where the orbit
 * strays far from the unit ball. */
bool space_preview_sample(SpacePreview *preview, SpaceSystem system);

/* From a little above and to the side. */
SpaceLooks space_preview_looks(const SpacePreview *preview);
