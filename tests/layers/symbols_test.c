/* An L-system in writing and its turtle, against strings that are written out here. */
#include "support/drawn_text.h"
#include "support/files.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(symbols, .init = enter_scratch, .fini = leave_scratch);

enum { MOST_RULES = 5, DEEPEST = 13 };

#define DOTS "\u2026"

typedef struct Example {
    const char *settings, *axiom;
    const char *rules[MOST_RULES]; /* each starts with its symbol */
    const char *strings[DEEPEST];  /* by depth, as far as they have been needed */
} Example;

static const char *rule_for(const Example *example, char symbol) {
    for (int i = 0; i < MOST_RULES && example->rules[i]; i++) {
        if (example->rules[i][0] == symbol) {
            return example->rules[i] + 1;
        }
    }
    return NULL;
}

static const char *string_at(Example *example, int depth) {
    REQUIRE(depth >= 0 && depth < DEEPEST);
    if (depth && !example->strings[depth]) {
        Text text = {0};
        for (const char *at = string_at(example, depth - 1); *at; at++) {
            const char *rule = rule_for(example, *at);
            text_append_bytes(&text, rule ? rule : at, rule ? strlen(rule) : 1);
        }
        example->strings[depth] = format("%s", text_string(&text));
        text_free(&text);
    }
    return depth ? example->strings[depth] : example->axiom;
}

/* With "-" for a minus, "~" for dots, and nothing for an empty rule. */
static const char *typed(const char *drawn) {
    char *plain = lasting(strlen(drawn) + 1, 1);
    for (char *to = plain; *drawn; drawn = g_utf8_next_char(drawn)) {
        if (!string_starts_with(drawn, "\u03b5")) {
            *to++ = (char)(string_starts_with(drawn, DOTS)       ? '~'
                           : string_starts_with(drawn, "\u2212") ? '-'
                                                                 : *drawn);
        }
    }
    return plain;
}

/* Whether it is the first `length` symbols of the string, with dots for some, and shows the place `focus`. */
static bool abridges(const char *shown, const char *string, size_t length, size_t focus) {
    const bool skips = shown[0] == '~';
    const size_t count = strcspn(shown + skips, "~");
    const char *rest = shown + skips + count;
    if (*rest && rest[1]) {
        const size_t tail = strlen(rest + 1);
        return !skips && count + tail < length && !strncmp(shown, string, count) &&
               !strcmp(rest + 1, string + length - tail);
    }
    for (size_t first = focus < count ? 0 : focus - count + 1; first <= focus; first++) {
        if ((first > 0) == skips && (*rest ? first + count < length : first + count == length) &&
            !strncmp(shown + skips, string + first, count)) {
            return true;
        }
    }
    return !*shown && !length;
}

static bool ends_a_replacement(Example *example, int depth, size_t written) {
    size_t length = 0;
    for (const char *at = string_at(example, depth - 1); *at && length < written; at++) {
        length += rule_for(example, *at) ? strlen(rule_for(example, *at)) : 1;
    }
    return length == written;
}

/* A panel draws its string, its heading and its figure in turn. Returns whether the string has dots. */
static bool check_panel(const FrameText *frame, const DrawnText *heading, Example *example) {
    const int depth = (int)figure_in(heading->text, strstr(heading->text, "\u2192") != NULL);
    const char *string = string_at(example, depth);
    const char *figure = heading[1].text;
    const size_t number = (size_t)figure_in(figure, 0);
    const bool is_growing = strstr(figure, "written") != NULL;
    const size_t length = is_growing ? number : strlen(string);
    const char *shown = length ? typed(heading[-1].text) : "";
    if (is_growing) {
        REQUIRE_IN(frame, ends_a_replacement(example, depth, number));
    } else {
        REQUIRE_IN(frame, figure_in(figure, strstr(figure, " of ") != NULL) == (double)length);
    }
    REQUIRE_IN(frame, number <= strlen(string));
    REQUIRE_IN(frame, abridges(shown, string, length, number ? number - 1 : 0));
    return strchr(shown, '~') != NULL;
}

