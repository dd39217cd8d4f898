#include "fit/background.h"

#include "base/number.h"
#include "base/pixel.h"

#include <stdlib.h>

enum {
    MOST_TERMS = (BACKGROUND_DEGREE + 1) * (BACKGROUND_DEGREE + 2) / 2,
    BORDER_DEGREE = 3, /* the highest that a rectangle's sides alone determine */
    SIDE_SAMPLES = 512,
    GRID_SAMPLES = 96,
    MOST_SAMPLES = 4 * SIDE_SAMPLES + GRID_SAMPLES * GRID_SAMPLES,
    ROUNDS_PER_DEGREE = 3,
    FAINT_LEVELS = 40,
    STRETCH_SAMPLES = 16,
    THICKEST_HAIRLINE = 2,
    LEAST_FRAMED_SIDE = 128
};

/* Keeps the surface from swinging where the subject hides it. */
static const double RIDGE = 1e-6;

typedef struct Sample {
    int x, y;
    uint32_t pixel;
    double residual;
} Sample;

typedef struct Samples {
    Sample items[MOST_SAMPLES]; /* those on the border come first, in order along each side */
    double sorted[MOST_SAMPLES];
    size_t count, border_count;
} Samples;

/* Normal equations, with a column for each channel on their right. */
typedef struct Equations {
    double rows[MOST_TERMS][MOST_TERMS + BACKGROUND_CHANNELS];
    int count;
} Equations;

static double level_of(uint32_t pixel, int channel) {
    return pixel >> (8 * (BACKGROUND_CHANNELS - 1 - channel)) & UINT8_MAX;
}

static double centered(int index, int count) {
    return (2 * index + 1.0) / count - 1;
}

static double polynomial(const double terms[BACKGROUND_DEGREE + 1], double x) {
    double sum = 0;
    for (int power = BACKGROUND_DEGREE; power >= 0; power--) {
        sum = sum * x + terms[power];
    }
    return sum;
}

BackgroundRow background_row(const Background *background, int y) {
    BackgroundRow row = {.width = background->width};
    const double down = centered(y, background->height);
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        for (int i = BACKGROUND_DEGREE; i >= 0; i--) {
            for (int j = 0; j <= BACKGROUND_DEGREE; j++) {
                row.terms[channel][j] = row.terms[channel][j] * down + background->terms[channel][i][j];
            }
        }
    }
    return row;
}

Rgb background_at(const BackgroundRow *row, int x) {
    Rgb levels;
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        levels.of[channel] = clamp(polynomial(row->terms[channel], centered(x, row->width)), 0, UINT8_MAX);
    }
    return levels;
}

Rgb rgb_difference(uint32_t pixel, Rgb levels) {
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        levels.of[channel] = level_of(pixel, channel) - levels.of[channel];
    }
    return levels;
}

double rgb_largest(Rgb levels) {
    double largest = 0;
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        largest = fabs(levels.of[channel]) > fabs(largest) ? levels.of[channel] : largest;
    }
    return largest;
}

static void add_sample(Samples *samples, const Image *image, int x, int y) {
    const uint32_t pixel = image_row(image, y)[x];
    if (pixel >> ALPHA_SHIFT == UINT8_MAX) {
        samples->items[samples->count++] = (Sample){x, y, pixel};
    }
}

static int spread_index(int index, int count, int length) {
    return (int)((index + 0.5) * length / count);
}

/* A hairline along the very edge is a frame, and the background is then what lies just inside it. */
static int border_inset(const Image *image) {
    const int depth = THICKEST_HAIRLINE;
    if (min_int(image->width, image->height) < LEAST_FRAMED_SIDE) {
        return 0;
    }
    const uint32_t line = image->pixels[0];
    const uint32_t inner = image_row(image, depth)[depth];
    bool is_framed = line != inner;
    for (int x = depth; x < image->width - depth && is_framed; x++) {
        is_framed = image_row(image, 0)[x] == line && image_row(image, depth)[x] == inner &&
                    image_row(image, image->height - 1 - depth)[x] == inner;
    }
    for (int y = depth; y < image->height - depth && is_framed; y++) {
        is_framed = image_row(image, y)[0] == line && image_row(image, y)[depth] == inner &&
                    image_row(image, y)[image->width - 1 - depth] == inner;
    }
    return is_framed ? depth : 0;
}

