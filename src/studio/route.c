#include "studio/route.h"

#include <glib.h>
#include <microhttpd.h>
#include <stdbool.h>
#include <string.h>

static const char NO_TOKEN[] = "open the whole address that `frostfern studio` printed, with its token";

static Route refusal(unsigned status, const char *reason) {
    return (Route){ROUTE_REFUSED, status, reason};
}

static bool is(const char *text, const char *wanted) {
    return g_strcmp0(text, wanted) == 0;
}

/* NULL where the text does not start so. */
static const char *after(const char *text, const char *prefix) {
    return g_str_has_prefix(text, prefix) ? text + strlen(prefix) : NULL;
}

/* The time that this takes does not tell how much of a guess is right. */
static bool is_token(const char *guess, size_t length, const char *token) {
    if (length != strlen(token)) {
        return false;
    }
    volatile unsigned difference = 0;
    for (size_t i = 0; i < length; i++) {
        difference |= (unsigned char)(guess[i] ^ token[i]);
    }
    return difference == 0;
}

/* What follows "/TOKEN/". NULL where the request does not carry the token. */
static const char *path_behind_token(const RequestHead *head, const char *token) {
    if (is(head->path, "/")) {
        return head->token && is_token(head->token, strlen(head->token), token) ? "index.html" : NULL;
    }
    const char *guess = after(head->path, "/");
    const char *slash = guess ? strchr(guess, '/') : NULL;
    return slash && is_token(guess, (size_t)(slash - guess), token) ? slash + 1 : NULL;
}

/* Reads digits, and moves *text past them. Too large a number becomes the largest. */
static bool scan_number(const char **text, uint64_t *number) {
    if (!g_ascii_isdigit(**text)) {
        return false;
    }
    char *end = NULL;
    *number = g_ascii_strtoull(*text, &end, 10);
    *text = end;
    return true;
}

/* A body's size must be told first, so that none that is too large is ever read. */
static Route with_body(Route route, const RequestHead *head, size_t most_bytes, const char *too_large) {
    const char *digits = head->content_length ? head->content_length : "0";
    uint64_t bytes = 0;
    if (head->transfer_encoding || !scan_number(&digits, &bytes) || *digits) {
        return refusal(MHD_HTTP_LENGTH_REQUIRED, "a request's body needs a Content-Length");
    }
    route.body_bytes = (size_t)bytes;
    return bytes <= most_bytes ? route : refusal(MHD_HTTP_CONTENT_TOO_LARGE, too_large);
}

static Route route_admitted(const RequestHead *head, const char *path) {
    const char *endpoint = after(path, "api/");
    if (endpoint ? !is(head->method, "POST") : !is(head->method, "GET") && !is(head->method, "HEAD")) {
        return refusal(MHD_HTTP_METHOD_NOT_ALLOWED, "the API takes POST, and files take GET");
    }
    if (is(endpoint, "upload")) {
        return with_body((Route){ROUTE_UPLOAD}, head, LARGEST_UPLOAD_BYTES,
                         "an upload may have at most 256 MB");
    }
    if (endpoint) {
        return with_body((Route){ROUTE_API, .name = endpoint}, head, LARGEST_JSON_BYTES,
                         "a request may have at most 20 MB");
    }
    const char *job = after(path, "export/");
    const bool is_job = job && job[0] && !job[strspn(job, "0123456789")];
    return with_body(is_job ? (Route){ROUTE_EXPORT, .name = job} : (Route){ROUTE_PAGE, .name = path}, head, 0,
                     "GET takes no body");
}

/* Loopback alone keeps no one out: any web page can send requests here, or point a name of its own here. */
Route route_request(const Credentials *credentials, const RequestHead *head) {
    if (!is(head->host, credentials->host)) {
        return refusal(MHD_HTTP_FORBIDDEN, "the studio answers only at the address that it printed");
    }
    if ((head->origin || is(head->method, "POST")) && !is(head->origin, credentials->origin)) {
        return refusal(MHD_HTTP_FORBIDDEN, "the studio answers only its own page");
    }
    if (credentials->ticket && is(head->method, "GET") && is(head->path, "/") &&
        path_behind_token(head, credentials->ticket)) {
        return with_body((Route){ROUTE_TICKET}, head, 0, "GET takes no body");
    }
    const char *path = path_behind_token(head, credentials->token);
    return path ? route_admitted(head, path) : refusal(MHD_HTTP_FORBIDDEN, NO_TOKEN);
}

ByteRange route_parse_range(const char *header, uint64_t size) {
    const ByteRange whole = {RANGE_WHOLE, 0, size};
    const char *at = header ? after(header, "bytes=") : NULL;
    uint64_t first = 0;
    uint64_t last = UINT64_MAX;
    const bool has_first = at && scan_number(&at, &first);
    if (!at || *at++ != '-') {
        return whole;
    }
    const bool has_last = scan_number(&at, &last);
    if (*at || (!has_first && !has_last) || last < first) {
        return whole;
    }
    if (!has_first) { // the last so many bytes
        first = size - MIN(last, size);
        last = UINT64_MAX;
    }
    if (first >= size) {
        return (ByteRange){RANGE_UNSATISFIABLE};
    }
    return (ByteRange){RANGE_PART, first, MIN(last, size - 1) - first + 1};
}
