/* Finding one's way among the lines of YAML text. Positions are offsets in bytes. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

size_t line_start(const char *text, size_t at);

/* Before its line break. */
size_t line_end(const char *text, size_t at);

/* The start of the next line, or the end of the text. */
size_t line_after(const char *text, size_t at);

/* The end of the line before, or 0. */
size_t line_before(const char *text, size_t at);

/* In characters, from 0. */
int line_column(const char *text, size_t at);

int line_indent(const char *text, size_t at);

/* Only spaces come before `at` on its line. */
bool line_begins_at(const char *text, size_t at);

/* Only spaces and a comment come after. */
bool line_ends_at(const char *text, size_t at);

/* Past spaces and tabs. */
size_t line_skip_spaces(const char *text, size_t at);

/* Past spaces, line breaks and comments. */
size_t lines_skip_comments(const char *text, size_t at);

/* Back over spaces and line breaks, but not past `limit`. */
size_t lines_trim(const char *text, size_t limit, size_t at);

/* How many line breaks lie between the two. */
size_t lines_between(const char *text, size_t start, size_t end);

/* It may take a # within quotes for a comment. */
bool lines_have_comment(const char *text, size_t start, size_t end);

/* The line break that the text uses first, or else "\n". */
const char *lines_newline(const char *text);
