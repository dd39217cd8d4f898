#include "support/files.h"
#include "support/tone.h"

enum { FPS = 20, LINES = 3 };

/* Each caption has a box of its own color, and the first two are too short for their takes. */
#define CAPTION(words, color) "caption: {text: '" words "', size: 0.8, color: none, fill: " color "}"
static const char LESSON[] =
    "size: 32x32\nfps: 20\nbackground: black\nlayers:\n- type: sequence\n  sections:\n"
    "  - {duration: 0.5}\n"
    "  - {duration: 1, " CAPTION("One; $(touch x)", "red") "}\n"
                                                           "  - {duration: 0.73, " CAPTION(
                                                               "--two", "lime") "}\n"
                                                                                "  - {duration: 2, " CAPTION(
                                                                                    "Three", "blue") "}\n";

static void set_up(void) {
    enter_scratch();
    write_file("lesson.yaml", LESSON);
    succeed("mkdir takes");
    write_tone("takes/1.wav", (Tone){8000, 400, 2});
    write_tone("takes/02.WAV", (Tone){22050, 500, 1});
    write_tone("takes/3.wav", (Tone){44100, 600, 1});
    write_file("takes/1.txt", "notes");
}

TestSuite(narration, .init = set_up, .fini = leave_scratch);

/* When sound next begins after a quarter of a second without any. *at moves on to there. */
static double next_onset(Samples sound, size_t *at) {
    for (int quiet = 0; *at < sound.count; ++*at) {
        const bool loud = fabsf(sound.left[*at]) > 0.03;
        if (loud && quiet > sound.rate / 4) {
            return (double)*at / sound.rate;
        }
        quiet = loud ? 0 : quiet + 1;
    }
    return NAN;
}

static double first_shown(const Movie *movie, Channel color) {
    for (int frame = 0; frame < movie->count; frame++) {
        if (count_above(movie->frames[frame], color, 3) > 100 &&
            !count_above(movie->frames[frame], (color + 1) % LINES, 100) &&
            !count_above(movie->frames[frame], (color + 2) % LINES, 100)) {
            return (double)frame / FPS;
        }
    }
    return NAN;
}

Test(narration, each_take_is_within_a_frame_of_its_caption) {
    succeed("frostfern render lesson.yaml --voice takes --crf 0 -o a.mp4 --captions a.srt");
    const Movie *movie = decode_movie("a.mp4");
    const Samples sound = decode_sound("a.mp4");
    static const double starts[LINES] = {0.5, 0.5 + 2.4, 0.5 + 2.4 + 1.4};
    size_t at = 0;
    for (Channel line = RED; line <= BLUE; line++) {
        const double heard = next_onset(sound, &at);
        EXPECT_NEAR(heard, starts[line], 0.005);
        EXPECT_NEAR(first_shown(movie, line), heard, 1.0 / FPS + 0.005);
    }
    EXPECT_NEAR(movie->duration, starts[2] + 2, 0.01);
    EXPECT_CONTAINS(read_file("a.srt").data, "2\n00:00:02,900 --> 00:00:04,300\n--two\n");
}

Test(narration, the_printed_scene_and_joined_chunks_give_the_same_sound) {
    succeed(
        "run() { frostfern render lesson.yaml --voice takes --music takes/3.wav \"$@\"; } && mkdir far && "
        "run -o a.mov && run --chunk 1/2 -o 1.mov && run --chunk 2/2 -o 2.mov && frostfern join 1.mov 2.mov "
        "-o b.mov && "
        "run --print-scene -o far/told.yaml && frostfern render far/told.yaml --music takes/3.wav -o c.mov");
    const Samples whole = decode_sound("a.mov");
    static const char *const others[] = {"b.mov", "c.mov"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const Samples other = decode_sound(others[i]);
        REQUIRE(other.count == whole.count);
        EXPECT(memcmp((const char *)other.left, (const char *)whole.left, whole.count * sizeof(float)) == 0);
    }
    EXPECT_CONTAINS(succeed("frostfern render lesson.yaml --voice takes --print-scene").out.data,
                    "narration: [\"takes/1.wav\", \"takes/02.WAV\", \"takes/3.wav\"]");
}

