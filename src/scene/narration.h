/* A scene's `narration`: a take for each caption, and the time that the picture waits for them. */
#pragma once

#include "property/property.h"

/* A list of file_type. */
extern const ValueType narration_type;

typedef struct ScriptLine {
    Cue cue;          /* in the clip's time */
    const char *take; /* "" for none */
    double take_seconds;
} ScriptLine;

/* The captions that are shown, in order. */
typedef struct Script {
    const ScriptLine *lines;
    size_t count;
} Script;

/* Once all layers are read. It fills in the reader's time map, adds the takes to its voices, and moves its
 * cues to the clip's time. */
bool narration_apply(Reader *reader, const Track *takes, Script *script);
