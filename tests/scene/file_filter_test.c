/* The filter refuses the folder "private", and the kernel tells whether anything in it was opened. */
#include "support/files.h"
#include "support/renderer.h"
#include "support/tone.h"

#include <stdio.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#define ROWS "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 0.5 0\n0.5 0 0 0.5 0 0.5\n"
#define SMALL "size: 16x16, fps: 2, "

static int watcher;

/* Since the last call. */
static bool was_opened(void) {
    char events[4096];
    bool any = false;
    while (read(watcher, events, sizeof events) > 0) {
        any = true;
    }
    return any;
}

static void write_files(void) {
    enter_scratch();
    REQUIRE(mkdir("private", S_IRWXU) == 0);
    succeed("cd private; t='" PROJECT_ROOT "/tests'; cp \"$t/pictures/sample.png\" a.png; "
            "cp \"$t/fuzz/seeds/two.flame\" a.flame; cp \"$t/fuzz/seeds/few.gpl\" a.gpl; "
            "cp \"$t/fuzz/seeds/commands.l\" a.l; cp \"$(fc-match -f '%{file}' Lato)\" a.ttf");
    write_file("private/a.ifs", "one {\n" ROWS "}\n");
    write_file("private/a#b.txt", ROWS);
    write_file("private/a.txt", ROWS);
    write_file("private/a.xls", ROWS);
    write_file("private/a.xlsx", "PK");
    write_file("private/a.yaml", "{" SMALL "layers: [{type: ifs, system: fern}]}");
    write_file("private/names.csv", "name\nAda\n");
    write_tone("private/a.wav", (Tone){8000, 400, 1});
    write_file("borrows.yaml", "layers: [{type: ifs, system: private/a.ifs}]");
    watcher = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    REQUIRE(watcher >= 0 && inotify_add_watch(watcher, "private", IN_OPEN) >= 0);
}

TestSuite(file_filter, .init = write_files, .fini = leave_scratch);

static bool is_public(void *user, const char *path) {
    return !strstr(path, user);
}

static FrostfernSettings *refusing(const char *word, const char *pairs) {
    FrostfernSettings *settings = settings_with(pairs);
    frostfern_settings_set_file_filter(settings, is_public, arena_copy_text(&test_arena, word, strlen(word)));
    return settings;
}

/* A call of the library. It returns the text that it was given, or else "done" or "failed". */
typedef const char *(*Action)(const FrostfernSettings *settings, const char *argument);

static const char *result_of(FrostfernStatus status) {
    return status == FROSTFERN_OK ? "done" : "failed";
}

static const char *text_of(FrostfernStatus status, char *const *text) {
    const char *result = status == FROSTFERN_OK ? format("%s", *text) : "failed";
    frostfern_text_free(*text);
    return result;
}

static const char *parse(const FrostfernSettings *settings, const char *yaml) {
    FrostfernScene *scene = NULL;
    const FrostfernStatus status = frostfern_scene_parse(settings, yaml, "test.yaml", &scene);
    frostfern_scene_free(scene);
    return result_of(status);
}

static const char *load(const FrostfernSettings *settings, const char *source) {
    FrostfernScene *scene = NULL;
    const FrostfernStatus status = frostfern_scene_load(settings, source, &scene);
    frostfern_scene_free(scene);
    return result_of(status);
}

static const char *source_text(const FrostfernSettings *settings, const char *source) {
    char *text = NULL;
    return text_of(frostfern_source_text(settings, source, &text, &(bool){false}), &text);
}

static const char *list(const FrostfernSettings *settings, const char *path) {
    char *text = NULL;
    return text_of(frostfern_list(settings, path, &text), &text);
}

static const char *info(const FrostfernSettings *settings, const char *system) {
    char *text = NULL;
    return text_of(frostfern_system_info(settings, system, FROSTFERN_INFO_CSV, &text), &text);
}

static const char *morph(const FrostfernSettings *settings, const char *system) {
    char *text = NULL;
    return text_of(frostfern_morph_text(settings, (const char *[]){system, "fern"}, 2, &text), &text);
}

static const char *sheet(const FrostfernSettings *settings, const char *source) {
    return result_of(frostfern_source_write_sheet(settings, source, "sheet.png"));
}

static const char *batch(const FrostfernSettings *settings, const char *table) {
    FrostfernBatch *made = NULL;
    const FrostfernStatus status = frostfern_batch_load(settings, table, "${name}.png", &made);
    frostfern_batch_free(made);
    return result_of(status);
}

static const char *join(const FrostfernSettings *settings, const char *part) {
    return result_of(frostfern_join(settings, &part, 1, "joined.mp4"));
}

