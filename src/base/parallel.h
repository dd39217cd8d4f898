/* Spreading independent tasks over threads. */
#pragma once

#include <stddef.h>

enum { MOST_THREADS = 256 };

typedef void (*ParallelTask)(void *context, size_t index);

/* Threads that stay at hand between batches, since a new thread can take a millisecond to get a core. A crew
 * takes orders from one thread, and never from its own tasks. */
typedef struct Crew Crew;

/* The cores that this process may use. */
int parallel_core_count(void);

/* Runs every index below `count` and returns when all are done. The calling thread takes part, so the work
 * is done even where no thread can be started. `*crew` starts as NULL, and is hired as it is needed. */
void crew_run(Crew **crew, int threads, size_t count, ParallelTask task, void *context);

/* Accepts NULL. */
void crew_dismiss(Crew *crew);

/* The same with a crew of its own. */
void parallel_for(int threads, size_t count, ParallelTask task, void *context);
