/* The splices that replace a value, or add, remove and move entries, in the layout of the text around them.
 * They take no notice of aliases. A collection must not be a bare pair. */
#pragma once

#include "property/splices.h"

/* The old value's anchor and tag stay. `anchor`, or NULL, is for a place that has none. */
void rewrite_value(Splices *splices, const Syntax *old, const Syntax *value, const char *anchor);

void rewrite_key(Splices *splices, const Syntax *old, const Syntax *key);

/* Adds the entries of `added` before the one at `index`, which may be past the last. */
void rewrite_insert(Splices *splices, const Syntax *collection, size_t index, const Syntax *added);

void rewrite_remove(Splices *splices, const Syntax *collection, size_t index);

/* The same, but the comment after the entry stays. */
void rewrite_remove_but_comment(Splices *splices, const Syntax *collection, size_t index);

void rewrite_move(Splices *splices, const Syntax *list, size_t from, size_t to);
