/* Finds the maps of the fractal that a picture shows. */
#pragma once

#include "fit/search.h"

/* The ink is not blank, and the options allow two maps. A thorough search goes on where a first one leaves
 * doubt. `loss` says how unlike the picture the attractor is in its finest details: about 0.003 for the true
 * maps, and above 0.05 for a smear. */
FitStatus recover_fractal(const Ink *ink, const FitOptions *options, bool is_thorough, Fit *fit,
                          double *loss);
