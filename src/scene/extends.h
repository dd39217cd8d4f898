/* A scene's `extends`: it takes what it leaves out from a built-in base.
 *
 * Its own top-level keys replace the base's, its `vars` and `form` replace the base's one by one, and its
 * `layers` lie under the base's. */
#pragma once

#include "property/node.h"

/* Ends with NULL. */
extern const char *const base_names[];

/* The scene with its base filled in. An unknown base is left to the full reading. NULL on failure. */
const Node *extends_resolve(Arena *arena, const Node *scene, Report *report);

/* The same as text with comments, for a built-in scene: each key starts a line, two spaces deeper than the
 * one that holds it. */
void extends_append_whole(Text *text, const char *scene);
