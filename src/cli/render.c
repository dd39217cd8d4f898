#include "cli/cli.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static FrostfernStatus render_to(const Invocation *invocation, Origin origin, const char *path) {
    FrostfernScene *scene = NULL;
    FrostfernStatus status = origin.source
                                 ? frostfern_scene_load(invocation->settings, origin.source, &scene)
                                 : frostfern_scene_parse(invocation->settings, origin.text, NULL, &scene);
    if (status == FROSTFERN_OK) {
        console_catch_signals();
        status = frostfern_scene_write(scene, invocation->settings, path);
    }
    frostfern_scene_free(scene);
    return status;
}

FrostfernStatus render_origin(const Invocation *invocation, Origin origin) {
    if (invocation->print_scene) {
        (void)fputs(origin.text, stdout); // main() checks the stream
        return FROSTFERN_OK;
    }
    if (invocation->output && strcmp(invocation->output, "-") == 0 && isatty(STDOUT_FILENO)) {
        console_error("standard output is a terminal; pipe it, or name a file with -o");
        return FROSTFERN_MISUSED;
    }
    if (invocation->output) {
        return render_to(invocation, origin, invocation->output);
    }
    char *path = NULL;
    FrostfernStatus status = frostfern_output_name(invocation->settings, origin.name, &path);
    status = status == FROSTFERN_OK ? render_to(invocation, origin, path) : status;
    if (status == FROSTFERN_OK && !invocation->quiet) {
        console_end_progress();
        printf("%s\n", path);
    }
    frostfern_text_free(path);
    return status;
}

static FrostfernStatus run(const Invocation *invocation) {
    return render_origin(invocation,
                         (Origin){.source = invocation->operands[0], .name = invocation->operands[0]});
}

const Command render_command = {
    "render",         "SOURCE [-o OUT]", "render a scene file, a built-in scene or a system", 1, 1,
    RENDERING_SCOPES, .run = run};
