#include "fit/fitting.h"

#include "fit/fit.h"

/* A piece has one color, so a subject of several needs many small pieces. */
enum { MAPS_FOR_COLORS = 160 };

/* Copies this much larger than their even share of the area leave enough maps for the edge. */
static const double SCALE_SLACK = 1.55;

typedef struct Finisher {
    const Subject *subject;
    Swatches swatches;
    FittingProgress progress;
    void *context;
} Finisher;

/* Further digits say nothing, and only make a file hard to read. */
static double rounded(double number) {
    return round(number * 1e6) / 1e6 + 0.0;
}

static void finish(const Finisher *finisher, Fitting *fitting) {
    const Ifs ifs = fitting->fit.ifs;
    shades_assign(ifs, finisher->subject, &finisher->swatches);
    ifs_conjugate(ifs, finisher->subject->to_picture);
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        ifs.maps[i].affine =
            (Affine){rounded(m.a), rounded(m.b), rounded(m.c), rounded(m.d), rounded(m.e), rounded(m.f)};
    }
    fitting->palette = palette_of_swatches(&finisher->swatches);
}

/* Running out of memory here only skips one report. */
static void pass_on(void *context, const Fit *best, double done) {
    const Finisher *finisher = context;
    Fitting fitting = {0};
    fitting.fit = best ? *best : fitting.fit;
    if (!fitting.fit.ifs.count) {
        finisher->progress(finisher->context, &fitting, done);
    } else if (ifs_copy(&fitting.fit.ifs, best->ifs)) {
        finish(finisher, &fitting);
        finisher->progress(finisher->context, &fitting, done);
        ifs_free(&fitting.fit.ifs);
    }
}

static void suit_options(FitOptions *options, const Subject *subject, const Swatches *swatches) {
    options->is_text = subject->is_text;
    if (!subject->is_text && swatches_contrast(swatches)) {
        options->most_maps = options->most_maps ? options->most_maps : MAPS_FOR_COLORS;
        options->most_scale = SCALE_SLACK / sqrt(smaller((double)options->most_maps, MAPS_FOR_COLORS));
    }
}

FitStatus fit_subject(const Subject *subject, FitOptions options, FittingProgress progress,
                      Fitting *fitting) {
    Finisher finisher = {subject, swatches_of_subject(subject), progress, options.context};
    suit_options(&options, subject, &finisher.swatches);
    options.progress = progress ? pass_on : NULL;
    options.context = &finisher;
    *fitting = (Fitting){0};
    const FitStatus status = fit_ink(&subject->ink, &options, &fitting->fit);
    if (status == FIT_DONE) {
        finish(&finisher, fitting);
    }
    return status;
}
