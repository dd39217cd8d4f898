#include "support/outline.h"

#include <json-c/json.h>

const char *json_part(const char *json, const char *pointer) {
    json_object *top = json_tokener_parse(json);
    json_object *part = NULL;
    REQUIRE(top);
    const char *written = json_pointer_get(top, pointer, &part) == 0
                              ? json_object_to_json_string_ext(part, JSON_C_TO_STRING_NOSLASHESCAPE)
                              : "";
    char *kept = arena_copy_text(&test_arena, written, strlen(written));
    json_object_put(top);
    REQUIRE(kept);
    return g_strdelimit(kept, "\"", '\'');
}

const char *outline_part(const FrostfernScene *scene, const char *pointer) {
    char *json = NULL;
    REQUIRE(frostfern_scene_outline(scene, settings_with(""), &json) == FROSTFERN_OK);
    const char *part = json_part(json, pointer);
    frostfern_text_free(json);
    return part;
}
