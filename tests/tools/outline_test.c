#include "support/outline.h"

#include "support/files.h"
#include "support/tone.h"

TestSuite(scene_outline, .init = enter_scratch, .fini = leave_scratch);

Test(scene_outline, it_gives_the_clip_as_the_settings_make_it) {
    EXPECT_TEXT(outline_part(scene_of("{size: 30x20, fps: 12.5, duration: 2, loop: true}", "duration=6"), ""),
                "{'width':30,'height':20,'fps':12.5,'duration':6,'period':2,'frames':75,'loop':true,"
                "'shape':'landscape','flames':false,'sound':false,'script':[],'time_map':[],'files':[],'form'"
                ":[],'layers':[]}");
    const char *flame = format("layers: [{type: ifs, system: %s}]", names_of("flames")[0]);
    EXPECT_TEXT(outline_part(scene_of(flame, ""), "/flames"), "true");
}

Test(scene_outline, its_shape_is_the_one_whose_values_are_taken) {
    const char *yaml =
        "layers: [{type: shape, name: {landscape: landscape, square: square, portrait: portrait}}]";
    static const char *const cases[][2] = {{"size=126x100", "'landscape'"},
                                           {"size=124x100", "'square'"},
                                           {"size=100x124", "'square'"},
                                           {"size=100x126", "'portrait'"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const FrostfernScene *scene = scene_of(yaml, cases[i][0]);
        EXPECT_TEXT(outline_part(scene, "/shape"), cases[i][1]);
        EXPECT_TEXT(outline_part(scene, "/layers/0/name"), cases[i][1]);
    }
}

Test(scene_outline, each_file_is_named_once) {
    write_tone("a.wav", (Tone){8000, 400, 1});
    const FrostfernScene *scene =
        scene_of("{audio: a.wav, layers: [{type: image, if: no, file: c.png}, {type: "
                 "image, if: no, file: b.png}, {type: image, if: no, file: c.png}]}",
                 "");
    EXPECT_TEXT(outline_part(scene, "/files"), "['a.wav','b.png','c.png']");
    EXPECT_TEXT(outline_part(scene, "/sound"), "true");
}

Test(scene_outline, layers_and_sections_have_their_pointers_and_times) {
    const FrostfernScene *scene =
        scene_of("{duration: 10, vars: {inner: [{type: shape, name: dot, start: 1, end: 75%}]}, layers: ["
                 "{type: group, unless: yes, layers: '${inner}'},"
                 "{type: sequence, start: 2, sections: [{duration: 3, caption: Hi}, {duration: 4, layers: "
                 "'${inner}'}]}]}",
                 "");
    EXPECT_TEXT(
        outline_part(scene, "/layers/0"),
        "{'pointer':'/layers/0','type':'group','omitted':true,'span':[0,10],'start':0,'end':10,'layers':["
        "{'pointer':'/layers/0/layers/0','type':'shape','name':'dot','omitted':false,'span':[0,10],"
        "'start':1,'end':7.5}]}");
    EXPECT_TEXT(outline_part(scene, "/layers/1/sections"),
                "[{'pointer':'/layers/1/sections/0','start':2,'length':3,'layers':[]},"
                "{'pointer':'/layers/1/sections/1','start':5,'length':4,'layers':["
                "{'pointer':'/layers/1/sections/1/layers/0','type':'shape','name':'dot','omitted':false,"
                "'span':[5,4],'start':6,'end':8}]}]");
}
