#include "cli/cli.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    FLAG_STYLE,
    FLAG_NAME,
    FLAG_MESSAGE,
    FLAG_SIGNED,
    FLAG_AGE,
    FLAG_PHOTO,
    FLAG_COLOR,
    FLAG_BACKGROUND,
    FLAG_FONT,
    FLAG_MUSIC
};

/* At a video's size, a GIF would be too heavy to mail. */
static const char GIF_SIZE[] = "800x450";
static const char AGE_STYLE[] = "birthday";

static bool makes_gif(const Invocation *invocation) {
    const char *format = frostfern_settings_get(invocation->settings, "format");
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    return format ? strcasecmp(format, "gif") == 0 : dot && strcasecmp(dot, ".gif") == 0;
}

static FrostfernStatus fill_settings(const Invocation *invocation) {
    FrostfernSettings *settings = invocation->settings;
    FrostfernStatus status = frostfern_settings_set_var(settings, "greeting", invocation->operands[0]);
    status = status == FROSTFERN_OK ? set_vars_from_flags(invocation, FLAG_NAME) : status;
    if (status == FROSTFERN_OK && makes_gif(invocation) && !frostfern_settings_get(settings, "size")) {
        status = frostfern_settings_set(settings, "size", GIF_SIZE);
    }
    return status;
}

static FrostfernStatus run(const Invocation *invocation) {
    const char *usual = invocation->own[FLAG_AGE] ? AGE_STYLE : "snowfall";
    const char *style = invocation->own[FLAG_STYLE] ? invocation->own[FLAG_STYLE] : usual;
    if (invocation->own[FLAG_AGE] && strcmp(style, AGE_STYLE) != 0) {
        console_error("only the %s style takes an --age", AGE_STYLE);
        return FROSTFERN_MISUSED;
    }
    if (invocation->each && strstr(invocation->operands[0], "${")) {
        (void)fputs("frostfern: warning: the greeting is shown as typed; to fill it in for each row, add "
                    "--column 'greeting=Dear ${COLUMN}'\n",
                    stderr);
    }
    const FrostfernStatus status = fill_settings(invocation);
    return status == FROSTFERN_OK ? render_builtin(invocation, (Family){"card-", "style"}, style, "card")
                                  : status;
}

const Command card_command = {
    "card",
    "\"TEXT\" [-o OUT]",
    "make an animated greeting card",
    1,
    1,
    RENDERING_SCOPES,
    .fills_scene = true,
    .own = {[FLAG_STYLE] =
                {"style", "NAME",
                 "snowfall (the default), birthday, thanks, wedding, hearts, name, spring, autumn, tree, "
                 "fern-to-tree, wreath, menorah, diwali, eid, new-year or lunar-new-year"},
            [FLAG_NAME] = {"name", "NAME", "who it is for"},
            [FLAG_MESSAGE] = {"message", "TEXT", "a few lines under the greeting"},
            [FLAG_SIGNED] = {"signed", "NAME", "who it is from"},
            [FLAG_AGE] = {"age", "N", "the age to show; it picks the birthday style"},
            [FLAG_PHOTO] = {"photo", "FILE", "a picture to frame on it: JPEG, HEIC, PNG, WebP, AVIF or SVG"},
            [FLAG_COLOR] = COLOR_FLAG,
            [FLAG_BACKGROUND] = BACKGROUND_FLAG,
            [FLAG_FONT] = FONT_FLAG,
            [FLAG_MUSIC] = {"music", "FILE",
                            "sound for an MP4, WebM or MOV; --duration makes room for all of it"}},
    .run = run};
