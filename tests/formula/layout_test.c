/* Answers come from the font file's MATH table, read here byte by byte, and from The TeXbook. */
#include "formula/match.h"
#include "formula/parser.h"
#include "support/files.h"

/* Places among the MathConstants of the OpenType specification. */
enum {
    SCRIPT_PERCENT = 0,
    SCRIPT_SCRIPT_PERCENT = 1,
    DISPLAY_OPERATOR_HEIGHT = 3,
    FIRST_RECORD = 4,
    AXIS = 5,
    ACCENT_BASE = 6,
    SUBSCRIPT_DOWN = 8,
    SUPERSCRIPT_UP = 11,
    SUPERSCRIPT_UP_CRAMPED = 12,
    SCRIPTS_GAP = 15,
    UPPER_LIMIT_GAP = 18,
    LOWER_LIMIT_GAP = 20,
    NUMERATOR_UP = 32,
    DISPLAY_NUMERATOR_UP = 33,
    DISPLAY_DENOMINATOR_DOWN = 35,
    DISPLAY_NUMERATOR_GAP = 37,
    BAR_THICKNESS = 38,
    OVERBAR_GAP = 43,
    DISPLAY_RADICAL_GAP = 50,
};

static const double EXACT = 1e-6, DIGIT = 0.5, MU = 1.0 / 18;

static Bytes file;
static const MathFont *font;

static void open_font(void) {
    enter_scratch();
    file = read_file(succeed("fc-match -f '%{file}' 'Latin Modern Math'").out.data);
    const Typeface *typeface = typeface_open(&test_arena, "Latin Modern Math", &(Report){0}, NOWHERE);
    REQUIRE(typeface);
    font = math_font_open(&test_arena, typeface, &(Report){0}, NOWHERE);
    REQUIRE(font);
}

TestSuite(formula_layout, .init = open_font, .fini = leave_scratch);

static size_t word_at(size_t offset) {
    REQUIRE(offset + 2 <= file.count);
    return (size_t)(uint8_t)file.data[offset] << 8 | (uint8_t)file.data[offset + 1];
}

static size_t table_offset(const char *tag) {
    size_t record = 12;
    for (; strncmp(file.data + record, tag, 4) != 0; record += 16) {
        REQUIRE(record < 12 + 16 * word_at(4));
    }
    return word_at(record + 8) << 16 | word_at(record + 10);
}

static double constant(size_t index) {
    const size_t start = table_offset("MATH") + word_at(table_offset("MATH") + 4);
    const size_t value = word_at(start + (index < FIRST_RECORD ? 2 * index : 4 * index - 8));
    return (double)value /
           (index <= SCRIPT_SCRIPT_PERCENT ? 100 : (double)word_at(table_offset("head") + 18));
}

static bool any_color(void *user G_GNUC_UNUSED, const char *name G_GNUC_UNUSED, Place place G_GNUC_UNUSED,
                      Color *color) {
    *color = COLOR_WHITE;
    return true;
}

static Formula set_with(const char *tex, const char *number) {
    const MathTree *tree = tex_parse(&test_arena, &(TexSource){tex, NOWHERE, font, any_color}, &(Report){0});
    Formula formula;
    REQUIRE(tree && formula_lay_out(&test_arena, font, tree, &number, &formula));
    return formula;
}

static Formula set(const char *tex) {
    return set_with(tex, NULL);
}

static const MathPiece *piece(const char *tex, size_t index) {
    const Formula formula = set(tex);
    REQUIRE(index < formula.count);
    return &formula.pieces[index];
}

static Box ink(const char *tex, size_t index) {
    return math_piece_box(piece(tex, index));
}

static double baseline(const char *tex, size_t index) {
    return piece(tex, index)->placement.f;
}

static double width(const char *tex) {
    return box_size(set(tex).box).x;
}

Test(formula_layout, a_fraction_lies_on_the_axis) {
    const char *tex = "\\frac{1}{234}";
    EXPECT_NEAR(baseline(tex, 0), constant(DISPLAY_NUMERATOR_UP), EXACT);
    EXPECT_NEAR(baseline(tex, 2), -constant(DISPLAY_DENOMINATOR_DOWN), EXACT);
    EXPECT_NEAR(box_center(ink(tex, 1)).y, constant(AXIS), EXACT);
    EXPECT_NEAR(box_size(ink(tex, 1)).y, constant(BAR_THICKNESS), EXACT);
    EXPECT_NEAR(box_size(ink(tex, 1)).x, 3 * DIGIT, EXACT);
    EXPECT_NEAR(piece(tex, 0)->placement.e - ink(tex, 1).min.x, DIGIT, EXACT);
    EXPECT_NEAR(baseline("\\tfrac12", 0), constant(NUMERATOR_UP), EXACT);
    const char *deep = "\\frac{\\Bigg(}{2}";
    EXPECT_NEAR(ink(deep, 0).min.y - ink(deep, 1).max.y, constant(DISPLAY_NUMERATOR_GAP), EXACT);
}

