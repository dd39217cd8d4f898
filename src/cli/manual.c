/* The manual page, from the same tables as `help`. */
#include "cli/cli.h"

#include <stdio.h>
#include <string.h>

static void print_escaped(const char *text) {
    printf("\\&");
    for (; *text; text++) {
        if (*text == '-' || *text == '\\') {
            printf("\\%c", *text == '-' ? '-' : 'e');
        } else if (*text == '\'') {
            printf("\\(aq");
        } else if (*text != '`') {
            putchar(*text);
        }
    }
}

static void print_item(const char *prefix, const char *name, const char *argument, const char *help) {
    printf(".TP\n\\fB%s", prefix);
    print_escaped(name);
    printf("\\fR ");
    print_escaped(argument ? argument : "");
    printf("\n");
    print_escaped(help);
    printf("\n");
}

static bool takes(const Command *command, const char *help) {
    Flag flag;
    const char *fallback = NULL;
    for (size_t i = 0; command_flag(command, i, &flag, &fallback); i++) {
        if (strcmp(flag.help, help) == 0) {
            return true;
        }
    }
    return false;
}

static void print_takers(const Command *const *commands, size_t first, const char *help) {
    for (size_t i = first; commands[i]; i++) {
        if (takes(commands[i], help)) {
            printf("%s%s", i == first ? "[" : ", ", commands[i]->name);
        }
    }
    printf("]\n");
}

/* Each flag stands once, under the first command that takes it. */
static void print_flags(const Command *const *commands, size_t command) {
    Flag flag;
    const char *fallback = NULL;
    for (size_t i = 0; command_flag(commands[command], i, &flag, &fallback); i++) {
        size_t first = 0;
        while (!takes(commands[first], flag.help)) {
            first++;
        }
        if (first == command) {
            print_item("\\-\\-", flag.name, flag.argument, flag.help);
            printf("%s%s%s", fallback ? "(default " : "", fallback ? fallback : "", fallback ? ")\n" : "");
            print_takers(commands, first, flag.help);
        }
    }
}

void manual_print(const Command *const *commands) {
    printf(
        ".TH FROSTFERN 1 \"\" \"frostfern %s\"\n.SH NAME\nfrostfern \\- make fractal animations: cards, "
        "morphs, flames and lessons\n"
        ".SH SYNOPSIS\n.B frostfern\n.I COMMAND\n[\\fIARGUMENT\\fR...] [\\fIFLAG\\fR...]\n.SH DESCRIPTION\n"
        "A source is a scene file, a built-in scene or a system. A system is a preset, FILE, FILE#ENTRY,\n"
        "a picture or text:WORDS.\n"
        "The extension of OUT picks the format.\n.SH COMMANDS\n",
        frostfern_version());
    for (size_t i = 0; commands[i]; i++) {
        print_item("", commands[i]->name, commands[i]->operands, commands[i]->summary);
    }
    printf(".SH FLAGS\nThe commands that take each are in brackets.\n");
    for (size_t i = 0; commands[i]; i++) {
        print_flags(commands, i);
    }
    printf(".SH EXIT STATUS\n0 when done, 1 for bad input or failed output, 2 for wrong usage, and 128+N "
           "after signal N.\n"
           ".SH SEE ALSO\n.B frostfern help reference\nlists every key of a scene, and\n.B frostfern\\-slurm "
           "\\-\\-help\ntells how to render on a cluster.\n");
}
