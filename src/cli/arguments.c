#include "cli/cli.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_FLAGS = 64, LONGEST_FLAG = 32 };

typedef enum Common {
    COMMON_SCRIPT,
    COMMON_VOICE,
    COMMON_SPEAK,
    COMMON_OUTPUT,
    COMMON_PRINT_SCENE,
    COMMON_EACH,
    COMMON_COLUMN,
    COMMON_WATCH,
    COMMON_FINGERPRINT,
    COMMON_SET,
    COMMON_QUIET,
    COMMON_COUNT
} Common;

static const Flag common_flags[COMMON_COUNT] = {
    [COMMON_SCRIPT] = {"script", "FILE", "write the captions, numbered from 1, to be read aloud"},
    [COMMON_VOICE] = {"voice", "FOLDER", "narrate with a take for each caption: 1.wav, 2.mp3 and so on"},
    [COMMON_SPEAK] = {"speak", "COMMAND",
                      "narrate with a program that reads text and writes sound: 'espeak-ng --stdout'"},
    [COMMON_OUTPUT] =
        {"output", "OUT",
         "(or -o) a file, or - for standard output; frames/%04d.png numbers the frames of a clip"},
    [COMMON_PRINT_SCENE] = {"print-scene", NULL,
                            "print the scene instead of rendering it, or save it with -o NAME.yaml"},
    [COMMON_EACH] = {"each", "TABLE.csv",
                     "one output for each row, with its columns as vars: -o 'cards/${name}.gif'"},
    [COMMON_COLUMN] =
        {"column", "VAR=TEXT",
         "with --each: 'name=Dear ${First Name}' fills a var, and 'photo=' leaves a column out"},
    [COMMON_WATCH] = {"watch", NULL, "do it again whenever the scene or a file that it names is saved"},
    [COMMON_FINGERPRINT] = {"fingerprint", NULL,
                            "print a word that all chunks of this clip share, instead of rendering"},
    [COMMON_SET] = {"set", "NAME=VALUE", "override one of the scene's vars"},
    [COMMON_QUIET] = {"quiet", NULL, "(or -q) no progress bar and no notes"},
};

static bool takes_common(const Command *command, Common common) {
    switch (common) {
    case COMMON_SCRIPT:
    case COMMON_VOICE:
    case COMMON_SPEAK:
        return command->narrates;
    case COMMON_OUTPUT:
        return command->saves || command->scopes & FROSTFERN_SCOPE_DRAW;
    case COMMON_PRINT_SCENE:
        return command->fills_scene;
    case COMMON_EACH:
    case COMMON_COLUMN:
    case COMMON_FINGERPRINT:
        return command->scopes & FROSTFERN_SCOPE_WRITE;
    case COMMON_WATCH:
        return command->scopes & FROSTFERN_SCOPE_DRAW;
    case COMMON_SET:
        return command->scopes & FROSTFERN_SCOPE_LOAD;
    default:
        return true;
    }
}

bool command_flag(const Command *command, size_t index, Flag *flag, const char **fallback) {
    *fallback = NULL;
    for (size_t i = 0; i < MOST_OWN_FLAGS && command->own[i].name; i++) {
        if (index-- == 0) {
            *flag = command->own[i];
            return true;
        }
    }
    for (Common common = 0; common < COMMON_COUNT; common++) {
        if (takes_common(command, common) && index-- == 0) {
            *flag = common_flags[common];
            return true;
        }
    }
    for (size_t i = 0; frostfern_setting_info(i); i++) {
        const FrostfernSettingInfo *info = frostfern_setting_info(i);
        if (command->scopes & info->scope && index-- == 0) {
            *flag = (Flag){info->name, info->argument, info->help};
            *fallback = info->argument ? info->fallback : NULL;
            return true;
        }
    }
    return false;
}

static bool find_flag(const Invocation *invocation, const char *word, size_t length, Flag *flag) {
    char dashed[MOST_FLAGS][LONGEST_FLAG];
    const char *choices[MOST_FLAGS + 1] = {0};
    const char *fallback = NULL;
    for (size_t i = 0; i < MOST_FLAGS && command_flag(invocation->command, i, flag, &fallback); i++) {
        const size_t size = strnlen(flag->name, LONGEST_FLAG - 3);
        memcpy(dashed[i], "--", 2);
        memcpy(dashed[i] + 2, flag->name, size);
        dashed[i][size + 2] = '\0';
        choices[i] = dashed[i];
        const bool has_letter =
            flag->name == common_flags[COMMON_OUTPUT].name || flag->name == common_flags[COMMON_QUIET].name;
        if ((length == size + 2 && strncmp(word, dashed[i], length) == 0) ||
            (has_letter && length == 2 && word[1] == flag->name[0])) {
            return true;
        }
    }
    char *name = strndup(word, length);
    const char *nearest = frostfern_nearest_word(name ? name : word, choices);
    if (nearest) {
        console_error("unknown flag \"%.*s\"; did you mean \"%s\"?", (int)length, word, nearest);
    } else {
        console_error("unknown flag \"%.*s\"; `frostfern help %s` lists them", (int)length, word,
                      invocation->command->name);
    }
    free(name);
    return false;
}

