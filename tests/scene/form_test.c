/* tests/keys has a row for each key of a field. */
#include "support/files.h"
#include "support/outline.h"

static const char *form_of(const char *yaml, const char *pointer) {
    return outline_part(scene_of(yaml, ""), format("/form%s", pointer));
}

Test(form, without_one_each_scalar_has_a_field_with_a_readable_label) {
    EXPECT_TEXT(form_of("vars: {first_name: Ada, at: [0, 0], \u00e9t\u00e9-long: x, map: {a: 1}}", ""),
                "[{'var':'first_name','label':'First name','kind':'text'},"
                "{'var':'\u00e9t\u00e9-long','label':'\u00c9t\u00e9 long','kind':'text'}]");
    EXPECT_TEXT(form_of("duration: 1", ""), "[]");
}

Test(form, it_lists_only_its_own_vars_in_its_own_order) {
    EXPECT_TEXT(form_of("vars: {a: x, b: x, c: x, d: x}\nform:\n  d:\n  a: null\n  b: Bee", ""),
                "[{'var':'d','label':'D','kind':'text'},{'var':'a','label':'A','kind':'text'},"
                "{'var':'b','label':'Bee','kind':'text'}]");
    EXPECT_TEXT(form_of("{vars: {a: x}, form: {}}", ""), "[]");
}

Test(form, a_kind_is_guessed_from_the_value) {
    static const char *const guesses[][2] = {
        {"-1.5", "number"}, {"1/3", "number"},      {"'2026'", "text"}, {"e", "text"},
        {"off", "switch"},  {"'#5fd068'", "color"}, {"gold", "color"},  {"fern", "system"},
        {"''", "text"},     {"\"a\\nb\"", "lines"}};
    for (size_t i = 0; i < COUNT_OF(guesses); i++) {
        EXPECT_TEXT(form_of(format("vars: {a: %s}", guesses[i][0]), "/0/kind"),
                    format("'%s'", guesses[i][1]));
    }
}

Test(form, its_words_are_taken_as_written) {
    EXPECT_TEXT(form_of("{vars: {a: x}, form: {a: '${a}, ${none}, $${ and ${'}}", "/0/label"),
                "'${a}, ${none}, $${ and ${'");
    static const char *const names[] = {"square", "wave", "2nd"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        EXPECT_TEXT(form_of(format("{vars: {%s: x}, form: {%s: It}}", names[i], names[i]), "/0/label"),
                    "'It'");
    }
}

Test(form, it_does_not_restrict_a_var) {
    const char *yaml =
        "{vars: {a: 2, b: 1}, form: {a: {max: 3}, b: {choices: [1]}}, duration: '${a}', fps: '${b}'}";
    EXPECT_EQUAL(frostfern_scene_frame_count(scene_of(yaml, "$a=7 $b=5")), 35);
    EXPECT_TEXT(take_messages(), "");
}

Test(form, mistakes_are_cited) {
    static const char *const cases[][2] = {
        {"{greting: Hi}", "2:8: unknown var \"greting\"; did you mean \"greeting\"?"},
        {"{greeting: {kind: line}}", "2:25: unknown kind \"line\"; did you mean \"lines\"?"},
        {"{greeting: {lable: Hi}}", "did you mean \"label\"?"},
        {"{greeting: {kind: choice}}", "2:25: a choice needs the key \"choices\""},
        {"{greeting: {choices: []}}", "expected a list of at least one value"},
        {"{greeting: {choices: [[a]]}}", "choices: expected text"},
        {"{greeting: {min: 2, max: 1}}", "2:32: max: 1 is less than the min, 2"},
        {"[greeting]", "2:7: form: expected a mapping"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_CONTAINS(errors_of(format("vars: {greeting: Hi}\nform: %s", cases[i][0])), cases[i][1]);
    }
    EXPECT_CONTAINS(errors_of("form: {a: A}"), "the scene has no vars");
    EXPECT_CONTAINS(errors_of("{vars: [a], form: {a: A}}"), "the scene has no vars");
}

Test(form, it_is_not_taken_for_a_system_of_the_file, .init = enter_scratch, .fini = leave_scratch) {
    write_file("a.yaml",
               "{vars: {word: A, n: 1}, form: {word: Word}, layers: [{type: ifs, system: sierpinski}]}");
    EXPECT_EQUAL(figure_of("a.yaml").ifs.count, 3);
}

Test(form, every_built_in_scene_has_one) {
    for (const char *const *name = names_of("scenes"); *name; name++) {
        const char *form = form_of(*name, "");
        EXPECT_CONTAINS(form, string_starts_with(*name, "explain-")
                                  ? "'label':'Theme','kind':'choice','choices':['dark','light']"
                                  : "'label':'Music','kind':'sound'");
        if (string_starts_with(*name, "card-")) {
            EXPECT_CONTAINS(form, "[{'var':'greeting','label':'Greeting','kind':'lines'},{'var':'name'");
        }
    }
    EXPECT_CONTAINS(
        form_of("card-hearts", ""),
        "[{'var':'greeting','label':'Greeting','kind':'lines'},{'var':'name','label':'To','kind':'text'},"
        "{'var':'message','label':'Message','kind':'lines'},"
        "{'var':'signed','label':'From','kind':'text'},{'var':'photo','label':'Photo','kind':'picture'}");
}
