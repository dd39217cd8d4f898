/* What moves in a file of flames: the times of its entries, and <motion>. */
#pragma once

#include "fractal/flame_keys.h"
#include "import/collection.h"

/* Reads the entries as the keys of one animation, which belongs to the arena. NULL on failure. */
FlameKeys *flame_keys_read(Arena *arena, const FileEntry *entries, size_t count, Report *report);

/* Whether it has several entries, with times that rise. */
bool collection_has_timed_keys(const Collection *collection);
/* Whether one of its maps has a <motion>. */
bool entry_has_motion(const FileEntry *entry);
