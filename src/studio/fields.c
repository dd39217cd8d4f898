#include "studio/fields.h"

#include <math.h>

int edit_of_word(const char *word) {
    static const char *const words[] = {
        [FROSTFERN_EDIT_SET] = "set",       [FROSTFERN_EDIT_INSERT] = "insert",
        [FROSTFERN_EDIT_REMOVE] = "remove", [FROSTFERN_EDIT_RENAME] = "rename",
        [FROSTFERN_EDIT_MOVE] = "move",     [FROSTFERN_EDIT_COPY] = "copy",
    };
    int edit = (int)G_N_ELEMENTS(words) - 1;
    while (edit >= 0 && g_strcmp0(words[edit], word) != 0) {
        edit--;
    }
    return edit;
}

static bool is_text(const json_object *value) {
    return json_object_is_type(value, json_type_string);
}

static bool is_number(const json_object *value) {
    return (json_object_is_type(value, json_type_int) || json_object_is_type(value, json_type_double)) &&
           isfinite(json_object_get_double(value));
}

/* Null too. Any other is taken as its text. */
static bool is_scalar(const json_object *value) {
    return !json_object_is_type(value, json_type_object) && !json_object_is_type(value, json_type_array);
}

static bool is_edit(const json_object *value) {
    if (!json_object_is_type(value, json_type_object) || !is_text(json_member(value, "pointer"))) {
        return false;
    }
    const int edit = edit_of_word(json_member_text(value, "op"));
    const json_object *argument = json_member(value, "argument");
    return edit >= 0 && is_scalar(argument) &&
           (argument || edit == FROSTFERN_EDIT_REMOVE || edit == FROSTFERN_EDIT_COPY);
}

static bool is_list_of(const json_object *value, bool (*is_item)(const json_object *item)) {
    bool fits =
        json_object_is_type(value, json_type_array) && json_object_array_length(value) <= MOST_LIST_ITEMS;
    for (size_t i = 0; fits && i < json_object_array_length(value); i++) {
        fits = is_item(json_object_array_get_idx(value, i));
    }
    return fits;
}

static bool has_type(const json_object *value, FieldType type) {
    switch (type) {
    case FIELD_TEXT:
        return is_text(value);
    case FIELD_NUMBER:
        return is_number(value);
    case FIELD_WHOLE:
        return json_object_is_type(value, json_type_int);
    case FIELD_FLAG:
        return json_object_is_type(value, json_type_boolean);
    case FIELD_TEXTS:
        return is_list_of(value, is_text);
    case FIELD_EDITS:
        return is_list_of(value, is_edit);
    default:
        return json_object_is_type(value, json_type_object);
    }
}

static bool check_settings(const Field *field, json_object *settings, Messages *messages) {
    const struct json_object_iterator end = json_object_iter_end(settings);
    for (struct json_object_iterator at = json_object_iter_begin(settings);
         !json_object_iter_equal(&at, &end); json_object_iter_next(&at)) {
        const char *name = json_object_iter_peek_name(&at);
        if (!g_strv_contains(field->settings, name)) {
            return messages_fail(messages, "this request does not take the setting \"%s\"", name);
        }
        if (!is_scalar(json_object_iter_peek_value(&at))) {
            return messages_fail(messages, "the setting \"%s\" must be a string", name);
        }
    }
    return true;
}

static bool check_range(const Field *field, const json_object *value, Messages *messages) {
    const double amount = is_text(value) ? json_object_get_string_len(value) : json_object_get_double(value);
    return (field->min == 0 && field->max == 0) || (amount >= field->min && amount <= field->max) ||
           messages_fail(messages, "\"%s\" must be from %g to %g%s", field->key, field->min, field->max,
                         is_text(value) ? " bytes long" : "");
}

static bool check_field(const Field *field, json_object *value, Messages *messages) {
    static const char *const expected[] = {
        [FIELD_TEXT] = "a string",
        [FIELD_NUMBER] = "a number",
        [FIELD_WHOLE] = "a whole number",
        [FIELD_FLAG] = "true or false",
        [FIELD_OBJECT] = "an object",
        [FIELD_TEXTS] = "a list of at most 1000 strings",
        [FIELD_EDITS] =
            "a list of at most 1000 edits, each with an op, a pointer and any argument that it needs",
        [FIELD_SETTINGS] = "an object",
    };
    if (!value && field->optional) {
        return true;
    }
    if (!has_type(value, field->type)) {
        return messages_fail(messages, "\"%s\" must be %s", field->key, expected[field->type]);
    }
    return field->type == FIELD_SETTINGS ? check_settings(field, value, messages)
                                         : check_range(field, value, messages);
}

bool fields_check(const Field *fields, const json_object *object, Messages *messages) {
    while (fields->key && check_field(fields, json_member(object, fields->key), messages)) {
        fields++;
    }
    return !fields->key;
}
