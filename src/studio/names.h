/* Which file names the page may use. Nothing here looks at the disk. */
#pragma once

#include <stdbool.h>

typedef struct ExportFormat {
    const char *extension;
    const char *media_type;
    bool is_document; /* a browser could run script in it */
} ExportFormat;

/* A name without a folder, which is not hidden and has no control characters. */
bool name_is_bare(const char *name);

/* Bare, and ending with .yaml, .yml or .json. */
bool name_is_scene(const char *name);

bool name_is_draft_id(const char *name);

/* By the extension. NULL where that is no format's. */
const ExportFormat *name_export_format(const char *name);

/* The name under which to keep an upload. It is bare, and means nothing special in a scene or a shell. A
 * `number` above 1 goes before the extension. Release it with g_free(). */
char *name_for_upload(const char *given, int number);
