#include "fit/swatches.h"
#include "fit/text_subject.h"
#include "support/check.h"

static Subject subject_of(const char *text) {
    Report report = {0};
    Subject subject;
    const Typeface *typeface = typeface_open(&test_arena, SUBJECT_FONT, &report, NOWHERE);
    REQUIRE(typeface && subject_of_text(text, typeface, &subject, &report, NOWHERE));
    return subject;
}

/* Runs of rows that have ink. Frees the subject. */
static int lines_in(Subject subject) {
    int lines = 0;
    bool was_inked = false;
    for (int y = 0; y < subject.ink.height; y++) {
        bool is_inked = false;
        for (int x = 0; x < subject.ink.width; x++) {
            is_inked |= ink_row(&subject.ink, y)[x] > 0;
        }
        lines += is_inked && !was_inked;
        was_inked = is_inked;
    }
    subject_free(&subject);
    return lines;
}

Test(text_subject, long_text_breaks_between_words) {
    EXPECT_EQUAL(lines_in(subject_of("ANNA LEE")), 1);
    EXPECT_EQUAL(lines_in(subject_of("ANNA\nLEE")), 2);
    EXPECT_EQUAL(lines_in(subject_of("BARTHOLOMEWSDOTTIR")), 1);
    EXPECT_EQUAL(lines_in(subject_of("HAPPY BIRTHDAY")), 2);
    EXPECT_BETWEEN(lines_in(subject_of("THE FROST PERFORMS ITS SECRET MINISTRY UNHELPED BY ANY WIND")), 3, 5);
}

/* The first row that has ink, among the columns of one half. */
static int top_of_half(const Ink *ink, int half) {
    int i = 0;
    while (ink->values[i] < 0.5F || 2 * (i % ink->width) / ink->width != half) {
        i++;
    }
    return i / ink->width;
}

Test(text_subject, hebrew_runs_from_the_right) {
    Subject subject = subject_of("\u05dc\u05dd\u05dd"); // only the first letter rises above the line
    EXPECT(top_of_half(&subject.ink, 1) < top_of_half(&subject.ink, 0) - 10);
    subject_free(&subject);
}

Test(text_subject, one_emoji_is_a_shape_with_its_own_colors) {
    Subject heart = subject_of("\U0001f49a");
    Subject name = subject_of("Al");
    const Swatches swatches = swatches_of_subject(&heart);
    EXPECT(!heart.is_text && swatches.count && swatches.items[0].color.a < -0.05); // green
    EXPECT(name.is_text && !swatches_of_subject(&name).count);
    subject_free(&heart);
    subject_free(&name);
}
