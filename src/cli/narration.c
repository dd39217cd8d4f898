#include "cli/narration.h"

#include "cli/takes.h"

#include <glib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrostfernScene, frostfern_scene_free)

/* The key goes last where it can, so that messages cite the lines of the user's file. */
static FrostfernStatus set_narration(const FrostfernSettings *settings, const char *text, const char *list,
                                     char **edited) {
    g_autofree char *longer =
        g_strconcat(text, g_str_has_suffix(text, "\n") ? "" : "\n", "narration: []\n", NULL);
    FrostfernSettings *silent = frostfern_settings_create();
    const bool set = silent && frostfern_text_edit(silent, longer, FROSTFERN_EDIT_SET, "/narration", list,
                                                   edited) == FROSTFERN_OK;
    frostfern_settings_free(silent);
    return set ? FROSTFERN_OK
               : frostfern_text_edit(settings, text, FROSTFERN_EDIT_SET, "/narration", list, edited);
}

/* Loads it without the takes that it names, which may not be recorded yet. */
static FrostfernStatus load_captions(const Invocation *invocation, const FrostfernSettings *settings,
                                     Origin origin, FrostfernScene **scene) {
    char *text = NULL;
    // Unlike an edit, this names the file where its YAML is at fault.
    FrostfernStatus status = frostfern_text_tree(settings, origin.text, origin.file, &text);
    g_clear_pointer(&text, frostfern_text_free);
    status = status != FROSTFERN_OK ? status : set_narration(settings, origin.text, "[]", &text);
    console_hide_warnings(true); // the scene is loaded again, and they would be told twice
    if (status == FROSTFERN_OK) {
        status = frostfern_renderer_parse(invocation->renderer, settings, text, origin.file, scene);
    }
    console_hide_warnings(false);
    frostfern_text_free(text);
    if (status == FROSTFERN_OK && !frostfern_scene_caption_count(*scene)) {
        console_error("\"%s\" has no captions to narrate", origin.name);
        return FROSTFERN_FAILED;
    }
    return status;
}

/* For g_free(): the caption on one line. */
static char *line_of(const FrostfernScene *scene, size_t index) {
    return g_strstrip(g_strdelimit(g_strdup(frostfern_scene_caption(scene, index)), "\r\n", ' '));
}

FrostfernStatus narration_write_script(const Invocation *invocation, Origin origin) {
    Overwriting overwriting = {invocation->script};
    note_overwriting(&overwriting, origin.file ? origin.file : "");
    if (invocation->each || overwriting.found) {
        console_error(overwriting.found ? "--script would overwrite the scene"
                                        : "--script names one file, so it cannot go with --each");
        return FROSTFERN_MISUSED;
    }
    g_autoptr(FrostfernScene) scene = NULL;
    const FrostfernStatus status = load_captions(invocation, invocation->settings, origin, &scene);
    if (status != FROSTFERN_OK) {
        return status;
    }
    g_autoptr(GString) script = g_string_new("");
    for (size_t i = 0; i < frostfern_scene_caption_count(scene); i++) {
        g_autofree char *line = line_of(scene, i);
        g_string_append_printf(script, "%zu. %s\n", i + 1, line);
    }
    return frostfern_text_write(invocation->settings, script->str, invocation->script);
}

/* A recorded take comes first, and the command speaks the rest. */
static bool gather_takes(const Invocation *invocation, const FrostfernScene *scene, char **paths) {
    const size_t count = frostfern_scene_caption_count(scene);
    if (invocation->voice && !takes_find(invocation->voice, paths, count)) {
        return false;
    }
    bool whole = true;
    for (size_t i = 0; i < count && (whole || !invocation->speak); i++) {
        g_autofree char *line = line_of(scene, i);
        if (!paths[i] && invocation->speak) {
            paths[i] = take_speak(invocation->speak, line, i + 1);
        } else if (!paths[i]) {
            console_error("\"%s\" has no take such as %zu.wav for caption %zu: %s", invocation->voice, i + 1,
                          i + 1, line);
        }
        whole = whole && paths[i];
    }
    return whole;
}

/* For g_free(). A scene's paths count from its own folder, so only in the working one can they stay short. */
static char *list_takes(char *const *paths, size_t count, bool is_elsewhere) {
    GString *list = g_string_new("[");
    for (size_t i = 0; i < count; i++) {
        g_autofree char *folder =
            is_elsewhere && !g_path_is_absolute(paths[i]) ? g_get_current_dir() : g_strdup("");
        g_autofree char *path = g_build_filename(folder, paths[i], NULL);
        g_autofree char *yaml = take_as_yaml(path);
        g_string_append_printf(list, "%s%s", i ? ", " : "", yaml);
    }
    return g_string_free(g_string_append_c(list, ']'), false);
}

static bool has_folder(const char *path) {
    return path && strchr(path, '/');
}

FrostfernStatus narration_add(const Invocation *invocation, const FrostfernSettings *settings, Origin *origin,
                              char **narrated) {
    if (!wants_takes(invocation)) {
        return FROSTFERN_OK;
    }
    g_autoptr(FrostfernScene) scene = NULL;
    FrostfernStatus status = load_captions(invocation, settings, *origin, &scene);
    if (status != FROSTFERN_OK) {
        return status;
    }
    const size_t count = frostfern_scene_caption_count(scene);
    g_autoptr(GPtrArray) takes = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(takes, (int)count);
    char **paths = (char **)takes->pdata;
    if (!gather_takes(invocation, scene, paths)) {
        return FROSTFERN_FAILED;
    }
    g_autofree char *list =
        list_takes(paths, count,
                   has_folder(origin->file) || (invocation->print_scene && has_folder(invocation->output)));
    status = set_narration(settings, origin->text, list, narrated);
    origin->text = *narrated;
    return status;
}
