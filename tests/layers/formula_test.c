#include "support/files.h"

static const char *scene_with(const char *tex) {
    return format("layers:\n  - type: formula\n    tex: %s", tex);
}

static const char *repeated(const char *text, int count) {
    const char *all = "";
    for (int i = 0; i < count; i++) {
        all = format("%s%s", all, text);
    }
    return all;
}

Test(formula_layer, mistakes_are_named_with_their_place) {
    static const char *const cases[][2] = {
        {"π + \\frca12", "3:10: tex, at character 5: unknown command \"\\frca\"; did you mean \"\\frac\"?"},
        {"\\alhpa", "did you mean \"\\alpha\"?"},
        {"\\frac{1}", "character 1: \\frac lacks an argument"},
        {"x^{2", "character 3: this \"{\" has no \"}\""},
        {"x}", "character 2: this \"}\" closes nothing"},
        {"x^2^3", "character 4: a second superscript"},
        {"\\left( x", "this \"\\left\" has no \"\\right\""},
        {"\\left x \\right)", "\\left needs a bracket"},
        {"\\sqrt{a & b}", "\"&\" cannot stand between"},
        {"\\begin{pmatirx}", "did you mean \"pmatrix\"?"},
        {"\\begin{cases} x \\end{matrix}", "\\begin{cases} is closed by \\end{matrix}"},
        {"\\begin{array}{c} 1 & 2 \\end{array}", "more than 1 cells"},
        {"\\text{\\alpha}", "\\text holds only words"},
        {"\\color{crimsn} x", "did you mean \"crimson\"?"},
        {"\\value{n}", "needs the layer to have `values`"},
        {"\\value{cout}\n    values: {count: 1}", "did you mean \"count\"?"},
        {"\"\\frac12\"", "use single quotes"},
        {"\"2 \\times 3\"", "use single quotes"},
        {"x\n    font: Lato", "fonts-lmodern"},
        {"{0s: {0s: a, 1s: b}, 1s: c}", "a key holds one formula"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(errors_of(scene_with(cases[i][0])), cases[i][1]);
    }
}

Test(formula_layer, limits_are_kept) {
    EXPECT_CONTAINS(errors_of(scene_with(repeated("\\alpha", 667))), "limit of 4000 bytes");
    EXPECT_CONTAINS(errors_of(scene_with(repeated("xxxxxxxxxx", 200))), "limit of 2000 symbols");
    EXPECT_CONTAINS(errors_of(scene_with(format("%s x", repeated("\\sqrt", 65)))), "limit of 64 levels");
    EXPECT_CONTAINS(errors_of(scene_with(repeated("x\\\\", 51))), "limit of 50 rows");
    EXPECT_CONTAINS(errors_of(scene_with(repeated("x&", 20))), "more than 20 cells");
    EXPECT_CONTAINS(errors_of(scene_with(repeated("\\value{n}", 101))), "limit of 100 values");
    EXPECT(try_scene(scene_with(format("%s x", repeated("\\sqrt", 64))), "") != NULL);
    EXPECT(try_scene(scene_with(repeated(format("%s x\\\\", repeated("&", 19)), 50) + 19), "") != NULL);
}

Test(formula_layer, a_part_takes_the_themes_color_as_text_does) {
    static const char *const themes[] = {"dark", "light"};
    for (size_t i = 0; i < COUNT_OF(themes); i++) {
        const char *start =
            format("{size: [60, 60], theme: %s, layers: [{type: formula, size: 2,", themes[i]);
        const Picture part = draw(scene_of(format("%s tex: '\\color{accent} x'}]}", start), ""), 0);
        const Picture whole = draw(scene_of(format("%s tex: x, color: accent}]}", start), ""), 0);
        const Picture plain = draw(scene_of(format("%s tex: x}]}", start), ""), 0);
        EXPECT_EQUAL(largest_difference(part, whole), 0);
        EXPECT(largest_difference(part, plain) > 50);
    }
}

Test(formula_layer, a_change_starts_and_ends_at_its_formulas) {
    const char *start = "{size: [120, 60], duration: 2, layers: [{type: formula, size: 0.6, tex:";
    const char *from = "'(x^2) = \\color{red} 4'";
    const char *to = "'2 = \\sqrt{\\left(\\frac{x}{4}\\right)}'";
    const FrostfernScene *change = scene_of(format("%s {0s: %s, 1s: %s}}]}", start, from, to), "");
    EXPECT(largest_difference(draw(change, 1e-4), draw(scene_of(format("%s %s}]}", start, from), ""), 0)) <
           20);
    EXPECT(largest_difference(draw(change, 1 - 1e-4), draw(scene_of(format("%s %s}]}", start, to), ""), 0)) <
           20);
}

Test(formula_layer, documents_keep_it_as_outlines, .init = enter_scratch, .fini = leave_scratch) {
    write_file("a.yaml", scene_with("{0s: '\\frac{a}{b}', 2s: '\\sqrt{a} \\text{ or } \\color{red} b'}"));
    succeed("frostfern render a.yaml --at 1.8 -o a.svg && frostfern render a.yaml --at 1.8 -o a.pdf && "
            "! grep -q '<image' a.svg && [ $(grep -c ' C ' a.svg) -ge 2 ] && [ $(pdfimages -list a.pdf | wc "
            "-l) = 2 ]");
}

Test(formula_layer, a_missing_font_names_its_package, .init = enter_scratch, .fini = leave_scratch) {
    write_file("a.yaml", scene_with("x"));
    write_file("fonts.conf", "<fontconfig><cachedir>cache</cachedir></fontconfig>");
    const Outcome outcome = shell("FONTCONFIG_FILE=$PWD/fonts.conf frostfern render a.yaml -o a.png");
    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.err, "install fonts-lmodern");
}
