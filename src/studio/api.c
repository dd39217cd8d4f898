/* Every endpoint. A new one is declared beside its handler, and named here. */
#include "studio/api.h"

#include <string.h>

enum { LONGEST_CLIENT_BYTES = 100, PAYLOAD_ALIGNMENT = 4 };

// clang-format off
#define EACH_ENDPOINT(DO)                                             \
    DO(start) DO(builtin) DO(morph) DO(entries) DO(tree) DO(edit)     \
    DO(scene) DO(frame) DO(layout) DO(inspect) DO(sound) DO(thumbnail) \
    DO(read) DO(save) DO(disk) DO(drafts) DO(draft) DO(export) DO(job) DO(cancel) \
    DO(target) DO(fit) DO(fitting) DO(breed)
// clang-format on

#define DECLARE(name) extern const Endpoint name##_endpoint;
#define POINT_TO(name) &name##_endpoint,

EACH_ENDPOINT(DECLARE)

const Endpoint *api_find(const char *name) {
    static const Endpoint *const endpoints[] = {EACH_ENDPOINT(POINT_TO)};
    for (size_t i = 0; i < G_N_ELEMENTS(endpoints); i++) {
        if (g_str_equal(endpoints[i]->name, name)) {
            return endpoints[i];
        }
    }
    return NULL;
}

json_object *api_parse(const Endpoint *endpoint, const char *body, size_t length, Messages *messages) {
    static const Field ordering[] = {
        {"client", FIELD_TEXT, .min = 1, .max = LONGEST_CLIENT_BYTES}, {"serial", FIELD_NUMBER}, {0}};
    const char *problem = NULL;
    g_autoptr(json_object) request = length ? json_parse_object(body, length, &problem) : json_new_object();
    if (!request) {
        messages_fail(messages, "cannot read the request: %s", problem);
        return NULL;
    }
    const bool fits = (!endpoint->supersedes || fields_check(ordering, request, messages)) &&
                      fields_check(endpoint->fields, request, messages);
    return fits ? g_steal_pointer(&request) : NULL;
}

/* The padding lets the page view the payload as floats without a copy. */
static GBytes *encode_head(json_object *members, bool ok, Messages *messages, bool is_binary) {
    json_set_flag(members, "ok", ok);
    json_set(members, "messages", messages ? messages_to_json(messages) : json_new_array());
    GString *head = g_string_new(json_print(members));
    if (is_binary) {
        while (head->len % PAYLOAD_ALIGNMENT) {
            g_string_append(head, " ");
        }
        const uint32_t length = GUINT32_TO_LE((uint32_t)head->len);
        g_string_prepend_len(head, (const char *)&length, sizeof length);
    }
    return g_string_free_to_bytes(head);
}

Answer api_plain_answer(bool ok, Messages *messages, json_object *members) {
    return (Answer){.head = encode_head(members, ok, messages, false)};
}

static Answer run(Call *call, const Endpoint *endpoint) {
    if (endpoint->supersedes) {
        call->task.client = call_text(call, "client");
        call->task.serial = call_number(call, "serial");
    }
    scheduler_begin(call->session->scheduler, &call->task);
    const bool ok = !call->task.canceled && endpoint->answer(call);
    scheduler_end(call->session->scheduler, &call->task);
    const bool is_stale = call->task.canceled && (endpoint->supersedes || !ok);
    g_autoptr(json_object) members = is_stale ? json_new_object() : json_object_get(call->answer);
    if (is_stale) {
        json_set_flag(members, "stale", true);
        g_clear_pointer(&call->payload, g_bytes_unref);
    }
    GBytes *head =
        encode_head(members, ok && !is_stale, is_stale ? NULL : call->messages, endpoint->is_binary);
    return (Answer){endpoint->is_binary, head, call->payload};
}

Answer api_answer(Session *session, const Endpoint *endpoint, json_object *request, int socket) {
    g_autoptr(Messages) messages = messages_create();
    g_autoptr(FrostfernSettings) settings = messages_new_settings(messages, source_guard(session->source));
    g_autoptr(json_object) answer = json_new_object();
    Call call = {session, socket, request, .messages = messages, .settings = settings, .answer = answer};
    return run(&call, endpoint);
}
