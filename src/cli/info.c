#include "cli/cli.h"

enum { FLAG_JSON, FLAG_FORMAT };

static FrostfernStatus run(const Invocation *invocation) {
    FrostfernInfoFormat format;
    char *text = NULL;
    Overwriting overwriting = {invocation->output ? invocation->output : ""};
    frostfern_settings_set_file_observer(invocation->settings, note_overwriting, &overwriting);
    const char *switched = invocation->own[FLAG_JSON] ? "json" : NULL;
    FrostfernStatus status = choose_info_format(
        invocation, invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : switched, &format);
    status = status == FROSTFERN_OK
                 ? frostfern_system_info(invocation->settings, invocation->operands[0], format, &text)
                 : status;
    frostfern_settings_set_file_observer(invocation->settings, NULL, NULL);
    if (overwriting.found) { // it would lose the file's other entries, and its comments
        console_error("the system is read from \"%s\", so that cannot also be the output",
                      invocation->output);
        status = FROSTFERN_MISUSED;
    }
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status;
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
