#include "cli/cli.h"

enum { FLAG_JSON, FLAG_FORMAT };

static FrostfernStatus describe(const Invocation *invocation, char **text) {
    FrostfernInfoFormat format;
    const char *switched = invocation->own[FLAG_JSON] ? "json" : NULL;
    const FrostfernStatus status = choose_info_format(
        invocation, invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : switched, &format);
    return status == FROSTFERN_OK
               ? frostfern_system_info(invocation->settings, invocation->operands[0], format, text)
               : status;
}

static FrostfernStatus run(const Invocation *invocation) {
    return make_and_save_text(invocation, describe, "the system");
}

const Command info_command = {"info",
                              "SYSTEM [-o OUT]",
                              "maps, probabilities, bounds, contraction and dimension",
                              1,
                              1,
                              .saves = true,
                              .own = {[FLAG_JSON] = {"json", NULL, "print it as JSON"},
                                      [FLAG_FORMAT] = {"format", "NAME", INFO_FORMAT_HELP}},
                              .run = run};