Test(narration, a_command_gets_each_missing_line_as_input_and_no_shell) {
    write_file("say it", "cat >>heard; printf '%s\\n' \"$1\" >argument; cat takes/1.wav");
    succeed("rm takes/3.wav takes/02.WAV; mkdir none; export XDG_CACHE_HOME=$PWD/cache; "
            "frostfern render lesson.yaml --voice takes --speak 'sh \"say it\" $HOME;*' --print-scene && "
            "frostfern render lesson.yaml --speak 'sh \"say it\" $HOME;*' --print-scene");
    EXPECT_TEXT(read_file("heard").data, "--two\nThree\nOne; $(touch x)\n--two\nThree\n");
    EXPECT_TEXT(read_file("argument").data, "$HOME;*\n");
    EXPECT_TEXT(succeed("frostfern render lesson.yaml --script -").out.data,
                "1. One; $(touch x)\n2. --two\n3. Three\n");
    EXPECT_TEXT(folder_listing("."), "argument cache heard lesson.yaml none say it takes ");
}

Test(narration, every_lesson_is_spoken_by_espeak) {
    for (const char *const *name = names_of("scenes"); *name; name++) {
        if (!string_starts_with(*name, "explain-")) {
            continue;
        }
        const Outcome outcome =
            succeed(format("XDG_CACHE_HOME=$PWD frostfern explain %s --speak 'espeak-ng --stdout -g 60' "
                           "--music takes/1.wav --print-scene -o told.yaml",
                           *name + strlen("explain-")));
        const FrostfernScene *told = scene_of("told.yaml", "");
        float sound[2 * FROSTFERN_SOUND_RATE];
        EXPECT(frostfern_scene_read_sound(told, settings_with(""), 0, sound, FROSTFERN_SOUND_RATE) ==
               FROSTFERN_OK);
        EXPECT_TEXT(format("%s%s", outcome.err, take_messages()), "");
        EXPECT(frostfern_scene_duration(told) > frostfern_scene_duration(scene_of(*name, "")));
    }
}

Test(narration, mistakes_are_named) {
    static const struct {
        const char *before, *flags;
        int status;
        const char *message;
    } cases[] = {
        {"rm t/3.wav", "--voice t", 1, "no take such as 3.wav for caption 3: Three"},
        {"cp t/1.wav t/4.wav", "--voice t", 0, "\"t/4.wav\" is not used"},
        {"cp t/1.wav t/1.mp3", "--voice t", 1, "caption 1 has two takes"},
        {"echo no >t/3.wav", "--voice t", 1, "\"t/3.wav\" is not an MP3"},
        {":", "--voice nowhere", 1, "cannot read the folder \"nowhere\": No such"},
        {":", "--speak false", 1, "'false' failed on caption 1"},
        {":", "--speak ./absent", 1, "No such file"},
        {":", "--speak '\"a'", 1, "quote"},
        {":", "--speak true", 1, "must write a sound"},
        {":", "--speak cat", 1, "must write a sound"},
        {"echo 'narration: [gone.wav]' >>lesson.yaml", "--voice t", 0, ""},
        {":", "--script lesson.yaml", 2, "would overwrite the scene"},
    };
    EXPECT_CONTAINS(shell("sed s/0.73/soon/ lesson.yaml >b.yaml; frostfern render b.yaml --voice takes").err,
                    "b.yaml:9:");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(format(
            "rm -rf t; cp -r takes t; %s; XDG_CACHE_HOME=$PWD frostfern render lesson.yaml %s -o a.png",
            cases[i].before, cases[i].flags));
        cr_expect(outcome.status == cases[i].status, "%s", cases[i].flags);
        EXPECT_CONTAINS(outcome.err, cases[i].message);
    }
    EXPECT_CONTAINS(shell("frostfern render fern --voice takes").err, "has no captions");
    EXPECT_CONTAINS(errors_of("{narration: [takes/1.wav, takes/3.wav], layers: [{type: captions, text: a}, "
                              "{type: captions, text: b}]}"),
                    "captions 1 and 2 appear together");
}