typedef FrostfernStatus (*Assign)(FrostfernSettings *settings, const char *name, const char *value);

static FrostfernStatus assign_by_flag(const Invocation *invocation, Common flag, const char *assignment,
                                      Assign assign) {
    const char *equals = strchr(assignment, '=');
    if (!equals || equals == assignment) {
        console_error("--%s takes %s, not \"%s\"", common_flags[flag].name, common_flags[flag].argument,
                      assignment);
        return FROSTFERN_MISUSED;
    }
    char *name = strndup(assignment, (size_t)(equals - assignment));
    if (!name) {
        console_error("out of memory");
        return FROSTFERN_FAILED;
    }
    const FrostfernStatus status = assign(invocation->settings, name, equals + 1);
    free(name);
    return status;
}

static FrostfernStatus apply_flag(Invocation *invocation, const char *name, const char *value) {
    for (size_t i = 0; i < MOST_OWN_FLAGS; i++) {
        if (invocation->command->own[i].name == name) {
            invocation->own[i] = value;
            return FROSTFERN_OK;
        }
    }
    if (name == common_flags[COMMON_OUTPUT].name) {
        invocation->output = value;
    } else if (name == common_flags[COMMON_PRINT_SCENE].name) {
        invocation->print_scene = true;
    } else if (name == common_flags[COMMON_WATCH].name) {
        invocation->watches = true;
    } else if (name == common_flags[COMMON_FINGERPRINT].name) {
        invocation->print_fingerprint = true;
    } else if (name == common_flags[COMMON_EACH].name) {
        invocation->each = value;
    } else if (name == common_flags[COMMON_SCRIPT].name) {
        invocation->script = value;
    } else if (name == common_flags[COMMON_VOICE].name) {
        invocation->voice = value;
    } else if (name == common_flags[COMMON_SPEAK].name) {
        invocation->speak = value;
    } else if (name == common_flags[COMMON_QUIET].name) {
        invocation->quiet = true;
    } else if (name == common_flags[COMMON_SET].name) {
        return assign_by_flag(invocation, COMMON_SET, value, frostfern_settings_set_var);
    } else if (name == common_flags[COMMON_COLUMN].name) {
        invocation->has_columns = true;
        return assign_by_flag(invocation, COMMON_COLUMN, value, frostfern_settings_set_column);
    } else {
        return frostfern_settings_set(invocation->settings, name, value);
    }
    return FROSTFERN_OK;
}

/* Takes "--flag", "--flag=value" or "--flag value", and moves *at past it. */
static FrostfernStatus parse_flag(Invocation *invocation, char *const *words, size_t count, size_t *at) {
    const char *word = words[(*at)++];
    const size_t length = strcspn(word, "=");
    Flag flag;
    if (!find_flag(invocation, word, length, &flag)) {
        return FROSTFERN_MISUSED;
    }
    if (!flag.argument && word[length]) {
        console_error("--%s takes no value", flag.name);
        return FROSTFERN_MISUSED;
    }
    if (!flag.argument || word[length]) {
        return apply_flag(invocation, flag.name, flag.argument ? word + length + 1 : "true");
    }
    if (*at == count) {
        console_error("%s needs a value: %s", word, flag.argument);
        return FROSTFERN_MISUSED;
    }
    return apply_flag(invocation, flag.name, words[(*at)++]);
}

/* Words such as "- with love" or "-20%" are a user's text, not flags. */
static bool is_flag(const char *word) {
    const char *name = word + strspn(word, "-");
    const size_t length = strcspn(name, "=");
    return name != word && name[0] >= 'A' && name[0] <= 'z' && !memchr(name, ' ', length);
}

FrostfernStatus arguments_parse(Invocation *invocation, char *const *words, size_t count) {
    FrostfernStatus status = FROSTFERN_OK;
    bool flags_ended = false;
    for (size_t at = 0; at < count && status == FROSTFERN_OK;) {
        const char *word = words[at];
        if (!flags_ended && strcmp(word, "--") == 0) {
            flags_ended = true;
            at++;
        } else if (flags_ended || !is_flag(word)) {
            invocation->operands[invocation->operand_count++] = words[at++];
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            invocation->wants_help = true;
            at++;
        } else {
            status = parse_flag(invocation, words, count, &at);
        }
    }
    return status;
}

const Command *command_find(const Invocation *invocation, const char *name) {
    const Command *const *commands = invocation->commands;
    for (size_t i = 0; commands[i]; i++) {
        if (strcmp(commands[i]->name, name) == 0) {
            return commands[i];
        }
    }
    return NULL;
}

FrostfernStatus set_vars_from_flags(const Invocation *invocation, size_t first) {
    FrostfernStatus status = FROSTFERN_OK;
    for (size_t flag = first; flag < MOST_OWN_FLAGS && status == FROSTFERN_OK; flag++) {
        if (invocation->own[flag]) {
            status = frostfern_settings_set_var(invocation->settings, invocation->command->own[flag].name,
                                                invocation->own[flag]);
        }
    }
    return status;
}