static const char *transcript(Action action, const FrostfernSettings *settings, const char *argument) {
    const char *result = action(settings, argument);
    return format("%s\n%s", result, take_messages());
}

/* Without the filter, the call must open something, or the case would prove nothing. */
static const char *expect_unseen(Action action, const char *argument) {
    transcript(action, settings_with("size=16x16"), argument);
    cr_expect(was_opened(), "%s opens nothing even without a filter", argument);
    const FrostfernSettings *settings = refusing("private", "size=16x16");
    const char *present = transcript(action, settings, argument);
    cr_expect(!was_opened(), "%s opens a refused file", argument);
    REQUIRE(rename("private", "moved") == 0);
    const char *absent = transcript(action, settings, argument);
    REQUIRE(rename("moved", "private") == 0);
    cr_expect(string_equals(present, absent), "%s tells that the file is there:\n%s\n%s", argument, present,
              absent);
    return present;
}

static void expect_refused(Action action, const char *argument) {
    const char *said = expect_unseen(action, argument);
    cr_expect(string_starts_with(said, "failed\n") && strstr(said, "\"private/") &&
                  strstr(said, "\" may not be read from here\n"),
              "%s gives %s", argument, said);
}

/* None has a duration, so each is surveyed before it is read. */
static const char *const scenes[] = {
    "layers: [{type: ifs, system: private/a.ifs}]",
    "layers: [{type: ifs, system: 'private/a.ifs#one'}]",
    "layers: [{type: ifs, system: 'private/a#b.txt'}]",
    "layers: [{type: ifs, system: private/a.xls}]",
    "layers: [{type: ifs, system: private/a.xlsx}]",
    "layers: [{type: ifs, system: {from: private/a.flame}}]",
    "layers: [{type: ifs, system: private/a.yaml}]",
    "layers: [{type: ifs, system: borrows.yaml}]",
    "layers: [{type: ifs, system: private/a.ifs, if: no}]",
    "layers: [{type: ifs, system: {square: fern, portrait: private/a.ifs}}]",
    "layers: [{type: lsystem, system: private/a.l}]",
    "layers: [{type: ifs, system: fern, palette: private/a.gpl}]",
    "layers: [{type: image, file: private/a.png}]",
    "layers: [{type: text, text: a, font: private/a.ttf}]",
    "layers: [{type: sequence, sections: [{layers: [{type: ifs, system: private/a.ifs}]}]}]",
    "layers: [{type: sequence, sections: [{duration: {per_map: 1s, system: private/a.ifs}}]}]",
    "background: {gradient: private/a.gpl}",
    "background: {image: private/a.png}",
    "audio: private/a.wav",
    "{vars: {song: private/a.wav}, audio: {file: '${song}', loop: true}}",
};

Test(file_filter, a_scene_cannot_open_or_look_for_a_refused_file) {
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        expect_refused(parse, scenes[i]);
    }
}

Test(file_filter, nor_can_an_argument) {
    static const char *const files[] = {"private/a.yaml",  "private/a.ifs",   "private/a.txt",
                                        "private/a#b.txt", "private/a.flame", "private/a.xls",
                                        "private/a.gpl",   "private/a.l"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        expect_refused(load, files[i]);
        expect_refused(list, files[i]);
        expect_refused(info, files[i]);
        expect_refused(sheet, files[i]);
        expect_unseen(morph, files[i]);
    }
    expect_refused(load, "private/a.png");
    expect_refused(parse, "layers: [{type: ifs, system: {text: ab, font: private/a.ttf}}]");
    expect_refused(source_text, "private/a.yaml");
    expect_refused(source_text, "private/a.txt");
    expect_unseen(source_text, "private/a.flame");
    expect_refused(batch, "private/names.csv");
    expect_refused(join, "private/a.wav");
}

Test(file_filter, what_it_allows_is_read_as_without_one) {
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        const char *free_to_read = transcript(parse, settings_with(""), scenes[i]);
        EXPECT_CONTAINS(transcript(parse, refusing("nothing", ""), scenes[i]), free_to_read);
    }
}

Test(file_filter, the_probes_of_a_scene_read_what_it_allows) {
    write_file("white.map", "255 255 255\n255 255 255\n");
    const FrostfernScene *scene = scene_of(
        "{" SMALL "background: {gradient: white.map}, layers: [{type: shape, fill: ink}, {type: sequence, "
        "sections: [{duration: {per_map: 2s, system: private/a.ifs}}]}]}",
        "");
    EXPECT_EQUAL(frostfern_scene_duration(scene), 3 * 2);
    EXPECT(value_at(draw(scene, 0), 8, 8, RED) < 60); // the theme is light, so ink is dark
}

