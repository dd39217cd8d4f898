/* The studio: a web server on loopback, with a page from which scenes are made and exported.
 *
 * It reaches the library only through its public header. Its small allocations are GLib's and json-c's, whose
 * failure ends the program; those whose size a request chooses are checked and reported. */
#pragma once

#include "frostfern/frostfern.h"

enum { STUDIO_ANY_PORT = 0, STUDIO_USUAL_PORT = -1 };

typedef struct Studio Studio;

typedef struct StudioOptions {
    const char *source; /* may be NULL */
    bool animates;      /* as --animate, for that source */
    int port;
    void (*log_error)(const char *format, ...) __attribute__((format(printf, 1, 2)));
} StudioOptions;

/* Makes the source's folder the working folder, and starts to serve on other threads. NULL on failure. */
Studio *studio_open(const StudioOptions *options);

/* The whole address, with the token. */
const char *studio_address(const Studio *studio);

/* One that leads there only once. It is for a browser's command line, which other users can read. */
const char *studio_ticket_address(const Studio *studio);

/* Cancels all work and removes partial files. Where some work cannot be interrupted, it does not wait for
 * that, but ends the process with status 0. */
void studio_close(Studio *studio);
