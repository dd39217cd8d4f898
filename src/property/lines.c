#include "property/lines.h"

#include "base/text.h"

static bool is_break(char c) {
    return c == '\n' || c == '\r';
}

size_t line_start(const char *text, size_t at) {
    while (at > 0 && !is_break(text[at - 1])) {
        at--;
    }
    return at;
}

size_t line_end(const char *text, size_t at) {
    return at + strcspn(text + at, "\r\n");
}

size_t line_after(const char *text, size_t at) {
    at = line_end(text, at);
    at += text[at] == '\r';
    return at + (text[at] == '\n');
}

size_t line_before(const char *text, size_t at) {
    at = line_start(text, at);
    at -= at > 0 && text[at - 1] == '\n';
    return at - (at > 0 && text[at - 1] == '\r');
}

int line_column(const char *text, size_t at) {
    const size_t start = line_start(text, at);
    return (int)g_utf8_strlen(text + start, (gssize)(at - start));
}

int line_indent(const char *text, size_t at) {
    return (int)strspn(text + line_start(text, at), " \t");
}

bool line_begins_at(const char *text, size_t at) {
    return line_skip_spaces(text, line_start(text, at)) >= at;
}

bool line_ends_at(const char *text, size_t at) {
    const char next = text[line_skip_spaces(text, at)];
    return !next || next == '#' || is_break(next);
}

size_t line_skip_spaces(const char *text, size_t at) {
    return at + strspn(text + at, " \t");
}

size_t lines_skip_comments(const char *text, size_t at) {
    while (ascii_is_space(text[at]) || text[at] == '#') {
        at = text[at] == '#' ? line_end(text, at) : at + 1;
    }
    return at;
}

size_t lines_trim(const char *text, size_t limit, size_t at) {
    while (at > limit && ascii_is_space(text[at - 1])) {
        at--;
    }
    return at;
}

size_t lines_between(const char *text, size_t start, size_t end) {
    size_t count = 0;
    for (size_t at = start; at < end; at++) {
        count += text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n');
    }
    return count;
}

bool lines_have_comment(const char *text, size_t start, size_t end) {
    for (size_t at = start; at < end; at++) {
        if (text[at] == '#' && (at == 0 || !strchr("\"'", text[at - 1]))) {
            return true;
        }
    }
    return false;
}

const char *lines_newline(const char *text) {
    const char *at = text + line_end(text, 0);
    if (*at != '\r') {
        return "\n";
    }
    return at[1] == '\n' ? "\r\n" : "\r";
}
