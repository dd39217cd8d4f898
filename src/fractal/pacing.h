/* Steady framing and an even pace along a morph. */
#pragma once

#include "fractal/extent.h"
#include "fractal/plan.h"

enum { PACING_STEPS = 48 };

/* Samples at evenly spaced moments, both ends included. */
typedef struct Curve {
    double at[PACING_STEPS + 1];
} Curve;

typedef struct Pacing {
    Curve progress;     /* by share of the time */
    Curve x, y, octave; /* by progress: the frame's center, and log2 of its side */
} Pacing;

/* Sets *converges to whether every sampled frame has an attractor. False when out of memory. */
bool pacing_measure(const MorphPlan *plan, Pacing *pacing, bool *converges);

/* Gives more time to the ends, where fine order forms and breaks up faster than a thumbnail shows. */
void pacing_linger(Pacing *pacing);
/* The share of an even pace that such a morph has reached. */
double lingering_share(double share);

/* How far along the plan to be, so that equal times bring equal change. */
double pacing_progress(const Pacing *pacing, double share);

/* A square that follows the attractor smoothly, and holds `bounds`, its exact ones, to within 7%. */
Box pacing_frame(const Pacing *pacing, double progress, Box bounds);
