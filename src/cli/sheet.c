#include "cli/cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* "card.yaml" gives "card-sheet.png"; NULL when out of memory. */
static char *name_for(const Invocation *invocation) {
    char *plain = NULL;
    char *name = NULL;
    if (frostfern_output_name(invocation->settings, invocation->operands[0], &plain) == FROSTFERN_OK &&
        asprintf(&name, "%.*s-sheet.png", (int)(strrchr(plain, '.') - plain), plain) < 0) {
        console_error("out of memory");
        name = NULL;
    }
    frostfern_text_free(plain);
    return name;
}

static FrostfernStatus run(const Invocation *invocation) {

    char *name = invocation->output ? NULL : name_for(invocation);
    const char *path = invocation->output ? invocation->output : name;
    console_catch_signals();
    const FrostfernStatus status =
        path ? frostfern_source_write_sheet(invocation->settings, invocation->operands[0], path)
             : FROSTFERN_FAILED;
    if (status == FROSTFERN_OK && name && !invocation->quiet) {
        console_end_progress();
        printf("%s\n", name);
    }

    free(name);
    return status;
}

const Command sheet_command = {"sheet",
                               "SOURCE [-o OUT.png]",
                               "a contact sheet of time-stamped frames, or of a file's entries",
                               1,
                               1,
                               FROSTFERN_SCOPE_LOAD | FROSTFERN_SCOPE_DRAW | FROSTFERN_SCOPE_SHEET,
                               .run = run};
