#include "fit/fit.h"

#include "fit/closeness.h"
#include "fit/cover.h"
#include "fit/recover.h"
#include "fit/texture.h"
#include "fractal/extent.h"

enum { FINE_SIDE = 192, COARSE_SIDE = 48, MOST_MAPS_FOUND = 20 };

/* Box dimensions of an outline. A smooth one has 1, the Koch snowflake 1.26, and a fern about 1.8. */
static const double JAGGED_DIMENSION = 1.17, ROUGH_DIMENSION = 1.4;
/* Ink is solid where at most this share of it is outline. */
static const double SOLID_OUTLINE = 0.5;
static const double FOUND_LOSS = 0.02, FOUND_MISFIT = 0.05;
static const double FLAT_RATIO = 0.2;
/* How much closer than the covering a fractal has to come, if it was not found exactly. */
static const double DOUBT = 0.02;
/* The share of the progress that the search for a fractal gets, since a covering may follow. */
static const double FRACTAL_SHARE = 0.8;

typedef enum Roughness {
    ROUGHNESS_SMOOTH, /* a silhouette */
    ROUGHNESS_JAGGED, /* a silhouette, unless it is a solid fractal */
    ROUGHNESS_ROUGH   /* dust, lines, or soft tones */
} Roughness;

static bool measure_roughness(const Ink *ink, Roughness *roughness) {
    const bool shows_set = texture_shows_set(ink);
    const float threshold = shows_set ? 0.3F : 0.1F;
    const double ratio = (double)FINE_SIDE / COARSE_SIDE;
    Mask fine = {0};
    Mask coarse = {0};
    const bool made = mask_create(&fine, ink, threshold, FINE_SIDE, 1) &&
                      mask_create(&coarse, ink, threshold, COARSE_SIDE, ratio);
    *roughness = ROUGHNESS_ROUGH;
    // Blur smooths the outline of any density.
    if (made && (shows_set || texture_blur(ink) < 1)) {
        const MaskCounts counts = mask_count(&fine.cells);
        const double dimension = log(counts.outline / mask_count(&coarse.cells).outline) / log(ratio);
        if (counts.outline <= SOLID_OUTLINE * counts.inked && dimension < ROUGH_DIMENSION) {
            *roughness = dimension < JAGGED_DIMENSION ? ROUGHNESS_SMOOTH : ROUGHNESS_JAGGED;
        }
    }
    ink_free(&fine.cells);
    ink_free(&coarse.cells);
    return made;
}

/* A drawing of a few strokes is the attractor of one slender map for each, in which no one would see copies.
 */
static bool is_mostly_flat(Ifs ifs) {
    double flat = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        const bool is_flat = fabs(affine_determinant(m)) < FLAT_RATIO * affine_norm(m) * affine_norm(m);
        flat += is_flat ? ifs.maps[i].weight : 0;
    }
    Moments moments;
    const bool is_line = ifs_moments(ifs, &moments) && moments.xx * moments.yy - moments.xy * moments.xy <
                                                           1e-3 * pow(moments.xx + moments.yy, 2);
    return flat > 0.75 && !is_line; // the Cantor set is flat itself
}

static bool measure(const Ink *ink, Ifs ifs, Closeness *closeness) {
    Mask mask;
    const bool measured =
        closeness_mask(&mask, ink) && closeness_measure(&mask, ifs, ink_to_stage(ink), closeness);
    ink_free(&mask.cells);
    return measured;
}

/* Passes on a search's progress as a part of the whole. */
typedef struct Stage {
    const FitOptions *options;
    double start, end;
} Stage;

static void report_stage(void *context, const Fit *best, double done) {
    const Stage *const stage = context;
    stage->options->progress(stage->options->context, best, lerp(stage->start, stage->end, done));
}

static FitOptions options_for(Stage *stage) {
    FitOptions options = *stage->options;
    options.progress = options.progress ? report_stage : NULL;
    options.context = stage;
    return options;
}

/* Replaces the fit by a covering, unless that comes less close than `to_beat`. */
static FitStatus try_covering(const Ink *ink, const FitOptions *options, double to_beat, Fit *fit) {
    Stage stage = {options, FRACTAL_SHARE, 1};
    const FitOptions staged = options_for(&stage);
    Fit covering = {0};
    Closeness closeness;
    FitStatus status = cover_shape(ink, &staged, &covering);
    if (status == FIT_DONE && !measure(ink, covering.ifs, &closeness)) {
        status = FIT_NO_MEMORY;
    }
    if (status == FIT_DONE && closeness.shared >= to_beat) {
        const Fit replaced = *fit;
        *fit = covering;
        covering = replaced;
    }
    ifs_free(&covering.ifs);
    return status;
}

/* Any shape can be nearly filled by enough overlapping copies. */
static bool is_found(const Ink *ink, Ifs ifs, double loss, Closeness closeness) {
    return ifs.count <= MOST_MAPS_FOUND &&
           (texture_shows_set(ink) ? closeness.misfit < FOUND_MISFIT : loss < FOUND_LOSS);
}

static FitStatus fit_either(const Ink *ink, Roughness roughness, const FitOptions *options, Fit *fit) {
    Stage stage = {options, 0, FRACTAL_SHARE};
    const FitOptions staged = options_for(&stage);
    double loss = 0;
    const FitStatus status = recover_fractal(ink, &staged, roughness == ROUGHNESS_ROUGH, fit, &loss);
    if (status != FIT_DONE) {
        return status;
    }
    Closeness closeness;
    Extent extent;
    if (!measure(ink, fit->ifs, &closeness) || !ifs_extent(fit->ifs, &extent)) {
        return FIT_NO_MEMORY;
    }
    const bool is_flat = is_mostly_flat(fit->ifs);
    const bool converges = extent.convergence != DIVERGES;
    if (converges && !is_flat && is_found(ink, fit->ifs, loss, closeness)) {
        return FIT_DONE;
    }
    if (fit->ifs.count > MOST_MAPS_FOUND) {
        fit->kind = FIT_SHAPE;
    }
    const bool may_stay = converges && !is_flat && roughness == ROUGHNESS_ROUGH;
    return try_covering(ink, options, may_stay ? closeness.shared - DOUBT : 0, fit);
}

FitStatus fit_ink(const Ink *ink, const FitOptions *options, Fit *fit) {
    *fit = (Fit){0};
    Roughness roughness = ROUGHNESS_SMOOTH;
    if (!options->is_text && options->most_maps != 1 && !measure_roughness(ink, &roughness)) {
        return FIT_NO_MEMORY;
    }
    return roughness == ROUGHNESS_SMOOTH ? cover_shape(ink, options, fit)
                                         : fit_either(ink, roughness, options, fit);
}
