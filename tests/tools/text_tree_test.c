#include "support/scenes.h"

#include <json-c/json_tokener.h>

/* NULL where it is refused. */
static const char *tree_of(const char *yaml) {
    char *json = NULL;
    const FrostfernStatus status = frostfern_text_tree(settings_with(""), yaml, "test.yaml", &json);
    EXPECT_EQUAL(status, json ? FROSTFERN_OK : FROSTFERN_FAILED);
    const char *kept = json ? format("%s", json) : NULL;
    frostfern_text_free(json);
    return kept;
}

/* json-c reads single quotes too. */
static void expect_tree(const char *yaml, const char *wanted) {
    const char *tree = tree_of(yaml);
    REQUIRE(tree);
    json_object *found = json_tokener_parse(tree);
    json_object *expected = json_tokener_parse(wanted);
    check_true(expected && json_object_equal(found, expected), tree, __FILE__, __LINE__);
    json_object_put(found);
    json_object_put(expected);
}

Test(text_tree, a_scalar_tells_what_it_can_be_read_as) {
    expect_tree("-1/4", "{'line': 1, 'text': '-1/4', 'number': -0.25}");
    expect_tree("'2'", "{'line': 1, 'text': '2', 'quoted': true, 'number': 2, 'seconds': 2}");
    expect_tree("1:30", "{'line': 1, 'text': '1:30', 'seconds': 90}");
    expect_tree("\n25%", "{'line': 2, 'text': '25%', 'share': 0.25}");
    expect_tree("${x}", "{'line': 1, 'text': '${x}'}");
    expect_tree("|\n  \u00e9\n", "{'line': 1, 'text': '\u00e9\\n', 'quoted': true}");
    expect_tree("[\"\\ud83c\\udf84\"]",
                "{'line': 1, 'items': [{'line': 1, 'text': '\U0001F384', 'quoted': true}]}");
}

Test(text_tree, keys_keep_their_order_and_may_be_times) {
    expect_tree("\ufeff# c\r\n50%:\r\n500ms:\r\n  - {}\r\n  - []\r\n",
                "{'line': 2, 'entries': [{'key': '50%', 'share': 0.5, 'value': {'line': 2, 'text': ''}},"
                "{'key': '500ms', 'seconds': 0.5, 'value': {'line': 4, 'items': ["
                "{'line': 4, 'entries': []}, {'line': 5, 'items': []}]}}]}");
}

Test(text_tree, inherited_keys_follow_the_own_ones_and_an_alias_has_its_own_line) {
    expect_tree("- &a {x: p, y: &q q}\n"
                "- {<<: [*a, {x: r, w: t}], z: *q, y: u}\n",
                "{'line': 1, 'items': [{'line': 1, 'entries': ["
                "{'key': 'x', 'value': {'line': 1, 'text': 'p'}},"
                "{'key': 'y', 'value': {'line': 1, 'text': 'q'}}]},"
                "{'line': 2, 'entries': ["
                "{'key': 'z', 'value': {'line': 2, 'text': 'q'}},"
                "{'key': 'y', 'value': {'line': 2, 'text': 'u'}},"
                "{'key': 'x', 'inherited': true, 'value': {'line': 1, 'text': 'p'}},"
                "{'key': 'w', 'inherited': true, 'value': {'line': 2, 'text': 't'}}]}]}");
}

Test(text_tree, malformed_text_is_refused_with_its_place) {
    EXPECT(!tree_of("a: 1\nb: *c\n"));
    EXPECT_CONTAINS(take_messages(), "2:4: the alias *c has no finished anchor");
    EXPECT(!tree_of("a: 1\na: 2\n"));
    EXPECT_CONTAINS(take_messages(), "2:1: the key \"a\" was already given");
}

Test(text_tree, aliases_cannot_blow_a_long_text_up) {
    const char *yaml = format("- &a0 x%0100000d\n", 0);
    for (int i = 1; i <= 10; i++) {
        yaml = format("%s- &a%d [*a%d, *a%d]\n", yaml, i, i - 1, i - 1);
    }
    EXPECT(!tree_of(yaml));
    EXPECT_CONTAINS(take_messages(), "more than 64 MB of text");
}
