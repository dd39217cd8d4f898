#include "support/scenes.h"

#include <string.h>

Test(template, a_filled_in_scene_keeps_its_comments_and_takes_the_last_value) {
    char *text = NULL;
    REQUIRE(frostfern_builtin_text(settings_with("$signed=Al $signed=Zo\u00eb:# size=64x36"), "card-tree",
                                   &text) == FROSTFERN_OK);
    EXPECT_CONTAINS(text, "signed: \"Zo\u00eb:#\"      # who it is from\n");
    EXPECT_EQUAL(frostfern_scene_width(scene_of(text, "")), 64);
    frostfern_text_free(text);
}

Test(template, a_morph_takes_its_variant_and_has_no_ease_without_a_hold) {
    static const char *const systems[] = {"fern", "dragon", "levy"};
    char *text = NULL;
    REQUIRE(frostfern_morph_text(settings_with("variant=3 hold=0"), systems, 3, &text) == FROSTFERN_OK);
    EXPECT_CONTAINS(text, "\n    variant: 3\n    system:\n");
    EXPECT(!strstr(text, "ease"));
    frostfern_text_free(text);
}
