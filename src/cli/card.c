#include "cli/cli.h"

#include <string.h>
#include <strings.h>

enum { FLAG_STYLE, FLAG_SIGNED, FLAG_PHOTO, FLAG_MUSIC, FLAG_COUNT };

enum { MOST_STYLES = 64 };

static const char PREFIX[] = "card-";

/* At a video's size, a GIF would be too heavy to mail. */
static const char GIF_SIZE[] = "800x450";

/* Sets *scene to the style's scene's name, within `scenes`, which it cuts into lines. */
static FrostfernStatus find_style(const Invocation *invocation, char *scenes, const char **scene) {
    const char *wanted = invocation->own[FLAG_STYLE] ? invocation->own[FLAG_STYLE] : "snowfall";
    const char *styles[MOST_STYLES + 1] = {0};
    size_t count = 0;
    for (const char *name = strsep(&scenes, "\n"); name && count < MOST_STYLES;
         name = strsep(&scenes, "\n")) {
        if (strncmp(name, PREFIX, strlen(PREFIX)) == 0) {
            styles[count] = name + strlen(PREFIX);
            if (strcmp(styles[count++], wanted) == 0) {
                *scene = name;
                return FROSTFERN_OK;
            }
        }
    }
    frostfern_log_unknown(invocation->settings, "style", wanted, styles);
    return FROSTFERN_MISUSED;
}

static bool makes_gif(const Invocation *invocation) {
    const char *format = frostfern_settings_get(invocation->settings, "format");
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    return format ? strcasecmp(format, "gif") == 0 : dot && strcasecmp(dot, ".gif") == 0;
}

static FrostfernStatus fill_settings(const Invocation *invocation) {
    FrostfernSettings *settings = invocation->settings;
    FrostfernStatus status = frostfern_settings_set_var(settings, "greeting", invocation->operands[0]);
    for (size_t flag = FLAG_SIGNED; flag < FLAG_COUNT && status == FROSTFERN_OK; flag++) {
        if (invocation->own[flag]) {
            status = frostfern_settings_set_var(settings, invocation->command->own[flag].name,
                                                invocation->own[flag]);
        }
    }
    if (status == FROSTFERN_OK && makes_gif(invocation) && !frostfern_settings_get(settings, "size")) {
        status = frostfern_settings_set(settings, "size", GIF_SIZE);
    }
    return status;
}

static FrostfernStatus run(const Invocation *invocation) {
    char *scenes = NULL;
    char *text = NULL;
    const char *scene = NULL;
    FrostfernStatus status = frostfern_list(invocation->settings, "scenes", &scenes);
    status = status == FROSTFERN_OK ? find_style(invocation, scenes, &scene) : status;
    status = status == FROSTFERN_OK ? fill_settings(invocation) : status;
    status = status == FROSTFERN_OK ? frostfern_builtin_scene(invocation->settings, scene, &text) : status;
    status =
        status == FROSTFERN_OK ? render_origin(invocation, (Origin){.text = text, .name = "card"}) : status;
    frostfern_text_free(text);
    frostfern_text_free(scenes);
    return status;
}

const Command card_command = {
    "card",
    "\"TEXT\" [-o OUT]",
    "make an animated greeting card",
    1,
    1,
    RENDERING_SCOPES,
    .fills_scene = true,
    .own = {[FLAG_STYLE] = {"style", "NAME",
                            "snowfall (the default), tree, menorah, new-year, spring or hearts"},
            [FLAG_SIGNED] = {"signed", "NAME", "who it is from"},
            [FLAG_PHOTO] = {"photo", "FILE", "a PNG or JPEG to frame on it"},
            [FLAG_MUSIC] = {"music", "FILE", "sound for an MP4 or WebM"}},
    .run = run};
