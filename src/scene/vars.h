/* A scene's `vars`, and the ${name} references to them. */
#pragma once

#include "scene/node.h"

typedef struct Override {
    char *name;
    char *value;
} Override;

typedef struct Overrides {
    Override *items;
    size_t count;
    size_t capacity;
} Overrides;

/* Returns the scene with its references filled in, or NULL. A var's own value is taken as it is written, so
 * a user's words are never searched for references; elsewhere "$${" stands for "${". */
const Node *vars_expand(Arena *arena, const Node *scene, const Overrides *overrides, Report *report);
