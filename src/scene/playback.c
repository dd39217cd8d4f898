/* A scene's sound and captions, for a program that plays or narrates it. */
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
    const Mix *mix = &scene->soundtrack;
    const double asked = round(seconds * SOUND_RATE);
    const double first = larger(asked, 0);
    const double end = smaller(asked + (double)count, round(scene->duration * SOUND_RATE));
    if (!mix->count || first >= end) {
        return FROSTFERN_OK;
    }
    for (size_t i = 0; i < mix->count; i++) {
        const Soundtrack *track = &mix->tracks[i].sound;
        if (!file_filter_check(&settings->filter, track->path, &report, track->cited)) {
            return FROSTFERN_FAILED;
        }
    }
    Mixer *mixer = mixer_open(mix, first / SOUND_RATE, &report);
    const bool read =
        mixer && mixer_read(mixer, samples + (size_t)(first - asked) * SOUND_CHANNELS, (size_t)(end - first));
    mixer_close(mixer);
    return read ? FROSTFERN_OK : FROSTFERN_FAILED;
}

size_t frostfern_scene_caption_count(const FrostfernScene *scene) {
    return scene->script.count;
}

const char *frostfern_scene_caption(const FrostfernScene *scene, size_t index) {
    return index < scene->script.count ? scene->script.lines[index].cue.text : NULL;
}
