/* Which files may be read. Any path that comes from a scene or an argument passes through here before it is
 * opened or so much as looked for. */
#pragma once

#include "base/report.h"

typedef struct FileFilter {
    FrostfernFileFilter allow; /* NULL allows all files */
    void *user;
} FileFilter;

/* In all of these a NULL filter allows nothing, so that code which was not handed one cannot read a file. */
bool file_filter_allows(const FileFilter *filter, const char *path);
/* The same, and reports a refusal. `cited` is where the file was named. */
bool file_filter_check(const FileFilter *filter, const char *path, Report *report, Place cited);
/* As file_exists(), where a file that is refused counts as missing. */
bool file_filter_finds(const FileFilter *filter, const char *path);
