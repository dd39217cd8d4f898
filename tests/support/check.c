#include "support/check.h"

#include <stdlib.h>
#include <string.h>

Arena test_arena;

void check_true(bool holds, const char *what, const char *file, int line) {
    cr_expect(holds, "%s:%d: not so: %s", file, line, what);
}

void check_between(double value, double low, double high, const char *what, const char *file, int line) {
    cr_expect(value >= low && value <= high, "%s:%d: %s is %.12g, not from %.12g to %.12g", file, line, what,
              value, low, high);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    cr_expect(strstr(text, part) != NULL, "%s:%d: \"%s\" is not in \"%s\"", file, line, part, text);
}

void check_text(const char *text, const char *wanted, const char *file, int line) {
    cr_expect(string_equals(text, wanted), "%s:%d: \"%s\" is not \"%s\"", file, line, text, wanted);
}

void give_up(const char *what, const char *file, int line) {
    cr_assert_fail("%s:%d: not so: %s", file, line, what);
    abort();
}

void *lasting(size_t count, size_t item_size) {
    void *memory = arena_allocate(&test_arena, count, item_size);
    REQUIRE(memory);
    return memory;
}

const char *format(const char *pattern, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&text, pattern, arguments);
    va_end(arguments);
    const char *kept = memcpy(lasting(text.length + 1, 1), text_string(&text), text.length);
    text_free(&text);
    return kept;
}
