/* Private folders in which a file is made before it takes its name. All are on one list for the process, so
 * that they can be removed even while other threads still write there. */
#pragma once

#include "studio/messages.h"

typedef struct Staging Staging;

/* For a file called `name`, in a new folder under `parent`. NULL on failure. */
Staging *staging_create(const char *parent, const char *name, Messages *messages);

/* Removes whatever is left in it. */
void staging_free(Staging *staging);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Staging, staging_free)

const char *staging_file(const Staging *staging);

/* Makes messages about the file cite it by its name alone. */
void staging_hide(const Staging *staging, Messages *messages);

/* Moves the file to `path` in one step. Returns 0 or errno: EEXIST if one is there and is not to be
 * replaced. */
int staging_commit(const Staging *staging, const char *path, bool replaces);

/* For just before the process ends. No more can be made after it. */
void staging_abandon_all(void);
