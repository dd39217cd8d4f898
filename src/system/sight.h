/* How a system is seen at one time: turned by its `spin` and the layer's `view`, framed, and shaded by depth.
 */
#pragma once

#include "fractal/space_route.h"
#include "system/drawing.h"

typedef struct Sight {
    Vec2 angles;   /* as for space_view() */
    SpaceMap view; /* by those angles, and with a shift */
    Box bounds;    /* after the view */
    Box frame;     /* what to fit on the stage, which holds still while it turns */
    double depth_cue;
} Sight;

/* `figure` is the system at that time. One of the plane is seen from the front. */
Sight sight_of(const System *system, const Figure *figure, const SystemDrawing *drawing);

/* The angles alone, at any time. */
Vec2 sight_angles(const System *system, const SystemDrawing *drawing, double time);

/* It borrows the figure's maps. */
SpaceEnd space_end_of(const System *system, const Figure *figure);

/* A Projection's `to_pixels`: the view, then `to_pixels`. Depth is measured from that end's origin, in its
 * radius. */
SpaceMap sight_to_pixels(const Sight *sight, const SpaceEnd *end, Affine to_pixels);
