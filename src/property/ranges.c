#include "property/ranges.h"

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

Cursor cursor_at_start(const char *source, const char *parsed) {
    const size_t skipped = string_starts_with(source, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    return (Cursor){source, parsed + skipped, skipped, 0};
}

size_t cursor_advance(Cursor *cursor, yaml_mark_t mark) {
    while (*cursor->parsed && cursor->index < mark.index) {
        // The two texts differ only from the U of a respelled pair of escapes on.
        const bool respelled = *cursor->parsed != cursor->source[cursor->offset];
        const size_t bytes = respelled
                                 ? strlen("U0001f384")
                                 : (size_t)(g_utf8_find_next_char(cursor->parsed, NULL) - cursor->parsed);
        cursor->parsed += bytes;
        cursor->offset += respelled ? strlen("uD83C\\uDF84") : bytes;
        cursor->index += respelled ? bytes : 1;
    }
    return cursor->offset;
}

/* Past an anchor or a tag, and the spaces and comments after it. */
static size_t skip_property(const char *source, size_t at, size_t end) {
    while (at < end && !ascii_is_space(source[at])) {
        at++;
    }
    while (at < end && (ascii_is_space(source[at]) || source[at] == '#')) {
        at += source[at] == '#' ? strcspn(source + at, "\r\n") : 1;
    }
    return at < end ? at : end;
}

static TextRange range_of_scalar(const char *source, const yaml_event_t *event, TextRange range) {
    for (int i = 0; i < (event->data.scalar.anchor != NULL) + (event->data.scalar.tag != NULL); i++) {
        range.start = skip_property(source, range.start, range.end);
    }
    while (range.end > range.start && ascii_is_space(source[range.end - 1])) { // after `|` or `>`
        range.end--;
    }
    if (range.start == range.end && range.start > 0 && !ascii_is_space(source[range.start - 1])) {
        range.lead = " ";
    }
    return range;
}

/* The event ends with the collection's opening sign, or else where its first entry starts. */
static TextRange range_of_opening(const char *source, TextRange range) {
    const bool has_sign = range.end > range.start && strchr("[{?-", source[range.end - 1]);
    range.start = range.end - has_sign;
    // It is a dash only in a list that stands straight under its key, where any other value must be indented.
    range.lead = has_sign && source[range.start] == '-' ? " " : "";
    return range;
}

TextRange range_of_event(Cursor *cursor, const yaml_event_t *event) {
    TextRange range = {cursor_advance(cursor, event->start_mark), .lead = ""};
    range.end = cursor_advance(cursor, event->end_mark);
    if (event->type == YAML_ALIAS_EVENT) {
        return range;
    }
    return event->type == YAML_SCALAR_EVENT ? range_of_scalar(cursor->source, event, range)
                                            : range_of_opening(cursor->source, range);
}

size_t range_end_of_collection(Cursor *cursor, const yaml_event_t *end, const Node *last) {
    const bool bracketed = end->end_mark.index > end->start_mark.index;
    return bracketed || !last ? cursor_advance(cursor, end->end_mark) : last->range.end;
}

TextRange range_after_key(const Cursor *cursor, const Node *key, const Node *value, bool in_flow) {
    const size_t key_end = key->range.end;
    if (value->range.start < value->range.end || *skip_spaces(cursor->source + key_end) == ':') {
        return value->range;
    }
    return (TextRange){key_end, key_end, in_flow ? ": " : NULL};
}
