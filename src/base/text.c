#include "base/text.h"

#include "base/memory.h"
#include "base/number.h"

#include <float.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_SUGGESTION = 48 };

static bool make_room(Text *text, size_t extra) {
    char *data =
        text->failed ? NULL : array_reserve(text->data, &text->capacity, text->length + extra + 1, 1);
    if (!data) {
        text->failed = true;
        return false;
    }
    text->data = data;
    return true;
}

void text_append_bytes(Text *text, const char *bytes, size_t length) {
    if (make_room(text, length)) {
        memcpy(text->data + text->length, bytes, length);
        text->length += length;
        text->data[text->length] = '\0';
    }
}

void text_append(Text *text, const char *string) {
    text_append_bytes(text, string, strlen(string));
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    const locale_t previous = uselocale(number_locale());
    char *formatted = NULL;
    const int length = vasprintf(&formatted, format, arguments);
    uselocale(previous);
    if (length < 0) {
        text->failed = true;
        return;
    }
    text_append_bytes(text, formatted, (size_t)length);
    free(formatted);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_append_number(Text *text, double number) {
    const size_t start = text->length;
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        text->length = start;
        text_printf(text, "%.*g", digits, number == 0 ? 0.0 : number);
        double back = 0;
        if (text->failed || (number_scan(text->data + start, &back) && back == number)) {
            return;
        }
    }
}

/* YAML folds or refuses these characters where they stand bare. Returns the bytes taken, or 0. */
static size_t unprintable_at(const unsigned char *at, unsigned *code) {
    if (at[0] < 0x20 || at[0] == 0x7f) {
        *code = at[0];
        return 1;
    }
    if (at[0] == 0xc2 && at[1] >= 0x80 && at[1] <= 0x9f) {
        *code = at[1];
        return 2;
    }
    if ((at[0] & 0xf0) == 0xe0 && at[1] && at[2]) {
        *code = (at[0] & 0x0fU) << 12 | (at[1] & 0x3fU) << 6 | (at[2] & 0x3fU);
        return *code == 0x2028 || *code == 0x2029 || *code == 0xfeff || *code >= 0xfffe ? 3 : 0;
    }
    return 0;
}

void text_append_quoted(Text *text, const char *string) {
    text_append(text, "\"");
    for (const char *at = string; *at;) {
        unsigned code = 0;
        const size_t taken = unprintable_at((const unsigned char *)at, &code);
        if (*at == '\n') {
            text_append(text, "\\n");
        } else if (taken) {
            text_printf(text, "\\u%04x", code);
        } else {
            text_append(text, *at == '"' || *at == '\\' ? "\\" : "");
            text_append_bytes(text, at, 1);
        }
        at += taken ? taken : 1;
    }
    text_append(text, "\"");
}

const char *text_string(const Text *text) {
    return text->data ? text->data : "";
}

char *text_take(Text *text) {
    text_append(text, "");
    char *data = text->data;
    if (text->failed) {
        free(data);
        data = NULL;
    }
    *text = (Text){0};
    return data;
}

void text_free(Text *text) {
    free(text->data);
    *text = (Text){0};
}

bool string_equals(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

size_t utf8_length_at(const char *at) {
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned lead = (unsigned char)at[0];
    if (lead < 0xc0 || lead >= 0xf8) {
        return lead < 0x80;
    }
    const size_t length = 2U + (lead >= 0xe0) + (lead >= 0xf0);
    unsigned code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | ((unsigned char)at[i] & 0x3fU);
    }
    return code >= least[length] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? length : 0;
}

bool string_is_utf8(const char *string) {
    while (*string && utf8_length_at(string)) {
        string += utf8_length_at(string);
    }
    return !*string;
}

char ascii_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool ascii_is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool ascii_is_letter(char c) {
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'z';
}

bool ascii_is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

const char *skip_spaces(const char *string) {
    while (ascii_is_space(*string)) {
        string++;
    }
    return string;
}

bool string_equals_ignoring_case(const char *a, const char *b) {
    while (*a && ascii_lower(*a) == ascii_lower(*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbors, ignoring case. */
static size_t edit_distance(const char *a, size_t rows, const char *b, size_t columns) {
    uint8_t cost[LONGEST_SUGGESTION + 1][LONGEST_SUGGESTION + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            size_t best = i + j;
            if (i && j) {
                const bool differ = ascii_lower(a[i - 1]) != ascii_lower(b[j - 1]);
                best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1, (size_t)cost[i - 1][j - 1] + differ);
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = least(best, (size_t)cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[rows][columns];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
    const size_t length = strlen(suggestion->word);
    const size_t other = strlen(candidate);
    if (length > LONGEST_SUGGESTION || other > LONGEST_SUGGESTION) {
        return;
    }
    const size_t distance = edit_distance(suggestion->word, length, candidate, other);
    const bool abbreviated = length >= 3 && string_starts_with(candidate, suggestion->word);
    const bool near = distance < length && distance <= 1 + (length > other ? length : other) / 4;
    if ((near || abbreviated) && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

int words_find(const char *const *words, const char *word) {
    for (int i = 0; words[i]; i++) {
        if (string_equals(words[i], word)) {
            return i;
        }
    }
    return -1;
}

Suggestion words_suggest(const char *const *words, const char *word) {
    Suggestion suggestion = {.word = word};
    for (size_t i = 0; words[i]; i++) {
        suggestion_offer(&suggestion, words[i]);
    }
    return suggestion;
}

void text_append_alternatives(Text *text, const char *const *words) {
    for (size_t i = 0; words[i]; i++) {
        if (i) {
            text_append(text, words[i + 1] ? ", " : " or ");
        }
        text_append(text, words[i]);
    }
}
