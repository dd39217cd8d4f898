#include "cli/cli.h"

enum { FLAG_JSON };

static FrostfernStatus run(const Invocation *invocation) {
    const FrostfernInfoStyle style = invocation->own[FLAG_JSON] ? FROSTFERN_INFO_JSON : FROSTFERN_INFO_TEXT;
    char *text = NULL;
    const FrostfernStatus status =
        frostfern_system_info(invocation->settings, invocation->operands[0], style, &text);
    return print_result(status, text);
}

const Command info_command = {"info",    "SYSTEM", "maps, probabilities, bounds, contraction and dimension",
                              1,         1,        .own = {[FLAG_JSON] = {"json", NULL, "print it as JSON"}},
                              .run = run};
