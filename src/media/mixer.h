/* Several sounds as one. A sample depends only on its time, never on where the reading began. */
#pragma once

#include "media/sound.h"

typedef struct MixTrack {
    Soundtrack sound;
    double speaks_until; /* of a voice, which speaks from its start; 0 for any other track */
    double duck;         /* the share of its volume that it keeps under a voice */
} MixTrack;

typedef struct Mix {
    const MixTrack *tracks;
    size_t count;
    bool is_limited; /* its peaks are turned down, rather than cut off */
} Mix;

typedef struct Mixer Mixer;

/* Ready to be read from `from` seconds into the clip. NULL, with the cause reported, on failure. */
Mixer *mixer_open(const Mix *mix, double from, Report *report);

/* Fills `count` frames of left and right samples, from -1 to 1. */
bool mixer_read(Mixer *mixer, float *samples, size_t count);

void mixer_close(Mixer *mixer);
