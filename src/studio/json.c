#include "studio/json.h"

#include "frostfern/frostfern.h"

#include <string.h>

/* A parsed value can take hundreds of times the bytes of its text, so their number is limited too. */
enum { MOST_DEPTH = 32, MOST_VALUES = 100000 };

static const char NUL_ESCAPE[] = "\\u0000";

/* Moves *at from a string's opening quote to its closing one. False if it holds a NUL. */
static bool skip_string(const char *text, size_t length, size_t *at) {
    for (++*at; *at < length && text[*at] != '"'; ++*at) {
        if (text[*at] == '\\') {
            if (length - *at >= strlen(NUL_ESCAPE) &&
                memcmp(text + *at, NUL_ESCAPE, strlen(NUL_ESCAPE)) == 0) {
                return false;
            }
            ++*at;
        }
    }
    return true;
}

/* What json-c lets through even when it is strict: NULs, NaN, Infinity and single quotes. */
static const char *find_problem(const char *text, size_t length) {
    if (length > G_MAXINT || !g_utf8_validate_len(text, length, NULL)) {
        return "it is not UTF-8 text";
    }
    size_t values = 0;
    for (size_t at = 0; at < length; at++) {
        values += text[at] == ',' || text[at] == '[' || text[at] == '{';
        if (!strchr(" \t\r\n{}[]:,\"+-.0123456789Eaeflnrstu", text[at])) {
            return "it is not JSON";
        }
        if (text[at] == '"' && !skip_string(text, length, &at)) {
            return "a string in it holds a NUL";
        }
    }
    return values > MOST_VALUES ? "it has too many values" : NULL;
}

static void require_memory(bool allocated) {
    if (!allocated) {
        g_error("out of memory");
    }
}

static json_object *checked(json_object *value) {
    require_memory(value != NULL);
    return value;
}

json_object *json_parse_object(const char *text, size_t length, const char **problem) {
    *problem = find_problem(text, length);
    if (*problem) {
        return NULL;
    }
    json_tokener *tokener = json_tokener_new_ex(MOST_DEPTH);
    require_memory(tokener != NULL);
    json_tokener_set_flags(tokener, JSON_TOKENER_STRICT);
    json_object *value = json_tokener_parse_ex(tokener, text, (int)length);
    if (!json_object_is_type(value, json_type_object) || json_tokener_get_parse_end(tokener) != length) {
        *problem = json_tokener_get_error(tokener) == json_tokener_error_depth ? "it is nested too deeply"
                                                                               : "it is not a JSON object";
        json_object_put(value);
        value = NULL;
    }
    json_tokener_free(tokener);
    return value;
}

json_object *json_member(const json_object *object, const char *key) {
    return json_object_object_get(object, key);
}

const char *json_member_text(const json_object *object, const char *key) {
    return json_object_get_string(json_member(object, key));
}

double json_member_number(const json_object *object, const char *key) {
    return json_object_get_double(json_member(object, key));
}

json_object *json_new_object(void) {
    return checked(json_object_new_object());
}

json_object *json_new_array(void) {
    return checked(json_object_new_array());
}

json_object *json_new_text(const char *text) {
    g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    return checked(json_object_new_string(mended ? mended : text));
}

void json_set(json_object *object, const char *key, json_object *value) {
    require_memory(json_object_object_add(object, key, value) == 0);
}

void json_append(json_object *array, json_object *value) {
    require_memory(json_object_array_add(array, value) == 0);
}

void json_set_text(json_object *object, const char *key, const char *text) {
    json_set(object, key, text ? json_new_text(text) : NULL);
}

void json_set_integer(json_object *object, const char *key, int64_t number) {
    json_set(object, key, checked(json_object_new_int64(number)));
}

void json_set_flag(json_object *object, const char *key, bool flag) {
    json_set(object, key, checked(json_object_new_boolean(flag)));
}

static void free_verbatim(json_object *value, void *json) {
    (void)value;
    frostfern_text_free(json);
}

void json_set_verbatim(json_object *object, const char *key, char *json) {
    json_object *value = checked(json_object_new_boolean(true));
    json_object_set_serializer(value, json_object_userdata_to_json_string, json, free_verbatim);
    json_set(object, key, value);
}

const char *json_print(json_object *value) {
    const char *text =
        json_object_to_json_string_ext(value, JSON_C_TO_STRING_PLAIN | JSON_C_TO_STRING_NOSLASHESCAPE);
    require_memory(text != NULL);
    return text;
}