/* Returns the number of frames in which a string had dots. */
static int read_lesson(Example example) {
    TextReader *reader = text_reader_open("explain-lsystem", example.settings);
    int panels = 0;
    int rules = 0;
    int abridged = 0;
    for (FrameText frame; text_reader_next(reader, &frame);) {
        frame_require_legible(&frame);
        for (const DrawnText *item = frame.items; item < frame.items + frame.count; item++) {
            if (string_starts_with(item->text, "Generation ")) {
                abridged += check_panel(&frame, item, &example);
                panels++;
            } else if (string_equals(item->text, "\u2192")) {
                const char *rule = rule_for(&example, item[-1].text[0]);
                REQUIRE_IN(&frame, rule && string_equals(typed(item[1].text), rule));
                rules++;
            }
        }
    }
    EXPECT(panels > 1000 && rules > 400);
    return abridged;
}

Test(symbols, the_lesson_writes_the_true_strings_of_its_plant) {
    EXPECT(read_lesson((Example){"", "F", {"FFF-[-F+F+F]+[+F-F-F]"}}) > 100);
}

Test(symbols, and_those_of_curves) {
    EXPECT(read_lesson((Example){"fps=10 size=720x1280 $system=dragon", "FX", {"XX+YF+", "Y-FX-Y"}}) > 10);
    EXPECT(read_lesson((Example){
               "fps=10 size=720x720 $system=lsystem:hilbert", "A", {"A+BF-AFA-FB+", "B-AF+BFB+FA-"}}) > 10);
}

/* Its second generation needs several pages. */
Test(symbols, and_those_of_a_file_with_an_empty_rule) {
    write_file("my.l", "other {\naxiom f\n}\nshrub {\nangle 12\naxiom [x]+++x\ng=\n"
                       "x=f[+x]g[--x]f[++x][-x]gf[+x][-x]f[+++x][---x]x\n}\n");
    EXPECT(read_lesson((Example){"fps=10 size=720x720 $system=my.l#shrub",
                                 "[X]+++X",
                                 {"G", "XF[+X]G[--X]F[++X][-X]GF[+X][-X]F[+++X][---X]X"}}) > 150);
}

static bool is_accent(Picture picture, int x, int y) {
    return value_at(picture, x, y, RED) > 150 && value_at(picture, x, y, BLUE) < 120 &&
           value_at(picture, x, y, GREEN) > 120 &&
           value_at(picture, x, y, RED) > value_at(picture, x, y, GREEN);
}

static Box accent_within(Picture picture, Box part) {
    Box found = BOX_EMPTY;
    for (int y = max_int((int)part.min.y, 0); y < part.max.y && y < picture.height; y++) {
        for (int x = max_int((int)part.min.x, 0); x < part.max.x && x < picture.width; x++) {
            found = is_accent(picture, x, y) ? box_include(found, (Vec2){x + 0.5, y + 0.5}) : found;
        }
    }
    return found;
}

Test(symbols, the_lesson_highlights_the_symbol_that_it_counts_and_its_action) {
    static const char string[] = "FF-[-F+F+F]+[+F-F-F]";
    static const char *const actions[] = {['F'] = "draw",
                                          ['+'] = "turn left 22.5\u00b0",
                                          ['-'] = "turn right 22.5\u00b0",
                                          ['['] = "remember",
                                          [']'] = "go back"};
    TextReader *reader = text_reader_open("explain-lsystem", "");
    const FrostfernScene *scene = scene_of("explain-lsystem", "");
    for (int second = 28; second < 48; second++) {
        const FrameText frame = text_reader_at(reader, second);
        const Picture picture = draw(scene, second);
        const DrawnText *heading = frame_find(&frame, "Generation 1");
        REQUIRE_IN(&frame, heading != NULL);
        const double place = figure_in(heading[1].text, 0);
        REQUIRE_IN(&frame, place >= 1 && place <= (double)strlen(string));
        const Box ink = heading[-1].ink;
        const Box mark = accent_within(picture, box_grow(ink, 20));
        EXPECT_NEAR((box_center(mark).x - ink.min.x) / box_size(ink).x * (double)strlen(string), place - 0.5,
                    0.4);
        const DrawnText *action = frame_find(&frame, actions[(int)string[(int)place - 1]]);
        REQUIRE_IN(&frame, action != NULL);
        EXPECT_NEAR(box_center(accent_within(picture, box_grow(action->ink, 20))).y,
                    box_center(action->ink).y, 6);
    }
}

