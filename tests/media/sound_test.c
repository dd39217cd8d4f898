#include "support/files.h"
#include "support/tone.h"

TestSuite(sound, .init = enter_scratch, .fini = leave_scratch);

enum { WAV_RATE = 22050, PITCH = 441 };

static Samples heard(const char *audio, const char *pairs, const char *path) {
    const FrostfernScene *scene =
        scene_of(format("{size: 16x16, fps: 5, duration: 3, audio: %s}", audio), "");
    REQUIRE(frostfern_scene_write(scene, settings_with(pairs), path) == FROSTFERN_OK);
    return decode_sound(path);
}

/* The amplitude at PITCH, over a tenth of a second. */
static double tone_at(Samples samples, double time) {
    Vec2 sum = {0, 0};
    const int count = samples.rate / 10;
    for (int i = 0; i < count; i++) {
        sum = vec_add(sum, vec_polar(samples.left[(int)((time - 0.05) * samples.rate) + i],
                                     2 * PI * PITCH * i / samples.rate));
    }
    return 2 * vec_length(sum) / count;
}

Test(sound, a_short_sound_ends_in_silence_or_loops) {
    write_tone("tone.wav", (Tone){WAV_RATE, PITCH, 1});
    static const char *const paths[] = {"a.mp4", "a.webm"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        const Samples once = heard("tone.wav", "", paths[i]);
        EXPECT_NEAR((double)once.count / once.rate, 3, 0.03);
        EXPECT_NEAR(decode_movie(paths[i])->duration, 3, 0.01);
        EXPECT_NEAR(tone_at(once, 0.5), 0.2, 0.01);
        EXPECT_NEAR(tone_at(once, 2.5), 0, 0.001);
        EXPECT_NEAR(tone_at(heard("{file: tone.wav, loop: true}", "", paths[i]), 2.5), 0.2, 0.01);
    }
}

Test(sound, a_long_sound_is_cut_to_the_scene) {
    write_tone("tone.wav", (Tone){WAV_RATE, PITCH, 4});
    const Samples cut = heard("tone.wav", "", "a.mp4");
    EXPECT_NEAR((double)cut.count / cut.rate, 3, 0.03);
    EXPECT_NEAR(tone_at(cut, 2.5), 0.6, 0.02);
    EXPECT_NEAR(tone_at(heard("tone.wav", "from=1", "b.mp4"), 0.5), 0.4, 0.02);
    EXPECT_NEAR(tone_at(heard("b.mp4", "", "c.mp4"), 0.5), 0.4, 0.02);
}

Test(sound, offset_start_volume_and_fades) {
    write_tone("tone.wav", (Tone){WAV_RATE, PITCH, 4});
    const Samples shaped =
        heard("{file: tone.wav, offset: 1, start: 0.5, volume: 0.5, fade_in: 1, fade_out: 0.4}", "", "a.mp4");
    EXPECT_NEAR(tone_at(shaped, 0.25), 0, 0.001);
    EXPECT_NEAR(tone_at(shaped, 1), 0.4 * 0.5 * 0.5, 0.01);
    EXPECT_NEAR(tone_at(shaped, 2), 0.6 * 0.5, 0.01);
    EXPECT_NEAR(tone_at(shaped, 2.8), 0.8 * 0.5 * 0.5, 0.01);
    EXPECT_CONTAINS(errors_of("audio: {file: tone.wav, offset: 9}"), "past the end");
}
