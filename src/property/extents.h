/* Which lines and comments belong to an entry of a collection. */
#pragma once

#include "property/syntax.h"

typedef struct EntryExtent {
    size_t above; /* the first of the comment lines directly above it, or else `first` */
    size_t first; /* the start of its first line, if it begins that; or else `start` */
    size_t start, end;
    size_t after; /* past its comma, if it has one; or else `end` */
    size_t
        last; /* the end of its last line, and of comments indented under it, if it ends that; or `after` */
    bool begins_line, ends_line;
} EntryExtent;

EntryExtent entry_extent(const Syntax *collection, size_t index);

static inline bool extent_has_comma(EntryExtent extent) {
    return extent.after > extent.end;
}

static inline bool extent_has_own_lines(EntryExtent extent) {
    return extent.begins_line && extent.ends_line;
}
