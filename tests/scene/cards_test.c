/* Every built-in card is whole and readable. FROSTFERN_STYLE=hearts tests only that style. */
#include "support/card_survey.h"
#include "support/files.h"
#include "support/renderer.h"

#include <stdlib.h>

#ifdef __SANITIZE_ADDRESS__
enum { STRIDE = 37, RECOLORED_STRIDE = 71 };
#else
enum { STRIDE = 1, RECOLORED_STRIDE = 7 };
#endif

/* In stage units. Forty words in less room than this are too small to read in a GIF. */
static const double LEAST_MARGIN = 0.03, LEAST_MESSAGE_AREA = 0.3, LEAST_FRACTAL_AREA = 0.03,
                    LEAST_PHOTO_AREA = 0.12;

#define FORTY_WORDS                                                                                          \
    "Thank you for every late night talk, every borrowed sweater and every terrible joke. Another year has " \
    "gone by and you are still the first person I want to tell things to. See you at the lake in June."

typedef struct Content {
    const char *about;
    const char *greeting, *name, *message, *signed_by, *photo;
} Content;

static const Content contents[] = {
    {"one word", "Joy", "", "", "", ""},
    {"forty words", "Happy Birthday", "Dear Grandma", FORTY_WORDS, "With love from us all", ""},
    {"a wide photo and a right-to-left name", "Warmest wishes for the year", "نور الهدى", "", "מכולנו",
     "wide.svg"},
    {"a tall photo and forty words", "Joy", "שרה", FORTY_WORDS, "Us", "tall.svg"},
};

static const Content long_greeting = {"a greeting of forty words", FORTY_WORDS, "You", "", "Us", ""};

static const char *const sizes[] = {"176x99", "100x100", "99x176"};

static void set_up(void) {
    enter_scratch();
    const char *photo = "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'>"
                        "<rect width='100%%' height='100%%' fill='#789'/></svg>";
    write_file("wide.svg", format(photo, 60, 40));
    write_file("tall.svg", format(photo, 30, 40));
}

TestSuite(cards, .init = set_up, .fini = leave_scratch);

static FrostfernScene *card_of(FrostfernRenderer *renderer, const char *style, const Content *content,
                               const char *pairs) {
    FrostfernSettings *settings = settings_with(pairs);
    const char *const vars[][2] = {{"greeting", content->greeting},
                                   {"name", content->name},
                                   {"message", content->message},
                                   {"signed", content->signed_by},
                                   {"photo", content->photo}};
    for (size_t i = 0; i < COUNT_OF(vars); i++) {
        REQUIRE(frostfern_settings_set_var(settings, vars[i][0], vars[i][1]) == FROSTFERN_OK);
    }
    FrostfernScene *scene = NULL;
    frostfern_renderer_load(renderer, settings, style, &scene);
    check_true(scene != NULL, format("%s: %s", style, take_messages()), __FILE__, __LINE__);
    REQUIRE(scene);
    return scene;
}

#define DEMAND(condition, ...) \
    check_true(condition, format("%s: %s", card, format(__VA_ARGS__)), __FILE__, __LINE__)

static void check_card(FrostfernRenderer *renderer, const char *style, const Content *content,
                       const char *pairs, int stride) {
    FrostfernScene *scene = card_of(renderer, style, content, pairs);
    const CardSurvey found = card_survey(scene, stride);
    frostfern_scene_free(scene);
    const char *card = format("%s with %s, %s", style, content->about, pairs);
    // A style may show the name in its figure instead.
    const size_t paragraphs = 1U + (*content->message != '\0') + (*content->signed_by != '\0');
    DEMAND(found.paragraphs >= paragraphs, "only %zu paragraphs show", found.paragraphs);
    DEMAND(!found.paragraphs_overlap, "paragraphs overlap");
    DEMAND(found.words_margin >= LEAST_MARGIN, "the words are %.3f from the edge", found.words_margin);
    DEMAND(!*content->message || found.largest_paragraph >= LEAST_MESSAGE_AREA,
           "the message has an area of only %.2f", found.largest_paragraph);
    const double greeting_limit = content == &long_greeting ? TEXT_CONTRAST : LARGE_TEXT_CONTRAST;
    DEMAND(found.greeting_contrast >= greeting_limit && found.other_contrast >= TEXT_CONTRAST,
           "the greeting's contrast falls to %.2f and the rest's to %.2f, at %gs", found.greeting_contrast,
           found.other_contrast, found.least_contrast_at);
    DEMAND(isnan(found.figure_meets_words_at), "the figure or the photo overlaps the words at %gs",
           found.figure_meets_words_at);
    DEMAND(isnan(found.figure_meets_edge_at), "the figure or the photo is cut by the edge at %gs",
           found.figure_meets_edge_at);
    DEMAND(found.fractal_area >= LEAST_FRACTAL_AREA, "the layer `figure` has an area of only %.3f",
           found.fractal_area);
    DEMAND(!*content->photo || found.photo_area >= LEAST_PHOTO_AREA,
           "the layer `photo` has an area of only %.3f", found.photo_area);
}

