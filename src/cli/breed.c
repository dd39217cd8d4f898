#include "cli/cli.h"

#include <string.h>

enum { FLAG_FORMAT };

static const char *format_of(const Invocation *invocation) {
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *implied = dot && !strchr(dot, '/') ? dot + 1 : "yaml";
    return invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : implied;
}

static FrostfernStatus breed(const Invocation *invocation, char **text) {
    const FrostfernStatus status = frostfern_breed(invocation->settings, invocation->operands,
                                                   invocation->operand_count, format_of(invocation), text);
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
