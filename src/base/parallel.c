#include "base/parallel.h"

#include "base/number.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

typedef struct Batch {
    ParallelTask task;
    void *context;
    size_t count;
    atomic_size_t next;
} Batch;

int parallel_core_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return min_int(CPU_COUNT(&allowed), MOST_THREADS);
    }
#endif
    return (int)clamp((double)sysconf(_SC_NPROCESSORS_ONLN), 1, MOST_THREADS);
}

static void *work_through(void *argument) {
    Batch *batch = argument;
    for (size_t index = batch->next++; index < batch->count; index = batch->next++) {
        batch->task(batch->context, index);
    }
    return NULL;
}

void parallel_for(int threads, size_t count, ParallelTask task, void *context) {
    Batch batch = {task, context, count, 0};
    pthread_t helpers[MOST_THREADS];
    int started = 0;
    while (started + 1 < min_int(threads, MOST_THREADS) && (size_t)started + 1 < count &&
           pthread_create(&helpers[started], NULL, work_through, &batch) == 0) {
        started++;
    }
    work_through(&batch);
    for (int i = 0; i < started; i++) {
        pthread_join(helpers[i], NULL);
    }
}
