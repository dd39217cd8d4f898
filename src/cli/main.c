#include "cli/cli.h"

#include <errno.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_USAGE = 2, EXIT_SIGNAL_BASE = 128 };

#define EACH_COMMAND(DO) \
    DO(studio)           \
    DO(render)           \
    DO(card)             \
    DO(morph) DO(explain) DO(breed) DO(sheet) DO(new) DO(check) DO(list) DO(info) DO(fit) DO(join) DO(help)

#define DECLARE(name) extern const Command name##_command;
#define POINT_TO(name) &name##_command,
#define NAME_OF(name) #name,

EACH_COMMAND(DECLARE)

static const Command *const commands[] = {EACH_COMMAND(POINT_TO) NULL};

static FrostfernStatus run_command(Invocation *invocation, char *const *words, size_t count) {
    const Command *command = invocation->command;
    const FrostfernStatus status = arguments_parse(invocation, words, count);
    if (status != FROSTFERN_OK) {
        return status;
    }
    if (invocation->wants_help) {
        usage_print_command(command);
        return FROSTFERN_OK;
    }
    if (invocation->operand_count < command->least) {
        console_error("too few arguments; usage: frostfern %s %s", command->name, command->operands);
        return FROSTFERN_MISUSED;
    }
    if (invocation->operand_count > command->most) {
        console_error("unexpected argument \"%s\"; usage: frostfern %s %s",
                      invocation->operands[command->most], command->name, command->operands);
        return FROSTFERN_MISUSED;
    }
    return invocation->watches ? watch_run(invocation) : command->run(invocation);
}

static FrostfernStatus dispatch(Invocation *invocation, char *const *words, size_t count) {
    static const char *const names[] = {EACH_COMMAND(NAME_OF) NULL};
    if (count == 0) {
        console_error("no command; try `frostfern help`");
        return FROSTFERN_MISUSED;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("frostfern %s\n", frostfern_version());
        return FROSTFERN_OK;
    }
    const bool wants_help = strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0;
    invocation->command = command_find(invocation, wants_help ? "help" : words[0]);
    if (!invocation->command) {
        frostfern_log_unknown(invocation->settings, "command", words[0], names);
        return FROSTFERN_MISUSED;
    }
    return run_command(invocation, words + 1, count - 1);
}

static int exit_status(FrostfernStatus status) {
    if (status != FROSTFERN_OK && console_caught_signal()) {
        return EXIT_SIGNAL_BASE + console_caught_signal();
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        console_error("cannot write standard output: %s", strerror(errno));
        return EXIT_FAILURE;
    }
    if (status == FROSTFERN_MISUSED) {
        return EXIT_USAGE;
    }
    return status == FROSTFERN_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Each frame takes and frees pictures of some megabytes, which glibc would hand back to the kernel and fault
 * in again. */
static void keep_freed_memory(void) {
#ifdef __GLIBC__
    enum { LARGEST_FROM_HEAP = 24 << 20, MOST_KEPT = 64 << 20 };
    (void)mallopt(M_MMAP_THRESHOLD, LARGEST_FROM_HEAP); // both are only hints
    (void)mallopt(M_TRIM_THRESHOLD, MOST_KEPT);
#endif
}

int main(int argc, char **argv) {
    static Invocation invocation = {commands};
    streams_make_waiting();
    keep_freed_memory();
    invocation.settings = frostfern_settings_create();
    invocation.renderer = frostfern_renderer_create();
    invocation.operands = calloc((size_t)argc + 1, sizeof *invocation.operands);
    FrostfernStatus status = FROSTFERN_FAILED;
    if (invocation.settings && invocation.renderer && invocation.operands) {
        console_attach(&invocation);
        status = dispatch(&invocation, argv + 1, argc > 0 ? (size_t)argc - 1 : 0);
        console_end_progress();
    } else {
        console_error("out of memory");
    }
    free(invocation.operands);
    frostfern_renderer_free(invocation.renderer);
    frostfern_settings_free(invocation.settings);
    return exit_status(status);
}
