/* Changes to a document's text, gathered in any order and then made at once. */
#pragma once

#include "property/emit.h"

typedef struct Splice Splice;

typedef struct Splices {
    Emitter emitter; /* its target is the document, and its output is what all splices put in */
    Splice *items;
    size_t count, capacity;
} Splices;

/* Replaces the bytes from `start` up to `end` by all that is emitted until the next splice. Returns the
 * emitter's output, which remembers a lack of memory. */
Text *splice_at(Splices *splices, size_t start, size_t end);

/* Gives what the last splice has put in, from its first line break on, to a new splice. */
void splice_split_lines(Splices *splices, size_t start, size_t end);

/* Appends the changed text. False if splices overlap. */
bool splices_apply(Splices *splices, Text *text);

/* Forgets those that have been gathered. */
void splices_clear(Splices *splices);

void splices_free(Splices *splices);
