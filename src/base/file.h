/* Reading files, and the parts of their names. */
#pragma once

#include "base/memory.h"
#include "base/report.h"

/* True for anything but a folder. */
bool file_exists(const char *path);

/* False also for a pipe or a device, which could keep a reader waiting for ever. */
bool file_is_regular(const char *path);
/* Whether both are there and are one file, by whatever names. */
bool files_are_same(const char *a, const char *b);
/* Appends the whole file to `contents`. `cited` is where the file was named. */
bool file_read(const char *path, size_t most_bytes, Text *contents, Report *report, Place cited);

/* The part after the last slash. */
const char *path_file_name(const char *path);

/* Without its dot; "" where there is none. */
const char *path_extension(const char *path);

/* `path` as seen from the folder that holds `origin`; NULL when out of memory. */
char *path_beside(Arena *arena, const char *origin, const char *path);
