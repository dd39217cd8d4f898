#include "cli/cli.h"

#include <string.h>

enum { FLAG_SYSTEM, FLAG_THEME, FLAG_PHOTO };

static FrostfernStatus run(const Invocation *invocation) {
    const char *topic = invocation->operands[0];
    if (invocation->own[FLAG_SYSTEM] && strcmp(topic, "koch") == 0) {
        console_error("the koch lesson is about the Koch curve, and takes no --system");
        return FROSTFERN_MISUSED;
    }
    if (invocation->own[FLAG_SYSTEM] && (strcmp(topic, "collage") == 0 || strcmp(topic, "staircase") == 0)) {
        console_error("the %s lesson has its own maps, and takes no --system", topic);
        return FROSTFERN_MISUSED;
    }
    if (invocation->own[FLAG_SYSTEM] && strcmp(topic, "corners") == 0) {
        console_error(
            "the corners lesson takes no --system; choose its game with --set sides=5 --set ratio=0.618");
        return FROSTFERN_MISUSED;
    }
    if (invocation->own[FLAG_PHOTO] && strcmp(topic, "copy-machine") != 0 && strcmp(topic, "collage") != 0) {
        console_error("only the copy-machine and collage lessons take a --photo");
        return FROSTFERN_MISUSED;
    }
    const FrostfernStatus status = set_vars_from_flags(invocation, FLAG_SYSTEM);
    return status == FROSTFERN_OK ? render_builtin(invocation, (Family){"explain-", "topic"}, topic, topic)
                                  : status;
}

const Command explain_command = {
    "explain",
    "TOPIC [-o OUT]",
    "a lesson: koch, chaos-game, self-similarity, copy-machine, morphing, corners, dimension, collage, "
    "staircase or lsystem",
    1,
    1,
    RENDERING_SCOPES,
    .fills_scene = true,
    .narrates = true,
    .own = {[FLAG_SYSTEM] = {"system", "SYSTEM", "a preset, FILE or FILE#ENTRY to explain"},
            [FLAG_THEME] = {"theme", "NAME", "dark (the default) or light"},
            [FLAG_PHOTO] = {"photo", "FILE", "for copy-machine and collage: a picture to start from"},
            COLOR_FLAG,
            BACKGROUND_FLAG,
            FONT_FLAG,
            MUSIC_FLAG},
    .run = run};
