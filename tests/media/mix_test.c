#include "support/files.h"
#include "support/tone.h"

enum { RATE = FROSTFERN_SOUND_RATE, LOW = 200, HIGH = 1000, SECONDS = 5 };

static void set_up(void) {
    enter_scratch();
    write_tone("low.wav", (Tone){RATE, LOW, 1});
    write_tone("high.wav", (Tone){RATE, HIGH, 1});
    write_tone("rising.wav", (Tone){RATE, HIGH, 4});
}

TestSuite(mix, .init = set_up, .fini = leave_scratch);

/* Pairs of samples, for the first SECONDS. */
static const float *sound_of(const FrostfernScene *scene) {
    float *samples = lasting((size_t)2 * SECONDS * RATE, sizeof *samples);
    REQUIRE(frostfern_scene_read_sound(scene, settings_with(""), 0, samples, (size_t)SECONDS * RATE) ==
            FROSTFERN_OK);
    return samples;
}

static const float *mixed(const char *audio) {
    return sound_of(scene_of(format("{duration: %d, audio: %s}", SECONDS, audio), ""));
}

/* The amplitude at one pitch, over a tenth of a second. */
static double level_at(const float *samples, int pitch, double time) {
    enum { COUNT = RATE / 10 };
    Vec2 sum = {0, 0};
    for (long i = 0; i < COUNT; i++) {
        sum = vec_add(sum, vec_polar(samples[2 * (lround((time - 0.05) * RATE) + i)],
                                     2 * PI * pitch * (double)i / RATE));
    }
    return 2 * vec_length(sum) / COUNT;
}

Test(mix, tracks_are_added_each_at_its_keyed_volume) {
    const float *both =
        mixed("[{file: low.wav, loop: true, volume: {1s: 0, 3s: 2}}, '', {file: high.wav, start: 1.5}]");
    EXPECT_NEAR(level_at(both, LOW, 0.5), 0, 1e-4);
    EXPECT_NEAR(level_at(both, LOW, 2), 0.2, 1e-3);
    EXPECT_NEAR(level_at(both, HIGH, 2), 0.2, 1e-3);
    EXPECT_NEAR(level_at(both, LOW, 4), 0.4, 1e-3);
    EXPECT_NEAR(level_at(both, HIGH, 4), 0, 1e-4);
}

#define TOO_LOUD "[{file: low.wav, loop: true}, {file: low.wav, start: 1, volume: 19}]"

Test(mix, a_loud_mix_is_turned_down_and_not_clipped) {
    const float *loud = mixed(TOO_LOUD);
    double peak = 0;
    for (size_t i = 0; i < (size_t)2 * SECONDS * RATE; i++) {
        peak = larger(fabsf(loud[i]), peak);
    }
    EXPECT_NEAR(peak, 0.89, 1e-3);
    EXPECT_NEAR(level_at(loud, LOW, 1.5), 0.89, 1e-2);
    EXPECT_NEAR(level_at(loud, 3 * LOW, 1.5), 0, 1e-3); // clipping adds odd harmonics
    EXPECT_NEAR(level_at(loud, LOW, 0.9), 0.2, 1e-3);
    EXPECT_NEAR(level_at(loud, LOW, 2.3), 0.2, 1e-3);
}

Test(mix, a_lone_track_is_not_limited) {
    EXPECT_NEAR(level_at(mixed("{file: low.wav, volume: 4.9}"), LOW, 0.5), 0.98, 1e-3);
}

Test(mix, a_sample_does_not_depend_on_where_reading_began) {
    const FrostfernScene *scene =
        scene_of("{duration: 5, audio: " TOO_LOUD
                 ", narration: [high.wav], layers: [{type: captions, text: a, start: 1.5}]}",
                 "");
    const float *whole = sound_of(scene);
    float part[2 * HIGH];
    for (size_t first = 1; first < (size_t)3 * RATE; first += 4001) {
        REQUIRE(frostfern_scene_read_sound(scene, settings_with(""), (double)first / RATE, part, HIGH) ==
                FROSTFERN_OK);
        double error = 0;
        for (size_t i = 0; i < COUNT_OF(part); i++) {
            error = larger(fabsf(part[i] - whole[2 * first + i]), error);
        }
        EXPECT_EQUAL(error, 0);
    }
}

