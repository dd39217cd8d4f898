/* The studio's folder, which is the working folder, and the paths that the page may read and write. */
#pragma once

#include "studio/messages.h"

typedef struct Folder Folder;

/* Makes it the working folder. NULL on failure. */
Folder *folder_enter(const char *path, Messages *messages);
void folder_free(Folder *folder);

/* Absolute, with links resolved. */
const char *folder_path(const Folder *folder);

/* Lets the file that the path now leads to be read, wherever it is. */
void folder_grant(Folder *folder, const char *path);

/* Allows a path that leads under the folder or to a granted file, and not to a pipe or a device. The file
 * need not exist. */
FileGuard folder_guard(Folder *folder);
bool folder_may_read(Folder *folder, const char *path, Messages *messages);

/* Where a file that is written to this path lands: an ordinary file or none yet, under the folder. NULL
 * otherwise. Release it with g_free(). */
char *folder_resolve_for_writing(const Folder *folder, const char *path, Messages *messages);

/* Whether the path leads to a folder under this one, or to nothing yet. */
bool folder_check_subfolder(const Folder *folder, const char *path, Messages *messages);
bool folder_make_subfolder(const Folder *folder, const char *path, Messages *messages);

/* The file of a reference such as "ferns.ifs#2", or the whole of it where it names no file. Release it with
 * g_free(). */
char *reference_file(const char *reference);
