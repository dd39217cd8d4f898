#include "fit/picture_ink.h"

#include "base/pixel.h"
#include "fit/background.h"
#include "fit/shadows.h"

/* Until the last step, ink is in levels from -255 to 255. */

enum { WINDOW_RADIUS = 2, LEAST_CONTRAST = 6, LEAST_LOSSY_NOISE = 3, NOISE_PROBES = 400, LEVEL_COUNT = 256 };

/* A screenshot with round corners has alpha, which does not outline its subject. */
static const double MOST_OUTLINING_ALPHA = 0.97;
static const double LEAST_BORDER_SHARE = 0.5;
static const double SHADOW_TRACE = 0.04; /* of the peak */
static const double MOST_INKED_SHARE = 0.93;

/* What noise may come to, in one pixel and in the mean of a window. */
typedef struct Noise {
    double single, mean;
} Noise;

/* The pixels around one. `limited` is their mean once each is cut off at a limit. */
typedef struct Window {
    double mean, limited;
} Window;

typedef struct Histogram {
    size_t counts[LEVEL_COUNT];
    size_t total;
} Histogram;

static void histogram_add(Histogram *histogram, double level) {
    histogram->counts[(int)clamp(ceil(level), 0, LEVEL_COUNT - 1)]++;
    histogram->total++;
}

static double histogram_quantile(const Histogram *histogram, double share) {
    int level = 0;
    for (size_t below = histogram->counts[0]; (double)below < share * (double)histogram->total;) {
        below += histogram->counts[++level];
    }
    return level;
}

static double peak_of(const Ink *ink) {
    double peak = 0;
    for (size_t i = 0; i < ink_area(ink); i++) {
        peak = larger(fabsf(ink->values[i]), peak);
    }
    return peak;
}

static InkStatus normalize(Ink *ink) {
    return ink_normalize(ink) ? INK_FOUND : INK_BLANK;
}

/* Returns the mean, from 0 to 1. */
static double take_alpha(const Image *picture, Ink *ink) {
    double sum = 0;
    for (size_t i = 0; i < ink_area(ink); i++) {
        ink->values[i] = (float)(picture->pixels[i] >> ALPHA_SHIFT);
        sum += ink->values[i];
    }
    return sum / UINT8_MAX / (double)ink_area(ink);
}

static void take_difference(const Image *picture, const Background *background, Ink *signed_ink) {
    for (int y = 0; y < picture->height; y++) {
        const BackgroundRow row = background_row(background, y);
        for (int x = 0; x < picture->width; x++) {
            const uint32_t pixel = image_row(picture, y)[x];
            const double difference = rgb_largest(rgb_difference(pixel, background_at(&row, x)));
            ink_row(signed_ink, y)[x] = pixel >> ALPHA_SHIFT == UINT8_MAX ? (float)difference : 0;
        }
    }
}

static Window window_at(const Ink *ink, int x, int y, int radius, double limit) {
    Window sums = {0};
    int count = 0;
    for (int row = max_int(y - radius, 0); row <= min_int(y + radius, ink->height - 1); row++) {
        for (int column = max_int(x - radius, 0); column <= min_int(x + radius, ink->width - 1); column++) {
            sums.mean += ink_row(ink, row)[column];
            sums.limited += clamp(ink_row(ink, row)[column], -limit, limit);
            count++;
        }
    }
    return (Window){fabs(sums.mean) / count, fabs(sums.limited) / count};
}

/* Grain averages out in a window, but texture does not. It is measured along the border. */
static double noise_of_means(const Ink *ink, double single) {
    Histogram means = {0};
    const int inset_x = min_int(WINDOW_RADIUS, ink->width - 1);
    const int inset_y = min_int(WINDOW_RADIUS, ink->height - 1);
    for (int i = 0; i < NOISE_PROBES; i++) {
        const int x = (int)((i + 0.5) * ink->width / NOISE_PROBES);
        const int y = (int)((i + 0.5) * ink->height / NOISE_PROBES);
        const int places[][2] = {
            {x, inset_y}, {x, ink->height - 1 - inset_y}, {inset_x, y}, {ink->width - 1 - inset_x, y}};
        for (int side = 0; side < 4; side++) {
            histogram_add(&means, window_at(ink, places[side][0], places[side][1], WINDOW_RADIUS, 0).mean);
        }
    }
    // Five deviations are about four times the 80th percentile.
    return clamp(4 * histogram_quantile(&means, 0.8), single / 4, single);
}

static bool is_local_peak(const Ink *ink, int x, int y) {
    const float here = fabsf(ink_row(ink, y)[x]);
    bool is_peak = true;
    for (int i = 0; i < 9 && is_peak; i++) {
        is_peak = fabsf(ink_row(ink, y + i / 3 - 1)[x + i % 3 - 1]) <= here;
    }
    return is_peak;
}

/* Compression leaves faint, sharp ripples around edges. A faint subject's peaks are round. */
static double ringing_of(const Ink *ink, double peak) {
    Histogram heights = {0};
    for (int y = 1; y + 1 < ink->height; y++) {
        for (int x = 1; x + 1 < ink->width; x++) {
            const double level = fabsf(ink_row(ink, y)[x]);
            if (level > LEAST_LOSSY_NOISE && level < peak / 3 && is_local_peak(ink, x, y)) {
                const double height = level - window_at(ink, x, y, 1, 0).mean;
                if (height > 1) { // or a pale, flat part would outnumber them
                    histogram_add(&heights, height);
                }
            }
        }
    }
    return clamp(2 * histogram_quantile(&heights, 0.97), LEAST_LOSSY_NOISE,
                 larger(peak / 3, LEAST_LOSSY_NOISE));
}

