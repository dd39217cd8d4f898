/* Reading numbers and arithmetic, whatever the locale, and small numeric helpers. */
#pragma once

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846

/* Reads one finite decimal number at the start of `text`. Returns its end, or NULL. */
const char *number_scan(const char *text, double *number);

/* Evaluates + - * / ^, parentheses, pi, phi, sqrt, exp, the natural log, and sin, cos and tan of radians. On
 * failure *problem says why in a few words. */
bool number_evaluate(const char *text, double *number, const char **problem);

/* Of two doubles, for qsort(). */
int doubles_compare(const void *left, const void *right);

/* Unlike fmin and fmax, these are single instructions. A NaN in `a` gives `b`. */
static inline double smaller(double a, double b) {
    return a < b ? a : b;
}

static inline double larger(double a, double b) {
    return a > b ? a : b;
}

/* A NaN gives `low`. */
static inline double clamp(double value, double low, double high) {
    return smaller(larger(value, low), high);
}

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

/* Exact at both ends. */
static inline double lerp(double from, double to, double share) {
    return share < 0.5 ? from + (to - from) * share : to - (to - from) * (1 - share);
}

static inline double smoothstep(double from, double to, double value) {
    const double share = clamp((value - from) / (to - from), 0, 1);
    return share * share * (3 - 2 * share);
}

static inline double radians(double degrees) {
    return degrees * (PI / 180);
}