static void gather(Samples *samples, const Image *image) {
    const int inset = border_inset(image);
    for (int side = 0; side < 4; side++) {
        const bool is_row = side < 2;
        const int length = is_row ? image->width : image->height;
        const int across = side % 2 ? (is_row ? image->height : image->width) - 1 - inset : inset;
        const int count = min_int(length - 2 * inset, SIDE_SAMPLES);
        for (int i = 0; i < count; i++) {
            const int along = inset + spread_index(i, count, length - 2 * inset);
            add_sample(samples, image, is_row ? along : across, is_row ? across : along);
        }
    }
    samples->border_count = samples->count;
    const int columns = min_int(image->width, GRID_SAMPLES);
    const int rows = min_int(image->height, GRID_SAMPLES);
    for (int i = 0; i < columns * rows; i++) {
        add_sample(samples, image, spread_index(i % columns, columns, image->width),
                   spread_index(i / columns, rows, image->height));
    }
}

/* Of the first `count` values, which it sorts. */
static double quantile(Samples *samples, size_t count, double share) {
    qsort(samples->sorted, count, sizeof(double), doubles_compare);
    return count ? samples->sorted[(size_t)(share * (double)(count - 1))] : 0;
}

/* Among the border's residuals that are within a limit. */
static double border_quantile(Samples *samples, double limit, double share) {
    size_t count = 0;
    for (size_t i = 0; i < samples->border_count; i++) {
        if (samples->items[i].residual <= limit) {
            samples->sorted[count++] = samples->items[i].residual;
        }
    }
    return quantile(samples, count, share);
}

static double border_share_within(const Samples *samples, double limit) {
    size_t count = 0;
    for (size_t i = 0; i < samples->border_count; i++) {
        count += samples->items[i].residual <= limit;
    }
    return (double)count / larger((double)samples->border_count, 1);
}

static void measure_residuals(Samples *samples, size_t count, const Background *background) {
    for (Sample *sample = samples->items; sample < samples->items + count; sample++) {
        const BackgroundRow row = background_row(background, sample->y);
        sample->residual = fabs(rgb_largest(rgb_difference(sample->pixel, background_at(&row, sample->x))));
    }
}

static void start_at_median(Samples *samples, Background *background) {
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        for (size_t i = 0; i < samples->border_count; i++) {
            samples->sorted[i] = level_of(samples->items[i].pixel, channel);
        }
        background->terms[channel][0][0] = quantile(samples, samples->border_count, 0.5);
    }
    measure_residuals(samples, samples->border_count, background);
}

/* Noise on white is cut off there, which also leaves half of the border one color. But it comes and goes from
 * pixel to pixel, as a faint subject does not. */
static bool is_one_clean_color(const Samples *samples) {
    size_t flickers = 0;
    for (size_t i = 1; i < samples->border_count; i++) {
        const double before = samples->items[i - 1].residual;
        const double here = samples->items[i].residual;
        flickers += (before == 0) != (here == 0) && before + here < FAINT_LEVELS;
    }
    return border_share_within(samples, 0) >= 0.5 && (double)flickers <= 0.08 * (double)samples->border_count;
}

static void add_equation(Equations *equations, const Sample *sample, const Background *background,
                         int degree) {
    double values[MOST_TERMS + BACKGROUND_CHANNELS];
    int count = 0;
    double down = 1;
    for (int i = 0; i <= degree; i++) {
        double term = down;
        for (int j = 0; i + j <= degree; j++) {
            values[count++] = term;
            term *= centered(sample->x, background->width);
        }
        down *= centered(sample->y, background->height);
    }
    for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
        values[count + channel] = level_of(sample->pixel, channel);
    }
    for (int row = 0; row < count; row++) {
        for (int column = 0; column < count + BACKGROUND_CHANNELS; column++) {
            equations->rows[row][column] += values[row] * values[column];
        }
    }
    equations->count = count;
}

