/* Serving requests through libmicrohttpd, with a thread for each connection. */
#pragma once

#include "studio/route.h"
#include "studio/session.h"

typedef struct HttpServer {
    Session *session;
    Credentials credentials;
    int ticket_uses; /* atomic */
    struct MHD_Daemon *daemon;
} HttpServer;

/* Takes over a listening socket. */
bool http_start(HttpServer *server, int listener, Messages *messages);

/* Closes all connections, and waits for their threads. */
void http_stop(HttpServer *server);
