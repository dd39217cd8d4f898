#include "support/key_rows.h"
#include "support/outline.h"
#include "tools/topics.h"

/* `key` may be NULL, for the table's own fields. */
static const char *described(const char *name, const char *key, const char *field) {
    char *json = NULL;
    REQUIRE(frostfern_help(settings_with(""), "tables", &json) == FROSTFERN_OK);
    const PropertyTable *table = table_named(name);
    REQUIRE(table && (!key || property_named(table, key)));
    size_t index = 0;
    while (topic_at(index) != table) {
        index++;
    }
    const char *within = key ? format("/keys/%td", property_named(table, key) - table->properties) : "";
    const char *part = json_part(json, format("/tables/%zu%s%s", index, within, field));
    frostfern_text_free(json);
    return part;
}

Test(tables, a_key_has_what_the_reference_says_of_it) {
    EXPECT_TEXT(described("layer", "opacity", ""),
                "{'key':'opacity','type':'number','help':'0 hides it.','default':'1','min':0,'max':1,"
                "'required':false,'moves':true,'waves':true}");
    EXPECT_TEXT(described("layer", "type", ""),
                "{'key':'type','type':'text','help':'Which kind of layer it is.',"
                "'required':true,'moves':false,'waves':false}");
    EXPECT_CONTAINS(described("image", "stroke", ""), "'moves':true,'waves':false");
    EXPECT_TEXT(described("image", "fit", "/choices"), "['contain','cover']");
}

Test(tables, a_layer_is_marked_and_has_its_gauges) {
    EXPECT_CONTAINS(described("koch", NULL, ""), "'isLayer':true,'shared':'layer','keys'");
    EXPECT_CONTAINS(described("koch", NULL, "/gauges"), "{'name':'area','help':'");
    EXPECT_CONTAINS(described("layer", NULL, ""), "'isLayer':false,'keys'");
}

Test(tables, a_key_names_the_table_of_its_mapping_or_of_its_items) {
    static const char *const cases[][4] = {
        {"layer", "glow", "'halo'", ""},           {"scene", "audio", "'audio'", "'audio'"},
        {"scene", "camera", "'camera'", ""},       {"scene", "background", "'gradient'", ""},
        {"text", "above", "'paragraph'", ""},      {"ifs", "system", "'system'", ""},
        {"system", "flame", "'flame'", ""},        {"system", "maps", "", "'map'"},
        {"sequence", "sections", "", "'section'"}, {"layer", "position", "", ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT_TEXT(described(cases[i][0], cases[i][1], "/table"), cases[i][2]);
        EXPECT_TEXT(described(cases[i][0], cases[i][1], "/itemTable"), cases[i][3]);
    }
}
