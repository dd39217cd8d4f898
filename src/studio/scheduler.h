/* Taking turns at renderers, and canceling work that is no longer wanted. */
#pragma once

#include "studio/messages.h"

#include <stdatomic.h>

typedef struct Scheduler Scheduler;

/* What one task at a time may use. */
typedef struct Lane {
    FrostfernRenderer *renderer; /* NULL where the work cannot be interrupted */
} Lane;

/* The work for one request or export. */
typedef struct Task {
    const char *client; /* NULL where no later task replaces it */
    double serial;
    atomic_bool canceled;
    const Lane *lane; /* that it holds or waits for */
    bool has_turn;
} Task;

Lane lane_create(void);
void lane_clear(Lane *lane);

Scheduler *scheduler_create(void);
/* All tasks must have ended. */
void scheduler_free(Scheduler *scheduler);

/* Cancels the client's earlier tasks, or this one if a later one has come. Each must be ended. */
void scheduler_begin(Scheduler *scheduler, Task *task);
void scheduler_end(Scheduler *scheduler, Task *task);

/* Waits for the task's turn. False if it is canceled first; otherwise it must leave before it enters another.
 */
bool scheduler_enter(Scheduler *scheduler, Task *task, const Lane *lane);
void scheduler_leave(Scheduler *scheduler, Task *task);

void scheduler_cancel(Scheduler *scheduler, Task *task);
/* Those that begin later too. */
void scheduler_cancel_all(Scheduler *scheduler);

/* Lowers the priority of this thread for good, and of the threads that it starts. */
void thread_lower_priority(void);
