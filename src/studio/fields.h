/* The shape of a request's JSON, declared once so that no handler meets a value of the wrong type. */
#pragma once

#include "studio/messages.h"

enum { MOST_LIST_ITEMS = 1000 };

typedef enum FieldType {
    FIELD_TEXT,
    FIELD_NUMBER,
    FIELD_WHOLE,
    FIELD_FLAG,
    FIELD_OBJECT,
    FIELD_TEXTS,
    FIELD_EDITS,
    FIELD_SETTINGS,
} FieldType;

typedef struct Field {
    const char *key; /* NULL ends a list */
    FieldType type;
    bool optional;               /* it may be missing or null */
    double min, max;             /* of a number, or of a text's length; both 0 for no limits */
    const char *const *settings; /* the only ones that it may hold, ending with NULL */
} Field;

/* Members that are not listed are ignored. */
bool fields_check(const Field *fields, const json_object *object, Messages *messages);

/* -1 where the word names none. */
int edit_of_word(const char *word);
