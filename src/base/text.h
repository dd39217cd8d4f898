/* Building strings, and guessing what a misspelt word meant. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, arguments_at) __attribute__((format(printf, format_at, arguments_at)))

/* Zero-initialized is empty. Running out of memory is remembered, so it is checked once, at the end. */
typedef struct Text {
    char *data;
    size_t length;
    size_t capacity;
    bool failed;
} Text;

void text_append_bytes(Text *text, const char *bytes, size_t length);
void text_append(Text *text, const char *string);

/* Numbers are written with a point whatever the locale. */
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* With the fewest digits that read back as the same number. */
void text_append_number(Text *text, double number);

/* In double quotes, escaped so that YAML and JSON both read it back unchanged. */
void text_append_quoted(Text *text, const char *string);

/* Never NULL; valid until the text changes. */
const char *text_string(const Text *text);

/* Hands the string to the caller to free, and empties the text; NULL if memory ran out at any point. */
char *text_take(Text *text);
void text_free(Text *text);

bool string_equals(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);

bool string_is_utf8(const char *string);

/* The bytes of the well-formed UTF-8 character that starts here, or 0. */
size_t utf8_length_at(const char *at);

/* ASCII only, so that no locale changes the answer. */
bool string_equals_ignoring_case(const char *a, const char *b);
char ascii_lower(char c);
bool ascii_is_digit(char c);
bool ascii_is_letter(char c);
bool ascii_is_space(char c);
const char *skip_spaces(const char *string);

/* Offer it every valid word; `best` is then the nearest to `word`, or NULL if none is near. */
typedef struct Suggestion {
    const char *word;
    const char *best;
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *candidate);

/* `words` ends with NULL. Returns the index of `word`, or -1. */
int words_find(const char *const *words, const char *word);
Suggestion words_suggest(const char *const *words, const char *word);

/* "a, b or c" */
void text_append_alternatives(Text *text, const char *const *words);
