/* One axis of a plot: its keys, its range, and its numbered ticks. */
#pragma once

#include "paint/text_source.h"

extern const PropertyTable axis_table;

/* properties, read by axis_table. Text is short for the label. */
extern const ValueType axis_type;

enum { MOST_TICKS = 51 };

typedef struct Tick {
    double value;
    ShapedText figure;
} Tick;

typedef struct Axis {
    bool is_log;
    double from, to; /* as axis_scaled() gives them */
    Tick ticks[MOST_TICKS];
    size_t tick_count;
    ShapedText label;
} Axis;

/* The lowest and the highest of some numbers. Empty where `low` is above `high`. */
typedef struct Interval {
    double low, high;
} Interval;

bool axis_is_log(const Properties *keys);

/* The value itself, or on a log scale its logarithm to base 10, which is not finite unless it is positive. */
static inline double axis_scaled(bool is_log, double value) {
    return is_log ? log10(value) : value;
}

/* Where its keys leave an end open, it reaches the first tick beyond `data`, which is scaled. */
bool axis_create(Reader *reader, const Properties *keys, Interval data, Font *font, Axis *axis);

/* How far along it a scaled value lies: 0 at its start and 1 at its end. */
static inline double axis_share(const Axis *axis, double scaled) {
    return (scaled - axis->from) / (axis->to - axis->from);
}
