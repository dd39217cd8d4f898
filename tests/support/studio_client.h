/* The real studio on loopback, and a client for it. Each test has one, in its scratch folder. */
#pragma once

#include "support/files.h"

#include <json.h>
#include <sys/types.h>

/* A test that waits on work that should have been canceled fails by running out of time. */
#define STUDIO_SUITE(name) TestSuite(name, .init = enter_scratch, .fini = leave_studio, .timeout = 120)

/* With quality 1000, one picture of it takes minutes. */
#define SLOW_FLAME "layers: [{type: ifs, system: {from: silk, flame: {samples: 5000}}}]"

typedef struct RunningStudio {
    pid_t process;
    int port;
    char token[65];
} RunningStudio;

extern RunningStudio studio;

/* Runs a shell script that ends by `exec`ing the studio, and reads the address. */
void launch_studio(const char *script);
/* On a free port. `source` may be "". */
void start_studio(const char *source);

/* It must exit with 0, and upset no sanitizer. Returns its standard error. */
const char *stop_studio_by(int signal_number);
void stop_studio(void);
void leave_studio(void);

/* Until it has used another fifth of a second of CPU time. */
void wait_until_busy(void);
void nap(void);

typedef struct Response {
    int status; /* 0 where the connection was closed instead */
    const char *headers;
    Bytes body;
} Response;

int connect_to_studio(void);
void send_bytes(int connection, const void *bytes, size_t count);
Response read_response(int connection);
bool has_response(int connection);

/* On a connection of its own. $HOST, $ORIGIN and $TOKEN are filled in, and each "\n" becomes CRLF. */
Response exchange(const char *request);
const char *filled_in(const char *request);

/* `path` follows the token, and `headers` is whole lines. */
Response get(const char *path, const char *headers);
void send_post(int connection, const char *endpoint, Bytes body);
Response post(const char *endpoint, const char *body);

typedef struct Reply {
    bool ok;
    json_object *json; /* lasts until the test ends */
    Bytes payload;
} Reply;

/* In these patterns, each ' stands for ". The status must be 200. */
Reply call(const char *endpoint, const char *pattern, ...) PRINTF_LIKE(2, 3);
int begin_call(const char *endpoint, const char *pattern, ...) PRINTF_LIKE(2, 3);
/* Closes the connection. */
Reply end_call(int connection);

/* The value at a JSON Pointer, as text; "" where it is null or missing. */
const char *text_at(Reply reply, const char *pointer);
double number_at(Reply reply, const char *pointer);

void check_ok(Reply reply, const char *file, int line);
void check_failure(Reply reply, const char *cause, const char *file, int line);

#define EXPECT_OK(reply) check_ok(reply, __FILE__, __LINE__)
#define EXPECT_FAILURE(reply, cause) check_failure(reply, cause, __FILE__, __LINE__)

/* Asks until the job no longer runs. */
Reply finish_job(Reply started);
