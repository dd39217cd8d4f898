#include "studio/upload.h"

#include "studio/contents.h"
#include "studio/names.h"
#include "studio/staging.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

enum { MOST_NAMESAKES = 1000 };

static const char UPLOADS_FOLDER[] = "uploads";

struct Upload {
    const Folder *folder;
    char *name;
    Messages *messages;
    Staging *staging;
    FILE *file; /* NULL after a failure */
    GChecksum *checksum;
    size_t bytes;
};

static bool fail_to_write(Upload *upload, int cause) {
    return messages_fail(upload->messages, "cannot write %s: %s", upload->name, g_strerror(cause));
}

Upload *upload_begin(const Folder *folder, const char *name) {
    Upload *upload = g_new(Upload, 1);
    *upload = (Upload){folder, name_for_upload(name, 1), messages_create(),
                       .checksum = g_checksum_new(G_CHECKSUM_SHA256)};
    if (folder_check_subfolder(folder, UPLOADS_FOLDER, upload->messages)) {
        upload->staging = staging_create(".", upload->name, upload->messages);
    }
    upload->file = upload->staging ? fopen(staging_file(upload->staging), "wbxe") : NULL;
    if (upload->staging && !upload->file) {
        fail_to_write(upload, errno);
    }
    return upload;
}

void upload_write(Upload *upload, const char *bytes, size_t count) {
    if (upload->file && fwrite(bytes, 1, count, upload->file) != count) {
        fail_to_write(upload, errno);
        (void)fclose(g_steal_pointer(&upload->file));
    }
    g_checksum_update(upload->checksum, (const guchar *)bytes, (gssize)count);
    upload->bytes += count;
}

/* Without a sync, a crash could leave a part of the file under its name. */
static bool close_file(Upload *upload) {
    FILE *file = g_steal_pointer(&upload->file);
    const bool synced =
        fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP);
    const int cause = errno;
    const bool closed = fclose(file) == 0;
    return (synced && closed) || fail_to_write(upload, synced ? errno : cause);
}

static bool has_same_content(const Upload *upload, const char *path) {
    g_autofree char *version = contents_version_of_file(path, upload->bytes);
    return g_strcmp0(version, g_checksum_get_string(upload->checksum)) == 0;
}

/* Scenes may use the files that are there, so none is ever replaced. */
static char *put_in_place(Upload *upload) {
    int cause = EEXIST;
    for (int number = 1; number <= MOST_NAMESAKES && cause == EEXIST; number++) {
        g_autofree char *name = name_for_upload(upload->name, number);
        g_autofree char *path = g_build_filename(UPLOADS_FOLDER, name, NULL);
        cause = staging_commit(upload->staging, path, false);
        if (!cause || (cause == EEXIST && has_same_content(upload, path))) {
            return g_steal_pointer(&path);
        }
    }
    fail_to_write(upload, cause);
    return NULL;
}

char *upload_finish(Upload *upload, Messages *messages) {
    const bool whole = upload->file && close_file(upload) &&
                       folder_make_subfolder(upload->folder, UPLOADS_FOLDER, upload->messages);
    char *path = whole ? put_in_place(upload) : NULL;
    g_clear_pointer(&upload->staging, staging_free);
    messages_add_all(messages, upload->messages);
    return path;
}

void upload_free(Upload *upload) {
    if (upload->file) {
        (void)fclose(upload->file);
    }
    g_clear_pointer(&upload->staging, staging_free);
    g_checksum_free(upload->checksum);
    messages_free(upload->messages);
    g_free(upload->name);
    g_free(upload);
}
