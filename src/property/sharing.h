/* Undoing what anchors, aliases and `<<` share, so that one place can be edited alone. Each of these adds the
 * splices of one step, which changes no value. The text is then parsed again, and the caller asks again.
 * Those that return a bool return false, and add nothing, once there is nothing left to do. */
#pragma once

#include "property/splices.h"

/* Gives anchors of the same name different ones, so that an alias means the same wherever it is put. */
bool rename_reused_anchor(Splices *splices);

/* Puts braces around a bare pair, so that it can take more keys. */
bool brace_pair(Splices *splices, const Syntax *mapping);

/* An alias of a mapping becomes `{<<: *alias}`, and one of a list becomes a copy. */
void open_alias(Splices *splices, const Syntax *alias);

/* Gives a mapping its own copy of a key that it inherits. */
void copy_inherited(Splices *splices, const Syntax *mapping, const SyntaxEntry *inherited);

/* Replaces a mapping's `<<` by the keys that it brings. */
void write_out_merge(Splices *splices, const Syntax *mapping);

/* Before a value goes, hands its anchors to their first aliases outside it. */
bool hand_over_anchors(Splices *splices, const Syntax *value);

/* The same for the anchors inside it, where its own stays. */
bool hand_over_inner_anchors(Splices *splices, const Syntax *value);

/* Before an item moves, frees the aliases that would come before their anchors. */
bool free_aliases_for_move(Splices *splices, const Syntax *list, size_t from, size_t to);

/* Before an anchored value changes, gives it to its aliases, so that they do not follow. */
bool free_aliases_of(Splices *splices, const Syntax *value);

/* The same for only those that merge it, before a mapping becomes something else. */
bool free_merges_of(Splices *splices, const Syntax *value);
