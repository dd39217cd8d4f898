/* One edit of a YAML text, for editors: its arguments are checked here. */
#include "property/edit_steps.h"
#include "property/lines.h"
#include "scene/settings.h"
#include "tools/topics.h"

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

/* One call, with what its request is made of. */
typedef struct EditCall {
    EditRequest request;
    Arena arena;
    Document *argument;
    Syntax key;
    Report *report;
} EditCall;

/* Only tables read null as left out, and not for text. Other mappings may have keys of the same names. */
static bool takes_null(const Pointer *pointer) {
    static const char *const free_mappings[] = {"vars", "form", "values", "variations", NULL};
    const char *key = pointer->tokens[pointer->count - 1];
    if (string_equals(key, "ease") ||
        (pointer->count > 1 && words_find(free_mappings, pointer->tokens[pointer->count - 2]) >= 0)) {
        return false;
    }
    bool declared = false;
    for (size_t t = 0; topic_at(t); t++) {
        const PropertyTable *table = topic_at(t);
        for (size_t i = 0; i < table->count; i++) {
            const Property *property = &table->properties[i];
            if (string_equals(property->key, key) && property->type->is_text) {
                return false;
            }
            declared |= string_equals(property->key, key);
        }
    }
    return declared;
}

static bool refuse(const EditCall *call, const char *reason) {
    report_edit(call->report, call->request.edit, call->request.pointer.text, "%s", reason);
    return false;
}

static bool check_value(EditCall *call, const char *yaml) {
    if (!yaml[lines_skip_comments(yaml, 0)]) {
        return refuse(call, "the argument holds no value; text that is empty or starts with # needs quotes");
    }
    Text problem = {0};
    const bool sound = parse_quietly(&call->arena, yaml, &problem) != NULL;
    if (!sound) {
        report_edit(call->report, call->request.edit, call->request.pointer.text,
                    "the argument is not one YAML value: %s", text_string(&problem));
    }
    text_free(&problem);
    return sound;
}

static FrostfernStatus parse_value(EditCall *call, const char *yaml) {
    if (!check_value(call, yaml)) {
        return FROSTFERN_MISUSED;
    }
    call->argument = document_parse(yaml);
    if (!call->argument) {
        fail_no_memory(call->report);
        return FROSTFERN_FAILED;
    }
    call->request.value = call->argument->root;
    if (call->request.pointer.count &&
        (call->argument->has_markers || syntax_is_empty(call->request.value))) {
        refuse(call, "the argument is not one YAML value");
        return FROSTFERN_MISUSED;
    }
    return FROSTFERN_OK;
}

/* Its last line is ended, as it will be in the text, or a block scalar there would read differently. */
static FrostfernStatus read_value(EditCall *call, const char *argument) {
    Text yaml = {0};
    text_printf(&yaml, "%s%s", argument, g_str_has_suffix(argument, "\n") ? "" : "\n");
    const FrostfernStatus status =
        !yaml.failed || fail_no_memory(call->report) ? parse_value(call, yaml.data) : FROSTFERN_FAILED;
    text_free(&yaml);
    return status;
}

static bool check_request(const EditCall *call, const char *argument) {
    const FrostfernEdit edit = call->request.edit;
    if (!argument && edit != FROSTFERN_EDIT_REMOVE && edit != FROSTFERN_EDIT_COPY) {
        return refuse(call, "it needs an argument");
    }
    if (!pointer_is_valid(call->request.pointer.text)) {
        return refuse(call,
                      "a pointer is UTF-8 and starts with /, and a key's ~ and / are written ~0 and ~1");
    }
    return call->request.pointer.text[0] || edit == FROSTFERN_EDIT_SET ||
           refuse(call, "that is the whole document, which can only be set");
}

static FrostfernStatus read_request(EditCall *call, const char *argument) {
    EditRequest *request = &call->request;
    if (!check_request(call, argument)) {
        return FROSTFERN_MISUSED;
    }
    if (!pointer_parse(&call->arena, request->pointer.text, &request->pointer)) {
        fail_no_memory(call->report);
        return FROSTFERN_FAILED;
    }
    request->takes_null = request->edit == FROSTFERN_EDIT_REMOVE && takes_null(&request->pointer);
    bool sound = request->pointer.count <= NODE_DEEPEST || refuse(call, "no value is nested so deep");
    if (sound && (request->edit == FROSTFERN_EDIT_SET || request->edit == FROSTFERN_EDIT_INSERT)) {
        return read_value(call, argument);
    }
    if (sound && request->edit == FROSTFERN_EDIT_RENAME) {
        call->key = (Syntax){SYNTAX_SCALAR, SYNTAX_PLAIN, argument};
        request->value = &call->key;
        sound = g_utf8_validate(argument, -1, NULL) || refuse(call, "the new key is not UTF-8");
    } else if (sound && request->edit == FROSTFERN_EDIT_MOVE) {
        sound = pointer_token_index(argument, &request->index) ||
                refuse(call, "the argument must be the new index, a whole number from 0");
    }
    return sound ? FROSTFERN_OK : FROSTFERN_MISUSED;
}

static const char *without_mark(const char *text) {
    while (string_starts_with(text, BYTE_ORDER_MARK)) {
        text += strlen(BYTE_ORDER_MARK);
    }
    return text;
}

/* The new document, with the line breaks of the old. */
static void append_document(Text *text, const char *old, const char *document) {
    for (size_t at = 0; document[at]; at = line_after(document, at)) {
        text_append_bytes(text, document + at, line_end(document, at) - at);
        text_append(text, lines_newline(old));
    }
}

static bool append_edited(Text *text, EditCall *call, const char *source) {
    const char *content = without_mark(source);
    text_append_bytes(text, source, (size_t)(content - source));
    if (!call->request.pointer.count) {
        append_document(text, content, without_mark(call->argument->text));
        return true;
    }
    const Node *root = node_parse(&call->arena, content, strlen(content), "text", call->report);
    if (!root || call->report->errors) {
        return refuse(call, "the text is not well-formed");
    }
    return text_append_with_edit(text, content, root, &call->request, call->report);
}

FrostfernStatus frostfern_text_edit(const FrostfernSettings *settings, const char *text, FrostfernEdit edit,
                                    const char *pointer, const char *argument, char **edited) {
    Report report = settings_report(settings);
    report.errors_only = true; // loading the scene gives the warnings
    *edited = NULL;
    if ((unsigned)edit > FROSTFERN_EDIT_COPY) {
        report_error(&report, NOWHERE, "there is no edit %d to make at \"%s\"", (int)edit, pointer);
        return FROSTFERN_MISUSED;
    }
    EditCall call = {{edit, {pointer}}, .report = &report};
    FrostfernStatus status = read_request(&call, argument);
    if (status == FROSTFERN_OK) {
        Text result = {0};
        status = deliver_text(&result, append_edited(&result, &call, text), &report, edited);
    }
    document_free(call.argument);
    arena_free(&call.arena);
    return status;
}
