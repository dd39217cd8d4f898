#include "support/files.h"

#include <glob.h>
#include <string.h>

Test(docs, the_reference_is_current) {
    char *text = NULL;
    REQUIRE(frostfern_help(settings_with(""), "reference", &text) == FROSTFERN_OK);
    check_true(string_equals(text, read_file(PROJECT_ROOT "/docs/reference.md").data),
               "current; run scripts/docs", __FILE__, __LINE__);
    frostfern_text_free(text);
}

Test(docs, every_scene_in_them_draws) {
    static const char opening[] = "```yaml";
    glob_t pages;
    REQUIRE(glob(PROJECT_ROOT "/docs/*.md", 0, NULL, &pages) == 0);
    int examples = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        for (const char *at = strstr(read_file(pages.gl_pathv[i]).data, opening); at;
             at = strstr(at, opening), examples++) {
            at = strchr(at, '\n') + 1;
            const FrostfernScene *scene =
                scene_of(format("%.*s", (int)(strstr(at, "```") - at), at), "size=160x90");
            EXPECT(count_above(draw(scene, 0.4 * frostfern_scene_duration(scene)), GREEN, 90) > 10);
        }
    }
    globfree(&pages);
    EXPECT(examples >= 4);
}
