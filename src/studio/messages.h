/* The notes, warnings and errors that go with an answer. For any number of threads. */
#pragma once

#include "frostfern/frostfern.h"
#include "studio/json.h"

typedef struct Messages Messages;

Messages *messages_create(void);
void messages_free(Messages *messages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Messages, messages_free)

void messages_add(Messages *messages, const FrostfernMessage *message);
void messages_add_all(Messages *messages, Messages *others);

/* Adds an error, and returns false. With NULL, it is told to no one. */
bool messages_fail(Messages *messages, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Takes `part` out of the text of all that there are. */
void messages_erase(Messages *messages, const char *part);

/* With its file, if it has one; "" where there is none. Release it with g_free(). */
char *messages_first_error(Messages *messages);

json_object *messages_to_json(Messages *messages);

/* Which files a scene may read. */
typedef struct FileGuard {
    /* NULL if it may be read, and otherwise a constant such as "is not an ordinary file". */
    const char *(*refusal)(void *user, const char *path);
    void *user;
} FileGuard;

/* Makes the settings log here and ask the guard, whose reasons are added to the library's errors. The
 * messages keep the one guard for all their settings. */
void messages_attach(Messages *messages, FrostfernSettings *settings, FileGuard guard);

/* Attached. Settings grow with each value that is set, so they are made for one request. */
FrostfernSettings *messages_new_settings(Messages *messages, FileGuard guard);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrostfernSettings, frostfern_settings_free)