/* By Gauss-Jordan elimination, which needs no pivoting as they are positive definite. */
static void solve(Equations *equations) {
    const int count = equations->count;
    for (int row = 1; row < count; row++) {
        equations->rows[row][row] += RIDGE * equations->rows[0][0];
    }
    for (int pivot = 0; pivot < count; pivot++) {
        double *leading = equations->rows[pivot];
        for (int column = count + BACKGROUND_CHANNELS - 1; column >= pivot; column--) {
            leading[column] /= leading[pivot];
        }
        for (int row = 0; row < count; row++) {
            const double factor = row == pivot ? 0 : equations->rows[row][pivot];
            for (int column = pivot; column < count + BACKGROUND_CHANNELS; column++) {
                equations->rows[row][column] -= factor * leading[column];
            }
        }
    }
}

/* Least squares over those of the first `count` samples that are near the surface so far. */
static void refit(Samples *samples, size_t count, int degree, Background *background) {
    const double limit = 3 * border_quantile(samples, INFINITY, 0.5) + 3;
    Equations equations = {0};
    for (size_t i = 0; i < count; i++) {
        if (samples->items[i].residual <= limit) {
            add_equation(&equations, &samples->items[i], background, degree);
        }
    }
    solve(&equations);
    for (int i = 0, term = 0; i <= degree && equations.count; i++) {
        for (int j = 0; i + j <= degree; j++, term++) {
            for (int channel = 0; channel < BACKGROUND_CHANNELS; channel++) {
                background->terms[channel][i][j] = equations.rows[term][equations.count + channel];
            }
        }
    }
    measure_residuals(samples, count, background);
}

/* The most by which the surface differs from one part of the border to another. */
static double unevenness(const Samples *samples, const Background *background) {
    double least = INFINITY;
    double most = -INFINITY;
    for (const Sample *sample = samples->items; sample < samples->items + samples->border_count; sample++) {
        const BackgroundRow row = background_row(background, sample->y);
        const double level = rgb_largest(rgb_difference(0, background_at(&row, sample->x)));
        least = smaller(level, least);
        most = larger(level, most);
    }
    return most - least;
}

/* A supple surface would also take in a faint subject, so it is used only where the border is uneven. */
static void fit_surface(Samples *samples, Background *background) {
    for (int degree = 1; degree <= BACKGROUND_DEGREE; degree++) {
        if (degree == BORDER_DEGREE + 1 &&
            unevenness(samples, background) < 1.5 * border_quantile(samples, INFINITY, 0.5) + 2) {
            break;
        }
        const size_t count = degree <= BORDER_DEGREE ? samples->border_count : samples->count;
        measure_residuals(samples, count, background);
        for (int round = 0; round < ROUNDS_PER_DEGREE; round++) {
            refit(samples, count, degree, background);
        }
    }
    // Five deviations of Gaussian noise are about twice the 98th percentile of its size.
    const double plausible = 6 * border_quantile(samples, INFINITY, 0.6) + 8;
    background->noise = 2.1 * border_quantile(samples, plausible, 0.98) + 2;
}

static bool is_patchy(Samples *samples) {
    const size_t count = samples->border_count / STRETCH_SAMPLES;
    for (size_t i = 0; i < count; i++) {
        samples->sorted[i] = 0;
        for (size_t j = 0; j < STRETCH_SAMPLES; j++) {
            samples->sorted[i] += samples->items[i * STRETCH_SAMPLES + j].residual / STRETCH_SAMPLES;
        }
    }
    return quantile(samples, count, 1) > 2.5 * quantile(samples, count, 0.25) + 2;
}

bool background_estimate(const Image *image, Background *background) {
    *background = (Background){.width = image->width, .height = image->height};
    Samples *samples = calloc(1, sizeof *samples);
    if (!samples) {
        return false;
    }
    gather(samples, image);
    start_at_median(samples, background);
    if (!is_one_clean_color(samples)) {
        fit_surface(samples, background);
    }
    background->border_share = border_share_within(samples, background->noise);
    background->is_patchy = is_patchy(samples);
    free(samples);
    return true;
}
