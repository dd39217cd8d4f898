#include "studio/contents.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_BYTES = 1 << 16, NANOSECONDS_PER_MICROSECOND = 1000 };

static int open_without_waiting(const char *path) {
    return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
}

/* Fewer than `count` only at the file's end; -1 on failure. */
static ssize_t read_fully(int descriptor, char *bytes, size_t count) {
    size_t done = 0;
    for (ssize_t got = 1; got && done < count; done += (size_t)MAX(got, 0)) {
        got = read(descriptor, bytes + done, count - done);
        if (got < 0 && errno != EINTR) {
            return -1;
        }
    }
    return (ssize_t)done;
}

/* Returns why it failed, or NULL. */
static const char *read_open_file(int descriptor, size_t most_bytes, Contents *contents) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return g_strerror(errno);
    }
    if (!S_ISREG(status.st_mode) || (uint64_t)status.st_size > most_bytes) {
        return S_ISREG(status.st_mode) ? "it is too large" : "it is not an ordinary file";
    }
    contents->bytes = g_try_malloc0((size_t)status.st_size + 1);
    const ssize_t count =
        contents->bytes ? read_fully(descriptor, contents->bytes, (size_t)status.st_size) : -1;
    if (count < 0) {
        const int cause = errno;
        contents_clear(contents);
        return g_strerror(cause);
    }
    contents->count = (size_t)count;
    contents->modified =
        status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / NANOSECONDS_PER_MICROSECOND;
    return NULL;
}

bool contents_read(const char *path, size_t most_bytes, Contents *contents, Messages *messages) {
    *contents = (Contents){0};
    const int descriptor = open_without_waiting(path);
    if (descriptor < 0) {
        return errno == ENOENT || messages_fail(messages, "cannot read \"%s\": %s", path, g_strerror(errno));
    }
    const char *problem = read_open_file(descriptor, most_bytes, contents);
    close(descriptor);
    return !problem || messages_fail(messages, "cannot read \"%s\": %s", path, problem);
}

char *contents_version(const Contents *contents) {
    return contents->bytes
               ? g_compute_checksum_for_data(G_CHECKSUM_SHA256, (guchar *)contents->bytes, contents->count)
               : NULL;
}

char *contents_version_of_file(const char *path, size_t count) {
    struct stat status;
    const bool fits =
        lstat(path, &status) == 0 && S_ISREG(status.st_mode) && (uint64_t)status.st_size == count;
    const int descriptor = fits ? open_without_waiting(path) : -1;
    if (descriptor < 0) {
        return NULL;
    }
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    char block[BLOCK_BYTES];
    ssize_t got = 0;
    while ((got = read_fully(descriptor, block, sizeof block)) > 0) {
        g_checksum_update(checksum, (guchar *)block, got);
    }
    close(descriptor);
    return got < 0 ? NULL : g_strdup(g_checksum_get_string(checksum));
}