Test(formula_layout, scripts_shrink_and_shift) {
    EXPECT_NEAR(baseline("x^2", 1), constant(SUPERSCRIPT_UP), EXACT);
    EXPECT_NEAR(baseline("\\sqrt{x^2}", 3), constant(SUPERSCRIPT_UP_CRAMPED), EXACT);
    EXPECT_NEAR(baseline("x_n", 1), -constant(SUBSCRIPT_DOWN), EXACT);
    EXPECT_NEAR(piece("x^{y^{z^w}}", 1)->placement.a, constant(SCRIPT_PERCENT), EXACT);
    EXPECT_NEAR(piece("x^{y^{z^w}}", 3)->placement.a, constant(SCRIPT_SCRIPT_PERCENT), EXACT);
    EXPECT_NEAR(ink("x_k^g", 2).min.y - ink("x_k^g", 1).max.y, constant(SCRIPTS_GAP), EXACT);
    EXPECT_EQUAL(baseline("x^23", 2), 0);
    EXPECT(piece("f_1^1", 2)->placement.e > piece("f_1^1", 1)->placement.e + 0.05);
}

Test(formula_layout, spaces_follow_the_classes_of_atoms) {
    static const struct {
        const char *spaced, *tight;
        int mu;
    } cases[] = {{"1+2", "1{+}2", 8},
                 {"1=2", "1{=}2", 10},
                 {"-1", "{-}1", 0},
                 {"1=-2", "1{=}{-}2", 10},
                 {"(1+)", "(1{+})", 0},
                 {"1,2", "1{,}2", 3},
                 {"2\\sin x", "2{\\sin}x", 6},
                 {"\\sin(x)", "{\\sin}(x)", 0},
                 {"x^{1+2=3}", "x^{1{+}2{=}3}", 0},
                 {"1\\quad2\\!", "12", 15},
                 {"1\\textcolor{red}{+}2", "1{+}2", 8},
                 {"1≤2", "1{\\le}2", 10},
                 {"1\\hspace{5pt}", "1", 9},
                 {"\\text{ a }", "\\text{a}", 12}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double extra = (width(cases[i].spaced) - width(cases[i].tight)) / MU;
        check_between(extra, cases[i].mu - EXACT, cases[i].mu + EXACT, cases[i].spaced, __FILE__, __LINE__);
    }
}

Test(formula_layout, limits_are_stacked_only_in_display_style) {
    const char *tex = "\\sum_1^2";
    EXPECT(box_size(ink(tex, 0)).y >= constant(DISPLAY_OPERATOR_HEIGHT));
    EXPECT_NEAR(box_center(ink(tex, 0)).y, constant(AXIS), EXACT);
    EXPECT_NEAR(ink(tex, 0).min.y - ink(tex, 1).max.y, constant(LOWER_LIMIT_GAP), EXACT);
    EXPECT_NEAR(ink(tex, 2).min.y - ink(tex, 0).max.y, constant(UPPER_LIMIT_GAP), EXACT);
    EXPECT_NEAR(box_center(ink(tex, 2)).x, box_center(ink(tex, 0)).x, 0.02);
    EXPECT(ink("\\textstyle\\sum_1^2", 2).min.x > ink("\\textstyle\\sum_1^2", 0).max.x);
    EXPECT(ink("\\int_1^2", 2).min.x > ink("\\int_1^2", 0).max.x);
    EXPECT(ink("\\int_1^2", 1).min.x < ink("\\int_1^2", 0).max.x);
}

static void expect_no_gaps(const MathPiece *assembly) {
    for (size_t i = 1; i < assembly->letter_count; i++) {
        EXPECT(assembly->letters[i].box.min.y < assembly->letters[i - 1].box.max.y);
    }
}

Test(formula_layout, brackets_and_roots_grow) {
    const char *rows = "1";
    for (int count = 2; count <= 12; count++) {
        rows = format("%s \\\\ 1", rows);
        const double tall = 1.2 * count;
        const double least = larger(0.901 * tall, tall - 0.5);
        const MathPiece *brace = piece(format("\\begin{Bmatrix} %s \\end{Bmatrix}", rows), 0);
        EXPECT_BETWEEN(box_size(math_piece_box(brace)).y, least - 0.002, tall + 0.1);
        EXPECT_NEAR(box_center(math_piece_box(brace)).y, constant(AXIS), EXACT);
        expect_no_gaps(brace);

        const char *root = format("\\sqrt{\\begin{matrix} %s \\end{matrix}}", rows);
        EXPECT(ink(root, 1).min.y >= constant(AXIS) + tall / 2 + constant(DISPLAY_RADICAL_GAP) - EXACT);
        EXPECT(ink(root, 0).min.y <= constant(AXIS) - tall / 2 + 0.002);
        EXPECT_NEAR(ink(root, 0).max.y, ink(root, 1).max.y, EXACT);
        EXPECT(ink(root, 0).max.x >= ink(root, 1).min.x);
    }
    const char *set_of = "\\left\\{ \\frac12 \\middle| x \\right\\}";
    EXPECT_NEAR(box_size(ink(set_of, 4)).y, box_size(ink(set_of, 0)).y, 0.3);
}

