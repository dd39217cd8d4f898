#include "fit/texture.h"

enum { BLUR_BINS = 256, BINS_PER_PIXEL = 16 };

/* Below this, rounding to 8 bits spoils a logarithm. */
static const float FAINT = 0.08F;
static const double SHARPEST_SHARE = 0.02;
static const float FULL_TONE = 0.7F;

/* How sharply the logarithm of the ink bends down, in the direction where it bends most. */
static double log_curvature(const Ink *ink, int x, int y) {
    double v[3][3];
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            v[row][column] = log(larger(ink_row(ink, y + row - 1)[x + column - 1], 1e-3));
        }
    }
    const double xx = v[1][0] - 2 * v[1][1] + v[1][2];
    const double yy = v[0][1] - 2 * v[1][1] + v[2][1];
    const double xy = (v[0][0] + v[2][2] - v[0][2] - v[2][0]) / 4;
    return vec_length((Vec2){(xx - yy) / 2, xy}) - (xx + yy) / 2;
}

/* After a blur of variance v, that curvature is at most 1 / v, and reaches it at thin features. */
double texture_blur(const Ink *ink) {
    size_t counts[BLUR_BINS] = {0};
    size_t total = 0;
    for (int y = 1; y + 1 < ink->height; y++) {
        for (int x = 1; x + 1 < ink->width; x++) {
            if (ink_row(ink, y)[x] >= FAINT) {
                const double blur = 1 / sqrt(larger(log_curvature(ink, x, y), 1e-6));
                counts[(size_t)smaller(blur * BINS_PER_PIXEL, BLUR_BINS - 1)]++;
                total++;
            }
        }
    }
    size_t bin = 0;
    for (size_t seen = counts[0]; (double)seen < SHARPEST_SHARE * (double)total; seen += counts[bin]) {
        bin++;
    }
    return bin + 1 < BLUR_BINS ? (double)bin / BINS_PER_PIXEL : 0;
}

bool texture_shows_set(const Ink *ink) {
    double total = 0;
    double full = 0;
    for (size_t i = 0; i < ink_area(ink); i++) {
        total += ink->values[i];
        full += ink->values[i] >= FULL_TONE ? ink->values[i] : 0;
    }
    return full > total / 2;
}
