/* For the commands that fill in one of several built-in scenes. */
#include "cli/cli.h"

#include <string.h>

enum { MOST_MEMBERS = 64 };

/* Sets *scene to the scene's name, within `scenes`, which it cuts into lines. */
static FrostfernStatus find_member(const Invocation *invocation, Family family, const char *wanted,
                                   char *scenes, const char **scene) {
    const char *members[MOST_MEMBERS + 1] = {0};
    size_t count = 0;
    for (const char *name = strsep(&scenes, "\n"); name && count < MOST_MEMBERS;
         name = strsep(&scenes, "\n")) {
        if (strncmp(name, family.prefix, strlen(family.prefix)) == 0) {
            members[count] = name + strlen(family.prefix);
            if (strcmp(members[count++], wanted) == 0) {
                *scene = name;
                return FROSTFERN_OK;
            }
        }
    }
    frostfern_log_unknown(invocation->settings, family.kind, wanted, members);
    return FROSTFERN_MISUSED;
}

FrostfernStatus render_builtin(const Invocation *invocation, Family family, const char *wanted,
                               const char *name) {
    char *scenes = NULL;
    char *text = NULL;
    const char *scene = NULL;
    FrostfernStatus status = frostfern_list(invocation->settings, "scenes", &scenes);
    status = status == FROSTFERN_OK ? find_member(invocation, family, wanted, scenes, &scene) : status;
    status = status == FROSTFERN_OK ? frostfern_builtin_text(invocation->settings, scene, &text) : status;
    status =
        status == FROSTFERN_OK ? render_origin(invocation, (Origin){.text = text, .name = name}) : status;
    frostfern_text_free(text);
    frostfern_text_free(scenes);
    return status;
}