Test(symbols, the_turtle_is_where_the_symbols_so_far_have_sent_it) {
    enum { SIDE = 400 };
    static const Vec2 stops[] = {{1, 0}, {1, 0}, {1, 0}, {1, 1}, {1, 2}, {1, 0}, {1, 0}, {1, -1}};
    static const double drawn[] = {1, 1, 1, 2, 2, 2, 2, 3};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        const Picture picture = draw_layer(
            SIDE, format("type: lsystem, system: {axiom: 'F[X]-F', rules: {X: +Ff}}, depth: 1, fit: false, "
                         "scale: 0.4, stroke: blue, stroke_width: 0.02, cursor: %zu.9/8",
                         i));
        const Vec2 wanted = {SIDE / 2.0 * (1 + 0.4 * stops[i].x), SIDE / 2.0 * (1 - 0.4 * stops[i].y)};
        const Box turtle = accent_within(picture, box_grow((Box){wanted, wanted}, 24));
        EXPECT_BETWEEN(vec_length(vec_sub(box_center(turtle), wanted)), 0, 3.5);
        EXPECT_BETWEEN(box_longer_side(turtle), 20, 28);
        // While the turtle is out on the branch, a ring marks the fork.
        EXPECT(box_is_empty(accent_within(picture, (Box){{260, 180}, {300, 220}})) == (i == 7));
        EXPECT_NEAR(count_above(picture, BLUE, 200) / (0.4 * 0.02 * SIDE * SIDE / 4), drawn[i], 0.35);
    }
}

static const char *first_text(const char *keys) {
    const FrameText frame =
        text_reader_at(text_reader_open(format("layers: [{type: symbols, %s}]", keys), ""), 0);
    REQUIRE_IN(&frame, frame.count > 0);
    frame_require_legible(&frame);
    return typed(frame.items[0].text);
}

Test(symbols, a_command_keeps_its_number_and_counts_once) {
    write_file("n.l", "it {\naxiom d\nd=@iq2 \\45d c12/90.5d\n}\n");
    EXPECT_TEXT(first_text("system: n.l#it"), "@IQ2\\45DC12/90.5D");
    EXPECT_TEXT(first_text("system: n.l#it, depth: 2, reveal: 2/6"), "@IQ2\\45");
}

Test(symbols, any_place_in_a_huge_string_is_found) {
    // The Thue-Morse string has B where a place has an odd number of ones in base 2.
    const char *shown = first_text("system: {axiom: A, rules: {A: AB, B: BA}}, depth: 45, box: [1, 0.1]");
    const char *tail = strchr(shown, '~');
    REQUIRE(tail && strlen(tail) > 3 && tail > shown + 8);
    for (const char *at = shown; *at; at++) {
        const uint64_t place = at < tail ? (uint64_t)(at - shown) : (UINT64_C(1) << 45) - strlen(at);
        EXPECT(at == tail || *at == "AB"[__builtin_parityll(place)]);
    }
}

Test(symbols, of_many_rules_the_current_one_shows) {
    const char *rules = "show: rules, box: [1, 0.25], depth: 0, "
                        "system: {axiom: ABCDE, rules: {A: B, B: C, C: D, D: E, E: A}}";
    EXPECT_TEXT(first_text(rules), "A");
    EXPECT_TEXT(first_text(format("%s, cursor: 0.9", rules)), "E");
}

Test(symbols, mistakes_are_named) {
    const char *wrong = shell("frostfern explain lsystem --system fern --at 0 -o a.png").err;
    EXPECT_CONTAINS(wrong, "unknown L-system");
    EXPECT(!strstr(wrong, "warning"));
    EXPECT_CONTAINS(errors_of("layers: [{type: symbols, system: {axiom: F, rules: {F: FF}}, depth: 60}]"),
                    "the deepest that fits is 52");
    EXPECT_CONTAINS(errors_of("layers: [{type: symbols, system: bush, show: actions, labels: {drwa: x}}]"),
                    "did you mean \"draw\"");
}
