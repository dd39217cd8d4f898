#include "cli/cli.h"

#include <string.h>
#include <strings.h>

enum { FLAG_JSON, FLAG_FORMAT };

static FrostfernStatus choose_style(const Invocation *invocation, FrostfernInfoStyle *style) {
    static const char *const names[] = {"txt", "json", "ifs", "csv", "yaml", NULL};
    const char *dot = invocation->output ? strrchr(invocation->output, '.') : NULL;
    const char *name = dot ? dot + 1 : "txt";
    name = invocation->own[FLAG_JSON] ? "json" : name;
    name = invocation->own[FLAG_FORMAT] ? invocation->own[FLAG_FORMAT] : name;
    for (*style = FROSTFERN_INFO_TEXT; names[*style]; ++*style) {
        if (strcasecmp(names[*style], strcasecmp(name, "yml") ? name : "yaml") == 0) {
            return FROSTFERN_OK;
        }
    }
    frostfern_log_unknown(invocation->settings, "format", name, names);
    return FROSTFERN_MISUSED;
}

static FrostfernStatus run(const Invocation *invocation) {
    FrostfernInfoStyle style;
    char *text = NULL;
    FrostfernStatus status = choose_style(invocation, &style);
    status = status == FROSTFERN_OK
                 ? frostfern_system_info(invocation->settings, invocation->operands[0], style, &text)
                 : status;
    if (status != FROSTFERN_OK || !invocation->output) {
        return print_result(status, text);
    }
    status = frostfern_text_write(invocation->settings, text, invocation->output);
    frostfern_text_free(text);
    return status;
}

const Command info_command = {
    "info",
    "SYSTEM [-o OUT]",
    "maps, probabilities, bounds, contraction and dimension",
    1,
    1,
    .saves = true,
    .own = {[FLAG_JSON] = {"json", NULL, "print it as JSON"},
            [FLAG_FORMAT] = {"format", "NAME", "txt or json; or only the system, as ifs, csv or yaml"}},
    .run = run};
