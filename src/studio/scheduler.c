#include "studio/scheduler.h"

#include <sys/resource.h>
#include <unistd.h>

enum { MOST_CLIENTS = 64, CANCEL_AGAIN_MICROSECONDS = 1000, BACKGROUND_NICENESS = 10 };

typedef struct Client {
    char *name;
    double latest_serial;
} Client;

struct Scheduler {
    GMutex lock;
    GCond turn_passed;
    GCond task_canceled;
    GList *tasks;    /* oldest first */
    GArray *clients; /* the most recently heard last */
    GThread *canceler;
    bool cancels_all;
    bool stops;
};

Lane lane_create(void) {
    const Lane lane = {frostfern_renderer_create()};
    if (!lane.renderer) {
        g_error("out of memory");
    }
    return lane;
}

void lane_clear(Lane *lane) {
    g_clear_pointer(&lane->renderer, frostfern_renderer_free);
}

/* With the lock held, no lane can change hands, so this never hits the next task's call. */
static bool interrupt_canceled_tasks(const Scheduler *scheduler) {
    bool found = false;
    for (const GList *item = scheduler->tasks; item; item = item->next) {
        const Task *task = item->data;
        if (task->canceled && task->has_turn && task->lane->renderer) {
            frostfern_renderer_cancel(task->lane->renderer);
            found = true;
        }
    }
    return found;
}

/* A renderer forgets a cancel that comes just before its call begins, so this repeats it until the task
 * leaves. */
static void *keep_interrupting(void *user) {
    Scheduler *scheduler = user;
    g_mutex_lock(&scheduler->lock);
    while (!scheduler->stops) {
        if (interrupt_canceled_tasks(scheduler)) {
            g_cond_wait_until(&scheduler->task_canceled, &scheduler->lock,
                              g_get_monotonic_time() + CANCEL_AGAIN_MICROSECONDS);
        } else {
            g_cond_wait(&scheduler->task_canceled, &scheduler->lock);
        }
    }
    g_mutex_unlock(&scheduler->lock);
    return NULL;
}

static void clear_client(void *client) {
    g_free(((Client *)client)->name);
}

Scheduler *scheduler_create(void) {
    Scheduler *scheduler = g_new0(Scheduler, 1);
    g_mutex_init(&scheduler->lock);
    g_cond_init(&scheduler->turn_passed);
    g_cond_init(&scheduler->task_canceled);
    scheduler->clients = g_array_new(false, false, sizeof(Client));
    g_array_set_clear_func(scheduler->clients, clear_client);
    scheduler->canceler = g_thread_new("canceler", keep_interrupting, scheduler);
    return scheduler;
}

void scheduler_free(Scheduler *scheduler) {
    g_mutex_lock(&scheduler->lock);
    scheduler->stops = true;
    g_cond_signal(&scheduler->task_canceled);
    g_mutex_unlock(&scheduler->lock);
    g_thread_join(scheduler->canceler);
    g_array_unref(scheduler->clients);
    g_cond_clear(&scheduler->task_canceled);
    g_cond_clear(&scheduler->turn_passed);
    g_mutex_clear(&scheduler->lock);
    g_free(scheduler);
}

static void cancel(Scheduler *scheduler, Task *task) {
    task->canceled = true;
    g_cond_signal(&scheduler->task_canceled);
    g_cond_broadcast(&scheduler->turn_passed);
}

/* Returns the client's highest serial so far. */
static double note_serial(GArray *clients, const Task *task) {
    Client client = {g_strdup(task->client), task->serial};
    for (unsigned i = 0; i < clients->len; i++) {
        const Client *known = &g_array_index(clients, Client, i);
        if (g_str_equal(known->name, client.name)) {
            client.latest_serial = MAX(client.latest_serial, known->latest_serial);
            g_array_remove_index(clients, i);
            break;
        }
    }
    if (clients->len == MOST_CLIENTS) {
        g_array_remove_index(clients, 0);
    }
    g_array_append_vals(clients, &client, 1);
    return client.latest_serial;
}

void scheduler_begin(Scheduler *scheduler, Task *task) {
    g_mutex_lock(&scheduler->lock);
    task->canceled = scheduler->cancels_all;
    scheduler->tasks = g_list_append(scheduler->tasks, task);
    const double latest = task->client ? note_serial(scheduler->clients, task) : 0;
    for (const GList *item = scheduler->tasks; item && task->client; item = item->next) {
        Task *other = item->data;
        if (g_strcmp0(other->client, task->client) == 0 && other->serial < latest) {
            cancel(scheduler, other);
        }
    }
    g_mutex_unlock(&scheduler->lock);
}

void scheduler_end(Scheduler *scheduler, Task *task) {
    g_mutex_lock(&scheduler->lock);
    scheduler->tasks = g_list_remove(scheduler->tasks, task);
    g_mutex_unlock(&scheduler->lock);
}

static bool is_next(const Scheduler *scheduler, const Task *task) {
    bool older = true;
    for (const GList *item = scheduler->tasks; item; item = item->next) {
        const Task *other = item->data;
        older = older && other != task;
        if (other->lane == task->lane && (older || other->has_turn)) {
            return false;
        }
    }
    return true;
}

bool scheduler_enter(Scheduler *scheduler, Task *task, const Lane *lane) {
    g_mutex_lock(&scheduler->lock);
    task->lane = lane;
    while (!task->canceled && !is_next(scheduler, task)) {
        g_cond_wait(&scheduler->turn_passed, &scheduler->lock);
    }
    const bool entered = !task->canceled;
    task->has_turn = entered;
    g_mutex_unlock(&scheduler->lock);
    if (!entered) {
        scheduler_leave(scheduler, task);
    }
    return entered;
}

void scheduler_leave(Scheduler *scheduler, Task *task) {
    g_mutex_lock(&scheduler->lock);
    task->lane = NULL;
    task->has_turn = false;
    g_cond_broadcast(&scheduler->turn_passed);
    g_mutex_unlock(&scheduler->lock);
}

void scheduler_cancel(Scheduler *scheduler, Task *task) {
    g_mutex_lock(&scheduler->lock);
    cancel(scheduler, task);
    g_mutex_unlock(&scheduler->lock);
}

void scheduler_cancel_all(Scheduler *scheduler) {
    g_mutex_lock(&scheduler->lock);
    scheduler->cancels_all = true;
    for (const GList *item = scheduler->tasks; item; item = item->next) {
        cancel(scheduler, item->data);
    }
    g_mutex_unlock(&scheduler->lock);
}

/* On Linux, each thread has a priority of its own. Where this fails, the preview is only slower. */
void thread_lower_priority(void) {
    const id_t thread = (id_t)gettid();
    (void)setpriority(PRIO_PROCESS, thread, getpriority(PRIO_PROCESS, thread) + BACKGROUND_NICENESS);
}
