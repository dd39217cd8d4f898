/* TeX's tokens, and errors that say where in the formula they are. */
#pragma once

#include "base/memory.h"
#include "base/report.h"

enum { LONGEST_TOKEN = 40 };

/* A command with its backslash, or one character. At the end, its text is "". */
typedef struct TexToken {
    char text[LONGEST_TOKEN + 1];
    const char *start, *end;
} TexToken;

/* After an error, it is at the end. */
typedef struct TexScanner {
    const char *source; /* UTF-8 */
    const char *at;
    Report *report;
    Place place;
    bool failed;
} TexScanner;

/* Both skip spaces, and the marks around mathematics, such as $. */
TexToken tex_peek(const TexScanner *scanner);
TexToken tex_next(TexScanner *scanner);

/* Moves on only if that is the next token. */
bool tex_take(TexScanner *scanner, const char *text);

/* What stands in the braces after `command`, as it is. NULL on failure. */
char *tex_take_braced(TexScanner *scanner, Arena *arena, const TexToken *command);

/* A length such as 2pt, in ems. Returns its end, or NULL. */
const char *tex_scan_length(const char *text, double *ems);

/* Only the first error is reported. Returns NULL. */
void *tex_fail(TexScanner *scanner, const char *where, const char *format, ...) PRINTF_LIKE(3, 4);
void *tex_fail_no_memory(TexScanner *scanner);

static inline bool tex_is(const TexToken *token, const char *text) {
    return string_equals(token->text, text);
}

static inline bool tex_is_command(const TexToken *token) {
    return token->text[0] == '\\';
}
