/* A scene's `vars`, and the ${name} references to them. */
#pragma once

#include "property/node.h"

/* In one message. */
enum { MOST_COLUMNS_NAMED = 6 };

/* What happens where the scene has no var of that name. Only a required name must match in case. */
typedef enum OverrideNeed {
    OVERRIDE_REQUIRED, /* an error */
    OVERRIDE_HOPEFUL,  /* a warning */
    OVERRIDE_NAMING,   /* a warning if no other column is used either */
    OVERRIDE_OPTIONAL,
} OverrideNeed;

typedef struct Override {
    const char *name;
    const char *value; /* NULL leaves the var as it is */
    OverrideNeed need;
    bool is_column; /* straight from a list, under its own name */
} Override;

typedef struct Overrides {
    Override *items;
    size_t count;
    size_t capacity;
} Overrides;

/* The value for the var of exactly that name; NULL where there is none. */
const char *overrides_find(const Overrides *overrides, const char *name);

/* Reports that `name` is not among `vars`, which may be NULL. */
void vars_report_unknown(const Node *vars, const char *name, Report *report, Place place);

/* Returns the scene with its references filled in, or NULL. Its `vars` and its `form` are taken as they are
 * written, so a user's words are never searched for references; elsewhere "$${" stands for "${". */
const Node *vars_expand(Arena *arena, const Node *scene, const Overrides *overrides, Report *report);

/* In quotes, and safe from being taken for a var. */
void text_append_literal(Text *text, const char *string);
