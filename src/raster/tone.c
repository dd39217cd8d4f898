#include "raster/tone.h"

#include <stdatomic.h>

enum { STEPS_PER_BIN = 4, BINS = TONE_LEVELS / STEPS_PER_BIN, TALLY_WAYS = 4, TALLY_RUN = 256 };

typedef struct Meter {
    const Density *density;
    const Kernels *kernels;
    atomic_uint pixels[BINS];
} Meter;

/* Neighboring pixels often share a bin, so they take turns between copies to keep from waiting. */
typedef struct Tally {
    const Kernels *kernels;
    uint32_t pixels[TALLY_WAYS][BINS];
} Tally;

/* The mean and deviation of log2(density). These are smooth in the picture, unlike a maximum or a quantile,
 * so exposure does not flicker. */
typedef struct Spread {
    double mean;
    double deviation;
} Spread;

typedef struct Painting {
    Density *density;
    const Kernels *kernels;
    Shading shading;
    Image *image;
} Painting;

static void tally_run(void *context, DensityRun run) {
    Tally *tally = context;
    for (size_t first = 0; first < run.count; first += TALLY_RUN) {
        uint32_t indexes[TALLY_RUN];
        const size_t lit = tally->kernels->list_tones(
            run.cells + first, run.count - first < TALLY_RUN ? run.count - first : TALLY_RUN, indexes);
        for (size_t i = 0; i < lit; i++) {
            tally->pixels[i % TALLY_WAYS][indexes[i] / STEPS_PER_BIN]++;
        }
    }
}

static void meter_band(void *context, size_t band) {
    Meter *meter = context;
    Tally tally = {meter->kernels};
    density_visit_band(meter->density, band, tally_run, &tally);
    for (int bin = 1; bin < BINS; bin++) {
        uint32_t total = 0;
        for (int way = 0; way < TALLY_WAYS; way++) {
            total += tally.pixels[way][bin];
        }
        if (total) {
            meter->pixels[bin] += total;
        }
    }
}

/* log2 of the mass at a tone index, which need not be whole. Within an octave the index is linear in mass. */
static double octaves_at(double index) {
    const double octave = floor(index / TONE_STEPS_PER_OCTAVE);
    return TONE_FIRST_EXPONENT + octave + log2(1 + index / TONE_STEPS_PER_OCTAVE - octave);
}

/* Each pixel counts by its density to the power `bias`, so that barely touched ones count for little. */
static Spread spread_of(const Meter *meter, double bias) {
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int bin = 1; bin < BINS; bin++) {
        if (meter->pixels[bin]) {
            const double octaves = octaves_at((bin + 0.5) * STEPS_PER_BIN);
            const double weight = meter->pixels[bin] * exp2(bias * octaves);
            total += weight;
            sum += weight * octaves;
            squares += weight * octaves * octaves;
        }
    }
    const double mean = total > 0 ? sum / total : 0;
    return (Spread){mean, total > 0 ? sqrt(larger(squares / total - mean * mean, 0)) : 0};
}

/* Rises as its argument does at first, and nears 1 without a corner. */
static double shoulder(double value) {
    const double squared = value * value;
    return value / sqrt(sqrt(1 + squared * squared));
}

/* A level is shoulder(gain * shape(density / knee)). */
typedef struct Curve {
    double knee;
    double gain;
    bool logarithmic;
} Curve;

static Curve curve_for(const Meter *meter, Tone tone) {
    if (tone == TONE_LINEAR) {
        const Spread spread = spread_of(meter, 0.5);
        return (Curve){spread.mean + spread.deviation - 0.5, 1, false};
    }
    const Spread spread = spread_of(meter, 0.45);
    if (tone == TONE_FLAT) {
        return (Curve){spread.mean - 0.5 * spread.deviation - 2, 1, false};
    }
    // White is where most of the mass lies, unless that is a spike that would leave the rest dark.
    const Spread mass = spread_of(meter, 1);
    const double knee = spread.mean - 0.7 * spread.deviation - 1;
    const double white = smaller(mass.mean + 1.1 * mass.deviation, spread.mean + 2.3 * spread.deviation);
    // An even attractor has no highlights to leave room for.
    const double evenness = exp(-4 * mass.deviation * mass.deviation);
    return (Curve){knee, (1 + 0.45 * evenness) / log1p(exp2(white - knee)), true};
}

static void fill_levels(const Meter *meter, const ToneStyle *style, float *levels) {
    const Curve curve = curve_for(meter, style->tone);
    for (int bin = 1; bin < BINS; bin++) {
        for (int index = bin * STEPS_PER_BIN; index < (bin + 1) * STEPS_PER_BIN && meter->pixels[bin];
             index++) {
            const double ratio = exp2(octaves_at(index + 0.5) + style->exposure - curve.knee);
            levels[index] = (float)shoulder(curve.gain * (curve.logarithmic ? log1p(ratio) : ratio));
        }
    }
}

static void paint_run(void *context, DensityRun run) {
    const Painting *painting = context;
    painting->kernels->shade(run.cells, run.count, &painting->shading,
                             image_row(painting->image, run.y) + run.x);
}

static void paint_band(void *context, size_t band) {
    Painting *painting = context;
    density_drain_band(painting->density, band, paint_run, painting);
}

void tone_paint(Density *density, const ToneStyle *style, const RasterEffort *effort, Image *image) {
    Meter meter = {density, kernels_for(effort->cpu)};
    effort_parallel_for(effort, density_band_count(density), meter_band, &meter);
    float levels[TONE_LEVELS] = {0};
    fill_levels(&meter, style, levels);
    Painting painting = {density,
                         meter.kernels,
                         {levels, (float)style->opacity, (float)style->highlight, (float)style->deepen,
                          style->on_light ? 1 : 0},
                         image};
    effort_parallel_for(effort, density_band_count(density), paint_band, &painting);
}
