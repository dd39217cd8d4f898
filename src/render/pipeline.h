/* Draws frames on worker threads and hands them over in order. Drawing runs only a few frames ahead, so
 * memory does not grow with the length of the clip. */
#pragma once

#include "render/compose.h"

typedef struct Pipeline Pipeline;

/* A job puts this first in a structure of its own. */
struct Pipeline {
    const Compositor *compositor;
    const FrostfernSettings *settings;
    int64_t count;
    bool preliminary;                                           /* its frames do not count as progress */
    double (*time_of)(const Pipeline *pipeline, int64_t index); /* called on any thread */
    bool (*consume)(Pipeline *pipeline, const Image *frame, int64_t index); /* called on the caller's */
};

FrostfernStatus pipeline_run(Pipeline *pipeline);

/* Tells the settings' progress function; false if it asks to stop. */
bool progress_continues(const FrostfernSettings *settings, int64_t done, int64_t total);
