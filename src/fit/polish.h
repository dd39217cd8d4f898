/* The last steps of the search for a fractal's maps, which compare the attractor itself with the picture. */
#pragma once

#include "fit/candidate.h"
#include "fit/mask.h"
#include "fit/samples.h"
#include "fit/search.h"

/* Makes do with as few maps as it can, turns them as little as the attractor's symmetry allows, and fits them
 * closely. The mask is from closeness_mask(). Of two results, the one with the lower `score` is better. False
 * when out of memory. */
bool polish(Candidate *candidate, const Samples *samples, const Mask *mask, const FitOptions *options,
            double *score);