static Noise noise_of(const Ink *ink, const Background *background, bool is_lossy, double peak) {
    const double ringing = is_lossy ? ringing_of(ink, peak) : 0;
    const double mean = background->noise > 0 ? noise_of_means(ink, background->noise) : 0;
    return (Noise){larger(background->noise, ringing), larger(mean, ringing / 2)};
}

/* A faint pixel counts if those around it are as faint, and a barely clear one unless it is alone. */
static bool stands_out(const Ink *ink, int x, int y, Noise noise) {
    const double level = fabsf(ink_row(ink, y)[x]);
    if (level > 1.5 * noise.single || level <= noise.mean / 2) {
        return level > 1.5 * noise.single;
    }
    const Window window = window_at(ink, x, y, WINDOW_RADIUS, noise.single);
    return level > noise.single ? window.limited > noise.mean / 2
                                : window.limited > noise.mean && level > window.mean / 2;
}

static double room_for_ink(Rgb levels, bool is_dark) {
    const double level = (levels.of[0] + levels.of[1] + levels.of[2]) / BACKGROUND_CHANNELS;
    return 1 + (is_dark ? level : UINT8_MAX - level);
}

static bool is_dark_on_light(const Ink *signed_ink) {
    double sum = 0;
    for (size_t i = 0; i < ink_area(signed_ink); i++) {
        sum += signed_ink->values[i];
    }
    return sum < 0;
}

/* Where a page lies in shade, the same ink differs less from it. Returns the share of pixels that have ink.
 */
static double keep_clear_pixels(const Ink *signed_ink, const Background *background, Noise noise, Ink *ink) {
    const bool is_dark = is_dark_on_light(signed_ink);
    const BackgroundRow middle = background_row(background, ink->height / 2);
    const double usual_room = room_for_ink(background_at(&middle, ink->width / 2), is_dark);
    size_t inked = 0;
    for (int y = 0; y < ink->height; y++) {
        const BackgroundRow row = background_row(background, y);
        for (int x = 0; x < ink->width; x++) {
            const bool is_clear = stands_out(signed_ink, x, y, noise);
            const double gain =
                is_clear ? clamp(usual_room / room_for_ink(background_at(&row, x), is_dark), 0.5, 2) : 0;
            ink_row(ink, y)[x] = (float)(fabsf(ink_row(signed_ink, y)[x]) * gain);
            inked += is_clear;
        }
    }
    return (double)inked / (double)ink_area(ink);
}

static InkStatus separate(Ink *signed_ink, const Background *background, bool is_lossy, Ink *ink) {
    const bool may_be_shaded = background->is_patchy && (is_lossy || background->noise > 0);
    if (may_be_shaded && !shadows_remove(signed_ink, background->noise, peak_of(signed_ink))) {
        return INK_NO_MEMORY;
    }
    const double peak = peak_of(signed_ink);
    Noise noise = noise_of(signed_ink, background, is_lossy, peak);
    if (may_be_shaded) { // their edges leave a trace
        noise = (Noise){larger(noise.single, SHADOW_TRACE * peak), larger(noise.mean, SHADOW_TRACE * peak)};
    }
    if (peak < larger(LEAST_CONTRAST, 1.5 * noise.single) && noise.mean < LEVEL_COUNT / 8.0) {
        return INK_BLANK;
    }
    if (background->border_share < LEAST_BORDER_SHARE || peak < 1.5 * noise.single || peak < 3 * noise.mean ||
        keep_clear_pixels(signed_ink, background, noise, ink) > MOST_INKED_SHARE) {
        return INK_CLUTTERED;
    }
    return normalize(ink);
}

static InkStatus take_subject(const Image *picture, bool is_lossy, Ink *ink) {
    Background background;
    Ink signed_ink;
    InkStatus status = INK_NO_MEMORY;
    if (ink_create(&signed_ink, ink->width, ink->height) && background_estimate(picture, &background)) {
        take_difference(picture, &background, &signed_ink);
        status = separate(&signed_ink, &background, is_lossy, ink);
    }
    ink_free(&signed_ink);
    return status;
}

InkStatus ink_of_picture(const Image *picture, bool is_lossy, Ink *ink) {
    if (!ink_create(ink, picture->width, picture->height)) {
        return INK_NO_MEMORY;
    }
    const double alpha = take_alpha(picture, ink);
    if (alpha > MOST_OUTLINING_ALPHA) {
        const InkStatus status = take_subject(picture, is_lossy, ink);
        if (status != INK_BLANK || alpha == 1) {
            return status;
        }
        take_alpha(picture, ink);
    }
    return normalize(ink);
}

bool ink_normalize(Ink *ink) {
    const float peak = (float)peak_of(ink);
    for (size_t i = 0; i < ink_area(ink) && peak > 0; i++) {
        ink->values[i] /= peak;
    }
    return peak > 0;
}
