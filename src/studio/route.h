/* Who may come in, and what a request's line and headers ask for. Nothing here does any I/O. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { LARGEST_JSON_BYTES = 20 << 20, LARGEST_UPLOAD_BYTES = 256 << 20 };

/* What a request must show. */
typedef struct Credentials {
    const char *token;
    const char *host;
    const char *origin;
    const char *ticket; /* stands for the token once, at the front page; may be NULL */
} Credentials;

/* Decoded. What was not sent is NULL. */
typedef struct RequestHead {
    const char *method;
    const char *path;
    const char *token; /* in the query */
    const char *host;
    const char *origin;
    const char *content_length;
    const char *transfer_encoding;
} RequestHead;

typedef enum RouteKind {
    ROUTE_REFUSED,
    ROUTE_TICKET,
    ROUTE_PAGE,
    ROUTE_API,
    ROUTE_UPLOAD,
    ROUTE_EXPORT
} RouteKind;

typedef struct Route {
    RouteKind kind;
    unsigned status;    /* of a refusal */
    const char *reason; /* of a refusal; a constant */
    const char *name;   /* of the page's file, the endpoint or the job; it lasts as long as the path */
    size_t body_bytes;
} Route;

Route route_request(const Credentials *credentials, const RequestHead *head);

typedef enum RangeKind { RANGE_WHOLE, RANGE_PART, RANGE_UNSATISFIABLE } RangeKind;

typedef struct ByteRange {
    RangeKind kind;
    uint64_t first, count;
} ByteRange;

/* A Range header that is NULL, malformed or a list asks for the whole, as RFC 9110 allows. */
ByteRange route_parse_range(const char *header, uint64_t size);
