/* Receiving a file into uploads/, piece by piece. */
#pragma once

#include "studio/folder.h"

typedef struct Upload Upload;

/* A failure on the way is told by upload_finish(), since a browser reads no answer until it has sent all. */
Upload *upload_begin(const Folder *folder, const char *name);
void upload_write(Upload *upload, const char *bytes, size_t count);

/* Returns the file's path from the folder, or NULL. Release it with g_free(). */
char *upload_finish(Upload *upload, Messages *messages);

/* Removes what is not finished. */
void upload_free(Upload *upload);
