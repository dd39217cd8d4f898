#include "cli/cli.h"

static FrostfernStatus run(const Invocation *invocation) {
    char *text = NULL;
    FrostfernStatus status = frostfern_builtin_text(invocation->settings, invocation->operands[0], &text);
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status;
}

const Command new_command = {"new",
                             "NAME [-o OUT]",
                             "print a built-in scene, commented, to start from",
                             1,
                             1,
                             FROSTFERN_SCOPE_LOAD,
                             .saves = true,
                             .run = run};