Test(formula_layout, marks_clear_their_bases) {
    EXPECT_NEAR(baseline("\\hat a", 1), 0, EXACT);
    EXPECT_NEAR(baseline("\\hat A", 1), ink("A", 0).max.y - constant(ACCENT_BASE), EXACT);
    EXPECT_NEAR(ink("\\overline{12}", 1).min.y - ink("12", 0).max.y, constant(OVERBAR_GAP), EXACT);
    EXPECT_NEAR(box_size(ink("\\underbrace{1234567890}", 1)).x, 10 * DIGIT, 0.01);
    EXPECT_NEAR(ink("\\text{x}", 0).min.y, 0, 0.001);
    EXPECT_NEAR(ink("\\text{H}", 0).max.y, ink("\\mathrm{H}", 0).max.y, 0.001);
}

Test(formula_layout, columns_line_up) {
    const char *lines = "1 &= 2 \\\\ 345 &= 6";
    EXPECT_NEAR(ink(lines, 1).min.x, ink(lines, 4).min.x, EXACT);
    EXPECT_NEAR(width(lines), width("345 = 6"), EXACT);
    const char *array = "\\begin{array}{lcr} 1 & 1 & 1 \\\\ 111 & 111 & 111 \\end{array}";
    for (size_t column = 0; column < 3; column++) {
        EXPECT_NEAR(ink(array, column).min.x - ink(array, column + 3).min.x, DIGIT * (double)column, EXACT);
    }
    EXPECT_NEAR(baseline(array, 0) - baseline(array, 3), 1.2, EXACT);
}

Test(formula_layout, changing_digits_move_nothing_else) {
    const char *tex = "\\sqrt{\\frac{\\value{n}}{2}} + 1";
    const Formula first = set_with(tex, "1.1");
    for (int digit = 0; digit <= 9; digit++) {
        const Formula other = set_with(tex, format("%d.%d", digit, digit));
        for (size_t i = 0; i < first.count; i++) {
            EXPECT(affine_equals(first.pieces[i].placement, other.pieces[i].placement));
        }
    }
    EXPECT_EQUAL(set_with("\\value{n}", "1").box.max.y, set_with("\\value{n}", "7").box.max.y);
}

Test(formula_layout, letters_come_from_unicodes_alphabets) {
    static const char *const same[][2] = {{"h", "ℎ"},
                                          {"z", "𝑧"},
                                          {"\\omega", "𝜔"},
                                          {"\\phi", "𝜙"},
                                          {"\\Omega", "\\mathrm{Ω}"},
                                          {"\\mathbb R", "ℝ"},
                                          {"\\mathbf 7", "𝟕"},
                                          {"\\mathcal L", "ℒ"},
                                          {"\\not=", "≠"},
                                          {"-", "−"}};
    for (size_t i = 0; i < COUNT_OF(same); i++) {
        check_true(piece(same[i][0], 0)->identity == piece(same[i][1], 0)->identity, same[i][0], __FILE__,
                   __LINE__);
    }
}

/* For each piece of the first, its place in the second, or a dash; a star marks one that passes others. */
static const char *partners(const char *from_tex, const char *to_tex) {
    const Formula from = set(from_tex);
    const Formula to = set(to_tex);
    FormulaMatch match;
    REQUIRE(formula_match(&test_arena, &from, &to, &match));
    const char *all = "";
    for (size_t i = 0; i < from.count; i++) {
        const char *partner = "-";
        for (size_t j = 0; j < match.count; j++) {
            if (match.pairs[j].from == i) {
                partner = format("%zu%s", match.pairs[j].to, match.pairs[j].swing == 0 ? "" : "*");
            }
        }
        all = format("%s%s", all, partner);
    }
    return all;
}

Test(formula_layout, the_same_parts_are_matched) {
    EXPECT_TEXT(partners("2x + 3 = 7", "2x = 7 - 3"), "01-5*23");
    EXPECT_TEXT(partners("12", "21"), "-");
    EXPECT_TEXT(partners("a^2", "c^2 + 2b"), "-1");
    EXPECT_TEXT(partners("(x)", "\\left( \\frac{x}{2} \\right)"), "014");
    EXPECT_TEXT(partners("", "x"), "");
}
