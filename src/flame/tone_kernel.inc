/* The loops from a histogram's rows to pixels. */
#include "flame/render_kernel.h"
#include "raster/fast_math.h"

enum { COLORS = 3, CHANNELS = 4, TONE_RUN = 64 };
#define FAINTEST 1e-20F

#if defined __AVX512F__
enum { VECTOR_BYTES = 64 };
#elif defined __AVX2__
enum { VECTOR_BYTES = 32 };
#else
enum { VECTOR_BYTES = 16 };
#endif
/* Four sums are kept at once, so that none waits for its last step. */
enum { SUMS = 4, CELLS_PER_PASS = SUMS * VECTOR_BYTES / sizeof(Cell) };
typedef float Vector __attribute__((vector_size(VECTOR_BYTES), aligned(sizeof(Cell)), may_alias));

static void combine(const Cell *const *rows, const float *weights, int taps, size_t count, Cell *sum) {
    for (size_t first = 0; first < count; first += CELLS_PER_PASS) {
        Vector totals[SUMS] = {0};
        for (int tap = 0; tap < taps; tap++) {
            for (int i = 0; i < SUMS; i++) {
                totals[i] += weights[tap] * ((const Vector *)(rows[tap] + first))[i];
            }
        }
        for (int i = 0; i < SUMS; i++) {
            ((Vector *)(sum + first))[i] = totals[i];
        }
    }
}

typedef float Quad __attribute__((vector_size(sizeof(Cell)), may_alias));

static void weigh(const Cell *cells, size_t count, const NarrowBlur *blurs, DoubledRow wide, Cell *sharp,
                  Cell *soft) {
    for (size_t x = 0; x < count; x += 2) {
        for (size_t phase = 0; phase < 2; phase++) {
            const Quad cell = *(const Quad *)&cells[x + phase];
            const NarrowBlur *blur = &blurs[tone_index(cells[x + phase].v[CELL_MASS])];
            *(Quad *)&sharp[x + phase] = cell * blur->sharp;
            *(Quad *)&soft[x + phase] = cell * blur->soft + *(const Quad *)&wide.phases[phase][x / 2];
        }
    }
}

/* A run of pixels, a channel at a time. */
typedef struct Run {
    float cell[CHANNELS][TONE_RUN];
    float light[COLORS][TONE_RUN];
    float alpha[TONE_RUN];
} Run;

LANEWISE float raised(float base, float exponent) {
    const float result = fast_exponential(exponent * fast_logarithm(base));
    return base > FAINTEST ? result : 0;
}

/* False where all are dark. */
static bool load_run(const float *restrict cells, size_t count, Run *restrict run) {
    int lit = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            run->cell[channel][i] = cells[CHANNELS * i + channel];
        }
        lit |= cells[CHANNELS * i + CELL_MASS] > FAINTEST;
    }
    return lit;
}

/* True where a color is past white. */
static bool apply_gamma(ToneCurve curve, Run *restrict run) {
    const float threshold = at_least(curve.threshold, FAINTEST);
    const float slope = raised(threshold, curve.exponent) / threshold;
    int bright = 0;
    for (size_t i = 0; i < TONE_RUN; i++) {
        const float density = at_least(run->cell[CELL_MASS][i], FAINTEST);
        const float curved = raised(density, curve.exponent);
        const float straight = at_least(1 - density * (1 / threshold), 0);
        run->alpha[i] = curved + straight * (at_most(density, threshold) * slope - curved);
        const float gain = curve.vibrancy * run->alpha[i] / density;
        for (int channel = 0; channel < COLORS; channel++) {
            run->light[channel][i] = run->cell[channel][i] * gain;
            bright |= run->light[channel][i] > 1;
        }
    }
    return bright;
}

/* Colors past white keep their hue and pale by `power`; or, where that is negative, clip. */
static void tame_highlights(float power, Run *restrict run) {
    const float clipping = at_most(at_least(-power, 0), 1);
    const float paling = at_most(-power, 0);
    for (size_t i = 0; i < TONE_RUN; i++) {
        const float most =
            at_least(at_least(at_least(run->light[0][i], run->light[1][i]), run->light[2][i]), 1);
        const float saturation = raised(most, paling);
        for (int channel = 0; channel < COLORS; channel++) {
            const float scaled = run->light[channel][i] * (1 / most);
            run->light[channel][i] =
                1 - (1 - scaled) * saturation + clipping * (run->light[channel][i] - scaled);
        }
    }
}

static void add_channel_gamma(ToneCurve curve, Run *restrict run) {
    for (int channel = 0; channel < COLORS; channel++) {
        for (size_t i = 0; i < TONE_RUN; i++) {
            run->light[channel][i] += (1 - curve.vibrancy) * raised(run->cell[channel][i], curve.exponent);
        }
    }
}

static void blend_run(const Run *restrict run, size_t count, float opacity, uint32_t *restrict pixels) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t under = pixels[i];
        const float cover = at_most(run->alpha[i], 1) * opacity;
        const float opaque =
            at_most(at_least(255 * cover + (float)(int32_t)(under >> 24) * (1 - cover), 0), 255);
        uint32_t pixel = (uint32_t)(int32_t)(opaque + 0.5F);
        for (int channel = 0; channel < COLORS; channel++) {
            const float kept = (float)(int32_t)(under >> (16 - 8 * channel) & 0xff) * (1 - cover);
            const float level = 255 * opacity * at_most(run->light[channel][i], 1) + kept;
            pixel = pixel << 8 | (uint32_t)(int32_t)(at_most(at_least(level, 0), opaque) + 0.5F);
        }
        pixels[i] = pixel;
    }
}

static void tone(const Cell *cells, size_t count, const ToneCurve *curve, uint32_t *pixels) {
    _Alignas(64) Run run = {0};
    for (size_t first = 0; first < count; first += TONE_RUN) {
        const size_t length = count - first < TONE_RUN ? count - first : TONE_RUN;
        if (!load_run((const float *)(cells + first), length, &run)) {
            continue;
        }
        if (apply_gamma(*curve, &run) && curve->highlight_power > -1) {
            tame_highlights(curve->highlight_power, &run);
        }
        if (curve->vibrancy != 1) {
            add_channel_gamma(*curve, &run);
        }
        blend_run(&run, length, curve->opacity, pixels + first);
    }
}
