#include "cli/cli.h"

#include "studio/studio.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { FLAG_PORT, FLAG_NO_OPEN, FLAG_ANIMATE };

enum { HIGHEST_PORT = 65535, NAP_NANOSECONDS = 50000000 };

static bool parse_port(const char *text, int *port) {
    char *end = NULL;
    const long number = text ? strtol(text, &end, 10) : STUDIO_USUAL_PORT;
    if (text && (text[0] < '0' || text[0] > '9' || *end || number > HIGHEST_PORT)) {
        console_error("--port takes a number from 0 to %d, not \"%s\"", HIGHEST_PORT, text);
        return false;
    }
    *port = (int)number;
    return true;
}

static void tell_no_browser(const char *cause) {
    (void)fprintf(stderr,
                  "frostfern: warning: cannot open a browser with xdg-open: %s; open the address yourself\n",
                  cause);
}

/* The browser gets a session of its own, so that Ctrl-C here leaves it open. Returns 0 or errno. */
static int spawn_detached(pid_t *child, char *const *arguments, posix_spawn_file_actions_t *actions) {
    posix_spawnattr_t attributes;
    sigset_t all;
    sigfillset(&all);
    int cause = posix_spawnattr_init(&attributes);
    if (cause) {
        return cause;
    }
    cause = posix_spawnattr_setsigdefault(&attributes, &all);
    cause = cause ? cause : posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO && !cause; stream++) {
        cause = posix_spawn_file_actions_addopen(actions, stream, "/dev/null", O_RDWR, 0);
    }
    cause = cause ? cause : posix_spawnp(child, arguments[0], actions, &attributes, arguments, environ);
    posix_spawnattr_destroy(&attributes);
    return cause;
}

/* Returns the child, or 0. */
static pid_t open_browser(const char *address) {
    char *const arguments[] = {(char *)"xdg-open", (char *)address, NULL};
    posix_spawn_file_actions_t actions;
    pid_t child = 0;
    int cause = posix_spawn_file_actions_init(&actions);
    if (!cause) {
        cause = spawn_detached(&child, arguments, &actions);
        posix_spawn_file_actions_destroy(&actions);
    }
    if (cause) {
        tell_no_browser(strerror(cause));
    }
    return cause ? 0 : child;
}

/* xdg-open may return at once, or only when the browser is closed. */
static void wait_for_signal(pid_t opener) {
    while (!console_caught_signal()) {
        int status = 0;
        if (opener && waitpid(opener, &status, WNOHANG) != 0) {
            opener = 0;
            if (status != 0) {
                tell_no_browser("it failed");
            }
        }
        nanosleep(&(struct timespec){.tv_nsec = NAP_NANOSECONDS}, NULL);
    }
}

static FrostfernStatus run(const Invocation *invocation) {
    StudioOptions options = {.source = invocation->operands[0],
                             .animates = invocation->own[FLAG_ANIMATE] != NULL,
                             .log_error = console_error};
    if (!parse_port(invocation->own[FLAG_PORT], &options.port)) {
        return FROSTFERN_MISUSED;
    }
    if (options.animates && !options.source) {
        console_error("--animate needs a file of flames");
        return FROSTFERN_MISUSED;
    }
    Studio *studio = studio_open(&options);
    if (!studio) {
        return FROSTFERN_FAILED;
    }
    console_catch_signals();
    // If no one can learn the address there is nothing to wait for, and main() says why.
    if (printf("%s\n", studio_address(studio)) > 0 && fflush(stdout) == 0) {
        if (!invocation->quiet && isatty(STDERR_FILENO)) {
            (void)fputs("The studio is at that address until you press Ctrl-C.\n", stderr);
        }
        wait_for_signal(invocation->own[FLAG_NO_OPEN] ? 0 : open_browser(studio_ticket_address(studio)));
    }
    studio_close(studio);
    return FROSTFERN_OK;
}

const Command studio_command = {
    "studio",
    "[SOURCE]",
    "make a card, a morph or a lesson in the browser, or edit a scene there",
    0,
    1,
    .own = {[FLAG_PORT] = {"port", "N", "listen on this port of 127.0.0.1; 0 picks a free one"},
            [FLAG_NO_OPEN] = {"no-open", NULL, "only print the address, and open no browser"},
            [FLAG_ANIMATE] = {"animate", NULL,
                              "for a file of flames: open its timed keys, or its motion, as a clip"}},
    .run = run};
