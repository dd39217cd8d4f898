/* The straight line that fits points best, by least squares. */
#pragma once

#include "base/geometry.h"

/* Zero-initialized has no points. Sums are kept about the mean, so that far points lose no precision. */
typedef struct Trend {
    double count;
    Vec2 mean;
    double xx, xy;
} Trend;

static inline void trend_add(Trend *trend, Vec2 point) {
    const Vec2 before = vec_sub(point, trend->mean);
    trend->count++;
    trend->mean = vec_add(trend->mean, vec_scale(before, 1 / trend->count));
    trend->xx += before.x * (point.x - trend->mean.x);
    trend->xy += before.x * (point.y - trend->mean.y);
}

/* It takes two points with different x. */
static inline bool trend_exists(const Trend *trend) {
    return trend->xx > 0 && isfinite(trend->xy / trend->xx);
}

/* 0 where there is no line. */
static inline double trend_slope(const Trend *trend) {
    return trend_exists(trend) ? trend->xy / trend->xx : 0;
}

static inline double trend_at(const Trend *trend, double x) {
    return trend->mean.y + trend_slope(trend) * (x - trend->mean.x);
}
