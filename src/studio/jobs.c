#include "studio/jobs.h"

#include "studio/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_RUNNING_JOBS = 2, MOST_JOBS = 32 };

typedef enum JobState { JOB_RUNNING, JOB_DONE, JOB_FAILED, JOB_CANCELED } JobState;

typedef struct Job {
    const Jobs *jobs;
    int64_t number;
    char *text, *name, *file;
    bool overwrites;
    bool reads_own_file;
    FrostfernSettings *settings;
    Messages *messages;
    Task task;
    GThread *thread;
    _Atomic int64_t frames_done, frames_total;
    _Atomic JobState state;
    struct stat written; /* once it is done */
} Job;

struct Jobs {
    Source *source;
    Scheduler *scheduler;
    GMutex lock;
    GPtrArray *all; /* oldest first */
    int64_t started;
};

static void free_job(void *item) {
    Job *job = item;
    if (job->thread) {
        g_thread_join(job->thread);
    }
    frostfern_settings_free(job->settings);
    messages_free(job->messages);
    g_free(job->text);
    g_free(job->name);
    g_free(job->file);
    g_free(job);
}

Jobs *jobs_create(Source *source, Scheduler *scheduler) {
    Jobs *jobs = g_new(Jobs, 1);
    *jobs = (Jobs){source, scheduler, .all = g_ptr_array_new_with_free_func(free_job)};
    g_mutex_init(&jobs->lock);
    return jobs;
}

void jobs_free(Jobs *jobs) {
    g_ptr_array_unref(jobs->all);
    g_mutex_clear(&jobs->lock);
    g_free(jobs);
}

/* Through a link, even within the folder, an export could replace a file of any name. */
bool jobs_check_target(const Folder *folder, const char *file, Messages *messages) {
    g_autofree char *path = folder_resolve_for_writing(folder, file, messages);
    return path && (!g_file_test(file, G_FILE_TEST_IS_SYMLINK) ||
                    messages_fail(messages, "\"%s\" is a link; export under another name", file));
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static void note_input(void *user, const char *path) {
    Job *job = user;
    struct stat input;
    struct stat output;
    job->reads_own_file |=
        stat(path, &input) == 0 && stat(job->file, &output) == 0 && is_same_file(&input, &output);
}

static bool note_progress(void *user, int64_t done, int64_t total) {
    Job *job = user;
    job->frames_total = total;
    job->frames_done = done;
    return !job->task.canceled;
}

/* Through a renderer, since only that can be canceled. */
static FrostfernScene *load(Job *job) {
    Scheduler *scheduler = job->jobs->scheduler;
    Lane lane = lane_create();
    FrostfernScene *scene = NULL;
    if (scheduler_enter(scheduler, &job->task, &lane)) {
        frostfern_renderer_parse(lane.renderer, job->settings, job->text, job->name, &scene);
        scheduler_leave(scheduler, &job->task);
    }
    lane_clear(&lane);
    return scene;
}

/* The name is looked at again, since much time may have passed. */
static bool commit(Job *job, const Staging *staging) {
    if (!jobs_check_target(job->jobs->source->folder, job->file, job->messages)) {
        return false;
    }
    const int cause = stat(staging_file(staging), &job->written) == 0
                          ? staging_commit(staging, job->file, job->overwrites)
                          : errno;
    return !cause || messages_fail(job->messages, "cannot write %s: %s", job->file, g_strerror(cause));
}

static bool write_file(Job *job, const FrostfernScene *scene) {
    if (job->reads_own_file) {
        return messages_fail(job->messages, "the scene reads \"%s\", so it cannot also be the output",
                             job->file);
    }
    g_autoptr(Staging) staging = staging_create(".", job->file, job->messages);
    if (!staging) {
        return false;
    }
    const FrostfernStatus status = frostfern_scene_write(scene, job->settings, staging_file(staging));
    staging_hide(staging, job->messages);
    return status == FROSTFERN_OK && !job->task.canceled && commit(job, staging);
}

static void *run(void *user) {
    Job *job = user;
    thread_lower_priority();
    FrostfernScene *scene = load(job);
    const bool written = scene && write_file(job, scene);
    frostfern_scene_free(scene);
    g_clear_pointer(&job->text, g_free);
    scheduler_end(job->jobs->scheduler, &job->task);
    if (written) {
        job->frames_done = job->frames_total;
        job->state = JOB_DONE;
    } else {
        job->state = job->task.canceled ? JOB_CANCELED : JOB_FAILED;
    }
    return NULL;
}

static bool make_room(Jobs *jobs, const char *file, Messages *messages) {
    int running = 0;
    unsigned oldest_ended = 0;
    for (unsigned i = jobs->all->len; i-- > 0;) {
        const Job *job = jobs->all->pdata[i];
        if (job->state != JOB_RUNNING) {
            oldest_ended = i;
        } else if (g_str_equal(job->file, file)) {
            return messages_fail(messages, "\"%s\" is already being exported", file);
        } else {
            running++;
        }
    }
    if (running >= MOST_RUNNING_JOBS) {
        return messages_fail(messages, "%d exports are running; wait for one, or cancel it", running);
    }
    if (jobs->all->len == MOST_JOBS) {
        g_ptr_array_remove_index(jobs->all, oldest_ended);
    }
    return true;
}

static Job *create_job(const Jobs *jobs, const Export *export, FrostfernSettings *settings) {
    Job *job = g_new(Job, 1);
    *job = (Job){.jobs = jobs,
                 .text = g_strdup(export->text),
                 .name = g_strdup(export->name),
                 .file = g_strdup(export->file),
                 .overwrites = export->overwrites,
                 .settings = settings,
                 .messages = messages_create()};
    messages_attach(job->messages, settings, source_guard(jobs->source));
    frostfern_settings_set_progress(settings, note_progress, job);
    frostfern_settings_set_file_observer(settings, note_input, job);
    return job;
}

static bool launch(Job *job, Messages *messages) {
    scheduler_begin(job->jobs->scheduler, &job->task);
    job->thread = g_thread_try_new("export", run, job, NULL);
    if (!job->thread) {
        scheduler_end(job->jobs->scheduler, &job->task);
    }
    return job->thread || messages_fail(messages, "cannot start a thread for the export");
}

int64_t jobs_start(Jobs *jobs, const Export *export, FrostfernSettings *settings, Messages *messages) {
    Job *job = create_job(jobs, export, settings);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&jobs->lock);
    if (!make_room(jobs, job->file, messages) || !launch(job, messages)) {
        free_job(job);
        return 0;
    }
    job->number = ++jobs->started;
    g_ptr_array_add(jobs->all, job);
    return job->number;
}

