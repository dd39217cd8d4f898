/* From an endpoint's name and a JSON body to an answer. */
#pragma once

#include "studio/call.h"

typedef struct Answer {
    bool is_binary;
    GBytes *head;    /* the JSON; in a binary answer, with its length before it and spaces after it */
    GBytes *payload; /* may be NULL */
} Answer;

/* NULL where there is none. */
const Endpoint *api_find(const char *name);

/* NULL unless the body has the shape that the endpoint takes. No body counts as {}. */
json_object *api_parse(const Endpoint *endpoint, const char *body, size_t length, Messages *messages);

/* The caller releases the answer's bytes. */
Answer api_answer(Session *session, const Endpoint *endpoint, json_object *request, int socket);

/* An answer of `ok`, `messages` and whatever `members` has. */
Answer api_plain_answer(bool ok, Messages *messages, json_object *members);
