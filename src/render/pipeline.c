#include "render/pipeline.h"

#include "base/allowance.h"
#include "base/parallel.h"
#include "render/budget.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

enum { SPARE_SLOTS = 2, POLL_NANOSECONDS = 100000000, NANOSECONDS = 1000000000 };

/* Frame i is drawn into slot i modulo their number. */
typedef struct Slot {
    Image image;
    double moment; /* that it shows, if it has pixels */
    bool ready;
} Slot;

typedef struct FrameQueue {
    Pipeline *pipeline;
    RasterEffort effort;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    int64_t claimed;
    int64_t consumed;
    atomic_bool stop;
    int slot_count;
    Slot slots[MOST_THREADS + SPARE_SLOTS];
} FrameQueue;

bool progress_continues(const FrostfernSettings *settings, int64_t done, int64_t total) {
    return !settings->progress || settings->progress(settings->progress_user, done, total);
}

/* Waits for a free slot; -1 when there is nothing more to draw. */
static int64_t claim_frame(FrameQueue *queue) {
    pthread_mutex_lock(&queue->lock);
    while (!queue->stop && queue->claimed < queue->pipeline->count &&
           queue->claimed - queue->consumed >= queue->slot_count) {
        pthread_cond_wait(&queue->changed, &queue->lock);
    }
    const int64_t index = !queue->stop && queue->claimed < queue->pipeline->count ? queue->claimed++ : -1;
    pthread_mutex_unlock(&queue->lock);
    return index;
}

static bool fill_slot(const FrameQueue *queue, double time, Workspace *workspace, Slot *slot) {
    const Compositor *compositor = queue->pipeline->compositor;
    const double moment = compose_moment(compositor, time);
    if (slot->image.pixels && slot->moment == moment) {
        return true;
    }
    slot->moment = moment;
    return (slot->image.pixels ||
            image_create_full(&slot->image, compositor->size.width, compositor->size.height) ||
            fail_no_memory(compositor->report)) &&
           compose_frame(compositor, time, queue->effort, workspace, &slot->image);
}

static void *draw_frames(void *argument) {
    FrameQueue *queue = argument;
    Workspace workspace = {0};
    for (int64_t index = claim_frame(queue); index >= 0; index = claim_frame(queue)) {
        Slot *slot = &queue->slots[index % queue->slot_count];
        const bool drawn =
            fill_slot(queue, queue->pipeline->time_of(queue->pipeline, index), &workspace, slot);
        pthread_mutex_lock(&queue->lock);
        slot->ready = true;
        queue->stop = queue->stop || !drawn;
        pthread_cond_broadcast(&queue->changed);
        pthread_mutex_unlock(&queue->lock);
    }
    workspace_free(&workspace);
    return NULL;
}

/* Gives up after a moment, so that the caller can ask whether to carry on. */
static bool await_slot(FrameQueue *queue, const Slot *slot) {
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_nsec += POLL_NANOSECONDS;
    deadline.tv_sec += deadline.tv_nsec / NANOSECONDS;
    deadline.tv_nsec %= NANOSECONDS;
    pthread_mutex_lock(&queue->lock);
    int timed_out = 0;
    while (!slot->ready && !queue->stop && !timed_out) {
        timed_out = pthread_cond_timedwait(&queue->changed, &queue->lock, &deadline);
    }
    const bool ready = slot->ready;
    pthread_mutex_unlock(&queue->lock);
    return ready;
}

static void release_slot(FrameQueue *queue, Slot *slot) {
    pthread_mutex_lock(&queue->lock);
    slot->ready = false;
    queue->consumed++;
    pthread_cond_broadcast(&queue->changed);
    pthread_mutex_unlock(&queue->lock);
}

static FrostfernStatus consume_frames(FrameQueue *queue) {
    Pipeline *pipeline = queue->pipeline;
    for (;;) {
        if (!progress_continues(pipeline->settings, pipeline->preliminary ? 0 : queue->consumed,
                                pipeline->count)) {
            return FROSTFERN_CANCELED;
        }
        if (queue->consumed == pipeline->count) {
            return FROSTFERN_OK;
        }
        Slot *slot = &queue->slots[queue->consumed % queue->slot_count];
        const bool ready = await_slot(queue, slot);
        if (queue->stop || (ready && !pipeline->consume(pipeline, &slot->image, queue->consumed))) {
            return FROSTFERN_FAILED;
        }
        if (ready) {
            release_slot(queue, slot);
        }
    }
}

static int worker_count(const Pipeline *pipeline, int threads) {
    const Compositor *compositor = pipeline->compositor;
    const int affordable = budget_workers(compositor->size, compositor->scene->has_flames, threads,
                                          allowance_of_process().bytes);
    return (int)smaller((double)pipeline->count, affordable);
}

static FrostfernStatus run_workers(FrameQueue *queue, int wanted) {
    pthread_t workers[MOST_THREADS];
    int started = 0;
    while (started < wanted && pthread_create(&workers[started], NULL, draw_frames, queue) == 0) {
        started++;
    }
    if (!started) {
        report_error(queue->pipeline->compositor->report, NOWHERE, "cannot start a thread");
        return FROSTFERN_FAILED;
    }
    const FrostfernStatus status = consume_frames(queue);
    pthread_mutex_lock(&queue->lock);
    queue->stop = true;
    pthread_cond_broadcast(&queue->changed);
    pthread_mutex_unlock(&queue->lock);
    while (started) {
        pthread_join(workers[--started], NULL);
    }
    return status;
}

FrostfernStatus pipeline_run(Pipeline *pipeline) {
    FrameQueue queue = {pipeline, settings_effort(pipeline->settings, pipeline->compositor->scene->seed),
                        PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};
    const int threads = queue.effort.threads;
    const int workers = worker_count(pipeline, threads);
    queue.effort.threads = (threads + workers - 1) / workers;
    queue.effort.stop = &queue.stop;
    queue.slot_count = threads == 1 ? 1 : workers + SPARE_SLOTS; // one thread means one at a time
    const FrostfernStatus status = run_workers(&queue, workers);
    for (int i = 0; i < queue.slot_count; i++) {
        image_free(&queue.slots[i].image);
    }
    pthread_cond_destroy(&queue.changed);
    pthread_mutex_destroy(&queue.lock);
    return status;
}
