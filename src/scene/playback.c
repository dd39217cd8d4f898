/* A scene's sound, for a program that plays it. */
#include "scene/scene.h"

#include <assert.h>

static_assert((int)FROSTFERN_SOUND_RATE == (int)SOUND_RATE, "the header promises the soundtrack's own rate");

FrostfernStatus frostfern_scene_read_sound(const FrostfernScene *scene, const FrostfernSettings *settings,
                                           double seconds, float *samples, size_t count) {
    Report report = settings_report(settings);
    if (!isfinite(seconds)) {
        report_error(&report, NOWHERE, "the time of a sound must be a finite number");
        return FROSTFERN_MISUSED;
    }
    for (size_t i = 0; i < count * SOUND_CHANNELS; i++) {
        samples[i] = 0;
    }
    // These count pairs from the scene's start. Only those within the clip can be heard.
    const Soundtrack *track = &scene->soundtrack;
    const double asked = round(seconds * SOUND_RATE);
    const double first = larger(asked, 0);
    const double end = smaller(asked + (double)count, round(scene->duration * SOUND_RATE));
    if (!track->path[0] || first >= end) {
        return FROSTFERN_OK;
    }
    Sound *sound = file_filter_check(&settings->filter, track->path, &report, track->cited)
                       ? sound_open(track, first / SOUND_RATE, &report)
                       : NULL;
    const bool read =
        sound && sound_read(sound, samples + (size_t)(first - asked) * SOUND_CHANNELS, (size_t)(end - first));
    sound_close(sound);
    return read ? FROSTFERN_OK : FROSTFERN_FAILED;
}
