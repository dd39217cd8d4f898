/* A soundtrack, encoded in step with the pictures. */
#pragma once

#include "encode/muxer.h"
#include "media/mixer.h"

/* Zero-initialized is silent: the functions then do nothing. They return 0 or an FFmpeg error, which is
 * AVERROR_EXIT where the cause has been reported. */
typedef struct Audio {
    Mixer *mixer;
    Stream stream;
    float *samples;
    int64_t position; /* frames written */
} Audio;

/* audio->mixer is already open. */
int audio_open(Audio *audio, Muxer *muxer, const char *encoder);

/* Writes whole blocks up to `seconds`; at the `last` call also the rest, exactly. */
int audio_advance(Audio *audio, Muxer *muxer, double seconds, bool last);

void audio_free(Audio *audio);
