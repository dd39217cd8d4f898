#include "cli/takes.h"

#include "cli/cli.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LARGEST_TAKE_MEGABYTES = 256, BLOCK_BYTES = 1 << 16, NAME_DIGITS = 16, PRIVATE_FOLDER = 0700 };

/* Whether it is a number and the extension of a sound. Notes and projects may lie beside the takes. */
static bool parse_take_name(const char *name, guint64 *number) {
    static const char *const extensions[] = {"wav", "mp3",  "m4a",  "aac", "ogg", "oga", "opus", "flac",
                                             "aif", "aiff", "webm", "mka", "mkv", "mp4", "mov",  NULL};
    char *end = NULL;
    *number = g_ascii_strtoull(name, &end, 10);
    g_autofree char *extension =
        g_ascii_isdigit(name[0]) && *end == '.' ? g_ascii_strdown(end + 1, -1) : NULL;
    return extension && g_strv_contains(extensions, extension);
}

bool takes_find(const char *folder, char **paths, size_t count) {
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    if (!listing) {
        console_error("--voice: cannot read the folder \"%s\": %s", folder, g_strerror(errno));
        return false;
    }
    bool found = true;
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        guint64 number = 0;
        if (!parse_take_name(name, &number)) {
            continue;
        }
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (number < 1 || number > count) {
            console_warning("\"%s\" is not used, since the captions are numbered from 1 to %zu", path, count);
        } else if (paths[number - 1]) {
            console_error("caption %zu has two takes, \"%s\" and \"%s\"; remove one", (size_t)number,
                          paths[number - 1], path);
            found = false;
        } else {
            paths[number - 1] = g_steal_pointer(&path);
        }
    }
    return found;
}

char *take_as_yaml(const char *path) {
    GString *yaml = g_string_new("\"");
    for (const char *at = path; *at; at++) {
        if (g_ascii_iscntrl(*at) || *at == '"' || *at == '\\') {
            g_string_append_printf(yaml, "\\x%02x", *at);
        } else {
            g_string_append(yaml, g_str_has_prefix(at, "${") ? "$" : "");
            g_string_append_c(yaml, *at);
        }
    }
    return g_string_free(g_string_append_c(yaml, '"'), false);
}

static bool read_output(int descriptor, GByteArray *sound, GError **error) {
    guint8 block[BLOCK_BYTES];
    for (ssize_t got = 1; got;) {
        got = read(descriptor, block, sizeof block);
        if (got < 0 && errno != EINTR) {
            g_set_error_literal(error, G_SPAWN_ERROR, G_SPAWN_ERROR_READ, g_strerror(errno));
            return false;
        }
        g_byte_array_append(sound, block, (guint)MAX(got, 0));
        if (sound->len > LARGEST_TAKE_MEGABYTES << 20) {
            g_set_error(error, G_SPAWN_ERROR, G_SPAWN_ERROR_READ, "it wrote more than %d MB",
                        LARGEST_TAKE_MEGABYTES);
            return false;
        }
    }
    return true;
}

/* The input is a file, so that neither program can wait for the other. */
static bool run(char **arguments, FILE *input, GByteArray *sound, GError **error) {
    GPid child = 0;
    int output = -1;
    if (!g_spawn_async_with_pipes_and_fds(
            NULL, (const char *const *)arguments, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, NULL,
            NULL, fileno(input), -1, -1, NULL, NULL, 0, &child, NULL, &output, NULL, error)) {
        return false;
    }
    const bool whole = read_output(output, sound, error);
    close(output);
    if (!whole) {
        kill(child, SIGKILL);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return whole && g_spawn_check_wait_status(status, error);
}

static bool speak(const char *command, const char *line, GByteArray *sound, GError **error) {
    g_auto(GStrv) arguments = NULL;
    if (!g_shell_parse_argv(command, NULL, &arguments, error)) {
        return false;
    }
    FILE *input = tmpfile();
    const bool written = input && fprintf(input, "%s\n", line) >= 0 && fflush(input) == 0 &&
                         lseek(fileno(input), 0, SEEK_SET) == 0;
    if (!written) {
        g_set_error(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, "cannot write its input: %s",
                    g_strerror(errno));
    }
    const bool spoken = written && run(arguments, input, sound, error);
    if (input) {
        (void)fclose(input);
    }
    return spoken;
}

/* A take is named by its content, so that chunks of one clip agree, and a printed scene stays true. */
static char *keep(const GByteArray *sound, GError **error) {
    g_autofree char *folder = g_build_filename(g_get_user_cache_dir(), "frostfern", "takes", NULL);
    if (g_mkdir_with_parents(folder, PRIVATE_FOLDER) != 0) {
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                    "cannot make \"%s\" for its takes: %s; set XDG_CACHE_HOME to another folder", folder,
                    g_strerror(errno));
        return NULL;
    }
    g_autofree char *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, sound->data, sound->len);
    g_autofree char *path = g_strdup_printf("%s/%.*s", folder, NAME_DIGITS, digest);
    return g_file_set_contents(path, (const char *)sound->data, sound->len, error) ? g_steal_pointer(&path)
                                                                                   : NULL;
}

static bool is_sound(const char *path) {
    g_autofree char *name = take_as_yaml(path);
    g_autofree char *text = g_strdup_printf("{duration: 1s, audio: %s}", name);
    FrostfernSettings *silent = frostfern_settings_create();
    FrostfernScene *scene = NULL;
    const bool loads = silent && frostfern_scene_parse(silent, text, NULL, &scene) == FROSTFERN_OK;
    frostfern_scene_free(scene);
    frostfern_settings_free(silent);
    return loads;
}

char *take_speak(const char *command, const char *line, size_t number) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GByteArray) sound = g_byte_array_new();
    g_autofree char *path = speak(command, line, sound, &error) && sound->len ? keep(sound, &error) : NULL;
    if (path && is_sound(path)) {
        return g_steal_pointer(&path);
    }
    if (path) {
        (void)unlink(path);
    }
    console_error("--speak '%s' failed on caption %zu: %s", command, number,
                  error ? error->message : "it must write a sound, such as a WAV, to its standard output");
    return NULL;
}
