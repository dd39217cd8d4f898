/* A system for any shape or text, made of similar copies of the whole. */
#pragma once

#include "fit/search.h"

/* The ink is not blank. Every shade is left at 0. `fit` is only set with FIT_DONE. */
FitStatus cover_shape(const Ink *ink, const FitOptions *options, Fit *fit);

/* The same with a share of the usual work, above 0 and up to 1, for a rougher answer sooner. */
FitStatus cover_shape_with_effort(const Ink *ink, const FitOptions *options, double effort, Fit *fit);
