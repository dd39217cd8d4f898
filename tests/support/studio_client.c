#include "support/studio_client.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

RunningStudio studio;

static const char *log_path;
static GPtrArray *replies;

static _Noreturn void become_studio(const char *script, int output) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    (void)signal(SIGINT, SIG_DFL);
    (void)signal(SIGTERM, SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGKILL); // or a test that crashes would leave it running
    dup2(output, STDOUT_FILENO);
    execlp("bash", "bash", "-c", script, NULL);
    _exit(EXIT_FAILURE);
}

void launch_studio(const char *script) {
    char folder[PATH_MAX];
    int ends[2];
    REQUIRE(realpath("..", folder) && pipe2(ends, O_CLOEXEC) == 0);
    log_path = format("%s/studio.log", folder);
    const char *whole =
        format("PATH=$(dirname '%s'):$PATH; exec 2>%s </dev/null\n%s", PROGRAM, log_path, script);
    studio.process = fork();
    if (studio.process == 0) {
        become_studio(whole, ends[1]);
    }
    close(ends[1]);
    char line[256] = {0};
    const bool heard = studio.process > 0 && read(ends[0], line, sizeof line - 1) > 0;
    close(ends[0]);
    if (!heard) {
        give_up(read_file(log_path).data, script, 0);
    }
    REQUIRE(g_regex_match_simple("^http://127\\.0\\.0\\.1:[0-9]+/\\?token=[0-9a-f]{32}\n\\z", line, 0, 0));
    studio.port = (int)strtol(strrchr(line, ':') + 1, NULL, 10);
    g_strlcpy(studio.token, g_strchomp(strchr(line, '=') + 1), sizeof studio.token);
}

void start_studio(const char *source) {
    launch_studio(format("exec frostfern studio %s --port 0 --no-open", source));
}

const char *stop_studio_by(int signal_number) {
    int status = -1;
    REQUIRE(studio.process > 0 && kill(studio.process, signal_number) == 0);
    REQUIRE(waitpid(studio.process, &status, 0) == studio.process);
    studio.process = 0;
    const char *log = read_file(log_path).data;
    check_true(status == 0 && !strstr(log, "Sanitizer") && !strstr(log, "runtime error"),
               format("the studio ends well; its status is %d, after: %s", status, log), __FILE__, __LINE__);
    return log;
}

void stop_studio(void) {
    EXPECT_TEXT(stop_studio_by(SIGINT), "");
}

void leave_studio(void) {
    if (studio.process > 0) {
        kill(studio.process, SIGKILL);
        waitpid(studio.process, NULL, 0);
    }
    g_clear_pointer(&replies, g_ptr_array_unref);
    leave_scratch();
}

void nap(void) {
    g_usleep(5000);
}

static double cpu_seconds(void) {
    clockid_t clock = 0;
    struct timespec used;
    REQUIRE(clock_getcpuclockid(studio.process, &clock) == 0 && clock_gettime(clock, &used) == 0);
    return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
}

void wait_until_busy(void) {
    const double enough = cpu_seconds() + 0.2;
    while (cpu_seconds() < enough) {
        nap();
    }
}

int connect_to_studio(void) {
    const int connection = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const struct sockaddr_in address = {AF_INET, htons((uint16_t)studio.port), {htonl(INADDR_LOOPBACK)}};
    REQUIRE(connection >= 0 && connect(connection, (const struct sockaddr *)&address, sizeof address) == 0);
    return connection;
}

/* The studio may refuse a request before all of it is sent. */
void send_bytes(int connection, const void *bytes, size_t count) {
    (void)send(connection, bytes, count, MSG_NOSIGNAL);
}

bool has_response(int connection) {
    return poll(&(struct pollfd){connection, POLLIN, 0}, 1, 0) > 0;
}

Response read_response(int connection) {
    char head[4096] = {0};
    for (size_t count = 0; !g_str_has_suffix(head, "\r\n\r\n"); count++) {
        if (count + 1 == sizeof head || read(connection, head + count, 1) != 1) {
            return (Response){0, "", {""}};
        }
    }
    const char *length = strstr(head, "Content-Length:");
    const size_t count = length ? strtoul(length + strlen("Content-Length:"), NULL, 10) : 0;
    char *body = lasting(count + 1, 1);
    const ssize_t got = count ? recv(connection, body, count, MSG_WAITALL) : 0;
    return (Response){
        (int)strtol(head + strlen("HTTP/1.1 "), NULL, 10), format("%s", head), {body, (size_t)MAX(got, 0)}};
}

