/* Rows that say what each key of a scene does. They are in tests/keys, where coverage_test.c demands one for
 * every key, choice and gauge.
 *
 *     {"radius: 0.5", "shape: circle", {{WIDTH, 1, 0.02}, {AREA, PI / 4, 0.01}}}
 *
 * reads: with this key, beside these others, the light is 1 wide within 0.02 and has an area of pi / 4 within
 * 0.01. Each row is also run without its key and must then fail, so no row can pass if its key is ignored.
 *
 * Take wanted values from the reference and from mathematics, never from what the program gives. */
#pragma once

#include "property/property.h"
#include "support/files.h"
#include "support/measures.h"

typedef enum Measure {
    NO_MEASURE,
    // Of the picture, as measures.h defines them.
    AREA,
    LEVEL, /* the mean */
    PEAK,
    GRAIN,
    SHARPNESS,
    BLOBS,
    X,
    Y,
    SPREAD,
    TILT,
    LEFT,
    RIGHT,
    BOTTOM,
    TOP,
    WIDTH,
    HEIGHT,
    DIFFERENCE, /* from the picture with the keys `from` */
    // Of the scene.
    LOADS, /* 1 or 0 */
    PIXELS_WIDE,
    PIXELS_HIGH,
    FRAMES,
    DURATION,
    AMPLITUDE, /* of the sound in its MP4 */
    IN_FORM,   /* 1 or 0: whether the form in its outline has the text `part_of_form` */
    READING,   /* of the gauge that the row names */
    MEASURE_COUNT
} Measure;

typedef enum Comparison { IS_NEAR, IS_ABOVE, IS_BELOW } Comparison;

typedef enum When {
    AT_TIME,
    CHANGE,         /* from 0 to `time` */
    SIZE_OF_CHANGE, /* the same, either way */
    LARGEST,        /* this and the next two are over the whole scene */
    SMALLEST,
    CYCLES,
    IN_LAST_FRAME /* of the clip as it is written */
} When;

typedef struct Check {
    Measure measure;
    double wanted, within;
    Comparison comparison;
    Hue of;
    bool in_part;
    Box part;
    double time;
    When when;
    /* At most one of these: keys that stand in for the row's own in a second scene. "" leaves it out. */
    const char *over;         /* divides by the same measure of that scene */
    const char *minus;        /* subtracts it */
    const char *from;         /* for DIFFERENCE */
    const char *part_of_form; /* as outline_part() writes it */
} Check;

/* In place of a wanted value and its tolerance, where only a direction is known. */
#define ABOVE(limit) limit, 0, IS_ABOVE
#define BELOW(limit) limit, 0, IS_BELOW

#define IN(left, bottom, right, top) .in_part = true, .part = {{left, bottom}, {right, top}}
#define AT(x, y) IN(x, y, x, y)

/* The checks for a single point, to about half a pixel at a side of 100. */
#define POINT(x, y) \
    { {X, x, 0.012}, {Y, y, 0.012}, }

#define FORM_SAYS(text) \
    { IN_FORM, 1, 0, .part_of_form = (text) }

enum { MOST_CHECKS = 4 };

typedef struct KeyRow {
    const char *setting; /* "key: value", or a gauge's name */
    const char *beside;  /* other keys of the same mapping */
    Check checks[MOST_CHECKS];
    /* Keys with which the row must fail, where leaving its own out would not do. A default choice needs none,
     * as the next choice stands in. */
    const char *rival;
    bool inert; /* the key must change nothing, so there is no rival */
} KeyRow;

/* Rows of one table that share a scene. A row's own keys override those beside it, and those the usual. */
typedef struct RowSet {
    const char *table;
    const char *scene; /* with @ for the keys; NULL for rows of gauges */
    const char *usual;
    const KeyRow *rows;
    size_t count;
    void (*write_files)(void); /* that the scene names; may be NULL */
} RowSet;

#define ROWS(rows) rows, COUNT_OF(rows)

/* The stage is 2 by 2, so a pixel is 0.02 at a side of 100 and 0.01 at 200. */
#define STAGE(side, keys) "{size: [" #side ", " #side "], duration: 4, background: black, " keys "}"
#define LAYER(side, keys) STAGE(side, "layers: [{" keys "}]")
#define GAUGES NULL

typedef struct RowFile {
    const RowSet *sets;
    size_t count;
} RowFile;

/* Makes a file's sets a test, and gives coverage_test.c `NAME_rows`. */
#define TEST_ROWS(name, sets)                                        \
    const RowFile name##_rows = {sets, COUNT_OF(sets)};              \
    Test(keys, name, .init = enter_scratch, .fini = leave_scratch) { \
        run_rows(&name##_rows);                                      \
    }

void run_rows(const RowFile *file);

const char *row_key(const KeyRow *row);
const char *row_value(const KeyRow *row);

/* The row's scene as YAML, with `setting` in place of its own. */
const char *row_scene(const RowSet *set, const KeyRow *row, const char *setting);

/* NULL where there is none. */
const PropertyTable *table_named(const char *name);
const Property *property_named(const PropertyTable *table, const char *key);
