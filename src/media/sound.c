#include "media/sound.h"

#include "base/number.h"
#include "media/sound_file.h"

#include <libavutil/opt.h>
#include <libswresample/swresample.h>
#include <stdlib.h>
#include <string.h>

enum { BUFFER_FRAMES = 4096, MOST_CHANNELS = 64 };

/* Keeps the sums and squares of a faulty file's samples finite. */
static const double LARGEST_SAMPLE = 1e4;

/* What the resampler was made for; a file may change it partway. */
typedef struct Shape {
    int format, rate, channels;
} Shape;

struct Sound {
    Soundtrack track;
    Report *report;
    SoundFile file;
    SwrContext *resampler;
    Shape source;
    bool drained;     /* the file has no more for the resampler */
    bool finished;    /* nor has the resampler */
    int64_t position; /* frames into the scene */
    int64_t played;   /* frames of the file that have been read */
    size_t used, filled;
    float buffer[BUFFER_FRAMES][SOUND_CHANNELS];
};

/* For channels whose places are not known: they go left and right in turn, and a last odd one to both. */
static int mix_evenly(SwrContext *resampler, int channels) {
    double matrix[SOUND_CHANNELS][MOST_CHANNELS] = {{0}};
    const int on_each_side = (channels + 1) / 2;
    for (int i = 0; i < on_each_side; i++) {
        matrix[0][2 * i] = matrix[1][min_int(2 * i + 1, channels - 1)] = 1.0 / on_each_side;
    }
    return swr_set_matrix(resampler, matrix[0], MOST_CHANNELS);
}

static int try_resampler(Sound *sound, const AVFrame *frame, AVChannelLayout *layout, bool evenly) {
    AVChannelLayout stereo = AV_CHANNEL_LAYOUT_STEREO;
    swr_free(&sound->resampler);
    int status = swr_alloc_set_opts2(&sound->resampler, &stereo, AV_SAMPLE_FMT_FLT, SOUND_RATE, layout,
                                     (enum AVSampleFormat)frame->format, frame->sample_rate, 0, NULL);
    if (status >= 0) {
        // Each side's weights are to add up to no more than 1, which for floats is not the default.
        status = evenly ? mix_evenly(sound->resampler, layout->nb_channels)
                        : av_opt_set_double(sound->resampler, "rematrix_maxval", 1, 0);
    }
    return status < 0 ? status : swr_init(sound->resampler);
}

static int make_resampler(Sound *sound, AVFrame *frame) {
    const int channels = frame->ch_layout.nb_channels;
    if (channels > MOST_CHANNELS) {
        return AVERROR_PATCHWELCOME;
    }
    if (frame->ch_layout.order == AV_CHANNEL_ORDER_UNSPEC) {
        av_channel_layout_default(&frame->ch_layout, channels);
    }
    sound->source = (Shape){frame->format, frame->sample_rate, channels};
    // Mono goes to both sides in full, as players have it; FFmpeg's own mix is 3 dB quieter.
    if (channels > SOUND_CHANNELS && try_resampler(sound, frame, &frame->ch_layout, false) >= 0) {
        return 0;
    }
    AVChannelLayout plain = {.order = AV_CHANNEL_ORDER_UNSPEC, .nb_channels = channels};
    return try_resampler(sound, frame, &plain, true);
}

/* Returns the frames put in the buffer, which may be none, or an FFmpeg error. */
static int convert_frame(Sound *sound) {
    AVFrame *frame = sound->file.input.frame;
    int status = 0;
    if (!sound->resampler || frame->format != sound->source.format ||
        frame->sample_rate != sound->source.rate || frame->ch_layout.nb_channels != sound->source.channels) {
        status = make_resampler(sound, frame);
    }
    if (status >= 0 && sound->file.gap > 0) {
        status = swr_inject_silence(sound->resampler, (int)lround(sound->file.gap * frame->sample_rate));
    }
    uint8_t *out = (uint8_t *)sound->buffer;
    return status < 0 ? status
                      : swr_convert(sound->resampler, &out, BUFFER_FRAMES,
                                    (const uint8_t **)frame->extended_data, frame->nb_samples);
}

/* The same, for what the resampler still holds. */
static int convert_held(Sound *sound) {
    uint8_t *out = (uint8_t *)sound->buffer;
    const uint8_t *nothing[MOST_CHANNELS] = {0};
    return sound->resampler
               ? swr_convert(sound->resampler, &out, BUFFER_FRAMES, sound->drained ? NULL : nothing, 0)
               : 0;
}

/* The resampler goes on when the file starts over, so that it leaves no mark at the seam. */
static bool advance(Sound *sound) {
    SoundFile *file = &sound->file;
    if (!sound_file_next(file) ||
        (file->ended && sound->track.loop && !(sound_file_rewind(file) && sound_file_next(file)))) {
        return false;
    }
    sound->drained = file->ended;
    return true;
}

static bool refill(Sound *sound) {
    sound->used = sound->filled = 0;
    while (!sound->filled && !sound->finished) {
        int count = convert_held(sound);
        sound->finished = count == 0 && sound->drained;
        if (count == 0 && !sound->drained) {
            if (!advance(sound)) {
                return false;
            }
            count = sound->drained ? 0 : convert_frame(sound);
        }
        if (count < 0) {
            const AVFrame *frame = sound->file.input.frame;
            return count == AVERROR(ENOMEM)
                       ? fail_no_memory(sound->report)
                       : FAIL(sound->report, sound->track.cited,
                              "cannot mix the %d channels at %d Hz of \"%s\" to stereo",
                              frame->ch_layout.nb_channels, frame->sample_rate, sound->track.path);
        }
        sound->filled = (size_t)count;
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
    bool ready = sound_file_open(&sound->file, track->path, report, track->cited) && refill(sound) &&
                 skip(sound, frames_in(track->offset));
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
    const double volume = track->volume_at ? track->volume_at(track->volume_user, time) : track->volume;
    return (float)(volume * rise * fall);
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
                samples[i * SOUND_CHANNELS + channel] =
                    isfinite(sample) ? (float)clamp(sample, -LARGEST_SAMPLE, LARGEST_SAMPLE) : 0;
            }
            sound->used++;
            sound->played++;
        }
    }
    return true;
}

bool sound_has_ended(const Sound *sound) {
    return sound->finished;
}

double sound_seconds_played(const Sound *sound) {
    return (double)sound->played / SOUND_RATE;
}

void sound_close(Sound *sound) {
    if (sound) {
        sound_file_close(&sound->file);
        swr_free(&sound->resampler);
        free(sound);
    }
}

double sound_seconds(const Soundtrack *track) {
    SoundFile file;
    Report silent = {0};
    bool read = sound_file_open(&file, track->path, &silent, NOWHERE);
    while (read && !file.length.stated && !file.ended) {
        read = sound_file_next(&file);
    }
    const double seconds = file.length.stated ? file.length.seconds : file.time;
    sound_file_close(&file);
    return read ? seconds : 0;
}