const char *filled_in(const char *request) {
    g_autoptr(GString) text = g_string_new(request);
    g_string_replace(text, "$ORIGIN", "http://$HOST", 0);
    g_string_replace(text, "$HOST", format("127.0.0.1:%d", studio.port), 0);
    g_string_replace(text, "$TOKEN", studio.token, 0);
    g_string_replace(text, "\n", "\r\n", 0);
    return format("%s", text->str);
}

static Response last_response(int connection) {
    const Response response = read_response(connection);
    close(connection);
    return response;
}

Response exchange(const char *request) {
    const int connection = connect_to_studio();
    const char *filled = filled_in(request);
    send_bytes(connection, filled, strlen(filled));
    return last_response(connection);
}

Response get(const char *path, const char *headers) {
    return exchange(format("GET /$TOKEN/%s HTTP/1.1\nHost: $HOST\n%s\n", path, headers));
}

void send_post(int connection, const char *endpoint, Bytes body) {
    const char *head = filled_in(
        format("POST /$TOKEN/api/%s HTTP/1.1\nHost: $HOST\nOrigin: $ORIGIN\nContent-Length: %zu\n\n",
               endpoint, body.count));
    send_bytes(connection, head, strlen(head));
    send_bytes(connection, body.data, body.count);
}

Response post(const char *endpoint, const char *body) {
    const int connection = connect_to_studio();
    send_post(connection, endpoint, (Bytes){body, strlen(body)});
    return last_response(connection);
}

static PRINTF_LIKE(2, 0) int begin_call_with(const char *endpoint, const char *pattern, va_list arguments) {
    g_autofree char *body = g_strdelimit(g_strdup_vprintf(pattern, arguments), "'", '"');
    const int connection = connect_to_studio();
    send_post(connection, endpoint, (Bytes){body, strlen(body)});
    return connection;
}

int begin_call(const char *endpoint, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const int connection = begin_call_with(endpoint, pattern, arguments);
    va_end(arguments);
    return connection;
}

static void release_json(void *json) {
    json_object_put(json);
}

Reply end_call(int connection) {
    const Response response = last_response(connection);
    if (response.status != 200) {
        give_up(format("status 200, not %d: %s", response.status, response.body.data), __FILE__, __LINE__);
    }
    Bytes json = response.body;
    Bytes payload = {""};
    if (strstr(response.headers, "application/octet-stream")) {
        uint32_t length = 0;
        memcpy(&length, json.data, sizeof length);
        length = GUINT32_FROM_LE(length);
        REQUIRE(length % 4 == 0 && sizeof length + length <= json.count);
        payload = (Bytes){json.data + sizeof length + length, json.count - sizeof length - length};
        json = (Bytes){json.data + sizeof length, length};
    }
    REQUIRE(g_utf8_validate_len(json.data, json.count, NULL));
    json_object *parsed = json_tokener_parse(format("%.*s", (int)json.count, json.data));
    REQUIRE(parsed && json_object_is_type(json_object_object_get(parsed, "messages"), json_type_array));
    replies = replies ? replies : g_ptr_array_new_with_free_func(release_json);
    g_ptr_array_add(replies, parsed);
    return (Reply){json_object_get_boolean(json_object_object_get(parsed, "ok")), parsed, payload};
}

Reply call(const char *endpoint, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const int connection = begin_call_with(endpoint, pattern, arguments);
    va_end(arguments);
    return end_call(connection);
}

const char *text_at(Reply reply, const char *pointer) {
    json_object *value = NULL;
    return json_pointer_get(reply.json, pointer, &value) == 0 && value ? json_object_get_string(value) : "";
}

double number_at(Reply reply, const char *pointer) {
    return text_at(reply, pointer)[0] ? strtod(text_at(reply, pointer), NULL) : NAN;
}

void check_ok(Reply reply, const char *file, int line) {
    check_true(reply.ok, format("%.2000s is ok", text_at(reply, "")), file, line);
}

void check_failure(Reply reply, const char *cause, const char *file, int line) {
    check_true(!reply.ok && reply.payload.count == 0, format("a failure with \"%s\"", cause), file, line);
    check_contains(text_at(reply, "/messages"), cause, file, line);
}

Reply finish_job(Reply started) {
    EXPECT_OK(started);
    for (;; nap()) {
        const Reply job = call("job", "{'job': %s}", text_at(started, "/job"));
        if (strcmp(text_at(job, "/state"), "running") != 0) {
            return job;
        }
    }
}
