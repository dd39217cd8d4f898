/* frostfern_scene_read_sound() */
#include "support/files.h"
#include "support/tone.h"

TestSuite(playback, .init = enter_scratch, .fini = leave_scratch);

enum { RATE = FROSTFERN_SOUND_RATE };

/* It starts as something other than silence, to show what is not filled in. */
static const float *read_sound(const FrostfernScene *scene, double seconds, size_t count) {
    float *samples = lasting(2 * count, sizeof *samples);
    for (size_t i = 0; i < 2 * count; i++) {
        samples[i] = 9;
    }
    REQUIRE(frostfern_scene_read_sound(scene, settings_with(""), seconds, samples, count) == FROSTFERN_OK);
    return samples;
}

static double hermite(double share) {
    const double x = fmin(fmax(share, 0), 1);
    return x * x * (3 - 2 * x);
}

Test(playback, samples_follow_the_offset_start_loop_volume_and_fades) {
    const Tone tone = {RATE, 440, 2};
    write_tone("a.wav", tone);
    const FrostfernScene *scene =
        scene_of("{duration: 5, audio: {file: a.wav, offset: 0.75, start: 0.5, loop: true, volume: 1.5, "
                 "fade_in: 1, fade_out: 2}}",
                 "");
    const float *samples = read_sound(scene, 0.25, (size_t)5 * RATE);
    double worst = 0;
    for (int i = 0; i < 2 * 5 * RATE; i++) {
        const int pair = RATE / 4 + i / 2;
        const double time = (double)pair / RATE;
        const double in_file = (double)((pair + RATE / 4) % (2 * RATE)) / RATE;
        const double gain = 1.5 * hermite(time - 0.5) * hermite((5 - time) / 2);
        worst = fmax(fabs(samples[i] - gain * tone_sample(tone, in_file)), worst);
    }
    EXPECT_BETWEEN(worst, 0, 2.0 / 32767);
}

Test(playback, there_is_silence_outside_the_clip_and_without_audio) {
    const Tone tone = {RATE, 441, 2};
    write_tone("a.wav", tone);
    const FrostfernScene *scene = scene_of("{duration: 1, audio: {file: a.wav, fade_out: 0}}", "");
    const float *samples = read_sound(scene, -1, (size_t)3 * RATE);
    double worst = 0;
    for (int i = 0; i < 2 * 3 * RATE; i++) {
        const int pair = i / 2 - RATE;
        const double wanted = pair >= 0 && pair < RATE ? tone_sample(tone, (double)pair / RATE) : 0;
        worst = fmax(fabs(samples[i] - wanted), worst);
    }
    EXPECT_BETWEEN(worst, 0, 1.0 / 32767);
    EXPECT_EQUAL(read_sound(scene, 1e300, 1)[1], 0);
    EXPECT_EQUAL(read_sound(scene, -1e300, 1)[1], 0);
    EXPECT_EQUAL(read_sound(scene_of("duration: 1", ""), 0.5, 1)[1], 0);
    EXPECT_EQUAL(frostfern_scene_read_sound(scene, settings_with(""), 0, NULL, 0), FROSTFERN_OK);
    EXPECT_EQUAL(frostfern_scene_read_sound(scene, settings_with(""), NAN, (float[2]){0}, 1),
                 FROSTFERN_MISUSED);
}

static void expect_joined(const char *file) {
    enum { PIECE = 17777, PIECES = 9 };
    const FrostfernScene *scene = scene_of(format("{duration: 3, audio: {file: '%s', offset: 0.13, start: "
                                                  "0.4, loop: true, fade_in: 1, fade_out: 1}}",
                                                  file),
                                           "");
    const float *whole = read_sound(scene, 0, (size_t)PIECE * PIECES);
    size_t different = 0;
    double peak = 0;
    for (size_t first = 0; first < (size_t)PIECE * PIECES; first += PIECE) {
        const float *piece = read_sound(scene, (double)first / RATE, PIECE);
        for (size_t i = 0; i < (size_t)2 * PIECE; i++) {
            different += piece[i] != whole[2 * first + i];
            peak = fmax(piece[i], peak);
        }
    }
    cr_expect(different == 0 && peak > 0.15, "%s: %zu samples differ, and the peak is %g", file, different,
              peak);
}

Test(playback, pieces_join_into_what_one_read_gives) {
    write_tone("a.wav", (Tone){22050, 441, 1});
    expect_joined("a.wav");
    static const char *const files[] = {"loop.mp3", "loop.m4a", "loop.opus", "long.flac"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        expect_joined(format("%s/tests/media/files/sounds/%s", PROJECT_ROOT, files[i]));
    }
}

Test(playback, a_file_that_has_gone_is_an_error) {
    write_tone("a.wav", (Tone){8000, 400, 1});
    const FrostfernScene *scene = scene_of("duration: 1\naudio: a.wav", "");
    succeed("rm a.wav");
    EXPECT_EQUAL(frostfern_scene_read_sound(scene, settings_with(""), 0, (float[2]){0}, 1), FROSTFERN_FAILED);
    EXPECT_CONTAINS(take_messages(), "2:8: cannot read \"a.wav\"");
}
