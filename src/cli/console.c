/* Failures to write to standard error are ignored: there is nowhere left to report them. */
#include "cli/cli.h"

#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { BAR_WIDTH = 24, SECONDS_PER_MINUTE = 60 };

static const double REDRAW_SECONDS = 0.1;

static atomic_int caught_signal;
static atomic_bool bar_shown;
static atomic_bool warnings_hidden;

static void note_signal(int number) {
    caught_signal = number;
}

/* A first signal stops the work cleanly; a second of the same kind ends the program at once. */
void console_catch_signals(void) {
    static const int stopping[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    for (size_t i = 0; i < sizeof stopping / sizeof *stopping; i++) {
        struct sigaction before;
        if (sigaction(stopping[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
            sigaction(stopping[i], &action, NULL);
        }
    }
    // These become failed writes, which are reported and cleaned up after.
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

int console_caught_signal(void) {
    return caught_signal;
}

void console_end_progress(void) {
    if (atomic_exchange(&bar_shown, false)) {
        (void)fputs("\r\033[K", stderr);
    }
}

__attribute__((format(printf, 2, 0))) static void say(const char *severity, const char *format,
                                                      va_list arguments) {
    console_end_progress();
    (void)fprintf(stderr, "frostfern: %s: ", severity);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
}

void console_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say("error", format, arguments);
    va_end(arguments);
}

void console_warning(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say("warning", format, arguments);
    va_end(arguments);
}

void console_hide_warnings(bool hidden) {
    warnings_hidden = hidden;
}

static void show_message(void *user, const FrostfernMessage *message) {
    static const char *const severities[] = {"note", "warning", "error"};
    const Invocation *invocation = user;
    if ((invocation->quiet && message->severity == FROSTFERN_SEVERITY_NOTE) ||
        (warnings_hidden && message->severity != FROSTFERN_SEVERITY_ERROR)) {
        return;
    }
    console_end_progress();
    const char *severity = severities[message->severity];
    if (message->file && message->line) {
        (void)fprintf(stderr, "%s:%d:%d: %s: %s\n", message->file, message->line, message->column, severity,
                      message->text);
    } else {
        (void)fprintf(stderr, "%s: %s: %s\n", message->file ? message->file : "frostfern", severity,
                      message->text);
    }
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static void draw_bar(int64_t done, int64_t total, bool in_frames) {
    static const char filled[BAR_WIDTH + 1] = "########################";
    static double started;
    static double drawn;
    const double now = seconds_now();
    started = done == 0 || started == 0 ? now : started;
    if (now - drawn < REDRAW_SECONDS || done == 0) {
        return;
    }
    drawn = now;
    const long left = (long)((now - started) * (double)(total - done) / (double)done + 0.5);
    (void)fprintf(stderr, "\r[%-*.*s] %3d%%  ", BAR_WIDTH, (int)(BAR_WIDTH * done / total), filled,
                  (int)(100 * done / total));
    if (in_frames) {
        (void)fprintf(stderr, "frame %lld of %lld, ", (long long)done, (long long)total);
    }
    (void)fprintf(stderr, "%ld:%02ld left\033[K", left / SECONDS_PER_MINUTE, left % SECONDS_PER_MINUTE);
    bar_shown = true;
}

static bool show_progress(void *user, int64_t done, int64_t total) {
    const Invocation *invocation = user;
    if (!invocation->quiet && isatty(STDERR_FILENO)) {
        draw_bar(done, total, !invocation->command->counts_steps);
    }
    return !caught_signal && !(invocation->is_stale && invocation->is_stale());
}

void console_attach(Invocation *invocation) {
    frostfern_settings_set_log(invocation->settings, show_message, invocation);
    frostfern_settings_set_progress(invocation->settings, show_progress, invocation);
}

FrostfernStatus print_result(FrostfernStatus status, char *text) {
    if (status == FROSTFERN_OK) {
        (void)fputs(text, stdout); // main() checks the stream
    }
    frostfern_text_free(text);
    return status;
}

FrostfernStatus save_text(const Invocation *invocation, const char *text) {
    if (invocation->output) {
        return frostfern_text_write(invocation->settings, text, invocation->output);
    }
    (void)fputs(text, stdout); // main() checks the stream
    return FROSTFERN_OK;
}

bool output_is_terminal(const Invocation *invocation) {
    const bool terminal = invocation->output && strcmp(invocation->output, "-") == 0 && isatty(STDOUT_FILENO);
    if (terminal) {
        console_error("standard output is a terminal; pipe it, or name a file with -o");
    }
    return terminal;
}
