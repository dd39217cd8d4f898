/* What the studio was started on. The page may read the files that this names, wherever they are; but not
 * those that the page itself has written into it. */
#pragma once

#include "studio/folder.h"

enum { LARGEST_SCENE_FILE_BYTES = 16 << 20 };

typedef enum SourceKind { SOURCE_NONE, SOURCE_FILE, SOURCE_BUILTIN, SOURCE_SYSTEM } SourceKind;

typedef struct Source {
    SourceKind kind;
    char *name; /* as it reads from the folder */
    char *text; /* at the start */
    Folder *folder;
    GMutex lock;           /* held through each save, and for the fields below */
    char *seen_version;    /* of the file, when it was last looked at or saved */
    char *unsurveyed_text; /* someone else's, whose files are not yet granted; or NULL */
} Source;

/* Enters its folder. `given` may be NULL, and `animates` is --animate. What `renderer` plans on the way need
 * not be planned again. NULL on failure. */
Source *source_open(const char *given, bool animates, FrostfernRenderer *renderer, Messages *messages);
void source_free(Source *source);

/* Allows only what the page may read. */
FileGuard source_guard(Source *source);
bool source_may_read(Source *source, const char *path, Messages *messages);
/* The same for a system or a scene by its name, or for "FILE#ENTRY". */
bool source_may_refer_to(Source *source, const char *reference, Messages *messages);

typedef struct SceneFile {
    char *text; /* both are NULL where there is no such file */
    char *version;
} SceneFile;

void scene_file_clear(SceneFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SceneFile, scene_file_clear)

/* Whether the page may open and save a scene under this name. */
bool source_check_name(const Source *source, const char *name, Messages *messages);

bool source_read_scene(const Source *source, const char *name, SceneFile *file, Messages *messages);

/* Around each save, so that no two overlap, and the page's text is never taken for someone else's. `version`
 * is that of the text that may have been written. */
void source_begin_save(Source *source);
void source_end_save(Source *source, const char *version);
