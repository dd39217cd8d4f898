#include "media/sound.h"

#include "base/number.h"
#include "media/input.h"

#include <libswresample/swresample.h>
#include <stdlib.h>
#include <string.h>

enum { BUFFER_FRAMES = 4096 };

static const InputKind sound_kind = {AVMEDIA_TYPE_AUDIO, "mp3,wav,aac,ogg,flac,mov,matroska,aiff",
                                     "an MP3, WAV, AAC, M4A, Ogg or FLAC sound"};

/* What the resampler was made for; a file may change it partway. */
typedef struct Shape {
    int format, rate, channels;
} Shape;

struct Sound {
    Soundtrack track;
    Report *report;
    Input input;
    SwrContext *resampler;
    Shape source;
    bool drained;     /* the file has no more for the resampler */
    bool finished;    /* and does not start over */
    int64_t played;   /* frames since the file was last opened */
    int64_t position; /* frames into the scene */
    size_t used, filled;
    float buffer[BUFFER_FRAMES][SOUND_CHANNELS];
};

static bool fail_to_decode(const Sound *sound, int status) {
    return FAIL(sound->report, sound->track.cited, "cannot decode \"%s\": %s", sound->track.path,
                av_err2str(status));
}

static bool start_over(Sound *sound) {
    input_close(&sound->input);
    swr_free(&sound->resampler);
    sound->drained = false;
    sound->played = 0;
    return input_open(&sound->input, sound->track.path, &sound_kind, sound->report, sound->track.cited);
}

static int make_resampler(Sound *sound, AVFrame *frame) {
    AVChannelLayout stereo = AV_CHANNEL_LAYOUT_STEREO;
    if (frame->ch_layout.order == AV_CHANNEL_ORDER_UNSPEC) {
        av_channel_layout_default(&frame->ch_layout, frame->ch_layout.nb_channels);
    }
    int status =
        swr_alloc_set_opts2(&sound->resampler, &stereo, AV_SAMPLE_FMT_FLT, SOUND_RATE, &frame->ch_layout,
                            (enum AVSampleFormat)frame->format, frame->sample_rate, 0, NULL);
    sound->source = (Shape){frame->format, frame->sample_rate, frame->ch_layout.nb_channels};
    if (status >= 0 && sound->source.channels == 1) {
        static const double to_both[SOUND_CHANNELS] = {1, 1}; // as players do; the default is 3 dB quieter
        status = swr_set_matrix(sound->resampler, to_both, 1);
    }
    return status < 0 ? status : swr_init(sound->resampler);
}

/* Returns the frames put in the buffer, which may be none, or an FFmpeg error. */
static int convert_more(Sound *sound) {
    uint8_t *out = (uint8_t *)sound->buffer;
    const uint8_t *nothing[AV_NUM_DATA_POINTERS * AV_NUM_DATA_POINTERS] = {0};
    const int held = sound->resampler ? swr_convert(sound->resampler, &out, BUFFER_FRAMES,
                                                    sound->drained ? NULL : nothing, 0)
                                      : 0;
    if (held != 0 || sound->drained) {
        return held ? held : AVERROR_EOF;
    }
    int status = input_next_frame(&sound->input);
    if (status == AVERROR_EOF || status == AVERROR_INVALIDDATA) {
        sound->drained = true;
        return 0;
    }
    AVFrame *frame = sound->input.frame;
    if (status >= 0 && (!sound->resampler || frame->format != sound->source.format ||
                        frame->sample_rate != sound->source.rate ||
                        frame->ch_layout.nb_channels != sound->source.channels)) {
        status = make_resampler(sound, frame);
    }
    return status < 0 ? status
                      : swr_convert(sound->resampler, &out, BUFFER_FRAMES,
                                    (const uint8_t **)frame->extended_data, frame->nb_samples);
}

static bool refill(Sound *sound) {
    sound->used = sound->filled = 0;
    while (!sound->filled && !sound->finished) {
        const int status = convert_more(sound);
        if (status == AVERROR_EOF && sound->played == 0) {
            return FAIL(sound->report, sound->track.cited, "\"%s\" holds no sound", sound->track.path);
        }
        if (status == AVERROR_EOF) {
            sound->finished = !sound->track.loop;
            if (sound->track.loop && !start_over(sound)) {
                return false;
            }
        } else if (status < 0) {
            return fail_to_decode(sound, status);
        } else {
            sound->filled = (size_t)status;
            sound->played += status;
        }
    }
    return true;
}

static bool skip(Sound *sound, int64_t frames) {
    while (frames > 0 && !sound->finished) {
        if (sound->used == sound->filled && !refill(sound)) {
            return false;
        }
        const size_t step = (size_t)smaller((double)frames, (double)(sound->filled - sound->used));
        sound->used += step;
        frames -= (int64_t)step;
    }
    return true;
}

static int64_t frames_in(double seconds) {
    return llround(seconds * SOUND_RATE);
}

Sound *sound_open(const Soundtrack *track, double from, Report *report) {
    Sound *sound = calloc(1, sizeof *sound);
    if (!sound) {
        fail_no_memory(report);
        return NULL;
    }
    sound->track = *track;
    sound->report = report;
    sound->position = frames_in(from);
    bool ready = start_over(sound) && refill(sound) && skip(sound, frames_in(track->offset));
    if (ready && sound->finished) {
        ready =
            FAIL(report, track->cited, "offset: %gs is past the end of \"%s\"", track->offset, track->path);
    }
    if (!ready || !skip(sound, sound->position - frames_in(track->start))) {
        sound_close(sound);
        return NULL;
    }
    return sound;
}

static float gain_at(const Soundtrack *track, double time) {
    const double rise = track->fade_in > 0 ? smoothstep(0, track->fade_in, time - track->start) : 1;
    const double fall = track->fade_out > 0 ? smoothstep(0, track->fade_out, track->end - time) : 1;
    return (float)(track->volume * rise * fall);
}

bool sound_read(Sound *sound, float *samples, size_t count) {
    memset(samples, 0, sizeof(float) * SOUND_CHANNELS * count);
    const int64_t start = frames_in(sound->track.start);
    for (size_t i = 0; i < count; i++, sound->position++) {
        if (sound->position >= start && sound->used == sound->filled && !refill(sound)) {
            return false;
        }
        if (sound->position >= start && sound->used < sound->filled) {
            const float gain = gain_at(&sound->track, (double)sound->position / SOUND_RATE);
            for (size_t channel = 0; channel < SOUND_CHANNELS; channel++) {
                const float sample = sound->buffer[sound->used][channel] * gain;
                samples[i * SOUND_CHANNELS + channel] = isfinite(sample) ? (float)clamp(sample, -1, 1) : 0;
            }
            sound->used++;
        }
    }
    return true;
}

void sound_close(Sound *sound) {
    if (sound) {
        input_close(&sound->input);
        swr_free(&sound->resampler);
        free(sound);
    }
}
