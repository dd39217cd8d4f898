#include "cli/cli.h"

static FrostfernStatus run(const Invocation *invocation) {
    char *text = NULL;
    const FrostfernStatus status =
        frostfern_builtin_scene(invocation->settings, invocation->operands[0], &text);
    return print_result(status, text);
}

const Command new_command = {"new",     "NAME", "print a built-in scene, commented, to start from",
                             1,         1,      FROSTFERN_SCOPE_LOAD,
                             .run = run};
