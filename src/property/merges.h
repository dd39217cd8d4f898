/* The keys of a mapping as it is written: its own, and those that it inherits through `<<`. */
#pragma once

#include "property/syntax.h"

/* node_parse() refuses more. */
enum { MOST_INHERITED = 256 };

typedef struct Inherited {
    const SyntaxEntry *entries[MOST_INHERITED];
    size_t count;
} Inherited;

/* The entry of its `<<`, or NULL. */
SyntaxEntry *mapping_merge(const Syntax *mapping);

/* NULL where the key is inherited or missing. */
SyntaxEntry *mapping_own(const Syntax *mapping, const char *key);

/* What `<<` offers for the key, even if the mapping has its own; or NULL. */
const SyntaxEntry *mapping_merged(const Syntax *mapping, const char *key);

/* Those that it does not have itself, in order. A list has none. */
void mapping_list_inherited(const Syntax *mapping, Inherited *inherited);

/* NULL if both hold the same values; otherwise the first part of `value` that differs. */
const Syntax *syntax_difference(const Syntax *value, const Node *node);
