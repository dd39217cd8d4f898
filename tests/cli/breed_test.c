#include "support/files.h"

TestSuite(breed_command, .init = enter_scratch, .fini = leave_scratch);

Test(breed_command, other_commands_take_its_file) {
    succeed("frostfern breed maple dragon --count 3 --seed 2 --amount 0.3 -o kids.yaml");
    EXPECT_TEXT(succeed("frostfern list kids.yaml").out.data,
                "maple-dragon-1\nmaple-dragon-2\nmaple-dragon-3\n");
    succeed(
        "frostfern sheet kids.yaml --size 240x120 -o all.png && "
        "frostfern morph kids.yaml#1 kids.yaml#maple-dragon-3 --method fade --size 32x32 --at 2 -o one.png");
    EXPECT_TEXT(folder_listing("."), "all.png kids.yaml one.png ");
}

Test(breed_command, refusals_say_why) {
    static const struct {
        const char *arguments;
        int status;
        const char *message;
    } cases[] = {
        {"fern -o a.csv", 2, "a table holds only one system"},
        {"fern --format png", 2, "yaml, json, ifs or flame"},
        {"fern wreath -o a.ifs", 1, "each child is a flame, which ifs files cannot hold"},
        {"line.ifs -o a.flame", 1, "in three dimensions, which flame files cannot hold"},
        {"line.ifs wreath", 1, "cannot be crossed with a flame"},
        {"fern --amount 2", 2, "amount"},
        {"fern --count 0", 2, "count"},
        {"fern mapel", 1, "did you mean \"maple\"?"},
        {"'{0s: fern, 1s: maple}'", 1, "not a morph"},
        {"fern maple dragon", 2, "unexpected argument"},
        {"line.ifs --count 1 -o line.ifs", 2, "cannot also be the output"},
    };
    const char *line = "line (3D) {\n.5 0 0 0 .5 0 0 0 .5 0 0 0 .5\n.5 0 0 0 .5 0 0 0 .5 1 1 1 .5\n}\n";
    write_file("line.ifs", line);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(format("frostfern breed %s", cases[i].arguments));
        cr_expect(outcome.status == cases[i].status && !outcome.out.count, "%s", cases[i].arguments);
        EXPECT_CONTAINS(outcome.err, cases[i].message);
    }
    EXPECT_TEXT(folder_listing("."), "line.ifs ");
    EXPECT_TEXT(read_file("line.ifs").data, line);
}
