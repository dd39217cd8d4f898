#include "base/file_filter.h"

#include "base/file.h"

bool file_filter_allows(const FileFilter *filter, const char *path) {
    return filter && (!filter->allow || filter->allow(filter->user, path));
}

bool file_filter_check(const FileFilter *filter, const char *path, Report *report, Place cited) {
    return file_filter_allows(filter, path) || FAIL(report, cited, "\"%s\" may not be read from here", path);
}

bool file_filter_finds(const FileFilter *filter, const char *path) {
    return file_filter_allows(filter, path) && file_exists(path);
}
