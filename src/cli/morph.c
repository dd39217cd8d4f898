#include "cli/cli.h"

static FrostfernStatus run(const Invocation *invocation) {
    char *text = NULL;
    FrostfernStatus status = set_vars_from_flags(invocation, 0);
    if (status == FROSTFERN_OK) {
        status = frostfern_morph_text(invocation->settings, invocation->operands, invocation->operand_count,
                                      &text);
    }
    if (status == FROSTFERN_OK) {
        status = render_origin(invocation, (Origin){.text = text, .name = "morph"});
    }
    frostfern_text_free(text);
    return status;
}

const Command morph_command = {"morph",
                               "A B [C...] [-o OUT]",
                               "turn one system into the next",
                               2,
                               SIZE_MAX,
                               RENDERING_SCOPES | FROSTFERN_SCOPE_MORPH,
                               .fills_scene = true,
                               .own = {COLOR_FLAG, PALETTE_FLAG, BACKGROUND_FLAG, FONT_FLAG, MUSIC_FLAG},
                               .run = run};
