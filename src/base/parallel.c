#include "base/parallel.h"

#include "base/number.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* A wait yields this often before it sleeps: batches come in quick runs, and a sleeping core is slow to wake.
 */
enum { PATIENCE = 2000 };

typedef struct Batch {
    ParallelTask task;
    void *context;
    size_t count;
    atomic_size_t next;
} Batch;

struct Crew {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_uint changes;
    Batch *batch; /* NULL between batches */
    int busy;
    bool dismissed;
    int hired;
    pthread_t helpers[MOST_THREADS];
};

int parallel_core_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return min_int(CPU_COUNT(&allowed), MOST_THREADS);
    }
#endif
    return (int)clamp((double)sysconf(_SC_NPROCESSORS_ONLN), 1, MOST_THREADS);
}

static void work_through(Batch *batch) {
    for (size_t index = batch->next++; index < batch->count; index = batch->next++) {
        batch->task(batch->context, index);
    }
}

/* This and the next are called with the lock held. */
static void announce_change(Crew *crew) {
    crew->changes++;
    pthread_cond_broadcast(&crew->changed);
}

static void await_change(Crew *crew) {
    const unsigned seen = crew->changes;
    pthread_mutex_unlock(&crew->lock);
    for (int tries = 0; tries < PATIENCE && crew->changes == seen; tries++) {
        sched_yield();
    }
    pthread_mutex_lock(&crew->lock);
    while (crew->changes == seen) {
        pthread_cond_wait(&crew->changed, &crew->lock);
    }
}

static void *help(void *argument) {
    Crew *crew = argument;
    pthread_mutex_lock(&crew->lock);
    while (!crew->dismissed) {
        Batch *batch = crew->batch;
        if (!batch || batch->next >= batch->count) {
            await_change(crew);
            continue;
        }
        crew->busy++;
        pthread_mutex_unlock(&crew->lock);
        work_through(batch);
        pthread_mutex_lock(&crew->lock);
        if (--crew->busy == 0) {
            announce_change(crew);
        }
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

static Crew *crew_create(void) {
    Crew *crew = malloc(sizeof *crew);
    if (crew) {
        *crew = (Crew){.lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    }
    return crew;
}

static void share_batch(Crew *crew, int helpers, Batch *batch) {
    pthread_mutex_lock(&crew->lock);
    crew->batch = batch;
    announce_change(crew);
    pthread_mutex_unlock(&crew->lock);
    while (crew->hired < helpers && pthread_create(&crew->helpers[crew->hired], NULL, help, crew) == 0) {
        crew->hired++;
    }
    work_through(batch);
    pthread_mutex_lock(&crew->lock);
    crew->batch = NULL;
    while (crew->busy) {
        await_change(crew);
    }
    pthread_mutex_unlock(&crew->lock);
}

void crew_run(Crew **crew, int threads, size_t count, ParallelTask task, void *context) {
    Batch batch = {task, context, count, 0};
    const int helpers = (int)smaller(min_int(threads, MOST_THREADS), (double)count) - 1;
    if (helpers > 0 && !*crew) {
        *crew = crew_create();
    }
    if (helpers > 0 && *crew) {
        share_batch(*crew, helpers, &batch);
    } else {
        work_through(&batch);
    }
}

void crew_dismiss(Crew *crew) {
    if (!crew) {
        return;
    }
    pthread_mutex_lock(&crew->lock);
    crew->dismissed = true;
    announce_change(crew);
    pthread_mutex_unlock(&crew->lock);
    for (int i = 0; i < crew->hired; i++) {
        pthread_join(crew->helpers[i], NULL);
    }
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
    free(crew);
}

void parallel_for(int threads, size_t count, ParallelTask task, void *context) {
    Crew *crew = NULL;
    crew_run(&crew, threads, count, task, context);
    crew_dismiss(crew);
}