static bool is_tested(const char *scene) {
    const char *only = getenv("FROSTFERN_STYLE");
    return only ? string_equals(scene, format("card-%s", only)) : string_starts_with(scene, "card-");
}

static void for_each_style(void (*check)(FrostfernRenderer *renderer, const char *style, size_t shape),
                           size_t shape) {
    FrostfernRenderer *renderer = lasting_renderer();
    size_t count = 0;
    for (const char *const *scene = names_of("scenes"); *scene; scene++) {
        if (is_tested(*scene)) {
            check(renderer, *scene, shape);
            count++;
        }
    }
    EXPECT(count > 0);
}

/* Between them, the three shapes meet each look once. */
static void check_style(FrostfernRenderer *renderer, const char *style, size_t shape) {
    static const char *const looks[] = {
        "$color=teal",       "$color=pink",         "$color=yellow",
        "$color=white",      "$color=black",        "$color=navy",
        "$background=white", "$background=#202020", "$background=#fdf0d5 $color=red"};
    const char *size = format("size=%s", sizes[shape]);
    for (size_t i = 0; i < COUNT_OF(contents); i++) {
        check_card(renderer, style, &contents[i], size, STRIDE);
    }
    check_card(renderer, style, &long_greeting, size, RECOLORED_STRIDE);
    for (size_t i = shape; i < COUNT_OF(looks); i += COUNT_OF(sizes)) {
        check_card(renderer, style, &contents[1], format("%s %s", size, looks[i]), RECOLORED_STRIDE);
    }
}

Test(cards, are_whole_and_readable_in_landscape) {
    for_each_style(check_style, 0);
}

Test(cards, are_whole_and_readable_in_a_square) {
    for_each_style(check_style, 1);
}

Test(cards, are_whole_and_readable_as_a_story) {
    for_each_style(check_style, 2);
}

static CardSurvey survey_of(const char *vars, const char *layer) {
    return card_survey(scene_of(format("{extends: card, fps: 1, background: black, vars: {greeting: Joy, "
                                       "signed: Us, %s}, layers: [%s]}",
                                       vars, layer),
                                "size=176x99"),
                       1);
}

Test(cards, the_survey_finds_each_fault) {
    EXPECT_NEAR(pixel_contrast(0xff000000, 0xffffffff), 21, 1e-9);
    EXPECT_NEAR(pixel_contrast(0xff767676, 0xffffffff), 4.54, 0.01); // the lightest gray that passes on white
    const CardSurvey sound =
        survey_of("text_color: '#767676'", "{type: shape, name: figure, position: [-1, 0]}");
    EXPECT_NEAR(sound.greeting_contrast, 21, 0.3);
    EXPECT_NEAR(sound.other_contrast, 21 / 4.54, 0.15);
    EXPECT_NEAR(sound.fractal_area, 1, 0.05);
    EXPECT(isnan(sound.figure_meets_edge_at) && isnan(sound.figure_meets_words_at) &&
           !sound.paragraphs_overlap);
    const CardSurvey flash = survey_of("", "{type: shape, size: 4, start: 2s, end: 2.5s}");
    EXPECT_NEAR(flash.greeting_contrast, 1, 0.05);
    EXPECT_EQUAL(flash.least_contrast_at, 2);
    EXPECT(survey_of("", "{type: shape, size: 4, avoid_text: 1}").other_contrast > 15);
    EXPECT(survey_of("text_color: '#ffffff40'", "").other_contrast < 3);
    EXPECT(!isnan(survey_of("", "{type: shape, name: figure, position: [0.8, 0]}").figure_meets_words_at));
    EXPECT(!isnan(survey_of("", "{type: shape, name: photo, position: [-1.5, 0]}").figure_meets_edge_at));
    EXPECT(survey_of("words_position: [1.7, 0]", "").words_margin < 0);
}
