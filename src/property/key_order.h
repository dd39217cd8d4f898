/* Where a person would put a new key. */
#pragma once

#include "property/syntax.h"

/* The index that it should get among the mapping's own entries. */
size_t index_for_key(const Syntax *mapping, const char *key, const Syntax *value);
