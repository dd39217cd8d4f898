#include "property/json_escapes.h"

#include <stdlib.h>
#include <string.h>

static bool read_surrogate(const char *at, const char *second_digits, unsigned long *unit) {
    char digits[5] = {0};
    const bool found = string_starts_with(at, "\\u") && strspn(at + 2, "0123456789abcdefABCDEF") >= 4 &&
                       g_ascii_tolower(at[2]) == 'd' && strchr(second_digits, g_ascii_tolower(at[3]));
    *unit = found ? strtoul(memcpy(digits, at + 2, 4), NULL, 16) & 0x3ff : 0;
    return found;
}

bool json_needs_respelling(const char *text) {
    return strchr("[{", *skip_spaces(text)) && strcasestr(text, "\\ud");
}

void respell_json(Text *out, const char *at) {
    while (*at) {
        unsigned long high = 0;
        unsigned long low = 0;
        if (read_surrogate(at, "89ab", &high) && read_surrogate(at + strlen("\\uD83D"), "cdef", &low)) {
            text_printf(out, "\\U%08lx", 0x10000 + (high << 10 | low));
            at += 2 * strlen("\\uD83D");
        } else {
            const size_t length = *at == '\\' && at[1] ? 2 : 1;
            text_append_bytes(out, at, length);
            at += length;
        }
    }
}
