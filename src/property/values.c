#include "property/values.h"

#include "property/builtin.h"
#include "property/types.h"

#include <string.h>

enum { MOST_VALUES = 256, LONGEST_NAME = 64, MOST_ADDED_DECIMALS = 2 };
static const double LARGEST_IN_FULL = 1e12;

static bool read_values(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_MAPPING || node->count > MOST_VALUES) {
        return fail_expected(reader, property, node, "a mapping of up to 256 names to numbers");
    }
    const bool read =
        track_read_list(reader, &(Property){.key = property->key, .type = &number_type}, node, track);
    track->value.node = node;
    return read;
}

const ValueType values_type = {"mapping of numbers", false, false, read_values,
                               .schema = "{'type': 'object'}"};

static void append_power(Text *text, double number) {
    static const char *const raised[] = {"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074",
                                         "\u2075", "\u2076", "\u2077", "\u2078", "\u2079"};
    Text plain = {0};
    text_printf(&plain, "%.1e", number);
    const char *sign = strpbrk(text_string(&plain), "+-");
    text_printf(text, "%.3s \u00d7 10%s", text_string(&plain), sign && *sign == '-' ? "\u207b" : "");
    for (const char *at = sign ? sign + 1 + (sign[1] == '0') : ""; *at; at++) {
        text_append(text, raised[*at - '0']);
    }
    text->failed |= plain.failed;
    text_free(&plain);
}

void text_append_figure(Text *text, double number, int decimals) {
    Text plain = {0};
    text_printf(&plain, "%.*f", decimals, smaller(fabs(number), LARGEST_IN_FULL));
    const char *digits = text_string(&plain);
    text_append(text, number < 0 && digits[strspn(digits, "0.")] ? "\u2212" : "");
    if (fabs(number) >= LARGEST_IN_FULL) {
        append_power(text, fabs(number));
    } else {
        // A narrow space is read the same way in every country, unlike a comma or a point.
        const size_t whole = strcspn(digits, ".");
        for (size_t i = 0; digits[i]; i++) {
            text_printf(text, "%s%c", whole > 4 && i && i < whole && (whole - i) % 3 == 0 ? "\u202f" : "",
                        digits[i]);
        }
    }
    text->failed |= plain.failed;
    text_free(&plain);
}

typedef struct Field {
    char name[LONGEST_NAME + 1];
    int decimals;
    bool percent;
    bool keeps_small; /* a number that is not 0 never shows as 0 */
} Field;

/* `at` follows the opening brace. Returns what follows the closing one, or NULL. */
static const char *parse_field(const char *at, Field *field) {
    const size_t length = strcspn(at, ":}");
    if (length > LONGEST_NAME) {
        return NULL;
    }
    *field = (Field){0};
    memcpy(field->name, at, length);
    at += length;
    if (*at == ':') {
        at++;
        field->decimals = g_ascii_isdigit(*at) ? *at++ - '0' : 0;
        field->keeps_small = *at == '+';
        at += field->keeps_small;
        field->percent = *at == '%';
        at += field->percent;
    }
    return *at == '}' ? at + 1 : NULL;
}

static const Track *value_named(const Track *values, const char *name, size_t length) {
    for (size_t i = 0; i < values->count; i++) {
        const char *key = values->value.node->entries[i].key->text;
        if (strlen(key) == length && memcmp(key, name, length) == 0) {
            return &values->parts[i];
        }
    }
    return NULL;
}

static void append_value(const Track *value, const Field *field, double time, Text *text) {
    const double number = track_number(value, time) * (field->percent ? 100 : 1);
    int added = 0;
    while (field->keeps_small && number != 0 && added <= MOST_ADDED_DECIMALS &&
           fabs(number) * exp10(field->decimals + added) < 1) {
        added++;
    }
    if (added > MOST_ADDED_DECIMALS) {
        text_append(text, number < 0 ? "\u2212" : "");
        append_power(text, fabs(number));
    } else {
        text_append_figure(text, number, field->decimals + added);
    }
    text_append(text, field->percent ? "%" : "");
}

static void append_change(const Track *from, const Track *to, const Field *field, double time, Text *text) {
    Text before = {0};
    Text after = {0};
    append_value(from, field, time, &before);
    append_value(to, field, time, &after);
    if (!string_equals(text_string(&before), text_string(&after))) {
        text_printf(text, "%s \u2192 ", text_string(&before));
    }
    text_append(text, text_string(&after));
    text->failed |= before.failed || after.failed;
    text_free(&before);
    text_free(&after);
}

/* Where it fails, it leaves in the field the name that is unknown. */
static bool append_field(const Track *values, Field *field, double time, Text *text) {
    const Track *value = value_named(values, field->name, strlen(field->name));
    char *arrow = strchr(field->name, '>');
    if (value || !arrow) {
        if (value) {
            append_value(value, field, time, text);
        }
        return value != NULL;
    }
    const Track *from = value_named(values, field->name, (size_t)(arrow - field->name));
    const Track *to = value_named(values, arrow + 1, strlen(arrow + 1));
    if (!from) {
        *arrow = 0;
    } else if (!to) {
        memmove(field->name, arrow + 1, strlen(arrow));
    } else {
        append_change(from, to, field, time, text);
    }
    return from && to;
}

bool values_fill(const Track *values, const char *pattern, double time, Text *text, Report *report,
                 Place place) {
    for (const char *at = pattern; *at;) {
        if (*at != '{' || at[1] == '{') {
            text_append_bytes(text, at, 1);
            at += 1 + (strchr("{}", *at) && at[1] == *at);
            continue;
        }
        Field field;
        const char *after = parse_field(at + 1, &field);
        if (!after) {
            return FAIL(report, place,
                        "cannot read \"%.20s\"; write {name}, {name:2} or {name:1%%}, or {{ for a brace", at);
        }
        if (!append_field(values, &field, time, text)) {
            Suggestion suggestion = {.word = field.name};
            suggestion_offer_keys(&suggestion, values->value.node);
            report_unknown(report, place, "value", suggestion, "it is not among the layer's `values`");
            return false;
        }
        at = after;
    }
    return !text->failed || fail_no_memory(report);
}
