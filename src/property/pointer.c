#include "property/pointer.h"

#include <stdlib.h>

bool pointer_is_valid(const char *text) {
    for (const char *at = strchr(text, '~'); at; at = strchr(at + 1, '~')) {
        if (at[1] != '0' && at[1] != '1') {
            return false;
        }
    }
    return (!text[0] || text[0] == '/') && g_utf8_validate(text, -1, NULL);
}

bool pointer_parse(Arena *arena, const char *text, Pointer *pointer) {
    char *decoded = ARENA_NEW(arena, char, strlen(text) + 1);
    *pointer = (Pointer){text, ARENA_NEW(arena, const char *, strlen(text) + 1)};
    if (!decoded || !pointer->tokens) {
        return false;
    }
    for (const char *at = text; *at; at++, decoded++) {
        if (*at == '/') {
            pointer->tokens[pointer->count++] = decoded + 1;
        } else if (*at == '~') {
            *decoded = *++at == '0' ? '~' : '/';
        } else {
            *decoded = *at;
        }
    }
    return true;
}

int pointer_prefix_length(const Pointer *pointer, size_t count) {
    const char *at = pointer->text;
    for (size_t i = 0; i < count; i++) {
        at = strchrnul(at + 1, '/');
    }
    return (int)(at - pointer->text);
}

bool pointer_token_index(const char *token, size_t *index) {
    const size_t digits = strspn(token, "0123456789");
    *index = strtoul(token, NULL, 10);
    return digits && !token[digits] && (token[0] != '0' || digits == 1);
}
