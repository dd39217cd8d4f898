/* --script, --voice and --speak, which only fill in a scene's `narration`. */
#pragma once

#include "cli/cli.h"

static inline bool wants_takes(const Invocation *invocation) {
    return invocation->voice || invocation->speak;
}

/* In both of these the origin is text. */

FrostfernStatus narration_write_script(const Invocation *invocation, Origin origin);

/* Where takes are wanted, the origin's text becomes *narrated, which is for frostfern_text_free(). */
FrostfernStatus narration_add(const Invocation *invocation, const FrostfernSettings *settings, Origin *origin,
                              char **narrated);
