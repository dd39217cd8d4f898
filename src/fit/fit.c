#include "fit/fit.h"

#include "fit/cover.h"

FitStatus fit_ink(const Ink *ink, const FitOptions *options, Fit *fit) {
    *fit = (Fit){0};
    return cover_shape(ink, options, fit);
}
