#include "cli/cli.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { FLAG_JSON, FLAG_FORMAT };

typedef struct Overwriting {
    const char *output;
    bool found;
} Overwriting;

static FrostfernStatus choose_format(const Invocation *invocation, FrostfernInfoFormat *format) {
    static const char *const names[] = {"txt", "json", "ifs", "csv", "yaml", NULL};
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *name = dot ? dot + 1 : "txt";
    name = invocation->own[FLAG_JSON] ? "json" : name;
    name = invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : name;
    for (*format = FROSTFERN_INFO_TEXT; names[*format]; ++*format) {
        if (strcasecmp(names[*format], strcasecmp(name, "yml") ? name : "yaml") == 0) {
            return FROSTFERN_OK;
        }
    }
    frostfern_log_unknown(invocation->settings, "format", name, names);
    return FROSTFERN_MISUSED;
}

/* It would lose the file's other entries, and its comments. */
static void check_input(void *user, const char *path) {
    Overwriting *overwriting = user;
    struct stat input;
    struct stat output;
    overwriting->found |= stat(path, &input) == 0 && stat(overwriting->output, &output) == 0 &&
                          input.st_dev == output.st_dev && input.st_ino == output.st_ino;
}

static FrostfernStatus run(const Invocation *invocation) {
    FrostfernInfoFormat format;
    char *text = NULL;
    Overwriting overwriting = {invocation->output ? invocation->output : ""};
    frostfern_settings_set_file_observer(invocation->settings, check_input, &overwriting);
    FrostfernStatus status = choose_format(invocation, &format);
    status = status == FROSTFERN_OK
                 ? frostfern_system_info(invocation->settings, invocation->operands[0], format, &text)
                 : status;
    frostfern_settings_set_file_observer(invocation->settings, NULL, NULL);
    if (overwriting.found) {
        console_error("the system is read from \"%s\", so that cannot also be the output",
                      invocation->output);
        status = FROSTFERN_MISUSED;
    }
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status;
}

const Command info_command = {
    "info",
    "SYSTEM [-o OUT]",
    "maps, probabilities, bounds, contraction and dimension",
    1,
    1,
    .saves = true,
    .own = {[FLAG_JSON] = {"json", NULL, "print it as JSON"},
            [FLAG_FORMAT] = {"format", "NAME", "txt or json; or only the system, as ifs, csv or yaml"}},
    .run = run};
