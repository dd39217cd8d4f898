#include "studio/inputs.h"

#include <glib.h>
#include <limits.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_INPUTS = 512 };

/* All zeros where there is no such file. */
typedef struct Stamp {
    uint64_t device, inode;
    int64_t bytes;
    int64_t changed_seconds, changed_nanoseconds;
} Stamp;

typedef struct Input {
    char *path;
    Stamp stamp;
} Input;

struct Inputs {
    GMutex lock;
    GArray *files; /* the most recently read last */
    atomic_int generation;
};

static void clear_input(void *input) {
    g_free(((Input *)input)->path);
}

Inputs *inputs_create(void) {
    Inputs *inputs = g_new0(Inputs, 1);
    g_mutex_init(&inputs->lock);
    inputs->files = g_array_new(false, false, sizeof(Input));
    g_array_set_clear_func(inputs->files, clear_input);
    return inputs;
}

void inputs_free(Inputs *inputs) {
    g_array_unref(inputs->files);
    g_mutex_clear(&inputs->lock);
    g_free(inputs);
}

/* The time of the last change of status, unlike that of modification, cannot be put back by a copy. */
static Stamp stamp_of(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return (Stamp){0};
    }
    return (Stamp){status.st_dev, status.st_ino, status.st_size, status.st_ctim.tv_sec,
                   status.st_ctim.tv_nsec};
}

static void update(Inputs *inputs, Input *input, Stamp stamp) {
    inputs->generation += memcmp(&input->stamp, &stamp, sizeof stamp) != 0;
    input->stamp = stamp;
}

static void note_file(void *user, const char *path) {
    Inputs *inputs = user;
    if (strlen(path) >= PATH_MAX) {
        return;
    }
    const Input input = {g_strdup(path), stamp_of(path)};
    g_mutex_lock(&inputs->lock);
    for (unsigned i = 0; i < inputs->files->len; i++) {
        Input *earlier = &g_array_index(inputs->files, Input, i);
        if (g_str_equal(earlier->path, path)) {
            update(inputs, earlier, input.stamp);
            g_array_remove_index(inputs->files, i);
            break;
        }
    }
    if (inputs->files->len == MOST_INPUTS) {
        g_array_remove_index(inputs->files, 0);
    }
    g_array_append_vals(inputs->files, &input, 1);
    g_mutex_unlock(&inputs->lock);
}

void inputs_observe(Inputs *inputs, FrostfernSettings *settings) {
    frostfern_settings_set_file_observer(settings, note_file, inputs);
}

int inputs_generation(Inputs *inputs) {
    return inputs->generation;
}

int inputs_check(Inputs *inputs) {
    g_mutex_lock(&inputs->lock);
    for (unsigned i = 0; i < inputs->files->len; i++) {
        Input *input = &g_array_index(inputs->files, Input, i);
        update(inputs, input, stamp_of(input->path));
    }
    g_mutex_unlock(&inputs->lock);
    return inputs->generation;
}
