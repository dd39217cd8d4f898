/* A `system` with its keys, and what it comes to at a time. */
#pragma once

#include "fractal/framing.h"
#include "system/corners.h"

typedef struct SystemTrack {
    const Track *systems;
    const PlannedMorph *const *morphs; /* as morphs_plan() gives them */
    const Corner *corners;
} SystemTrack;

/* Somewhere between two systems. */
typedef struct EvaluatedSystem {
    const System *systems[END_COUNT];
    Figure ends[END_COUNT];      /* the second only while affine maps are changing */
    const PlannedMorph *planned; /* NULL unless it is changing */
    const Morph *morph;          /* NULL where `frame` has the maps of one end */
    MorphFrame frame; /* in a fade, the nearer end; in a morph that has no affine maps, the first */
    double midway;    /* the time halfway between the keys of its ends */
} EvaluatedSystem;

/* Free it afterwards, also on failure. */
bool system_track_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report);
/* The same, as plain maps: the nearer end stands in for a morph that has none. */
bool system_track_maps_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report);
/* The same, for any kind. An end that stands in is then both of the `systems`. */
bool system_track_one_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report);
/* Just the maps that system_track_maps_at() gives. Free them afterwards, also on failure. */
bool system_track_ifs_at(const SystemTrack *track, double time, Ifs *ifs, Report *report);
/* When the hold began that this time is in, or else the time itself. Its systems must not move. */
double system_track_held_since(const SystemTrack *track, double time);
void evaluated_system_free(EvaluatedSystem *current);

Color evaluated_map_color(const EvaluatedSystem *current, const Track *colors, size_t map, double time);
/* From its own coordinates to pixels. A morph's anchor travels between those of its ends. */
Affine evaluated_to_pixels(const EvaluatedSystem *current, const Framing *framing, Box bounds);
