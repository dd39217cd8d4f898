/* What edits mean, worked out on the graph that libyaml's own loader makes, with no regard for text. */
#pragma once

#include "frostfern/frostfern.h"
#include "support/check.h"

typedef enum ModelKind { MODEL_NULL, MODEL_SCALAR, MODEL_LIST, MODEL_MAPPING, MODEL_ALIAS } ModelKind;

typedef struct Model Model;

typedef struct ModelEntry {
    const char *key; /* NULL in a list */
    Model *value;
} ModelEntry;

struct Model {
    ModelKind kind;
    const char *text;
    ModelEntry *entries;
    size_t count;
    Model *target;
};

/* NULL where libyaml refuses the text, as it does if two anchors have the same name. */
Model *model_load(Arena *arena, const char *yaml);

/* With aliases followed, and a mapping's merged keys in place of its `<<`, sorted. */
Model model_view(Arena *arena, const Model *model);

/* No token of the pointer has an escape. */
void model_edit(Arena *arena, Model *root, FrostfernEdit edit, const char *pointer, const char *argument);

/* A key whose value is null counts as left out. */
bool models_match(Arena *arena, const Model *a, const Model *b);