/* With the lock held. */
static Job *find(const Jobs *jobs, int64_t number, Messages *messages) {
    for (unsigned i = 0; i < jobs->all->len; i++) {
        if (((Job *)jobs->all->pdata[i])->number == number) {
            return jobs->all->pdata[i];
        }
    }
    messages_fail(messages, "there is no export number %" G_GINT64_FORMAT, number);
    return NULL;
}

bool jobs_describe(Jobs *jobs, int64_t number, json_object *description, Messages *messages) {
    static const char *const states[] = {
        [JOB_RUNNING] = "running", [JOB_DONE] = "done", [JOB_FAILED] = "failed", [JOB_CANCELED] = "canceled"};
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&jobs->lock);
    const Job *job = find(jobs, number, messages);
    if (!job) {
        return false;
    }
    const JobState state = job->state;
    json_set_text(description, "state", states[state]);
    json_set_integer(description, "done", job->frames_done);
    json_set_integer(description, "total", job->frames_total);
    json_set_text(description, "file", job->file);
    json_set_integer(description, "bytes", state == JOB_DONE ? job->written.st_size : 0);
    messages_add_all(messages, job->messages);
    return true;
}

bool jobs_cancel(Jobs *jobs, int64_t number, Messages *messages) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&jobs->lock);
    Job *job = find(jobs, number, messages);
    if (job) {
        scheduler_cancel(jobs->scheduler, &job->task);
    }
    return job != NULL;
}

bool jobs_open_file(Jobs *jobs, int64_t number, ExportedFile *file) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&jobs->lock);
    const Job *job = find(jobs, number, NULL);
    const int descriptor =
        job && job->state == JOB_DONE ? open(job->file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0) {
        return false;
    }
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode) ||
        !is_same_file(&status, &job->written)) {
        close(descriptor);
        return false;
    }
    *file = (ExportedFile){descriptor, (uint64_t)status.st_size, g_strdup(job->file)};
    return true;
}
