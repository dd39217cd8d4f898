#include "studio/studio.h"

#include "studio/http.h"
#include "studio/staging.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdlib.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <unistd.h>

enum { USUAL_PORT = 3376 /* "fern" on a telephone's keys */, HTTP_PORT = 80, TOKEN_BYTES = 16 };

static const guint64 PATIENCE_MICROSECONDS = 700000;

struct Studio {
    HttpServer server;
    char token[2 * TOKEN_BYTES + 1], ticket[2 * TOKEN_BYTES + 1];
    char *host, *origin, *address, *ticket_address;
};

static bool make_token(char token[2 * TOKEN_BYTES + 1], Messages *messages) {
    uint8_t bytes[TOKEN_BYTES];
    if (getrandom(bytes, sizeof bytes, 0) != (ssize_t)sizeof bytes) {
        return messages_fail(messages, "cannot make a random token: %s", g_strerror(errno));
    }
    for (size_t i = 0; i < sizeof bytes; i++) {
        g_snprintf(&token[2 * i], sizeof "ff", "%02x", bytes[i]);
    }
    return true;
}

/* Returns the socket, or -1 with errno set. Connections inherit its TCP_NODELAY. */
static int listen_on_loopback(int *port) {
    const int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons((uint16_t)*port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof address;
    const int on = 1;
    if (listener >= 0 &&
        (setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on) != 0 ||
         setsockopt(listener, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on) != 0 ||
         bind(listener, (struct sockaddr *)&address, length) != 0 || listen(listener, SOMAXCONN) != 0 ||
         getsockname(listener, (struct sockaddr *)&address, &length) != 0)) {
        const int cause = errno;
        close(listener);
        errno = cause;
        return -1;
    }
    *port = ntohs(address.sin_port);
    return listener;
}

static bool serve(Studio *studio, int wanted_port, Messages *messages) {
    int port = wanted_port == STUDIO_USUAL_PORT ? USUAL_PORT : wanted_port;
    int listener = listen_on_loopback(&port);
    if (listener < 0 && wanted_port == STUDIO_USUAL_PORT) {
        port = STUDIO_ANY_PORT;
        listener = listen_on_loopback(&port);
    }
    if (listener < 0) {
        return messages_fail(messages, "cannot listen on port %d: %s%s", port, g_strerror(errno),
                             errno == EADDRINUSE ? "; --port 0 picks a free one" : "");
    }
    // Browsers leave out the port that is HTTP's own.
    studio->host = port == HTTP_PORT ? g_strdup("127.0.0.1") : g_strdup_printf("127.0.0.1:%d", port);
    studio->origin = g_strconcat("http://", studio->host, NULL);
    studio->address = g_strdup_printf("http://127.0.0.1:%d/?token=%s", port, studio->token);
    studio->ticket_address = g_strdup_printf("http://127.0.0.1:%d/?token=%s", port, studio->ticket);
    studio->server.credentials = (Credentials){studio->token, studio->host, studio->origin, studio->ticket};
    return http_start(&studio->server, listener, messages);
}

static void release(Studio *studio) {
    http_stop(&studio->server);
    g_clear_pointer(&studio->server.session, session_close);
    g_free(studio->host);
    g_free(studio->origin);
    g_free(studio->address);
    g_free(studio->ticket_address);
    g_free(studio);
}

Studio *studio_open(const StudioOptions *options) {
    g_autoptr(Messages) messages = messages_create();
    Studio *studio = g_new0(Studio, 1);
    studio->server.session = session_open(options->source, options->animates, messages);
    if (!studio->server.session || !make_token(studio->token, messages) ||
        !make_token(studio->ticket, messages) || !serve(studio, options->port, messages)) {
        g_autofree char *cause = messages_first_error(messages);
        options->log_error("%s", cause);
        release(studio);
        return NULL;
    }
    return studio;
}

const char *studio_address(const Studio *studio) {
    return studio->address;
}

const char *studio_ticket_address(const Studio *studio) {
    return studio->ticket_address;
}

/* Some work cannot be interrupted, such as one huge picture for an SVG. Ctrl-C must not wait for it. */
static void *end_process_unless_closed(void *closed) {
    if (!g_async_queue_timeout_pop(closed, PATIENCE_MICROSECONDS)) {
        staging_abandon_all();
        _exit(EXIT_SUCCESS);
    }
    return NULL;
}

void studio_close(Studio *studio) {
    g_autoptr(GAsyncQueue) closed = g_async_queue_new();
    GThread *watchdog = g_thread_try_new("watchdog", end_process_unless_closed, closed, NULL);
    scheduler_cancel_all(studio->server.session->scheduler);
    release(studio);
    g_async_queue_push(closed, closed);
    if (watchdog) {
        g_thread_join(watchdog);
    }
}
