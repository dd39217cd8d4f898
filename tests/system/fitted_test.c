/* Pictures and text as systems. A fit takes seconds, so few of these make one. */
#include "scene/scene.h"
#include "support/files.h"
#include "support/renderer.h"

TestSuite(fitted, .init = enter_scratch, .fini = leave_scratch);

#define BAR "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><path d='M1 4h6v2h-6z'/></svg>"

static const char *errors_of_system(const char *system) {
    return errors_of(format("layers: [{type: ifs, system: %s}]", system));
}

Test(fitted, mistakes_are_named_with_their_place) {
    write_file("blank.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'/>");
    write_file("old.gif", "GIF89a............");
    const char *const cases[][2] = {
        {"blank.svg", "1:30: \"blank.svg\" is blank; use a picture of one shape"},
        {"none.png", "cannot read \"none.png\""},
        {"old.gif", "is a GIF; a picture must be PNG"},
        {"{picture: \"\"}", "picture: expected a file's name"},
        {"\"text: \"", "1:30: text: there are no letters"},
        {"{text: \"a\\U0010fffd\"}", "1:37: text: no installed font has"},
        {format("{text: a%0100d}", 0), "at most 100 letters stay legible as a fractal, and this has 101"},
        {"{text: a, font: none.ttf}", "there is no file \"none.ttf\""},
        {"{text: a, most_maps: 1}", "most_maps"},
        {"{text: a, picture: blank.svg}", "needs just one of"},
        {"{text: a, spin: 3}", "can spin"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(errors_of_system(cases[i][0]), cases[i][1]);
    }
}

static bool refuse(void *user, const char *path) {
    (void)user;
    (void)path;
    return false;
}

Test(fitted, the_file_filter_holds) {
    write_file("bar.svg", BAR);
    FrostfernSettings *settings = settings_with("");
    frostfern_settings_set_file_filter(settings, refuse, NULL);
    FrostfernScene *scene = NULL;
    FrostfernFit *fit = NULL;
    EXPECT(frostfern_scene_load(settings, "bar.svg", &scene) == FROSTFERN_FAILED);
    EXPECT_CONTAINS(take_messages(), "\"bar.svg\"");
    EXPECT(frostfern_fit_load(settings, "bar.svg", NULL, &fit) == FROSTFERN_FAILED && !fit);
    EXPECT_CONTAINS(take_messages(), "\"bar.svg\"");
}

static const char *lesson(const char *color) {
    return format("{look: {font: Lato Bold}, vars: {name: 'a.png#1'}, layers: [{type: sequence, sections: "
                  "[{duration: {per_map: 1, "
                  "system: &name "
                  "{text: '${name}', most_maps: 5}}, layers: [{type: ifs, color: %s, system: *name}]}]}]}",
                  color);
}

Test(fitted, one_fit_serves_the_survey_the_scene_and_its_edits) {
    FrostfernRenderer *renderer = lasting_renderer();
    const FrostfernScene *first = edited_scene(renderer, lesson("red"));
    const FrostfernScene *second = edited_scene(renderer, lesson("blue"));
    EXPECT_BETWEEN(frostfern_scene_duration(first), 2, 5);
    REQUIRE(first->resources.count == 1 && second->resources.count == 1);
    EXPECT(first->resources.items[0] == second->resources.items[0]);
}

static void cancel_at_file(void *renderer, const char *path) {
    (void)path;
    frostfern_renderer_cancel(renderer);
}

Test(fitted, a_canceled_fit_is_not_kept) {
    write_file("bar.svg", BAR);
    FrostfernRenderer *renderer = lasting_renderer();
    FrostfernSettings *settings = settings_with("");
    frostfern_settings_set_file_observer(settings, cancel_at_file, renderer);
    FrostfernScene *scene = NULL;
    EXPECT(frostfern_renderer_load(renderer, settings, "bar.svg", &scene) == FROSTFERN_CANCELED);
    EXPECT_EQUAL(renderer->resources.count, 0);
    EXPECT_TEXT(take_messages(), "");
}

static bool until_there_is_a_system(void *fit, int64_t done, int64_t total) {
    EXPECT(done >= 0 && done <= total);
    return !frostfern_fit_state(fit)->maps;
}

Test(fitted, a_fit_that_is_stopped_has_the_best_so_far) {
    FrostfernSettings *settings = settings_with("");
    FrostfernFit *fit = NULL;
    char *text = NULL;
    REQUIRE(frostfern_fit_load(settings, "text:${a}", "Lato Bold", &fit) == FROSTFERN_OK);
    EXPECT(frostfern_fit_info(fit, settings, FROSTFERN_INFO_CSV, &text) == FROSTFERN_FAILED);
    EXPECT_CONTAINS(take_messages(), "no system yet");
    frostfern_settings_set_progress(settings, until_there_is_a_system, fit);
    EXPECT(frostfern_fit_run(fit, settings, 0) == FROSTFERN_CANCELED);
    REQUIRE(frostfern_fit_info(fit, settings, FROSTFERN_INFO_YAML, &text) == FROSTFERN_OK);
    EXPECT_CONTAINS(text, "about: \"Fitted to text:$${a}");
    EXPECT(try_scene(text, "") != NULL);
    frostfern_text_free(text);
    frostfern_fit_free(fit);
}
