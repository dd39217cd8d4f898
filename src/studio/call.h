/* One request to the API, as its endpoint sees it. */
#pragma once

#include "studio/fields.h"
#include "studio/session.h"

enum { MOST_FIELDS = 12, LONGEST_NAME_BYTES = 4096 };

typedef struct Call {
    Session *session;
    int socket; /* only to learn whether anyone still waits for the answer */
    json_object *request;
    Task task;
    Messages *messages;
    FrostfernSettings *settings; /* they log to the messages */
    json_object *answer;         /* `ok` and `messages` are added to it */
    GBytes *payload;             /* what follows the JSON in a binary answer */
} Call;

typedef struct Endpoint {
    const char *name;
    bool (*answer)(Call *call); /* returns `ok` */
    Field fields[MOST_FIELDS];
    bool is_binary;
    bool supersedes; /* it has `client` and `serial`, and cancels that client's earlier calls */
} Endpoint;

#define SCENE_FIELDS                                            \
    {"text", FIELD_TEXT}, {                                     \
        "name", FIELD_TEXT, .min = 1, .max = LONGEST_NAME_BYTES \
    }

/* NULL or 0 where an optional field is missing. */
const char *call_text(const Call *call, const char *key);
double call_number(const Call *call, const char *key);

/* Whether it is canceled, or no one waits for it any longer. */
bool call_is_abandoned(const Call *call);

/* Sets all that the request's `settings` has. */
bool call_apply_settings(const Call *call, FrostfernSettings *settings);

/* These put a result of the library into the answer, if there is one, and free it. They return whether there
 * is. `result` is read after `status` has been worked out. */
bool call_answer_text(const Call *call, const char *key, FrostfernStatus status, char *const *result);
bool call_answer_json(const Call *call, const char *key, FrostfernStatus status, char *const *result);
