/* Writing JSON, through json-c. */
#pragma once

#include "base/text.h"

#include <json-c/json_object.h>

/* An object or an array that is being filled. Running out of memory is remembered in the text that it is
 * meant for, and further calls do no harm, so it is checked once, at the end. */
typedef struct Json {
    json_object *container;
    Text *text;
} Json;

/* The top object, which json_end() appends to the text and frees. */
Json json_begin(Text *text);
void json_end(Json top);

/* In all of these, `key` is NULL where the parent is an array. */
Json json_add_object(Json parent, const char *key);
Json json_add_array(Json parent, const char *key);
/* Bytes that are not UTF-8 become U+FFFD. */
void json_add_string(Json parent, const char *key, const char *string);
void json_add_bool(Json parent, const char *key, bool value);
/* To so many significant digits. What is not finite becomes null. */
void json_add_number(Json parent, const char *key, double number, int digits);
/* An array of such numbers, on one line. */
void json_add_row(Json parent, const char *key, const double *numbers, size_t count, int digits);
/* A value that is already written as JSON. */
void json_add_parsed(Json parent, const char *key, const char *json);

/* For `digits`: the fewest that read back as the same number. */
enum { JSON_EXACT = 0 };
