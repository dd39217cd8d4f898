#include "base/json.h"

#include <json-c/json_tokener.h>
#include <math.h>
#include <stdlib.h>

enum { LAYOUT = JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE };

/* Takes the value, where NULL is JSON's null. */
static bool attach(Json parent, const char *key, json_object *value) {
    const bool added = parent.container && (key ? json_object_object_add(parent.container, key, value)
                                                : json_object_array_add(parent.container, value)) == 0;
    if (!added) {
        json_object_put(value);
        parent.text->failed = true;
    }
    return added;
}

/* The same, where NULL means that it could not be made. */
static Json add(Json parent, const char *key, json_object *value) {
    parent.text->failed |= !value;
    return (Json){value && attach(parent, key, value) ? value : NULL, parent.text};
}

Json json_begin(Text *text) {
    const Json top = {json_object_new_object(), text};
    text->failed |= !top.container;
    return top;
}

void json_end(Json top) {
    const char *written = json_object_to_json_string_ext(top.container, LAYOUT);
    top.text->failed |= !written;
    text_printf(top.text, "%s\n", written ? written : "");
    json_object_put(top.container);
}

Json json_add_object(Json parent, const char *key) {
    return add(parent, key, json_object_new_object());
}

Json json_add_array(Json parent, const char *key) {
    return add(parent, key, json_object_new_array());
}

void json_add_string(Json parent, const char *key, const char *string) {
    char *valid = g_utf8_make_valid(string, -1);
    add(parent, key, json_object_new_string(valid));
    g_free(valid);
}

void json_add_bool(Json parent, const char *key, bool value) {
    add(parent, key, json_object_new_boolean(value));
}

void json_add_number(Json parent, const char *key, double number, int digits) {
    if (!isfinite(number)) {
        attach(parent, key, NULL);
        return;
    }
    Text written = {0};
    if (digits == JSON_EXACT) {
        text_append_number(&written, number);
    } else {
        text_printf(&written, "%.*g", digits, number);
    }
    add(parent, key, written.failed ? NULL : json_object_new_double_s(number, text_string(&written)));
    text_free(&written);
}

void json_add_row(Json parent, const char *key, const double *numbers, size_t count, int digits) {
    const Json row = json_add_array(parent, key);
    Text line = {0};
    text_append(&line, "[");
    for (size_t i = 0; i < count; i++) {
        json_add_number(row, NULL, numbers[i], digits);
        const char *item = parent.text->failed
                               ? NULL
                               : json_object_to_json_string(json_object_array_get_idx(row.container, i));
        text_printf(&line, "%s%s", i ? ", " : "", item ? item : "");
        line.failed |= !item;
    }
    text_append(&line, "]");
    char *layout = text_take(&line);
    if (!layout || !row.container) {
        free(layout);
        parent.text->failed = true;
        return;
    }
    json_object_set_serializer(row.container, json_object_userdata_to_json_string, layout,
                               json_object_free_userdata);
}

void json_add_parsed(Json parent, const char *key, const char *json) {
    add(parent, key, json_tokener_parse(json));
}
