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

/* The scene with the keys and vars of some YAML in place of its own. NULL on failure. */
const Node *extends_overlay(Arena *arena, const Node *scene, const char *yaml, Report *report);

/* extends_resolve() as text with comments, for a built-in scene: each key starts a line, two spaces deeper
 * than the one that holds it. */
void extends_append_whole(Text *text, const char *scene);
