/* The files of src/studio/page, compiled in by scripts/embed.cmake. */
#pragma once

typedef struct PageFile {
    const char *path; /* NULL ends the list */
    const char *text;
} PageFile;

extern const PageFile page_files[];