Test(file_filter, the_error_cites_the_place_even_if_the_file_is_not_needed) {
    const FrostfernSettings *settings = refusing("private", "");
    EXPECT_CONTAINS(transcript(parse, settings, "layers:\n- {type: image, if: no,\n   file: private/a.png}"),
                    "failed\n3:10: \"private/a.png\" may not be read from here\n");
    EXPECT_CONTAINS(
        transcript(parse, settings, "layers:\n- {type: text, text: a,\n   font: [Lato, private/a.ttf]}"),
        "failed\n3:17: \"private/a.ttf\" may not be read from here\n");
    EXPECT_CONTAINS(
        transcript(parse, refusing("private", "$song=private/a.wav"), "{vars: {song: ''}, audio: '${song}'}"),
        "\"private/a.wav\" may not be read from here\n");
}

Test(file_filter, a_refused_file_does_not_hide_what_is_built_in_or_show_by_its_bare_name) {
    write_file("fern", "no scene");
    write_file("secret", ROWS);
    EXPECT_CONTAINS(transcript(load, refusing("fern", ""), "fern"), "done\n");
    const FrostfernSettings *settings = refusing("secret", "");
    EXPECT_CONTAINS(transcript(load, settings, "secret"), "unknown file, scene or system");
    EXPECT_CONTAINS(transcript(info, settings, "secret"), "unknown system");
    EXPECT_CONTAINS(transcript(list, settings, "secret"), "unknown list");
}

static void expect_stopped(FrostfernStatus status) {
    EXPECT_EQUAL(status, FROSTFERN_FAILED);
    EXPECT_CONTAINS(take_messages(), "may not be read from here");
    EXPECT(!was_opened());
}

Test(file_filter, it_is_asked_again_when_a_loaded_scene_goes_back_to_its_files) {
    const FrostfernScene *scene =
        scene_of("{" SMALL "duration: 1, audio: private/a.wav, background: {image: private/a.png}}", "");
    const FrostfernSettings *settings = refusing("private", "");
    REQUIRE(was_opened());
    uint8_t rgba[8][8][4];
    char *word = NULL;
    expect_stopped(frostfern_renderer_draw(lasting_renderer(), scene, settings, 0, 8, 8, &rgba[0][0][0],
                                           sizeof rgba[0]));
    expect_stopped(frostfern_scene_read_sound(scene, settings, 0, (float[2]){0}, 1));
    expect_stopped(frostfern_scene_write(scene, settings, "a.mp4"));
    expect_stopped(frostfern_scene_fingerprint(scene, settings, "a.mp4", &word));
}

static void expect_not_followed(const char *name, const char *contents, const char *yaml) {
    write_file(name, contents);
    transcript(parse, refusing("private", ""), yaml);
    cr_expect(!was_opened(), "%s leads to a refused file", name);
}

Test(file_filter, pictures_sounds_and_fonts_do_not_lead_to_other_files) {
    char folder[256];
    REQUIRE(getcwd(folder, sizeof folder));
    for (int i = 0; i < 2; i++) {
        const char *at = i ? format("file://%s/private", folder) : "private";
        expect_not_followed(
            "a.svg",
            format("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9' "
                   "xmlns:xi='http://www.w3.org/2001/XInclude'><style>@import url('%s/a.txt');"
                   "</style><image href='%s/a.png' width='9' height='9'/><use href='%s/a.txt#a'/>"
                   "<text><xi:include href='%s/a.txt' parse='text'/></text></svg>",
                   at, at, at, at),
            "background: {image: a.svg}");
        expect_not_followed(
            "a.m3u8", format("#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n%s/a.wav\n#EXT-X-ENDLIST\n", at),
            "audio: a.m3u8");
        expect_not_followed("a.ffconcat", format("ffconcat version 1.0\nfile %s/a.wav\n", at),
                            "audio: a.ffconcat");
        expect_not_followed("a.flame",
                            format("<!DOCTYPE flame [<!ENTITY x SYSTEM '%s/a.txt'>]><flame>&x;</flame>", at),
                            "layers: [{type: ifs, system: a.flame}]");
    }
    // FreeType looks for a Macintosh resource fork beside a font that it cannot read.
    REQUIRE(symlink("private/a.ttf", "._bad.ttf") == 0);
    expect_not_followed("bad.ttf", "this is not a font at all",
                        "layers: [{type: text, text: a, font: bad.ttf}]");
}
