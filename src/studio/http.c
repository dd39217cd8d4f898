#include "studio/http.h"

#include "studio/response.h"
#include "studio/upload.h"

#include <string.h>

enum { MOST_CONNECTIONS = 64, CONNECTION_BUFFER_BYTES = 256 << 10, STRANGER_TIMEOUT_SECONDS = 10 };

/* A request that has been let in, while its body arrives. */
typedef struct Exchange {
    Route route;
    const Endpoint *endpoint;
    char *body;
    size_t received;
    Upload *upload;
} Exchange;

typedef struct HeaderSearch {
    const char *name;
    const char *value;
} HeaderSearch;

static enum MHD_Result match_header(void *user, enum MHD_ValueKind kind, const char *name,
                                    const char *value) {
    (void)kind;
    HeaderSearch *search = user;
    if (g_ascii_strcasecmp(name, search->name) == 0) {
        search->value = search->value || !value ? "" : value;
    }
    return MHD_YES;
}

/* One that is sent twice counts as empty, which nothing accepts. */
static const char *only_header(struct MHD_Connection *connection, const char *name) {
    HeaderSearch search = {name};
    MHD_get_connection_values(connection, MHD_HEADER_KIND, match_header, &search);
    return search.value;
}

/* NULL where it is missing or holds a NUL. */
static const char *query_value(struct MHD_Connection *connection, const char *name) {
    const char *value = NULL;
    size_t length = 0;
    MHD_lookup_connection_value_n(connection, MHD_GET_ARGUMENT_KIND, name, strlen(name), &value, &length);
    return value && strlen(value) == length ? value : NULL;
}

static Route refused(unsigned status, const char *reason) {
    return (Route){ROUTE_REFUSED, status, reason};
}

static Exchange prepare(const HttpServer *server, struct MHD_Connection *connection, Route route) {
    Exchange exchange = {route};
    if (route.kind == ROUTE_UPLOAD) {
        const char *name = query_value(connection, "name");
        if (!name) {
            return (Exchange){refused(MHD_HTTP_BAD_REQUEST, "an upload needs a name")};
        }
        exchange.upload = upload_begin(server->session->source->folder, name);
    } else if (route.kind == ROUTE_API) {
        exchange.endpoint = api_find(route.name);
        if (!exchange.endpoint) {
            return (Exchange){refused(MHD_HTTP_NOT_FOUND, "the API has no such endpoint")};
        }
        exchange.body = g_try_malloc(route.body_bytes + 1);
        if (!exchange.body) {
            return (Exchange){refused(MHD_HTTP_SERVICE_UNAVAILABLE, "out of memory")};
        }
    }
    return exchange;
}

/* A refusal is sent before any of the body is read, and closes the connection. */
static enum MHD_Result begin(const HttpServer *server, struct MHD_Connection *connection, const char *path,
                             const char *method, void **state) {
    const RequestHead head = {method,
                              path,
                              query_value(connection, "token"),
                              only_header(connection, "Host"),
                              only_header(connection, "Origin"),
                              only_header(connection, "Content-Length"),
                              only_header(connection, "Transfer-Encoding")};
    const Exchange exchange = prepare(server, connection, route_request(&server->credentials, &head));
    if (exchange.route.kind == ROUTE_REFUSED) {
        return respond_with_refusal(connection, exchange.route.status, exchange.route.reason);
    }
    *state = g_memdup2(&exchange, sizeof exchange);
    // The page's own connections may idle, or wait for a slow picture, for any time.
    return MHD_set_connection_option(connection, MHD_CONNECTION_OPTION_TIMEOUT, 0U);
}

static enum MHD_Result receive(Exchange *exchange, const char *bytes, size_t count) {
    if (count > exchange->route.body_bytes - exchange->received) {
        return MHD_NO;
    }
    if (exchange->upload) {
        upload_write(exchange->upload, bytes, count);
    } else {
        memcpy(exchange->body + exchange->received, bytes, count);
    }
    exchange->received += count;
    return MHD_YES;
}

static Answer answer_upload(Upload *upload) {
    g_autoptr(Messages) messages = messages_create();
    g_autoptr(json_object) members = json_new_object();
    g_autofree char *path = upload_finish(upload, messages);
    if (path) {
        json_set_text(members, "path", path);
    }
    return api_plain_answer(path != NULL, messages, members);
}

static enum MHD_Result respond_to_call(Session *session, struct MHD_Connection *connection,
                                       const Exchange *exchange) {
    g_autoptr(Messages) problems = messages_create();
    g_autoptr(json_object) request =
        api_parse(exchange->endpoint, exchange->body, exchange->received, problems);
    if (!request) {
        g_autofree char *reason = messages_first_error(problems);
        return respond_with_refusal(connection, MHD_HTTP_BAD_REQUEST, reason);
    }
    const int socket = MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    return respond_with_answer(connection, api_answer(session, exchange->endpoint, request, socket));
}

static enum MHD_Result redeem_ticket(HttpServer *server, struct MHD_Connection *connection) {
    if (!g_atomic_int_compare_and_exchange(&server->ticket_uses, 0, 1)) {
        return respond_with_refusal(
            connection, MHD_HTTP_FORBIDDEN,
            "this address has been used; open the one that `frostfern studio` printed");
    }
    g_autofree char *address = g_strconcat("/?token=", server->credentials.token, NULL);
    return respond_with_redirection(connection, address);
}

static enum MHD_Result finish(HttpServer *server, struct MHD_Connection *connection,
                              const Exchange *exchange) {
    switch (exchange->route.kind) {
    case ROUTE_TICKET:
        return redeem_ticket(server, connection);
    case ROUTE_PAGE:
        return respond_with_page_file(connection, exchange->route.name, server->credentials.token);
    case ROUTE_EXPORT:
        return respond_with_export(connection, server->session->jobs, exchange->route.name);
    case ROUTE_UPLOAD:
        return respond_with_answer(connection, answer_upload(exchange->upload));
    default:
        return respond_to_call(server->session, connection, exchange);
    }
}

/* Called once for the headers, then for each piece of the body, and once more at its end. */
static enum MHD_Result handle(void *server, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version, const char *bytes, size_t *count,
                              void **state) {
    (void)version;
    if (!*state) {
        return begin(server, connection, path, method, state);
    }
    const size_t arrived = *count;
    *count = 0;
    return arrived ? receive(*state, bytes, arrived) : finish(server, connection, *state);
}

static void release(void *server, struct MHD_Connection *connection, void **state,
                    enum MHD_RequestTerminationCode cause) {
    (void)server, (void)connection, (void)cause;
    Exchange *exchange = *state;
    *state = NULL;
    if (exchange) {
        g_clear_pointer(&exchange->upload, upload_free);
        g_free(exchange->body);
        g_free(exchange);
    }
}

bool http_start(HttpServer *server, int listener, Messages *messages) {
    struct MHD_OptionItem options[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener},
        {MHD_OPTION_CONNECTION_LIMIT, MOST_CONNECTIONS},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, CONNECTION_BUFFER_BYTES},
        {MHD_OPTION_CONNECTION_TIMEOUT, STRANGER_TIMEOUT_SECONDS},
        {MHD_OPTION_END},
    };
    const unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC;
    server->daemon = MHD_start_daemon(flags, 0, NULL, NULL, handle, server, MHD_OPTION_NOTIFY_COMPLETED,
                                      release, NULL, MHD_OPTION_ARRAY, options, MHD_OPTION_END);
    return server->daemon || messages_fail(messages, "cannot start the web server");
}

void http_stop(HttpServer *server) {
    g_clear_pointer(&server->daemon, MHD_stop_daemon);
}
