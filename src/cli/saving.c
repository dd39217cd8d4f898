/* Saving a system, for the commands that do. */
#include "cli/cli.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const char *const format_names[] = {"txt", "json", "ifs", "csv", "yaml", "flame", NULL};

const char *format_asked_for(const Invocation *invocation, const char *given, const char *usual) {
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *implied = dot && !strchr(dot, '/') ? dot + 1 : usual;
    return given ? given : implied;
}

bool find_info_format(const char *name, FrostfernInfoFormat *format) {
    name = strcasecmp(name, "yml") == 0 ? "yaml" : name;
    name = strcasecmp(name, "flam3") == 0 ? "flame" : name;
    for (*format = FROSTFERN_INFO_TEXT; format_names[*format]; ++*format) {
        if (strcasecmp(format_names[*format], name) == 0) {
            return true;
        }
    }
    return false;
}

FrostfernStatus choose_info_format(const Invocation *invocation, const char *given,
                                   FrostfernInfoFormat *format) {
    const char *name = format_asked_for(invocation, given, "txt");
    if (!find_info_format(name, format)) {
        frostfern_log_unknown(invocation->settings, "format", name, format_names);
        return FROSTFERN_MISUSED;
    }
    return FROSTFERN_OK;
}

void note_overwriting(void *user, const char *path) {
    Overwriting *overwriting = user;
    struct stat input;
    struct stat output;
    overwriting->found |= stat(path, &input) == 0 && stat(overwriting->output, &output) == 0 &&
                          input.st_dev == output.st_dev && input.st_ino == output.st_ino;
}

FrostfernStatus make_and_save_text(const Invocation *invocation, TextMaker make, const char *input) {
    char *text = NULL;
    Overwriting overwriting = {invocation->output ? invocation->output : ""};
    frostfern_settings_set_file_observer(invocation->settings, note_overwriting, &overwriting);
    FrostfernStatus status = make(invocation, &text);
    frostfern_settings_set_file_observer(invocation->settings, NULL, NULL);
    if (overwriting.found) { // it would lose the file's other entries, and its comments
        console_error("%s is read from \"%s\", so that cannot also be the output", input, invocation->output);
        status = FROSTFERN_MISUSED;
    }
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status;
}
