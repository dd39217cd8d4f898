/* Writing a value so that it fits another place. It keeps the way it was written as far as that place allows.
 */
#pragma once

#include "property/syntax.h"

/* Aliases can make a short text stand for a vast one. Past this many bytes, memory counts as run out. */
enum { MOST_EMITTED_BYTES = 64 << 20 };

typedef struct Emitter {
    Text *out;
    const Document *target; /* gives the line breaks, and whether to write JSON */
    bool cautious;          /* only flow style and plain escapes, which mean the same wherever they stand */
    const Syntax *moved;    /* the anchors in this value go along with it; all others are left out */
} Emitter;

/* The place that a value is written for. */
typedef struct Slot {
    bool flow;    /* within brackets */
    bool spaced;  /* straight after a colon, a dash or an anchor */
    bool compact; /* a block collection may start on this line, as after a dash */
    int indent;   /* of its key or dash; within brackets, of its line */
    int inner;    /* for the entries of a block collection */
} Slot;

/* The place where a parsed value stands. */
Slot slot_of(const Syntax *value);

/* Whether it will be written in block style. */
bool emits_block(const Emitter *emitter, const Syntax *value, Slot slot);

/* With this anchor, or NULL, in place of its own. */
void emit_value(const Emitter *emitter, const Syntax *value, const char *anchor, Slot slot);

/* From its key or dash on. Of the slot, only `flow` and `indent` count. */
void emit_entry(const Emitter *emitter, SyntaxEntry entry, Slot slot);

void emit_key(const Emitter *emitter, const Syntax *key);

/* A line break and an indentation. */
void emit_line(const Emitter *emitter, int indent);
