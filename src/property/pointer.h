/* JSON Pointers, as RFC 6901 has them: "/layers/0/position". */
#pragma once

#include "base/memory.h"
#include "base/report.h"

typedef struct Pointer {
    const char *text;
    const char **tokens; /* with ~0 and ~1 decoded */
    size_t count;
} Pointer;

bool pointer_is_valid(const char *text);

/* `text` must be valid, and outlive the pointer. False when out of memory. */
bool pointer_parse(Arena *arena, const char *text, Pointer *pointer);

/* How many bytes of its text the first `count` tokens take. */
int pointer_prefix_length(const Pointer *pointer, size_t count);

/* False unless the token is a list's index: digits, without a leading zero. */
bool pointer_token_index(const char *token, size_t *index);
