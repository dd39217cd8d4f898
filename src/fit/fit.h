/* From ink to a system. */
#pragma once

#include "fit/search.h"

/* Free fit->ifs afterwards, also on failure. */
FitStatus fit_ink(const Ink *ink, const FitOptions *options, Fit *fit);
