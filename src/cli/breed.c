#include "cli/cli.h"

enum { FLAG_FORMAT };

static FrostfernStatus breed(const Invocation *invocation, char **text) {
    const char *name = format_asked_for(invocation, invocation->own[FLAG_FORMAT], "yaml");
    FrostfernInfoFormat format;
    if (!find_info_format(name, &format)) {
        console_error("a brood is written as yaml, json, ifs or flame, not as \"%.40s\"", name);
        return FROSTFERN_MISUSED;
    }
    const FrostfernStatus status =
        frostfern_breed(invocation->settings, invocation->operands, invocation->operand_count, format, text);
    console_end_progress();
    return status;
}

static FrostfernStatus run(const Invocation *invocation) {
    return make_and_save_text(invocation, breed, "a parent");
}

const Command breed_command = {"breed",
                               "A [B] [-o OUT]",
                               "mutants of one system or crosses of two, as a file of entries",
                               1,
                               2,
                               FROSTFERN_SCOPE_BREED,
                               .counts_steps = true,
                               .saves = true,
                               .own = {[FLAG_FORMAT] = {"format", "NAME", "yaml, json, ifs or flame"}},
                               .run = run};
