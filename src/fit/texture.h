/* What a picture's finest details say about how it was made. */
#pragma once

#include "fit/ink.h"

/* The standard deviation, in pixels, of the Gaussian that it was blurred with. */
double texture_blur(const Ink *ink);

/* Whether it is a figure in one tone, which shows a set and not a density. */
bool texture_shows_set(const Ink *ink);
