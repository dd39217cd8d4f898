#include "media/loudness.h"

#include "base/number.h"
#include "base/parallel.h"
#include "media/sound.h"

#include <stdlib.h>

enum { LEVELS_A_SECOND = 100, STEP_FRAMES = SOUND_RATE / LEVELS_A_SECOND };
/* A window as long as a wave of 25 Hz, so that a steady bass note gives a steady level. */
enum { WINDOW_STEPS = 4 };

/* A beat falls to 1/e in this time, so that no frame rate misses it. */
static const double DECAY_SECONDS = 0.12;
/* -80 dB. A file with nothing louder is silent, and its noise is not raised. */
static const double SILENCE = 1e-4;

/* The mean square of each step. */
typedef struct Powers {
    float *items;
    size_t count, capacity;
} Powers;

static bool read_powers(Sound *sound, Powers *powers, Report *report) {
    float samples[STEP_FRAMES * SOUND_CHANNELS];
    while (!sound_has_ended(sound)) {
        float *items = array_reserve(powers->items, &powers->capacity, powers->count + 1, sizeof *items);
        if (!items) {
            return fail_no_memory(report);
        }
        powers->items = items;
        if (is_stopped(report->stop) || !sound_read(sound, samples, STEP_FRAMES)) {
            return false;
        }
        double sum = 0;
        for (size_t i = 0; i < COUNT_OF(samples); i++) {
            sum += samples[i] * samples[i];
        }
        items[powers->count++] = (float)(sum / (STEP_FRAMES * SOUND_CHANNELS));
    }
    return true;
}

static void fill_levels(float *levels, const Powers *powers) {
    const double decay = exp(-1 / (DECAY_SECONDS * LEVELS_A_SECOND));
    double level = 0;
    double loudest = SILENCE;
    for (size_t i = 0; i < powers->count; i++) {
        const size_t first = i < WINDOW_STEPS / 2 ? 0 : i - WINDOW_STEPS / 2;
        double sum = 0;
        for (size_t step = first; step < i + WINDOW_STEPS / 2 && step < powers->count; step++) {
            sum += powers->items[step];
        }
        level = larger(sqrt(sum / WINDOW_STEPS), level * decay);
        levels[i] = (float)level;
        loudest = larger(levels[i], loudest);
    }
    for (size_t i = 0; i < powers->count; i++) {
        levels[i] /= (float)loudest;
    }
}

const Loudness *loudness_measure(Arena *arena, const char *path, Report *report, Place cited) {
    Sound *sound = sound_open(&(Soundtrack){.path = path, .cited = cited, .volume = 1}, 0, report);
    Powers powers = {0};
    Loudness *loudness = NULL;
    if (sound && read_powers(sound, &powers, report)) {
        float *levels = ARENA_NEW(arena, float, powers.count);
        loudness = levels ? ARENA_NEW(arena, Loudness, 1) : NULL;
        if (loudness) {
            fill_levels(levels, &powers);
            *loudness = (Loudness){sound_seconds_played(sound), levels, powers.count};
        } else {
            fail_no_memory(report);
        }
    }
    free(powers.items);
    sound_close(sound);
    return loudness;
}

double loudness_at(const Loudness *loudness, double seconds) {
    if (!(seconds >= 0 && seconds < loudness->seconds)) {
        return 0;
    }
    const double last = (double)loudness->count - 1;
    const double place = smaller(seconds * LEVELS_A_SECOND, last);
    return lerp(loudness->levels[(size_t)place], loudness->levels[(size_t)ceil(place)], place - floor(place));
}
