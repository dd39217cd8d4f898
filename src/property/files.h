/* Other programs' files, as a scene names them: FILE or FILE#ENTRY. Each is read once. */
#pragma once

#include "import/collection.h"
#include "property/property.h"

/* Whether a name could not be that of anything built in. */
bool looks_like_file(const char *name);
/* The length of the FILE part. A # belongs to it where there is a file of that name. */
size_t reference_path_length(const FileFilter *filter, const char *reference);
/* NULL, with the cause reported, on failure. */
const Collection *reader_open_collection(Reader *reader, const char *path, Splitter split, Place cited);
/* The same for the entry that `name` refers to. Without one it takes the first, and says so if there are
 * more. */
const FileEntry *reader_open_entry(Reader *reader, const Node *name, Splitter split);
