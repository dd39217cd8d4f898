#include "support/files.h"

TestSuite(export, .init = enter_scratch, .fini = leave_scratch);

static const char *exported_flame(const char *attributes) {
    write_file(
        "a.flame",
        format(
            "<flame size='8 8' scale='4' %s><xform weight='1' linear='1' coefs='.5 0 0 .5 0 0' chaos='2 3'/>"
            "<xform weight='1' linear='1' coefs='.5 0 0 .5 1 0' chaos='5 7'/><palette>204060 "
            "6080c0</palette></flame>",
            attributes));
    return succeed("frostfern info a.flame --format yaml").out.data;
}

Test(export, a_flames_palette_keeps_each_channel) {
    EXPECT_CONTAINS(exported_flame(""), "#204060ff");
    EXPECT_CONTAINS(exported_flame("palette_mode='linear'"), "palette_blend: 1");
}

Test(export, each_map_keeps_its_own_row_of_xaos) {
    const char *first = strstr(exported_flame(""), "xaos: [2, 3]");
    REQUIRE(first);
    EXPECT_CONTAINS(first, "xaos: [5, 7]");
}

Test(export, a_table_that_has_lost_a_column_is_refused) {
    succeed("frostfern info fern --format csv | cut -d, -f1-5,7 > lost.csv");
    const Outcome outcome = shell("frostfern info lost.csv");
    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.err, "does not name all of a, b, c, d, e and f");
}

/* `square` is also a shape of the picture, by which any value can be chosen. */
Test(export, a_map_with_only_the_square_variation_opens_again) {
    succeed("echo 'maps: [{a: 0.5, d: 0.5, variations: {square: 1}}, {a: 0.5, d: 0.5, e: 1}]' > "
            "a.yaml");
    succeed("frostfern info a.yaml -o b.yaml");
    EXPECT_CONTAINS(succeed("frostfern info b.yaml --format yaml").out.data, "square: 1");
}
