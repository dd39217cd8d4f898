/* From a subject to a finished system. */
#pragma once

#include "fit/search.h"
#include "fit/shades.h"

typedef struct Fitting {
    Fit fit; /* with shades, and in the stage coordinates of the whole picture */
    FittedPalette palette;
} Fitting;

/* As FitProgress. */
typedef void (*FittingProgress)(void *context, const Fitting *best, double done);

/* `progress` may be NULL, and stands in for that of the options, which the subject may narrow. Free
 * fitting->fit.ifs afterwards, also on failure. */
FitStatus fit_subject(const Subject *subject, FitOptions options, FittingProgress progress, Fitting *fitting);
