#include "media/mixer.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

/* The limiter turns down over one block of 5 ms before a peak, and back up over RELEASE_BLOCKS after it. */
enum { BLOCK_FRAMES = SOUND_RATE / 200, BLOCK_SAMPLES = BLOCK_FRAMES * SOUND_CHANNELS, RELEASE_BLOCKS = 40 };

/* -1 dB, since lossy codecs overshoot. */
static const double CEILING = 0.89;
/* Music falls before the first word, and rises slowly enough to stay down between sentences. */
static const double DUCK_SECONDS = 0.3, DUCK_HOLD_SECONDS = 0.4, RECOVERY_SECONDS = 0.8;

struct Mixer {
    Mix mix;
    Report *report;
    int64_t next_block; /* counted from the clip's start */
    double
        limits[RELEASE_BLOCKS + 1]; /* the most gain that each of the last blocks bears, the latest first */
    double gain;                    /* at the start of `ahead` */
    float ahead[BLOCK_SAMPLES];     /* the latest block, not yet limited */
    float ready[BLOCK_SAMPLES];     /* the one before it */
    size_t used;                    /* of the samples in `ready` */
    Sound *sounds[];                /* a voice is open only while it speaks, since there may be thousands */
};

static double time_of(int64_t block) {
    return (double)block * BLOCK_FRAMES / SOUND_RATE;
}

/* From 0 to 1. */
static double ducking_at(const Mix *mix, double time) {
    double deepest = 0;
    for (const MixTrack *track = mix->tracks; track < mix->tracks + mix->count; track++) {
        if (track->speaks_until > 0) {
            const double fall = smoothstep(-DUCK_SECONDS, 0, time - track->sound.start);
            const double rise =
                smoothstep(0, RECOVERY_SECONDS, time - track->speaks_until - DUCK_HOLD_SECONDS);
            deepest = larger(fall - rise, deepest);
        }
    }
    return deepest;
}

/* `ducking` is at the block's start and at its end. */
static bool add_track(Mixer *mixer, size_t index, const double ducking[2]) {
    const MixTrack *track = &mixer->mix.tracks[index];
    Sound **sound = &mixer->sounds[index];
    const double time = time_of(mixer->next_block);
    if (track->speaks_until > 0 &&
        (time_of(mixer->next_block + 1) < track->sound.start || time > track->speaks_until)) {
        sound_close(*sound);
        *sound = NULL;
        return true;
    }
    *sound = *sound ? *sound : sound_open(&track->sound, time, mixer->report);
    float samples[BLOCK_SAMPLES];
    if (!*sound || !sound_read(*sound, samples, BLOCK_FRAMES)) {
        return false;
    }
    for (size_t i = 0; i < BLOCK_SAMPLES; i++) {
        const size_t frame = i / SOUND_CHANNELS;
        const double depth = lerp(ducking[0], ducking[1], (double)frame / BLOCK_FRAMES);
        mixer->ahead[i] += samples[i] * (float)lerp(1, track->duck, depth);
    }
    return true;
}

/* The gain at the start of the latest block, which it and the one before it must both bear. */
static double limit(Mixer *mixer) {
    double peak = CEILING;
    for (size_t i = 0; i < BLOCK_SAMPLES; i++) {
        peak = larger(fabsf(mixer->ahead[i]), peak);
    }
    memmove(mixer->limits + 1, mixer->limits, RELEASE_BLOCKS * sizeof *mixer->limits);
    mixer->limits[0] = CEILING / peak;
    double gain = mixer->limits[0];
    for (int age = 0; age < RELEASE_BLOCKS; age++) {
        gain = smaller(lerp(mixer->limits[age + 1], 1, (double)age / RELEASE_BLOCKS), gain);
    }
    return gain;
}

static bool advance(Mixer *mixer) {
    memcpy(mixer->ready, mixer->ahead, sizeof mixer->ready);
    memset(mixer->ahead, 0, sizeof mixer->ahead);
    const double ducking[] = {ducking_at(&mixer->mix, time_of(mixer->next_block)),
                              ducking_at(&mixer->mix, time_of(mixer->next_block + 1))};
    for (size_t i = 0; i < mixer->mix.count; i++) {
        if (!add_track(mixer, i, ducking)) {
            return false;
        }
    }
    const double next_gain = mixer->mix.is_limited ? limit(mixer) : 1;
    for (size_t i = 0; i < BLOCK_SAMPLES; i++) {
        const size_t frame = i / SOUND_CHANNELS;
        const double gain = lerp(mixer->gain, next_gain, (double)frame / BLOCK_FRAMES);
        mixer->ready[i] = (float)clamp(mixer->ready[i] * gain, -1, 1);
    }
    mixer->gain = next_gain;
    mixer->next_block++;
    mixer->used = 0;
    return true;
}

Mixer *mixer_open(const Mix *mix, double from, Report *report) {
    Mixer *mixer = calloc(1, sizeof *mixer + mix->count * sizeof(Sound *));
    if (!mixer) {
        fail_no_memory(report);
        return NULL;
    }
    const int64_t frame = llround(from * SOUND_RATE);
    const int64_t block = frame / BLOCK_FRAMES;
    mixer->mix = *mix;
    mixer->report = report;
    // It starts as far back as the limiter remembers.
    mixer->next_block = block > RELEASE_BLOCKS ? block - RELEASE_BLOCKS : 0;
    for (size_t i = 0; i <= RELEASE_BLOCKS; i++) {
        mixer->limits[i] = 1;
    }
    while (mixer->next_block <= block + 1) {
        if (!advance(mixer)) {
            mixer_close(mixer);
            return NULL;
        }
    }
    mixer->used = (size_t)(frame % BLOCK_FRAMES) * SOUND_CHANNELS;
    return mixer;
}

bool mixer_read(Mixer *mixer, float *samples, size_t count) {
    for (size_t i = 0; i < count * SOUND_CHANNELS; i++) {
        if (mixer->used == BLOCK_SAMPLES && !advance(mixer)) {
            return false;
        }
        samples[i] = mixer->ready[mixer->used++];
    }
    return true;
}

void mixer_close(Mixer *mixer) {
    for (size_t i = 0; mixer && i < mixer->mix.count; i++) {
        sound_close(mixer->sounds[i]);
    }
    free(mixer);
}
