#include "support/scenes.h"

#define SET FROSTFERN_EDIT_SET
#define INSERT FROSTFERN_EDIT_INSERT
#define REMOVE FROSTFERN_EDIT_REMOVE
#define RENAME FROSTFERN_EDIT_RENAME
#define MOVE FROSTFERN_EDIT_MOVE
#define COPY FROSTFERN_EDIT_COPY

typedef struct Case {
    const char *text;
    FrostfernEdit edit;
    const char *pointer, *argument;
    const char *wanted; /* the new text, or a part of the message */
} Case;

static void expect_text(Case row) {
    char *edited = NULL;
    frostfern_text_edit(settings_with(""), row.text, row.edit, row.pointer, row.argument, &edited);
    cr_expect(edited && string_equals(edited, row.wanted), "at %s in\n%s\nwanted\n%s\nbut got\n%s",
              row.pointer, row.text, row.wanted, edited ? edited : take_messages());
    frostfern_text_free(edited);
}

static const char *as_on_windows(const char *text) {
    char **lines = g_strsplit(text, "\n", -1);
    char *joined = g_strjoinv("\r\n", lines);
    const char *kept = format("\ufeff%s", joined);
    g_strfreev(lines);
    g_free(joined);
    return kept;
}

/* Each also with a byte order mark and CRLF. A text of one line does not show its line breaks. */
static void expect_texts(const Case *rows, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Case row = rows[i];
        expect_text(row);
        if (strchr(row.text, '\n') || !strchr(row.wanted, '\n')) {
            row.text = as_on_windows(row.text);
            row.wanted = as_on_windows(row.wanted);
            expect_text(row);
        }
    }
}

static void expect_refusals(const Case *rows, size_t count, FrostfernStatus status) {
    for (const Case *row = rows; row < rows + count; row++) {
        char *edited = NULL;
        const FrostfernStatus found = frostfern_text_edit(settings_with(""), row->text, row->edit,
                                                          row->pointer, row->argument, &edited);
        check_true(found == status && !edited, row->wanted, __FILE__, __LINE__);
        const char *messages = take_messages();
        EXPECT_CONTAINS(messages, row->wanted);
        EXPECT_CONTAINS(messages, format("\"%s\"", row->pointer));
    }
}

