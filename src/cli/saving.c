/* Saving a system, for the commands that do. */
#include "cli/cli.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

FrostfernStatus choose_info_format(const Invocation *invocation, const char *given,
                                   FrostfernInfoFormat *format) {
    static const char *const names[] = {"txt", "json", "ifs", "csv", "yaml", NULL};
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *implied = dot ? dot + 1 : "txt";
    const char *name = given ? given : implied;
    for (*format = FROSTFERN_INFO_TEXT; names[*format]; ++*format) {
        if (strcasecmp(names[*format], strcasecmp(name, "yml") ? name : "yaml") == 0) {
            return FROSTFERN_OK;
        }
    }
    frostfern_log_unknown(invocation->settings, "format", name, names);
    return FROSTFERN_MISUSED;
}

void note_overwriting(void *user, const char *path) {
    Overwriting *overwriting = user;
    struct stat input;
    struct stat output;
    overwriting->found |= stat(path, &input) == 0 && stat(overwriting->output, &output) == 0 &&
                          input.st_dev == output.st_dev && input.st_ino == output.st_ino;
}
