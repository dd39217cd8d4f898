/* A sound file, laid along a scene's time. */
#pragma once

#include "base/report.h"

enum { SOUND_RATE = 48000, SOUND_CHANNELS = 2 };

/* Times are seconds. */
typedef struct Soundtrack {
    const char *path;
    Place cited;
    double offset; /* into the file */
    double start;  /* in the scene */
    double end;    /* of the scene */
    double fade_in, fade_out;
    double volume;
    bool loop;
    /* In place of `volume`, where that moves; otherwise NULL. */
    double (*volume_at)(const void *user, double time);
    const void *volume_user;
} Soundtrack;

typedef struct Sound Sound;

/* Ready to be read from `from` seconds into the scene. NULL, with the cause reported, on failure. */
Sound *sound_open(const Soundtrack *track, double from, Report *report);

/* Fills `count` frames of left and right samples, with silence where there is no sound. They are finite, but
 * may lie beyond 1. */
bool sound_read(Sound *sound, float *samples, size_t count);

bool sound_has_ended(const Sound *sound);
/* How much of the file has been read, without the silence around it. */
double sound_seconds_played(const Sound *sound);

void sound_close(Sound *sound);

/* The length of the whole file; 0 where it cannot be read. */
double sound_seconds(const Soundtrack *track);
