/* From libyaml's events, whose marks count characters and take in more than the value, to a node's range. */
#pragma once

#include "property/node.h"

#include <yaml.h>

/* It only moves forward, so events must come in their order. */
typedef struct Cursor {
    const char *source;
    const char
        *parsed;   /* where it is in what libyaml was given: the source, perhaps through respell_json() */
    size_t offset; /* in the source */
    size_t index;  /* as libyaml counts */
} Cursor;

Cursor cursor_at_start(const char *source, const char *parsed);

/* Returns the mark's offset in the source. */
size_t cursor_advance(Cursor *cursor, yaml_mark_t mark);

/* For a scalar or an alias, all of it; for the start of a collection, all but its end. */
TextRange range_of_event(Cursor *cursor, const yaml_event_t *event);

/* `last` is the collection's last value as it was written, or NULL. */
size_t range_end_of_collection(Cursor *cursor, const yaml_event_t *end, const Node *last);

/* The value's range, where its key may stand without a colon. */
TextRange range_after_key(const Cursor *cursor, const Node *key, const Node *value, bool in_flow);