Test(text_edit, setting_a_scalar_changes_only_its_own_characters) {
    static const Case rows[] = {
        {"a:   1 + 2   # sum\n\nb: 'x'\n", SET, "/a", "pi/2", "a:   pi/2   # sum\n\nb: 'x'\n"},
        {"\u00e9\U0001F384: [\u4e2d, \"b\"]", SET, "/\u00e9\U0001F384/1", "'\u00fc'",
         "\u00e9\U0001F384: [\u4e2d, '\u00fc']"},
        {"a/b: {\"~\": 1}", SET, "/a~1b/~0", " 2 # not this\n", "a/b: {\"~\": 2}"},
        {"- k: 1 # c\n  l: 2\n", SET, "/0/k", "3", "- k: 3 # c\n  l: 2\n"},
        {"a: [1, # c\n    2]\n", SET, "/a/1", "3", "a: [1, # c\n    3]\n"},
        {"a: # c\nb: 1\n", SET, "/a", "2", "a: 2 # c\nb: 1\n"},
        {"{a, b: }", SET, "/a", "1", "{a: 1, b: }"},
        {"? a\nb: 1\n", SET, "/a", "2", "? a\n: 2\nb: 1\n"},
        {"a: | # c\n  x\n\nb: 1\n", SET, "/a", "y", "a: y # c\n\nb: 1\n"},
        {"a: !!str 1\n", SET, "/a", "2", "a: !!str 2\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, a_plain_scalar_gets_quotes_where_it_would_mean_something_else) {
    static const Case rows[] = {
        {"a: 1\n", SET, "/a", "${x}", "a: ${x}\n"},
        {"{a: 1}", SET, "/a", "${x}", "{a: \"${x}\"}"},
        {"[x]", INSERT, "/0", "a, b", "[\"a, b\", x]"},
        {"[x]", SET, "/0", "rgb(1, 2, 3)", "[\"rgb(1, 2, 3)\"]"},
        {"[x]", SET, "/0", "1], [2", "[\"1], [2\"]"},
        {"a: 1\n", SET, "/a", "two\nlines", "a: \"two lines\"\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, a_block_argument_is_indented_or_put_in_brackets) {
    static const char system[] = "maps: # two\n  - {a: 1,\n     b: 2}\n\n  - c: ${x}\n";
    static const Case rows[] = {
        {"- system: fern # c\n  size: 1\n", SET, "/0/system", system,
         "- system: # c\n    maps: # two\n      - {a: 1,\n         b: 2}\n\n      - c: ${x}\n  size: 1\n"},
        {"- {system: fern}\n", SET, "/0/system", "maps:\n- a: ${x}\n  b:\n- |\n  t\n",
         "- {system: {maps: [{a: \"${x}\", b: }, \"t\\n\"]}}\n"},
        {"l:\n- 1 # c\n", SET, "/l/0", "  a: 1\n  b: 2", "l:\n- a: 1 # c\n  b: 2\n"},
        {"l:\n- 1\nm: 2\n", SET, "/l", "a: 1", "l:\n  a: 1\nm: 2\n"},
        {"l:\n- 1\nm: 2\n", SET, "/l", "- 3\n- 4", "l:\n- 3\n- 4\nm: 2\n"},
        {"a: # c\n    x: 1 # of x\nb: 2\n", SET, "/a", "[1]", "a: [1] # c\nb: 2\n"},
        {"a:\n  # c\n  v\n", SET, "/a", "x: 1", "a:\n  # c\n  x: 1\n"},
        {"- a: 1 # c\n", SET, "/0/a", "|\n  x\n   y", "- a: | # c\n    x\n     y\n"},
        {"a: &x 1\nb: 2\nc: *x\n", SET, "/b", "[&x 3, *x]", "a: &x 1\nb: [3, 3]\nc: *x\n"},
        {"# old\na: [\n", SET, "", "# new\nb: 2", "# new\nb: 2\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, missing_keys_and_lists_are_added_in_the_style_around_them) {
    static const Case rows[] = {
        {"a: 1 # c\n\n# end\n", SET, "/camera/zoom", "2", "a: 1 # c\ncamera:\n  zoom: 2\n\n# end\n"},
        {"a: 1\nb: 2", SET, "/c", "3", "a: 1\nb: 2\nc: 3"},
        {"- {a: 1} # c\n", SET, "/0/glow/radius", "2", "- {a: 1, glow: {radius: 2}} # c\n"},
        {"vars: # c\nb: 1\n", SET, "/vars/x", "1", "vars: # c\n  x: 1\nb: 1\n"},
        {"{a: null}", SET, "/a/b", "1", "{a: {b: 1}}"},
        {"a: {}\n", SET, "/a/b", "1", "a: {b: 1}\n"},
        {"a: {\n  b: 1 # c\n}\n", SET, "/a/d", "2", "a: {\n  b: 1, # c\n  d: 2\n}\n"},
        {"a: {b: 1,\n    c: 2}\n", SET, "/a/d", "3", "a: {b: 1,\n    c: 2,\n    d: 3}\n"},
        {"[a: 1]", SET, "/0/b", "2", "[{a: 1, b: 2}]"},
        {"a: |\n  # x\n", SET, "/b: #", "1", "a: |\n  # x\n\"b: #\": 1\n"},
        {"---\n", SET, "/a", "1", "---\na: 1\n"},
        {"a: 1\n", INSERT, "/layers/-", "{type: text}", "a: 1\nlayers:\n  - {type: text}\n"},
        {"a:\n", INSERT, "/a/0", "1", "a: [1]\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, a_new_key_goes_before_a_long_block_and_in_order_of_time) {
    static const Case rows[] = {
        {"a: 1\n\n# c\nlayers:\n- {}\n", SET, "/fps", "30", "a: 1\nfps: 30\n\n# c\nlayers:\n- {}\n"},
        {"# title\nlayers:\n- {}\n", SET, "/fps", "30", "# title\nfps: 30\nlayers:\n- {}\n"},
        {"- layers:\n  - a: 1\n", SET, "/0/size", "2", "- size: 2\n  layers:\n  - a: 1\n"},
        {"pin:\n- 0\n- 1\n", SET, "/size", "2", "pin:\n- 0\n- 1\nsize: 2\n"},
        {"{0s: a, 10s: b, ease: in}", SET, "/2.5s", "c", "{0s: a, 2.5s: c, 10s: b, ease: in}"},
        {"{0s: a, 10s: b, ease: in}", SET, "/1:30", "c", "{0s: a, 10s: b, 1:30: c, ease: in}"},
        {"{0s: a, 10s: b, ease: in}", SET, "/5%", "c", "{0s: a, 10s: b, 5%: c, ease: in}"},
        {"2s: a\n10%: b\n90%: c\n", SET, "/50%", "d", "2s: a\n10%: b\n50%: d\n90%: c\n"},
        {"k:\n  # c\n  2s: a\n", SET, "/k/500ms", "b", "k:\n  500ms: b\n  # c\n  2s: a\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, json_stays_json) {
    static const Case rows[] = {
        {"{\n  \"a\": 1\n}\n", SET, "/b/c", "{d: 2s, e: [~, -1.5e3, .5, 'f']}",
         "{\n  \"a\": 1,\n  \"b\": {\"c\": {\"d\": \"2s\", \"e\": [null, -1.5e3, \".5\", \"f\"]}}\n}\n"},
        {"{}", SET, "/a", "true", "{\"a\": true}"},
        {"{\"\\ud83c\\udf84\": 1, \"a\": 2}", RENAME, "/a", "b", "{\"\\ud83c\\udf84\": 1, \"b\": 2}"},
        {"[\n  1,\n  2\n]\n", REMOVE, "/1", NULL, "[\n  1\n]\n"},
        {"[\n  {\n    \"a\": 1\n  }\n]\n", COPY, "/0", NULL,
         "[\n  {\n    \"a\": 1\n  },\n  {\n    \"a\": 1\n  }\n]\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, an_item_is_inserted_above_the_comment_of_the_next) {
    static const Case rows[] = {
        {"l:\n  # of a\n  - a\n", INSERT, "/l/0", "x: 1\ny: 2", "l:\n  - x: 1\n    y: 2\n  # of a\n  - a\n"},
        {"l:\n- a: 1\n  # b: 2\n# of c\n- c\n", INSERT, "/l/1", "x",
         "l:\n- a: 1\n  # b: 2\n- x\n# of c\n- c\n"},
        {"- - a\n", INSERT, "/0/0", "x", "- - x\n  - a\n"},
        {"l: [a, b]\n", INSERT, "/l/2", "x", "l: [a, b, x]\n"},
        {"l: [\n  a, # c\n]\n", INSERT, "/l/-", "x", "l: [\n  a, # c\n  x,\n]\n"},
        {"l: [] # c\n", INSERT, "/l/-", "1", "l: [1] # c\n"},
        {"l: [] # c\n", INSERT, "/l/-", "{a: 1}", "l: # c\n  - {a: 1}\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, removing_takes_an_entrys_own_lines_and_comments) {
    static const Case rows[] = {
        {"- a\n# free\n\n# of b\n- b: 1 # c\n  # d: 2\n# of e\n- e\n", REMOVE, "/1", NULL,
         "- a\n# free\n\n# of e\n- e\n"},
        {"# above\na: 1 # c\nb: 2\n", REMOVE, "/a", NULL, "# above\nb: 2\n"},
        {"a: 1\nb: 2", REMOVE, "/b", NULL, "a: 1"},
        {"- |\n  # text\n- b\n", REMOVE, "/1", NULL, "- |\n  # text\n"},
        {"- a: 1 # c\n  b: 2\n", REMOVE, "/0/a", NULL, "- b: 2\n"},
        {"- a: 1\n- b\n", REMOVE, "/0/a", NULL, "- {}\n- b\n"},
        {"l: # c\n# of a\n- a # d\nm: 1\n", REMOVE, "/l/0", NULL, "l: [] # c\nm: 1\n"},
        {"[a, b, c]", REMOVE, "/1", NULL, "[a, c]"},
        {"{a: , b: 2}", REMOVE, "/b", NULL, "{a: }"},
        {"x: { a: 1 } # c\n", REMOVE, "/x/a", NULL, "x: {} # c\n"},
        {"[a, b,\n c]\n", REMOVE, "/1", NULL, "[a,\n c]\n"},
        {"[a,\n b]\n", REMOVE, "/0", NULL, "[b]\n"},
        {"[\n  a, # c\n  # of b\n  b # d\n]\n", REMOVE, "/1", NULL, "[\n  a # c\n]\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, moving_carries_comments_along) {
    static const Case rows[] = {
        {"# of a\n- a # c\n\n- b: 1\n  d: 2\n\n- e", MOVE, "/0", "2",
         "- b: 1\n  d: 2\n\n- e\n\n# of a\n- a # c"},
        {"- - a\n  - b\n  - c\n", MOVE, "/0/2", "0", "- - c\n  - a\n  - b\n"},
        {"- - a\n", MOVE, "/0/0", "0", "- - a\n"},
        {"[a, [b], c]", MOVE, "/2", "1", "[a, c, [b]]"},
        {"[\n  # of a\n  a, # c\n  b\n]\n", MOVE, "/0", "1", "[\n  b,\n  # of a\n  a # c\n]\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, renaming_changes_only_the_key) {
    static const Case rows[] = {
        {"{0s: a,  2s : b} # c", RENAME, "/2s", "50%", "{0s: a,  50% : b} # c"},
        {"'a': 1\n", RENAME, "/a", "b", "\"b\": 1\n"},
        {"a: 1\n", RENAME, "/a", "b: 2\nc", "\"b: 2\\nc\": 1\n"},
        {"- &a {1s: x}\n- *a\n", RENAME, "/1/1s", "2s", "- &a {1s: x}\n- {2s: x}\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, an_edit_through_sharing_changes_one_place) {
    static const Case rows[] = {
        {"a: &x 1\nb: *x\n", SET, "/a", "2", "a: &x 2\nb: *x\n"},
        {"- &x 1\n- *x\n", SET, "/0", "k: 2", "- &x\n  k: 2\n- *x\n"},
        {"a: &x 1\nb: *x # c\n", SET, "/b", "2", "a: &x 1\nb: 2 # c\n"},
        {"a: &x {k: 1}\nb: *x\n", SET, "/b/k", "2", "a: &x {k: 1}\nb: {<<: *x, k: 2}\n"},
        {"a: &x [1, &y 2]\nb: *x\n", SET, "/b/0", "3", "a: &x [1, &y 2]\nb: [3, 2]\n"},
        {"- &x {p: [1, pi]}\n- <<: *x\n", SET, "/1/p/0", "2", "- &x {p: [1, pi]}\n- <<: *x\n  p: [2, pi]\n"},
        {"- &x\n  p:\n    - 1 # c\n- {<<: *x}\n", INSERT, "/1/p/-", "2",
         "- &x\n  p:\n    - 1 # c\n- <<: *x\n  p:\n    - 1 # c\n    - 2\n"},
        {"- &x 1\n- &l [*x]\n- &x 2\n- *l\n", INSERT, "/3/-", "3",
         "- &x-2 1\n- &l [*x-2]\n- &x 2\n- [*x-2, 3]\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, a_removed_inherited_key_is_null_where_scenes_read_that_as_left_out) {
    static const Case rows[] = {
        {"- &x {glow: 1}\n- *x\n", REMOVE, "/1/glow", NULL, "- &x {glow: 1}\n- {<<: *x, glow: null}\n"},
        {"- &x {glow: 1}\n- {<<: *x, glow: 2}\n", REMOVE, "/1/glow", NULL,
         "- &x {glow: 1}\n- {<<: *x, glow: null}\n"},
        {"- &x {glow: 1}\n- {<<: *x, size: 2}\n", REMOVE, "/1/size", NULL, "- &x {glow: 1}\n- {<<: *x}\n"},
        {"- &x {0s: 1, 2s: 3}\n- *x\n", REMOVE, "/1/2s", NULL, "- &x {0s: 1, 2s: 3}\n- {0s: 1}\n"},
        {"- &x {0s: 1, ease: in}\n- *x\n", REMOVE, "/1/ease", NULL, "- &x {0s: 1, ease: in}\n- {0s: 1}\n"},
        {"a: &x {size: 1}\nvalues: *x\n", REMOVE, "/values/size", NULL, "a: &x {size: 1}\nvalues: {}\n"},
        {"- &x {square: 1, portrait: 2}\n- *x\n", REMOVE, "/1/square", NULL,
         "- &x {square: 1, portrait: 2}\n- {portrait: 2}\n"},
        {"- &x {name: a, size: 1}\n- <<: *x # c\n  glow: 2\n", REMOVE, "/1/name", NULL,
         "- &x {name: a, size: 1}\n- # c\n  size: 1\n  glow: 2\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, an_anchor_that_goes_or_moves_leaves_its_value_to_its_aliases) {
    static const Case rows[] = {
        {"- &x [1]\n- *x\n", REMOVE, "/0", NULL, "- [1]\n"},
        {"- &x [1]\n- *x\n- *x\n", REMOVE, "/0", NULL, "- &x [1]\n- *x\n"},
        {"- &x\n  a: &y 1\n  b: *y\n  c: 2\n- {<<: *x, c: 3}\n", REMOVE, "/0", NULL,
         "- a: &y 1\n  b: *y\n  c: 3\n"},
        {"- &x {a: 1}\n- {<<: *x, b: 2}\n- *x\n", REMOVE, "/0", NULL, "- {<<: &x {a: 1}, b: 2}\n- *x\n"},
        {"a: {k: &y 1}\nb: *y\n", SET, "/a", "2", "a: 2\nb: 1\n"},
        {"a: &x {k: 1}\nb: {<<: *x}\nc: *x\n", SET, "/a", "fern", "a: &x fern\nb: {k: 1}\nc: *x\n"},
        {"- &x {a: 1}\n- {<<: *x, b: 2}\n- *x\n", MOVE, "/1", "0", "- {a: 1, b: 2}\n- &x {a: 1}\n- *x\n"},
        {"- &x a\n- *x\n- *x\n- *x\n", MOVE, "/0", "2", "- &x-2 a\n- *x-2\n- &x a\n- *x\n"},
        {"- &x\n  a: &y [1] # c\n  l:\n  - &z\n    k: 2\n- *y\n", COPY, "/0", NULL,
         "- &x\n  a: &y [1] # c\n  l:\n  - &z\n    k: 2\n- a: [1] # c\n  l:\n  - k: 2\n- *y\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, a_block_scalar_gets_quotes_rather_than_change) {
    static const Case rows[] = {
        {"a: |\n  x\nb: |\n  y", SET, "/c", "1", "a: |\n  x\nb: \"y\"\nc: 1"},
        {"- |+\n  x\n\n- y\n", MOVE, "/0", "1", "- y\n\n- \"x\\n\\n\"\n"},
        {"a: 1\n    # c\n", SET, "/a", "|\n  x", "a: \"x\\n\"\n    # c\n"},
    };
    expect_texts(rows, COUNT_OF(rows));
}

Test(text_edit, an_argument_or_pointer_that_makes_no_sense_is_misuse) {
    static const Case rows[] = {
        {"a: 1", SET, "/a", "1\nb: 2", "not one YAML value"},
        {"a: [1]", INSERT, "/a/0", "[1], 2", "not one YAML value"},
        {"a: 1", SET, "/a", "1\n---\n2", "a second document"},
        {"a: 1", SET, "/a", "--- 2", "not one YAML value"},
        {"a: 1", SET, "/a", "&x", "not one YAML value"},
        {"a: 1", SET, "/a", "{b: 1, b: 2}", "already given"},
        {"a: &x 1\nb: 2", SET, "/b", "*x", "no finished anchor"},
        {"a: 1", SET, "/a", "#ff0000", "needs quotes"},
        {"a: 1", SET, "/a", NULL, "needs an argument"},
        {"a: 1", SET, "a", "2", "starts with /"},
        {"a: 1", SET, "/a~2", "2", "~0 and ~1"},
        {"a: 1", REMOVE, "", NULL, "whole document"},
        {"a: 1", RENAME, "/a", "\xff", "not UTF-8"},
        {"[a, b]", MOVE, "/0", "-1", "whole number"},
        {"a: 1", (FrostfernEdit)6, "/a", "1", "no edit 6"},
    };
    expect_refusals(rows, COUNT_OF(rows), FROSTFERN_MISUSED);
}

Test(text_edit, an_edit_that_does_not_suit_the_text_fails) {
    static const Case rows[] = {
        {"a: [", SET, "/a", "1", "not well-formed"},
        {"a: {}", REMOVE, "/a/b/c", NULL, "\"/a/b\" does not exist"},
        {"a: [1]", SET, "/a/1", "2", "\"/a/1\" does not exist"},
        {"a: [1]", INSERT, "/a/2", "2", "does not exist"},
        {"a: [1]", SET, "/a/00", "2", "\"/a\" is a list"},
        {"a: ''", SET, "/a/b", "2", "\"/a\" is a single value"},
        {"a: 1", INSERT, "/b/1", "2", "must be 0 or -"},
        {"a: 1", COPY, "/a", NULL, "the document is a mapping"},
        {"[a]", RENAME, "/0", "b", "have no names"},
        {"[a, b]", MOVE, "/0", "2", "cannot get 2"},
        {"{a: 1, b: 2}", RENAME, "/a", "b", "\"b\" is there already"},
        {"{<<: {b: 2}, a: 1}", RENAME, "/a", "b", "\"b\" is there already"},
        {"a: 1", SET, "/<<", "{b: 2}", "is not a key"},
        {"a: &l [{b: 1}]\nc: {<<: *l}", INSERT, "/a/0", "1", "would not be readable (<< takes a mapping"},
        // YAML ends a line at U+2028 too, so the comment does not reach as far as it seems.
        {"a: 1 # c\u2028b: 2\nd: 3\n", REMOVE, "/a", NULL, "other values would change"},
    };
    expect_refusals(rows, COUNT_OF(rows), FROSTFERN_FAILED);
}
