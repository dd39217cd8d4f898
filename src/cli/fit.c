#include "cli/cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { FLAG_MAPS, FLAG_FONT, FLAG_COMPARE, FLAG_FORMAT, FLAG_THREADS };

/* Below this, the subject may be hard to recognize. */
static const double LOOSE_FIT = 0.75;

static FrostfernStatus parse_maps(const char *text, size_t *maps) {
    char *end = NULL;
    const long number = text ? strtol(text, &end, 10) : 0;
    *maps = number > 0 ? (size_t)number : 0;
    if (text && (*end || number <= 0)) {
        console_error("--maps takes a number of maps, not \"%s\"", text);
        return FROSTFERN_MISUSED;
    }
    return FROSTFERN_OK;
}

/* Before the search, so that a slip costs no wait. */
static FrostfernStatus check_comparison(const char *path) {
    const char *dot = path ? strrchr(path, '.') : NULL;
    if (path && (!dot || strcasecmp(dot, ".png") != 0)) {
        console_error("--compare takes the name of a .png file, not \"%s\"", path);
        return FROSTFERN_MISUSED;
    }
    return FROSTFERN_OK;
}

static FrostfernStatus load(const Invocation *invocation, FrostfernFit **fit) {
    const char *target = invocation->operands[0];
    const char *outputs[] = {invocation->output, invocation->own[FLAG_COMPARE]};
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        Overwriting overwriting = {outputs[i] ? outputs[i] : ""};
        note_overwriting(&overwriting, target);
        if (overwriting.found) {
            console_error("\"%s\" is the picture to fit, so it cannot also be an output", outputs[i]);
            return FROSTFERN_MISUSED;
        }
    }
    return frostfern_fit_load(invocation->settings, target, invocation->own[FLAG_FONT], fit);
}

static void summarize(const FrostfernFitState *state, size_t most_maps) {
    (void)fprintf(stderr,
                  state->is_fractal ? "found a fractal of %zu maps, %.1f%% close\n"
                                    : "built the shape of %zu copies of itself, %.1f%% close\n",
                  state->maps, 100 * state->closeness);
    if (state->closeness < LOOSE_FIT && state->maps == most_maps) {
        (void)fputs("more --maps would come closer\n", stderr);
    }
}

static FrostfernStatus save(const Invocation *invocation, const FrostfernFit *fit,
                            FrostfernInfoFormat format) {
    const char *comparison = invocation->own[FLAG_COMPARE];
    char *text = NULL;
    FrostfernStatus status = frostfern_fit_info(fit, invocation->settings, format, &text);
    status = status == FROSTFERN_OK ? save_text(invocation, text) : status;
    frostfern_text_free(text);
    return status == FROSTFERN_OK && comparison
               ? frostfern_fit_write_comparison(fit, invocation->settings, comparison)
               : status;
}

static FrostfernStatus run(const Invocation *invocation) {
    FrostfernInfoFormat format = FROSTFERN_INFO_TEXT;
    size_t most_maps = 0;
    if (choose_info_format(invocation, invocation->own[FLAG_FORMAT], &format) != FROSTFERN_OK ||
        parse_maps(invocation->own[FLAG_MAPS], &most_maps) != FROSTFERN_OK ||
        check_comparison(invocation->own[FLAG_COMPARE]) != FROSTFERN_OK ||
        frostfern_settings_set(invocation->settings, "threads", invocation->own[FLAG_THREADS]) !=
            FROSTFERN_OK) {
        return FROSTFERN_MISUSED;
    }
    FrostfernFit *fit = NULL;
    FrostfernStatus status = load(invocation, &fit);
    console_catch_signals();
    status = status == FROSTFERN_OK ? frostfern_fit_run(fit, invocation->settings, most_maps) : status;
    console_end_progress();
    status = status == FROSTFERN_OK ? save(invocation, fit, format) : status;
    if (status == FROSTFERN_OK && !invocation->quiet) {
        summarize(frostfern_fit_state(fit), most_maps);
    }
    frostfern_fit_free(fit);
    return status;
}

const Command fit_command = {
    "fit",
    "PICTURE|text:WORDS [-o OUT]",
    "find a system that draws a picture or a name",
    1,
    1,
    .counts_steps = true,
    .saves = true,
    .own = {[FLAG_MAPS] = {"maps", "N", "no more than this many"},
            [FLAG_FONT] = {"font", "FONT", "for text: a family and style, or a .ttf or .otf file"},
            [FLAG_COMPARE] = {"compare", "FILE.png", "also draw the target beside the result"},
            [FLAG_FORMAT] = {"format", "NAME", INFO_FORMAT_HELP},
            [FLAG_THREADS] = {"threads", "N", "how many to fit with; 0 is one for each core"}},
    .run = run};
