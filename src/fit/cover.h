/* A system for any shape or text, made of similar copies of the whole. */
#pragma once

#include "fit/search.h"

/* The ink is not blank. Every shade is left at 0. `fit` is only set with FIT_DONE. */
FitStatus cover_shape(const Ink *ink, const FitOptions *options, Fit *fit);
