#include "cli/cli.h"

static FrostfernStatus run(const Invocation *invocation) {
    char *text = NULL;
    const FrostfernStatus status = frostfern_list(invocation->settings, invocation->operands[0], &text);
    return print_result(status, text);
}

const Command list_command = {
    "list", "[KIND|FILE]", "what is built in, the installed `fonts`, or the entries of a file", 0,
    1,      .run = run};
