#include "support/fuzz.h"

#include "studio/api.h"
#include "studio/names.h"
#include "studio/route.h"

#include <stdlib.h>
#include <string.h>

static const Credentials CREDENTIALS = {"0123456789abcdef", "127.0.0.1:1", "http://127.0.0.1:1"};

static void require(bool holds) {
    if (!holds) {
        abort();
    }
}

/* Cuts the next line off the text. An empty one is NULL. */
static const char *take_line(char **text) {
    char *line = *text;
    char *end = line + strcspn(line, "\n");
    *text = *end ? end + 1 : end;
    *end = '\0';
    return line[0] ? line : NULL;
}

static void check_admitted(const RequestHead *head, Route route) {
    require(g_strcmp0(head->host, CREDENTIALS.host) == 0);
    require(head->origin ? g_str_equal(head->origin, CREDENTIALS.origin)
                         : !g_str_equal(head->method, "POST"));
    require(strstr(head->path, CREDENTIALS.token) == head->path + 1 ||
            g_strcmp0(head->token, CREDENTIALS.token) == 0);
    require(route.body_bytes <= (route.kind == ROUTE_UPLOAD ? LARGEST_UPLOAD_BYTES : LARGEST_JSON_BYTES));
}

static void check_range(const char *header) {
    static const uint64_t sizes[] = {0, 1, 1000, INT64_MAX};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        const ByteRange range = route_parse_range(header, sizes[i]);
        require(range.first <= sizes[i] && range.count <= sizes[i] - range.first);
        require(range.kind != RANGE_PART || range.count > 0);
    }
}

static void check_name(const char *name) {
    g_autofree char *safe = name_for_upload(name, (int)strlen(name) % 3);
    require(name_is_bare(safe) && g_utf8_validate(safe, -1, NULL) && !strpbrk(safe, "\\#$% ") &&
            safe[0] != '-');
    require(!name_is_draft_id(name) || name_is_bare(name));
    require(!name_is_scene(name) || (!strchr(name, '/') && !name_export_format(name)));
}

/* Whatever is taken must also print as JSON that is taken, since a draft is written so and read again. */
static bool check_body(const Endpoint *endpoint, const char *body, size_t length) {
    g_autoptr(Messages) messages = messages_create();
    g_autoptr(json_object) request = api_parse(endpoint, body, length, messages);
    g_autofree char *cause = messages_first_error(messages);
    require((request != NULL) == !cause[0]);
    if (request) {
        const char *printed = json_print(request);
        g_autoptr(json_object) again = api_parse(endpoint, printed, strlen(printed), messages);
        require(again != NULL);
    }
    return request != NULL;
}

static char *copy_of(const uint8_t *bytes, size_t count) {
    char *text = calloc(count + 1, 1);
    require(text != NULL);
    return memcpy(text, bytes, count);
}

static bool take_request(char *text, const char *end) {
    const char *lines[9];
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        lines[i] = take_line(&text);
    }
    const RequestHead head = {
        lines[0] ? lines[0] : "", lines[1] ? lines[1] : "", lines[2], lines[3], lines[4], lines[5], lines[6]};
    check_range(lines[7]);
    check_name(lines[8] ? lines[8] : "");
    const Route route = route_request(&CREDENTIALS, &head);
    if (route.kind == ROUTE_REFUSED) {
        require(route.reason && route.status >= 400);
        return false;
    }
    check_admitted(&head, route);
    const Endpoint *endpoint = route.kind == ROUTE_API ? api_find(route.name) : NULL;
    return route.kind != ROUTE_API || (endpoint && check_body(endpoint, text, (size_t)(end - text)));
}

bool fuzz_request(const uint8_t *bytes, size_t count) {
    char *text = copy_of(bytes, count);
    const bool taken = take_request(text, text + count);
    free(text);
    return taken;
}

static const char *refuse_all(void *user, const char *path) {
    (void)user, (void)path;
    return "is not for fuzzing";
}

static bool has_tree(const FrostfernSettings *settings, const char *text) {
    char *json = NULL;
    const bool has = frostfern_text_tree(settings, text, NULL, &json) == FROSTFERN_OK;
    frostfern_text_free(json);
    return has;
}

static bool make_edit(char *text) {
    const int edit = edit_of_word(take_line(&text));
    const char *pointer = take_line(&text);
    g_autoptr(GString) argument = g_string_new(take_line(&text));
    g_strdelimit(argument->str, "^", '\n');
    g_autoptr(Messages) messages = messages_create();
    g_autoptr(FrostfernSettings) settings = messages_new_settings(messages, (FileGuard){refuse_all});
    char *edited = NULL;
    const bool made = frostfern_text_edit(settings, text, (FrostfernEdit)MAX(edit, 0), pointer ? pointer : "",
                                          argument->str, &edited) == FROSTFERN_OK;
    g_autofree char *cause = messages_first_error(messages);
    require(made == !cause[0]);
    const bool had_tree = has_tree(settings, text);
    require(!made || !had_tree || has_tree(settings, edited));
    frostfern_text_free(edited);
    return made;
}

bool fuzz_edit(const uint8_t *bytes, size_t count) {
    char *text = copy_of(bytes, count);
    const bool made = make_edit(text);
    free(text);
    return made;
}
