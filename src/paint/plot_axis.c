#include "paint/plot_axis.h"

#include "paint/diagram.h"
#include "property/values.h"

#include <stdlib.h>
#include <string.h>

enum { AXIS_LABEL, AXIS_FROM, AXIS_TO, AXIS_SCALE, AXIS_STEP };
enum { SCALE_LINEAR, SCALE_LOG };
enum { USUAL_STEPS = 5, MOST_DOUBLINGS = 8, MOST_DECIMALS = 12 };

/* The share of a step by which rounding may miss a tick. */
static const double SLACK = 1e-6;
/* A range that is narrower, as a share of its ends or outright, cannot be told from one number. */
static const double NARROWEST_SHARE = 1e-9, NARROWEST = 1e-100;
/* Figures outside these are written with a power of ten. */
static const double SMALLEST_IN_FULL = 0.999e-4, LARGEST_IN_FULL = 0.999e6;

static const char *const scales[] = {"linear", "log", NULL};

static const Property properties[] = {
    [AXIS_LABEL] = {"label", &text_type, "", "What it measures."},
    [AXIS_FROM] = {"from", &constant_type, NULL, "Where it starts. By default, at a tick below all points."},
    [AXIS_TO] = {"to", &constant_type, NULL, "Where it ends. By default, at a tick above all points."},
    [AXIS_SCALE] = {"scale", &choice_type, "linear", "On a `log` scale, equal ratios are equally long.",
                    .choices = scales},
    [AXIS_STEP] = {"step", &constant_type, NULL,
                   "From one tick to the next; on a log scale, a factor. By default, a round number."},
};

const PropertyTable axis_table =
    PROPERTY_TABLE("axis", "A plot's `x` or `y`. Text is short for its `label`.", properties, NULL);

static bool read_axis(Reader *reader, const Property *property, const Node *node, Track *track) {
    (void)property;
    track->value.properties = properties_read_short(reader, &axis_table, AXIS_LABEL, node);
    return track->value.properties != NULL;
}

const ValueType axis_type = {"text or axis", false, false, read_axis, .schema = "<scalar>, <axis>"};

bool axis_is_log(const Properties *keys) {
    return property_value(keys, AXIS_SCALE).choice == SCALE_LOG;
}

static double scaled_key(const Properties *keys, size_t key) {
    return axis_scaled(axis_is_log(keys), property_value(keys, key).number);
}

static bool is_narrow(Interval range) {
    return range.high - range.low <=
           larger(NARROWEST_SHARE * larger(fabs(range.low), fabs(range.high)), NARROWEST);
}

static bool check_keys(Reader *reader, const Properties *keys) {
    for (size_t key = AXIS_FROM; key <= AXIS_TO; key++) {
        if (property_given(keys, key) && !isfinite(scaled_key(keys, key))) {
            return FAIL(reader->report, property_place(keys, key), "%s: a log scale has only numbers above 0",
                        properties[key].key);
        }
    }
    if (property_given(keys, AXIS_STEP) && !(scaled_key(keys, AXIS_STEP) > 0)) {
        return FAIL(reader->report, property_place(keys, AXIS_STEP), "step: must be above %s",
                    axis_is_log(keys) ? "1, as it is a factor on a log scale" : "0");
    }
    return !property_given(keys, AXIS_FROM) || !property_given(keys, AXIS_TO) ||
           !is_narrow((Interval){scaled_key(keys, AXIS_FROM), scaled_key(keys, AXIS_TO)}) ||
           FAIL(reader->report, property_place(keys, AXIS_TO),
                "to: must be clearly above `from`, which is %g", property_value(keys, AXIS_FROM).number);
}

/* What it must hold, which is never a single number. */
static Interval needed_range(const Properties *keys, Interval data) {
    const bool starts = property_given(keys, AXIS_FROM);
    const bool ends = property_given(keys, AXIS_TO);
    data = data.low <= data.high ? data : (Interval){0, 1};
    const Interval range = {starts ? scaled_key(keys, AXIS_FROM) : data.low,
                            ends ? scaled_key(keys, AXIS_TO) : data.high};
    if (!is_narrow(range)) {
        return range;
    }
    const double middle = ends ? range.high : range.low;
    const double margin = larger(fabs(middle) / USUAL_STEPS, 1);
    return (Interval){middle - (starts ? 0 : margin), middle + (ends ? 0 : margin)};
}

