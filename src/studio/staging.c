#include "studio/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PERMISSIONS = 0666, MOST_SWEEPS = 3 };

struct Staging {
    char *folder;
    char *file;
};

static GMutex list_lock;
static GSList *list;

Staging *staging_create(const char *parent, const char *name, Messages *messages) {
    g_autofree char *folder = g_build_filename(parent, ".frostfern-XXXXXX", NULL);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&list_lock);
    if (!g_mkdtemp(folder)) {
        messages_fail(messages, "cannot write %s: %s", name, g_strerror(errno));
        return NULL;
    }
    Staging *staging = g_new(Staging, 1);
    *staging = (Staging){g_strdup(folder), g_build_filename(folder, name, NULL)};
    list = g_slist_prepend(list, staging);
    return staging;
}

static void remove_files(const char *folder) {
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        unlink(path);
    }
}

/* A thread that still writes may make a file between the two steps. */
static void remove_folder(const char *folder) {
    for (int sweep = 0; rmdir(folder) != 0 && sweep < MOST_SWEEPS; sweep++) {
        remove_files(folder);
    }
}

void staging_free(Staging *staging) {
    remove_folder(staging->folder);
    g_mutex_lock(&list_lock);
    list = g_slist_remove(list, staging);
    g_mutex_unlock(&list_lock);
    g_free(staging->folder);
    g_free(staging->file);
    g_free(staging);
}

const char *staging_file(const Staging *staging) {
    return staging->file;
}

void staging_hide(const Staging *staging, Messages *messages) {
    g_autofree char *prefix = g_strconcat(staging->folder, "/", NULL);
    messages_erase(messages, prefix);
}

static int move_to_free_name(const char *from, const char *to) {
    if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0) {
        return 0;
    }
    if (errno != EINVAL && errno != ENOSYS) {
        return errno;
    }
    // Some file systems, such as NFS, cannot look and rename in one step.
    struct stat status;
    if (lstat(to, &status) == 0) {
        return EEXIST;
    }
    return rename(from, to) == 0 ? 0 : errno;
}

/* As when the library replaces a file, one that is read-only stays, and any other keeps its permissions. */
int staging_commit(const Staging *staging, const char *path, bool replaces) {
    struct stat old;
    if (!replaces || stat(path, &old) != 0) {
        return move_to_free_name(staging->file, path);
    }
    (void)chmod(staging->file, old.st_mode & PERMISSIONS); // some file systems have none
    return access(path, W_OK) == 0 && rename(staging->file, path) == 0 ? 0 : errno;
}

void staging_abandon_all(void) {
    g_mutex_lock(&list_lock);
    for (const GSList *item = list; item; item = item->next) {
        remove_folder(((const Staging *)item->data)->folder);
    }
}
