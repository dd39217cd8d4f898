#include "cli/cli.h"

#include <string.h>

enum { FLAG_FORMAT };

static const char *format_of(const Invocation *invocation) {
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *implied = dot && !strchr(dot, '/') ? dot + 1 : "yaml";
    return invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : implied;
}

static FrostfernStatus run(const Invocation *invocation) {
    char *text = NULL;
    Overwriting overwriting = {invocation->output ? invocation->output : ""};
    frostfern_settings_set_file_observer(invocation->settings, note_overwriting, &overwriting);
    FrostfernStatus status = frostfern_breed(invocation->settings, invocation->operands,
                                             invocation->operand_count, format_of(invocation), &text);
    frostfern_settings_set_file_observer(invocation->settings, NULL, NULL);
    console_end_progress();
    if (overwriting.found) {
        console_error("a parent is read from \"%s\", so that cannot also be the output", invocation->output);
        status = FROSTFERN_MISUSED;
    }
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status;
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