/* A log scale doubles, or else goes by whole powers of ten. */
static double usual_step(bool is_log, double span) {
    if (!is_log) {
        return round_step(span / USUAL_STEPS);
    }
    return span < MOST_DOUBLINGS * log10(2) ? log10(2) : larger(round_step(span / USUAL_STEPS), 1);
}

static void append_scientific(Text *text, double value) {
    static const char *const raised[] = {"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074",
                                         "\u2075", "\u2076", "\u2077", "\u2078", "\u2079"};
    const int exponent = (int)floor(log10(fabs(value)) + NARROWEST_SHARE);
    const double mantissa = value / exp10(exponent);
    if (fabs(mantissa - 1) > NARROWEST_SHARE) {
        text_append_figure(text, mantissa, decimals_for(fabs(mantissa), MOST_DECIMALS));
        text_append(text, "\u00d7");
    }
    text_append(text, exponent < 0 ? "10\u207b" : "10");
    const Digits digits = digits_of(abs(exponent), 0, "");
    for (const char *at = digits.text; *at; at++) {
        text_append(text, raised[*at - '0']);
    }
}

static bool shape(Reader *reader, Font *font, const char *text, Place place, ShapedText *shaped_text) {
    TextSource source = {0};
    const bool made =
        text_source_create(reader, font, typesetting_of_line(text, ALIGN_LEFT, place), NULL, &source);
    *shaped_text = source.shaped_text;
    return made;
}

/* All figures of an axis are written the same way. */
static bool write_figures(Reader *reader, Font *font, Place place, double step, Axis *axis) {
    bool in_full = true;
    for (size_t i = 0; i < axis->tick_count; i++) {
        const double size = fabs(axis->ticks[i].value);
        in_full &= size == 0 || (size > SMALLEST_IN_FULL && size < LARGEST_IN_FULL);
    }
    bool written = true;
    for (size_t i = 0; i < axis->tick_count && written; i++) {
        const double value = axis->ticks[i].value;
        Text text = {0};
        if (in_full || value == 0) {
            text_append_figure(&text, value,
                               in_full ? decimals_for(axis->is_log ? value : step, MOST_DECIMALS) : 0);
        } else {
            append_scientific(&text, value);
        }
        const char *figure = text.failed ? NULL : arena_copy_text(reader->arena, text.data, text.length);
        text_free(&text);
        written = figure ? shape(reader, font, figure, place, &axis->ticks[i].figure)
                         : fail_no_memory(reader->report);
    }
    return written;
}

/* At the multiples of `step` in the range, which is scaled if `is_log`. */
static void place_ticks(Interval range, double step, bool is_log, Axis *axis) {
    const double first = ceil(range.low / step - SLACK);
    axis->tick_count = (size_t)clamp(floor(range.high / step + SLACK) - first + 1, 0, MOST_TICKS);
    for (size_t i = 0; i < axis->tick_count; i++) {
        const double scaled = (first + (double)i) * step;
        axis->ticks[i].value = is_log ? exp10(scaled) : scaled;
    }
}

bool axis_create(Reader *reader, const Properties *keys, Interval data, Font *font, Axis *axis) {
    if (!check_keys(reader, keys)) {
        return false;
    }
    const bool is_log = axis_is_log(keys);
    const bool stepped = property_given(keys, AXIS_STEP);
    Interval range = needed_range(keys, data);
    double step = stepped ? scaled_key(keys, AXIS_STEP) : usual_step(is_log, range.high - range.low);
    range.low = property_given(keys, AXIS_FROM) ? range.low : floor(range.low / step + SLACK) * step;
    range.high = property_given(keys, AXIS_TO) ? range.high : ceil(range.high / step - SLACK) * step;
    range.high = range.high > range.low ? range.high : range.low + step;
    if (!((range.high - range.low) / step < MOST_TICKS - SLACK)) {
        return FAIL(reader->report, property_place(keys, AXIS_STEP),
                    "step: it would make more than the limit of %d ticks", MOST_TICKS);
    }
    *axis = (Axis){is_log, range.low, range.high};
    place_ticks(range, step, is_log, axis);
    if (is_log && !stepped && axis->tick_count < 2) { // it does not even double
        const Interval plain = {exp10(range.low), exp10(range.high)};
        step = usual_step(false, plain.high - plain.low);
        place_ticks(plain, step, false, axis);
    }
    return write_figures(reader, font, keys->place, step, axis) &&
           shape(reader, font, property_value(keys, AXIS_LABEL).text, property_place(keys, AXIS_LABEL),
                 &axis->label);
}
