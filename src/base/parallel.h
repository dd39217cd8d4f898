/* Spreading independent tasks over threads. */
#pragma once

#include <stddef.h>

enum { MOST_THREADS = 256 };

typedef void (*ParallelTask)(void *context, size_t index);

/* The cores that this process may use. */
int parallel_core_count(void);

/* Runs every index below `count` and returns when all are done. The calling thread takes part, so the work
 * is done even where no thread can be started. */
void parallel_for(int threads, size_t count, ParallelTask task, void *context);
