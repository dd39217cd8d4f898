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
    FileGuard guard;
    char *refused_path; /* the latest, in quotes */
    const char *refusal;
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
    g_free(messages->refused_path);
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

char *messages_first_error(Messages *messages) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&messages->lock);
    for (unsigned i = 0; i < messages->items->len; i++) {
        const Message *message = &g_array_index(messages->items, Message, i);
        if (message->severity == FROSTFERN_SEVERITY_ERROR) {
            return message->file ? g_strconcat(message->file, ": ", message->text->str, NULL)
                                 : g_strdup(message->text->str);
        }
    }
    return g_strdup("");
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

/* The library also asks about words that only might be files, so a refusal is told only with its error. */
static bool allow_file(void *user, const char *path) {
    Messages *messages = user;
    const char *refusal = messages->guard.refusal(messages->guard.user, path);
    if (refusal) {
        g_mutex_lock(&messages->lock);
        g_free(messages->refused_path);
        messages->refused_path = g_strdup_printf("\"%s\"", path);
        messages->refusal = refusal;
        g_mutex_unlock(&messages->lock);
    }
    return !refusal;
}

static void log_message(void *user, const FrostfernMessage *message) {
    Messages *messages = user;
    g_mutex_lock(&messages->lock);
    const bool is_refusal = messages->refused_path && g_str_has_prefix(message->text, messages->refused_path);
    g_autofree char *explained =
        is_refusal ? g_strconcat(message->text, ": it ", messages->refusal, NULL) : NULL;
    g_mutex_unlock(&messages->lock);
    messages_add(messages, &(FrostfernMessage){message->severity, message->file, message->line,
                                               message->column, explained ? explained : message->text});
}

void messages_attach(Messages *messages, FrostfernSettings *settings, FileGuard guard) {
    messages->guard = guard;
    frostfern_settings_set_log(settings, log_message, messages);
    frostfern_settings_set_file_filter(settings, allow_file, messages);
}

FrostfernSettings *messages_new_settings(Messages *messages, FileGuard guard) {
    FrostfernSettings *settings = frostfern_settings_create();
    if (!settings) {
        g_error("out of memory");
    }
    messages_attach(messages, settings, guard);
    return settings;
}
