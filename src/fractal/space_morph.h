/* Turning an attractor in space into another, or into one of the plane. Every frame is a system in space. */
#pragma once

#include "fractal/space_search.h"

typedef struct SpaceMorph SpaceMorph;

/* Not for MORPH_FADE; MORPH_FLOW is taken as MORPH_AUTO. NULL when out of memory. */
SpaceMorph *space_morph_plan(const SpaceEnd ends[END_COUNT], const SpaceChoices *choices);
void space_morph_free(SpaceMorph *morph);

/* Whether every frame that was tried has an attractor. If not, the morph is of no use. */
bool space_morph_converges(const SpaceMorph *morph);

/* Its frames are those of space_pairing_at(). */
const SpacePairing *space_morph_pairing(const SpaceMorph *morph);

/* How far along to be at a share of the time, from 0 to 1, so that equal times bring equal movement. */
double space_morph_progress(const SpaceMorph *morph, double share);

typedef struct Square {
    Vec2 center;
    double octave; /* log2 of its side */
} Square;

/* About where a frame lies in that view. It changes smoothly with both. */
Square space_morph_square(const SpaceMorph *morph, double progress, const SpaceMap *view);
