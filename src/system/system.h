/* A system, of any kind. */
#pragma once

#include "fractal/extent.h"
#include "fractal/flame_keys.h"
#include "fractal/space.h"
#include "property/property.h"
#include "system/read.h"

typedef struct SystemKind SystemKind;

typedef struct FlameAnimation {
    const FlameKeys *keys;
    const Track *frame; /* NULL where it plays at the usual rate, from `start` */
    double start;
} FlameAnimation;

/* What a flame has besides its maps, which come from a file, from another system, or from `maps`. */
typedef struct FlameSource {
    const Flame *imported;                /* NULL unless it is from a file */
    const Track *final, *symmetry, *keys; /* each may be NULL */
    bool framed;                          /* by its author, rather than by us */
    FlameView view;
    const FlameAnimation *animation; /* in place of `imported`, for timed keys or <motion> */
    Vec2 pixels;                     /* of the picture in its file; 0 where it has none */
    Color background;                /* of the same */
} FlameSource;

typedef struct System {
    const SystemKind *kind;
    const char *name; /* for messages */
    Place place;
    const char *origin; /* what it was fitted to, as its `about` in a file; otherwise NULL */
    const Track *palette;
    bool moves;
    bool is_preset;
    const Track *maps;             /* NULL where they are not written out */
    const Track *corners, *ratio;  /* NULL unless its maps are jumps toward corners */
    const struct System *original; /* NULL unless it is made from another, by `changes` */
    const Track *changes;
    const Track *spin;  /* NULL for none */
    const Track *pivot; /* NULL where it is left out */
    /* At the start. Unless its kind is plane and affine, these hold only its weights, its shades, the plane
     * part of its maps, and a box that stands for it. */
    Ifs ifs;
    Extent extent;
    FlameSource flame;  /* zero but for flame_kind */
    const Solid *solid; /* NULL but for solid_kind */
} System;

/* Reports a system that has no attractor at that time. Free figure->ifs afterwards, also on failure. */
bool system_at(const System *system, double time, Figure *figure, Report *report);

/* For a kind that can be a flame. Free the flame afterwards, also on failure. */
bool system_flame_at(const System *system, double time, Flame *flame, Report *report);

/* For a flame from a file, which its author has framed: fills `ifs` from its maps. */
bool system_adopt_flame_maps(Reader *reader, const Flame *flame, System *system);

/* Reports a system that plane maps do not describe. */
bool system_check_plane(const System *system, Report *report);

/* Whether they are one preset or one entry of a file, which two keys each read anew. */
bool systems_share_source(const System *a, const System *b);

/* The number of systems in a track of system_type, and each of them. */
size_t systems_count(const Track *systems);
const System *systems_at(const Track *systems, size_t index);