Test(mix, music_ducks_under_a_section_that_lasts_as_long_as_its_voice) {
    const FrostfernScene *scene =
        scene_of("{audio: {file: low.wav, loop: true}, layers: [{type: sequence, sections: "
                 "[{duration: 1}, {duration: 0.25, voice: high.wav}, {duration: 3}]}]}",
                 "");
    EXPECT_NEAR(frostfern_scene_duration(scene), 5, 1e-9);
    const float *sound = sound_of(scene);
    EXPECT_NEAR(level_at(sound, LOW, 0.5), 0.2, 1e-3);
    EXPECT_NEAR(level_at(sound, LOW, 1.05), 0.05, 1e-3);
    EXPECT_NEAR(level_at(sound, HIGH, 1.05), 0.2, 1e-3);
    EXPECT_NEAR(level_at(sound, HIGH, 1.95), 0.2, 1e-3);
    EXPECT_NEAR(level_at(sound, LOW, 3.5), 0.2, 1e-3);
    EXPECT_CONTAINS(errors_of("layers: [{type: sequence, sections: [{voice: none.wav}]}]"),
                    "1:46: cannot read \"none.wav\"");
}

static const char *pulsing(const char *audio) {
    return format("{size: 8x8, duration: 9, background: black, audio: %s, layers: [{type: shape, size: 3, "
                  "fill: white, opacity: music.loudness}]}",
                  audio);
}

static double opacity_at(const FrostfernScene *scene, double time) {
    return value_at(draw(scene, time), 4, 4, RED) / 255.0;
}

Test(mix, a_number_follows_the_loudness_where_the_track_plays) {
    const FrostfernScene *scene =
        scene_of(pulsing("{file: rising.wav, start: 1, offset: 1, loop: true}"), "");
    static const double wanted[] = {0, 0.5, 0.75, 1, 0.25, 0.5};
    for (size_t second = COUNT_OF(wanted); second--;) {
        EXPECT_NEAR(opacity_at(scene, (double)second + 0.5), wanted[second], 0.01);
    }
    EXPECT_EQUAL(opacity_at(scene_of(pulsing("rising.wav"), ""), 4.5), 0);
    EXPECT_EQUAL(opacity_at(scene_of(pulsing("''"), ""), 0.5), 0);
    EXPECT_CONTAINS(errors_of("{audio: low.wav, camera: {position: {follow: {to: 2}}}}"), "one coordinate");
    EXPECT_CONTAINS(errors_of("{audio: low.wav, camera: {zoom: {follow: loud}}}"), "such as music.loudness");
}

Test(mix, a_renderer_notices_that_the_followed_file_has_changed) {
    FrostfernRenderer *renderer = frostfern_renderer_create();
    const FrostfernSettings *settings = settings_with("");
    for (int seconds = 1; seconds <= 2; seconds++) {
        write_tone("tune.wav", (Tone){RATE, HIGH, seconds});
        FrostfernScene *scene = NULL;
        const Picture picture = picture_create(8, 8);
        REQUIRE(frostfern_renderer_parse(renderer, settings, pulsing("tune.wav"), NULL, &scene) ==
                FROSTFERN_OK);
        EXPECT(frostfern_renderer_draw(renderer, scene, settings, 0.5, 8, 8, picture.rgba, 32) ==
               FROSTFERN_OK);
        EXPECT_NEAR(value_at(picture, 4, 4, RED), 255.0 / seconds, 2);
        frostfern_scene_free(scene);
    }
    frostfern_renderer_free(renderer);
}
