#include "fractal/pacing.h"

#include "fractal/preview.h"

#include <stdlib.h>

enum { FRAME_SMOOTHINGS = 16, PACE_SMOOTHINGS = 2 };

static const double OVERFLOW_ALLOWED = 0.07;

/* Keeps calm stretches from being rushed through. */
static const double STEADY_SHARE = 0.2;

/* How much slower it may go at the ends. */
static const double LINGERING = 0.4;

/* Repeated, this nears a Gaussian blur. The ends stay as they are. */
static void smooth(Curve *curve, int passes) {
    for (int pass = 0; pass < passes; pass++) {
        const Curve rough = *curve;
        for (int i = 1; i < PACING_STEPS; i++) {
            curve->at[i] = (rough.at[i - 1] + 2 * rough.at[i] + rough.at[i + 1]) / 4;
        }
    }
}

static double slope_at(const Curve *curve, int i) {
    const int before = max_int(i - 1, 0);
    const int after = min_int(i + 1, PACING_STEPS);
    return (curve->at[after] - curve->at[before]) / (after - before);
}

/* A Catmull-Rom spline, which runs straight on beyond its ends. */
static double curve_at(const Curve *curve, double share) {
    const double steps = share * PACING_STEPS;
    const int i = (int)clamp(steps, 0, PACING_STEPS - 1);
    const double t = steps - i;
    const double rise = curve->at[i + 1] - curve->at[i];
    const double bend = lerp(slope_at(curve, i) - rise, rise - slope_at(curve, i + 1), t);
    return curve->at[i] + rise * t + (t > 0 && t < 1 ? t * (1 - t) * bend : 0);
}

static Box smooth_frame(const Pacing *pacing, double progress) {
    const Vec2 center = {curve_at(&pacing->x, progress), curve_at(&pacing->y, progress)};
    return box_grow((Box){center, center}, exp2(curve_at(&pacing->octave, progress)) / 2);
}

static bool measure_frames(const MorphPlan *plan, Ifs ifs, Pacing *pacing, bool *converges) {
    *converges = true;
    for (int i = 1; i < PACING_STEPS; i++) {
        morph_plan_at(plan, (double)i / PACING_STEPS, ifs);
        Extent extent;
        if (!ifs_rough_extent(ifs, &extent)) {
            return false;
        }
        *converges = *converges && extent.convergence != DIVERGES;
        pacing->x.at[i] = box_center(extent.bounds).x;
        pacing->y.at[i] = box_center(extent.bounds).y;
        pacing->octave.at[i] = log2(larger(box_longer_side(extent.bounds), 1e-3));
    }
    smooth(&pacing->x, FRAME_SMOOTHINGS);
    smooth(&pacing->y, FRAME_SMOOTHINGS);
    smooth(&pacing->octave, FRAME_SMOOTHINGS);
    return true;
}

/* The change in the picture so far, as a share of all of it. */
static Curve measure_change(const MorphPlan *plan, Ifs ifs, const Pacing *pacing, Preview *preview) {
    Curve change = {{0}};
    Thumbnail pictures[2];
    for (int i = 0; i <= PACING_STEPS; i++) {
        const double progress = (double)i / PACING_STEPS;
        morph_plan_at(plan, progress, ifs);
        preview_thumbnail(preview, ifs, smooth_frame(pacing, progress), &pictures[i % 2]);
        change.at[i] = i ? change.at[i - 1] + thumbnail_distance(&pictures[0], &pictures[1]) + 1e-9 : 0;
    }
    const double total = change.at[PACING_STEPS];
    for (int i = 0; i <= PACING_STEPS; i++) {
        change.at[i] = lerp(change.at[i] / total, (double)i / PACING_STEPS, STEADY_SHARE);
    }
    return change;
}

static Curve inverse_of(const Curve *rising) {
    Curve inverse = {.at[PACING_STEPS] = 1};
    int step = 0;
    for (int i = 1; i < PACING_STEPS; i++) {
        const double level = (double)i / PACING_STEPS;
        while (step + 1 < PACING_STEPS && rising->at[step + 1] < level) {
            step++;
        }
        inverse.at[i] =
            (step + (level - rising->at[step]) / (rising->at[step + 1] - rising->at[step])) / PACING_STEPS;
    }
    return inverse;
}

bool pacing_measure(const MorphPlan *plan, Pacing *pacing, bool *converges) {
    *pacing = (Pacing){0};
    Ifs ifs = {0};
    Preview *preview = malloc(sizeof *preview);
    const bool measured =
        preview && ifs_create(&ifs, plan->count) && measure_frames(plan, ifs, pacing, converges);
    if (measured) {
        preview_init(preview);
        const Curve change = measure_change(plan, ifs, pacing, preview);
        pacing->progress = inverse_of(&change);
        smooth(&pacing->progress, PACE_SMOOTHINGS);
    }
    ifs_free(&ifs);
    free(preview);
    return measured;
}

double lingering_share(double share) {
    return lerp(share, smoothstep(0, 1, share), LINGERING);
}

void pacing_linger(Pacing *pacing) {
    const Curve even = pacing->progress;
    for (int i = 1; i < PACING_STEPS; i++) {
        pacing->progress.at[i] = curve_at(&even, lingering_share((double)i / PACING_STEPS));
    }
}

double pacing_progress(const Pacing *pacing, double share) {
    return curve_at(&pacing->progress, share);
}

Box pacing_frame(const Pacing *pacing, double progress, Box bounds) {
    const Box frame = smooth_frame(pacing, progress);
    const Vec2 center = box_center(frame);
    const double half = box_longer_side(frame) / 2;
    const double reach = larger(larger(bounds.max.x - center.x, center.x - bounds.min.x),
                                larger(bounds.max.y - center.y, center.y - bounds.min.y));
    if (reach <= half) {
        return frame;
    }
    const double overflow = OVERFLOW_ALLOWED * tanh((reach / half - 1) / OVERFLOW_ALLOWED);
    return box_grow((Box){center, center}, reach / (1 + overflow));
}
