#include "formula/scanner.h"

#include "base/number.h"

enum { LONGEST_MESSAGE = 300 };

static const double LONGEST_LENGTH = 100;

static const char *skip_ignored(const char *at) {
    for (;;) {
        at = skip_spaces(at);
        if (at[0] == '\\' && at[1] && strchr("[]()", at[1])) {
            at += 2;
        } else if (*at == '$') {
            at++;
        } else {
            return at;
        }
    }
}

TexToken tex_peek(const TexScanner *scanner) {
    const char *start = skip_ignored(scanner->at);
    const char *end = *start ? g_utf8_next_char(start) : start;
    if (*start == '\\' && g_ascii_isalpha(*end)) {
        while (g_ascii_isalpha(*end) && end - start < LONGEST_TOKEN) {
            end++;
        }
    } else if (*start == '\\' && *end) {
        end = g_utf8_next_char(end);
    }
    TexToken token = {.start = start, .end = end};
    memcpy(token.text, start, (size_t)(end - start));
    if (*start == '\\' && ascii_is_space(start[1])) {
        token.text[1] = ' ';
    }
    return token;
}

TexToken tex_next(TexScanner *scanner) {
    const TexToken token = tex_peek(scanner);
    scanner->at = token.end;
    return token;
}

bool tex_take(TexScanner *scanner, const char *text) {
    const TexToken token = tex_peek(scanner);
    scanner->at = tex_is(&token, text) ? token.end : scanner->at;
    return tex_is(&token, text);
}

char *tex_take_braced(TexScanner *scanner, Arena *arena, const TexToken *command) {
    if (!tex_take(scanner, "{")) {
        return tex_fail(scanner, command->start, "%s needs {...} after it", command->text);
    }
    const char *start = scanner->at;
    const char *end = start;
    for (int depth = 0; *end != '}' || depth; end++) {
        if (!*end) {
            return tex_fail(scanner, start - 1, "this \"{\" has no \"}\"");
        }
        depth += (*end == '{') - (*end == '}');
        end += *end == '\\' && end[1];
    }
    scanner->at = end + 1;
    char *copy = arena_copy_text(arena, start, (size_t)(end - start));
    return copy ? copy : tex_fail_no_memory(scanner);
}

const char *tex_scan_length(const char *text, double *ems) {
    // As in a document of 10 points.
    static const struct {
        const char *name;
        double ems;
    } units[] = {{"em", 1},      {"ex", 0.431}, {"mu", 1.0 / 18}, {"pt", 0.1},
                 {"mm", 0.2845}, {"cm", 2.845}, {"in", 7.227}};
    double number = 0;
    const char *end = number_scan(skip_spaces(text), &number);
    for (size_t i = 0; end && i < COUNT_OF(units); i++) {
        if (string_starts_with(skip_spaces(end), units[i].name) &&
            fabs(number * units[i].ems) <= LONGEST_LENGTH) {
            *ems = number * units[i].ems;
            return skip_spaces(skip_spaces(end) + strlen(units[i].name));
        }
    }
    return NULL;
}

static void *stop(TexScanner *scanner) {
    scanner->failed = true;
    scanner->at = scanner->source + strlen(scanner->source);
    return NULL;
}

void *tex_fail(TexScanner *scanner, const char *where, const char *format, ...) {
    if (!scanner->failed) {
        char message[LONGEST_MESSAGE];
        va_list arguments;
        va_start(arguments, format);
        string_vformat(message, sizeof message, format, arguments);
        va_end(arguments);
        report_error(scanner->report, scanner->place, "tex, at character %ld: %s",
                     g_utf8_pointer_to_offset(scanner->source, where) + 1, message);
    }
    return stop(scanner);
}

void *tex_fail_no_memory(TexScanner *scanner) {
    fail_no_memory(scanner->report);
    return stop(scanner);
}
