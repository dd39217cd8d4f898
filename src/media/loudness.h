/* How long a sound file really is, and how loud from moment to moment. */
#pragma once

#include "base/memory.h"
#include "base/report.h"

typedef struct Loudness {
    double seconds;
    const float *levels; /* evenly spaced; 1 at the loudest moment */
    size_t count;
} Loudness;

/* Decodes the whole file. NULL, with the cause reported, on failure. */
const Loudness *loudness_measure(Arena *arena, const char *path, Report *report, Place cited);

/* At so many seconds into the file; 0 outside it. */
double loudness_at(const Loudness *loudness, double seconds);
