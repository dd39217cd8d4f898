/* Reading ordinary files, and knowing them by their digests. Release the results with g_free(). */
#pragma once

#include "studio/messages.h"

typedef struct Contents {
    char *bytes; /* followed by a NUL; NULL where there is no such file */
    size_t count;
    int64_t modified; /* in microseconds since 1970 */
} Contents;

/* A file that is missing is no failure. It never waits on a pipe. */
bool contents_read(const char *path, size_t most_bytes, Contents *contents, Messages *messages);

static inline void contents_clear(Contents *contents) {
    g_clear_pointer(&contents->bytes, g_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Contents, contents_clear)

/* NULL where there is no such file. */
char *contents_version(const Contents *contents);

/* The same digest, of a file of any size. NULL unless it is an ordinary file of this size. */
char *contents_version_of_file(const char *path, size_t count);
