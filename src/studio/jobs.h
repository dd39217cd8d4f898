/* Exports, each on a thread of its own at low priority. Jobs are numbered from 1, and the oldest that have
 * ended are forgotten. */
#pragma once

#include "studio/scheduler.h"
#include "studio/source.h"

typedef struct Jobs Jobs;

typedef struct Export {
    const char *text;
    const char *name;
    const char *file; /* a bare name */
    bool overwrites;
} Export;

Jobs *jobs_create(Source *source, Scheduler *scheduler);
/* Waits for those that still run. */
void jobs_free(Jobs *jobs);

/* Whether the name is free or is that of an ordinary file. */
bool jobs_check_target(const Folder *folder, const char *file, Messages *messages);

/* Takes over the settings. Returns the job's number, or 0. */
int64_t jobs_start(Jobs *jobs, const Export *export, FrostfernSettings *settings, Messages *messages);

bool jobs_describe(Jobs *jobs, int64_t number, json_object *description, Messages *messages);
bool jobs_cancel(Jobs *jobs, int64_t number, Messages *messages);

typedef struct ExportedFile {
    int descriptor;
    uint64_t bytes;
    char *name; /* release it with g_free() */
} ExportedFile;

/* False unless the job is done and its file is still the one that it wrote. */
bool jobs_open_file(Jobs *jobs, int64_t number, ExportedFile *file);
