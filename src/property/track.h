/* One value over time. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/time_map.h"
#include "media/loudness.h"
#include "media/sound.h"
#include "property/easing.h"
#include "property/node.h"

typedef struct Track Track;
typedef struct Key Key;

typedef enum TrackKind {
    TRACK_VALUE,
    TRACK_KEYS,
    TRACK_WAVE,    /* parts: indexed by WavePart */
    TRACK_LIST,    /* parts: the items, such as x and y */
    TRACK_SECTION, /* value.properties, in a type that also takes a plain value */
    TRACK_GAUGE,   /* value.reading */
} TrackKind;

typedef enum WavePart {
    WAVE_CENTER,
    WAVE_AMPLITUDE,
    WAVE_PERIOD,
    WAVE_PHASE,
    WAVE_ORIGIN,
    WAVE_PARTS
} WavePart;

struct Layer;

/* A number that a layer works out, which later layers may show or follow. */
typedef struct Gauge {
    const char *name; /* NULL ends a list */
    const char *help;
    double (*read)(const struct Layer *layer, double time); /* NULL for a sound's */
} Gauge;

typedef struct Reading {
    const struct Layer *layer;
    const Gauge *gauge;
    double from, to;        /* the times over which it is used */
    double at_zero, at_one; /* the number where the gauge reads 0, and where it reads 1 */
    /* These stand in for the layer where a sound is followed. */
    const Soundtrack *sound;
    const Loudness *loudness; /* NULL where it has no file */
    const TimeMap *time_map;
} Reading;

/* Which member counts is fixed by the property's type. */
typedef union Value {
    double number;
    Color color;
    bool flag;
    int choice;
    const char *text;
    const Node *node;
    const struct Properties *properties;
    const struct System *system;
    const struct Palette *palette;
    const struct Layers *layers;
    const struct Section *section;
    const struct Grammar *grammar;
    const struct VariationParameter *parameters;
    const Reading *reading;
} Value;

struct Track {
    TrackKind kind;
    bool given; /* false where the default stands in */
    Place place;
    Value value;
    const Key *keys;
    const Track *parts;
    size_t count; /* of keys or parts */
};

struct Key {
    double time;
    Easing easing; /* on the way to this key */
    Track value;   /* which may itself move */
};

/* Where a time falls among a track's keys. Without keys, or outside them, `from` and `to` are the same. */
typedef struct Between {
    const Track *from;
    const Track *to;
    double share;
    size_t index; /* of the key that holds `to` */
} Between;

Between track_locate(const Track *track, double time);

/* Halfway between the keys around that time; without two, the time itself. */
double track_midway(const Track *track, double time);

/* The value of the key at or before that time, however deep keys lie within keys. */
Value track_value_at(const Track *track, double time);
double track_number(const Track *track, double time);

/* Between keys, in equal ratios rather than equal steps. */
double track_geometric(const Track *track, double time);

/* A lone number stands for both coordinates. */
Vec2 track_point(const Track *track, double time);

Color track_color(const Track *track, double time);

/* The greatest value of a number's keys or wave, leaving overshoot aside. */
double track_peak(const Track *track);
