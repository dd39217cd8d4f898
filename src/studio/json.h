/* JSON in and out, on json-c. */
#pragma once

#include <glib.h>
#include <json.h>
#include <stdbool.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_object, json_object_put)

/* Parses a JSON object strictly, within limits on its depth and its number of values, and with no NUL in any
 * string. On failure it returns NULL and points *problem at a constant. */
json_object *json_parse_object(const char *text, size_t length, const char **problem);

/* NULL where it is missing or null. */
json_object *json_member(const json_object *object, const char *key);
const char *json_member_text(const json_object *object, const char *key);
/* 0 where it is missing. */
double json_member_number(const json_object *object, const char *key);

json_object *json_new_object(void);
json_object *json_new_array(void);
/* Bytes that are not UTF-8, as a file's name may have, are replaced. */
json_object *json_new_text(const char *text);

/* These take over `value`. */
void json_set(json_object *object, const char *key, json_object *value);
void json_append(json_object *array, json_object *value);

/* NULL becomes null. */
void json_set_text(json_object *object, const char *key, const char *text);
void json_set_integer(json_object *object, const char *key, int64_t number);
void json_set_flag(json_object *object, const char *key, bool flag);
/* Takes over JSON text from the library, and passes it on without parsing it. */
void json_set_verbatim(json_object *object, const char *key, char *json);

/* The text lasts as long as the value. */
const char *json_print(json_object *value);
