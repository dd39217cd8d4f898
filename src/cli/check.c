#include "cli/cli.h"

#include <stdio.h>

static FrostfernStatus run(const Invocation *invocation) {
    FrostfernStatus worst = FROSTFERN_OK;
    for (size_t i = 0; i < invocation->operand_count; i++) {
        FrostfernScene *scene = NULL;
        const FrostfernStatus status =
            frostfern_scene_load(invocation->settings, invocation->operands[i], &scene);
        if (status != FROSTFERN_OK) {
            worst = status;
        } else if (!invocation->quiet) {
            printf("%s: ok; %dx%d, %gs, %lld frames at %.5g fps\n", invocation->operands[i],
                   frostfern_scene_width(scene), frostfern_scene_height(scene),
                   frostfern_scene_duration(scene), (long long)frostfern_scene_frame_count(scene),
                   frostfern_scene_fps(scene));
        }
        frostfern_scene_free(scene);
    }
    return worst;
}

const Command check_command = {"check",   "SOURCE...", "report every problem, without rendering",
                               1,         SIZE_MAX,    FROSTFERN_SCOPE_LOAD,
                               .run = run};
