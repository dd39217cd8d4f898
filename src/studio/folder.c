#include "studio/folder.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FOLDER_MODE = 0777 };

struct Folder {
    char *path;
    GMutex lock;
    GHashTable *granted; /* resolved paths */
};

Folder *folder_enter(const char *path, Messages *messages) {
    char resolved[PATH_MAX];
    if (!realpath(path, resolved) || chdir(resolved) != 0) {
        messages_fail(messages, "cannot enter the folder \"%s\": %s", path, g_strerror(errno));
        return NULL;
    }
    Folder *folder = g_new0(Folder, 1);
    folder->path = g_strdup(resolved);
    g_mutex_init(&folder->lock);
    folder->granted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return folder;
}

void folder_free(Folder *folder) {
    g_hash_table_unref(folder->granted);
    g_mutex_clear(&folder->lock);
    g_free(folder->path);
    g_free(folder);
}

const char *folder_path(const Folder *folder) {
    return folder->path;
}

/* As realpath(), but the last parts need not exist. NULL for a link that leads nowhere. */
static char *resolve(const char *path) {
    char start[PATH_MAX];
    char resolved[PATH_MAX];
    size_t length = g_strlcpy(start, path, sizeof start);
    if (length >= sizeof start) {
        return NULL;
    }
    while (!realpath(length ? start : ".", resolved)) {
        struct stat status;
        if (!length || lstat(start, &status) == 0) {
            return NULL;
        }
        const char *slash = strrchr(start, '/');
        length = slash ? MAX((size_t)(slash - start), 1) : 0;
        start[length] = '\0';
    }
    const char *rest = path + length + strspn(path + length, "/");
    return g_canonicalize_filename(rest[0] ? rest : ".", resolved);
}

static bool is_inside(const Folder *folder, const char *resolved) {
    const size_t length = strlen(folder->path);
    return resolved && strncmp(resolved, folder->path, length) == 0 &&
           (resolved[length] == '/' || !resolved[length] || length == 1);
}

void folder_grant(Folder *folder, const char *path) {
    char *resolved = resolve(path);
    if (resolved) {
        g_mutex_lock(&folder->lock);
        g_hash_table_add(folder->granted, resolved);
        g_mutex_unlock(&folder->lock);
    }
}

static bool is_granted(Folder *folder, const char *resolved) {
    g_mutex_lock(&folder->lock);
    const bool granted = resolved && g_hash_table_contains(folder->granted, resolved);
    g_mutex_unlock(&folder->lock);
    return granted;
}

static const char *why_outside(const char *path) {
    const bool is_link = !strchr(path, '/') && g_file_test(path, G_FILE_TEST_IS_SYMLINK);
    return is_link ? "is a link that leads outside the studio's folder" : "is outside the studio's folder";
}

/* NULL for an ordinary file, or for none. */
static const char *why_not_ordinary(const char *path) {
    struct stat status;
    return stat(path, &status) != 0 || S_ISREG(status.st_mode) ? NULL : "is not an ordinary file";
}

static bool check_no_refusal(const char *path, const char *refusal, Messages *messages) {
    return !refusal || messages_fail(messages, "\"%s\" %s", path, refusal);
}

static const char *refuse_reading(void *folder, const char *path) {
    g_autofree char *resolved = resolve(path);
    if (!is_inside(folder, resolved) && !is_granted(folder, resolved)) {
        return why_outside(path);
    }
    // The library has its own words for a folder, and cannot hang on one.
    return g_file_test(path, G_FILE_TEST_IS_DIR) ? NULL : why_not_ordinary(path);
}

FileGuard folder_guard(Folder *folder) {
    return (FileGuard){refuse_reading, folder};
}

bool folder_may_read(Folder *folder, const char *path, Messages *messages) {
    return check_no_refusal(path, refuse_reading(folder, path), messages);
}

char *folder_resolve_for_writing(const Folder *folder, const char *path, Messages *messages) {
    g_autofree char *resolved = resolve(path);
    const char *refusal = is_inside(folder, resolved) ? why_not_ordinary(path) : why_outside(path);
    return check_no_refusal(path, refusal, messages) ? g_steal_pointer(&resolved) : NULL;
}

bool folder_check_subfolder(const Folder *folder, const char *path, Messages *messages) {
    g_autofree char *resolved = resolve(path);
    if (!is_inside(folder, resolved)) {
        return check_no_refusal(path, why_outside(path), messages);
    }
    return !g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(path, G_FILE_TEST_IS_DIR) ||
           check_no_refusal(path, "is not a folder", messages);
}

bool folder_make_subfolder(const Folder *folder, const char *path, Messages *messages) {
    return folder_check_subfolder(folder, path, messages) &&
           (mkdir(path, FOLDER_MODE) == 0 || errno == EEXIST ||
            messages_fail(messages, "cannot make the folder \"%s\": %s", path, g_strerror(errno)));
}

/* A file's own name may have a # in it, so the first part that exists is taken, as the library does. */
char *reference_file(const char *reference) {
    for (const char *mark = strchr(reference, '#'); mark && mark - reference < PATH_MAX;
         mark = strchr(mark + 1, '#')) {
        g_autofree char *path = g_strndup(reference, (size_t)(mark - reference));
        if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_DIR)) {
            return g_steal_pointer(&path);
        }
    }
    return g_strdup(reference);
}
