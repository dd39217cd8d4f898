#include "studio/messages.h"

enum { MOST_MESSAGES = 200 };

typedef struct Message {
    FrostfernSeverity severity;
    char *file;
    int line, column;
    GString *text;
} Message;

struct Messages {
    GMutex lock;
    GArray *items;
};

static void clear_message(void *item) {
    Message *message = item;
    g_free(message->file);
    g_string_free(message->text, true);
}

Messages *messages_create(void) {
    Messages *messages = g_new0(Messages, 1);
    g_mutex_init(&messages->lock);
    messages->items = g_array_new(false, false, sizeof(Message));
    g_array_set_clear_func(messages->items, clear_message);
    return messages;
}

void messages_free(Messages *messages) {
    g_array_unref(messages->items);
    g_mutex_clear(&messages->lock);
    g_free(messages);
}

/* Errors have room of their own, so that warnings cannot crowd out the cause of a failure. */
void messages_add(Messages *messages, const FrostfernMessage *message) {
    const unsigned most = message->severity == FROSTFERN_SEVERITY_ERROR ? MOST_MESSAGES : MOST_MESSAGES / 2;
    g_mutex_lock(&messages->lock);
    if (messages->items->len < most) {
        const Message copy = {message->severity, g_strdup(message->file), message->line, message->column,
                              g_string_new(message->text)};
        g_array_append_vals(messages->items, &copy, 1);
    }
    g_mutex_unlock(&messages->lock);
}

void messages_add_all(Messages *messages, Messages *others) {
    g_mutex_lock(&others->lock);
    for (unsigned i = 0; i < others->items->len; i++) {
        const Message *other = &g_array_index(others->items, Message, i);
        messages_add(messages, &(FrostfernMessage){other->severity, other->file, other->line, other->column,
                                                   other->text->str});
    }
    g_mutex_unlock(&others->lock);
}

bool messages_fail(Messages *messages, const char *format, ...) {
    if (messages) {
        va_list arguments;
        va_start(arguments, format);
        g_autofree char *text = g_strdup_vprintf(format, arguments);
        va_end(arguments);
        messages_add(messages, &(FrostfernMessage){.severity = FROSTFERN_SEVERITY_ERROR, .text = text});
    }
    return false;
}

void messages_erase(Messages *messages, const char *part) {
    g_mutex_lock(&messages->lock);
    for (unsigned i = 0; i < messages->items->len; i++) {
        g_string_replace(g_array_index(messages->items, Message, i).text, part, "", 0);
    }
    g_mutex_unlock(&messages->lock);
}

static json_object *message_to_json(const Message *message) {
    static const char *const severities[] = {"note", "warning", "error"};
    json_object *object = json_new_object();
    json_set_text(object, "severity", severities[message->severity]);
    json_set_text(object, "text", message->text->str);
    if (message->file) {
        json_set_text(object, "file", message->file);
    }
    if (message->line) {
        json_set_integer(object, "line", message->line);
        json_set_integer(object, "column", message->column);
    }
    return object;
}

json_object *messages_to_json(Messages *messages) {
    json_object *array = json_new_array();
    g_mutex_lock(&messages->lock);
    for (unsigned i = 0; i < messages->items->len; i++) {
        json_append(array, message_to_json(&g_array_index(messages->items, Message, i)));
    }
    g_mutex_unlock(&messages->lock);
    return array;
}

static void log_message(void *user, const FrostfernMessage *message) {
    messages_add(user, message);
}

void messages_attach(Messages *messages, FrostfernSettings *settings) {
    frostfern_settings_set_log(settings, messages ? log_message : NULL, messages);
}

FrostfernSettings *messages_new_settings(Messages *messages, FrostfernFileFilter allow, void *user) {
    FrostfernSettings *settings = frostfern_settings_create();
    if (!settings) {
        g_error("out of memory");
    }
    messages_attach(messages, settings);
    frostfern_settings_set_file_filter(settings, allow, user);
    return settings;
}
