#include "studio/source.h"

#include "studio/contents.h"
#include "studio/names.h"

#include <string.h>

static const char *grant(void *folder, const char *path) {
    folder_grant(folder, path);
    return NULL;
}

/* For the user's own words: all that they name is granted. */
static FileGuard granting_guard(const Source *source) {
    return (FileGuard){grant, source->folder};
}

/* Grants all that the text names. A filter hears of more files than an observer does, such as a font that no
 * text needs yet. */
static void survey(const Source *source, const char *text, FrostfernRenderer *renderer) {
    g_autoptr(Messages) untold = messages_create();
    g_autoptr(FrostfernSettings) settings = messages_new_settings(untold, granting_guard(source));
    FrostfernScene *scene = NULL;
    frostfern_renderer_parse(renderer, settings, text, source->kind == SOURCE_FILE ? source->name : NULL,
                             &scene);
    frostfern_scene_free(scene);
}

void scene_file_clear(SceneFile *file) {
    g_clear_pointer(&file->text, g_free);
    g_clear_pointer(&file->version, g_free);
}

/* The library decodes other encodings and line ends. Should the file change before it does, the version is
 * the older one, so the next save finds a clash. */
static char *decode(const Source *source, const char *name, const Contents *contents, Messages *messages) {
    if (g_utf8_validate_len(contents->bytes, contents->count, NULL) && !strchr(contents->bytes, '\r') &&
        !g_str_has_prefix(contents->bytes, "\xef\xbb\xbf")) {
        return g_strdup(contents->bytes);
    }
    g_autoptr(Messages) untold = messages_create();
    g_autoptr(FrostfernSettings) settings = messages_new_settings(untold, folder_guard(source->folder));
    char *text = NULL;
    bool is_file = false;
    const bool decoded =
        (frostfern_source_text(settings, name, &text, &is_file) == FROSTFERN_OK && is_file) ||
        messages_fail(messages, "\"%s\" is not the text of a scene", name);
    char *copy = decoded ? g_strdup(text) : NULL;
    frostfern_text_free(text);
    return copy;
}

bool source_read_scene(const Source *source, const char *name, SceneFile *file, Messages *messages) {
    g_auto(Contents) contents = {0};
    *file = (SceneFile){0};
    if (!folder_may_read(source->folder, name, messages) ||
        !contents_read(name, LARGEST_SCENE_FILE_BYTES, &contents, messages)) {
        return false;
    }
    file->text = contents.bytes ? decode(source, name, &contents, messages) : NULL;
    file->version = file->text ? contents_version(&contents) : NULL;
    return file->text || !contents.bytes;
}

/* With the lock held. A text whose version is `saved_version` is the page's own. */
static void look_at_file(Source *source, const char *saved_version) {
    g_auto(SceneFile) file = {0};
    if (source->kind != SOURCE_FILE || !source_read_scene(source, source->name, &file, NULL) || !file.text ||
        g_strcmp0(file.version, source->seen_version) == 0) {
        return;
    }
    if (g_strcmp0(file.version, saved_version) != 0) {
        g_free(source->unsurveyed_text);
        source->unsurveyed_text = g_steal_pointer(&file.text);
    }
    g_free(source->seen_version);
    source->seen_version = g_steal_pointer(&file.version);
}

void source_begin_save(Source *source) {
    g_mutex_lock(&source->lock);
    look_at_file(source, NULL);
}

/* Whatever name was saved, since a link can give the file another. */
void source_end_save(Source *source, const char *version) {
    look_at_file(source, version);
    g_mutex_unlock(&source->lock);
}

static void catch_up(Source *source) {
    g_mutex_lock(&source->lock);
    look_at_file(source, NULL);
    FrostfernRenderer *renderer = source->unsurveyed_text ? frostfern_renderer_create() : NULL;
    if (renderer) {
        survey(source, source->unsurveyed_text, renderer);
        g_clear_pointer(&source->unsurveyed_text, g_free);
    }
    frostfern_renderer_free(renderer);
    g_mutex_unlock(&source->lock);
}

/* A survey can take seconds, so a changed file gets one only when something is about to be refused. */
static const char *refuse_reading(void *user, const char *path) {
    Source *source = user;
    const FileGuard guard = folder_guard(source->folder);
    if (!guard.refusal(guard.user, path)) {
        return NULL;
    }
    catch_up(source);
    return guard.refusal(guard.user, path);
}

FileGuard source_guard(Source *source) {
    return (FileGuard){refuse_reading, source};
}

bool source_may_read(Source *source, const char *path, Messages *messages) {
    const char *refusal = refuse_reading(source, path);
    return !refusal || messages_fail(messages, "\"%s\" %s", path, refusal);
}

bool source_may_refer_to(Source *source, const char *reference, Messages *messages) {
    g_autofree char *path = reference_file(reference);
    return g_str_has_prefix(reference, "text:") || source_may_read(source, path, messages);
}

bool source_check_name(const Source *source, const char *name, Messages *messages) {
    return name_is_scene(name) || (source->kind == SOURCE_FILE && g_str_equal(name, source->name)) ||
           messages_fail(
               messages,
               "\"%s\" will not do as a scene's name, which has no folder, does not start with a dot, "
               "and ends with .yaml, .yml or .json",
               name);
}

static bool enter_folder(Source *source, const char *given, Messages *messages) {
    g_autofree char *file = reference_file(given ? given : "");
    const bool exists = g_file_test(file, G_FILE_TEST_EXISTS) && !g_file_test(file, G_FILE_TEST_IS_DIR);
    if (exists && !g_file_test(file, G_FILE_TEST_IS_REGULAR)) {
        return messages_fail(messages, "\"%s\" is not an ordinary file", file);
    }
    const char *slash = exists ? strrchr(file, '/') : NULL;
    const size_t length = slash ? (size_t)(slash - file) + 1 : 0;
    g_autofree char *folder = length ? g_strndup(file, length) : g_strdup(".");
    source->name = given ? g_strdup(given + length) : NULL;
    source->folder = folder_enter(folder, messages);
    return source->folder != NULL;
}

static bool is_builtin_scene(const Source *source) {
    const char *name = source->name;
    g_autoptr(Messages) untold = messages_create();
    g_autoptr(FrostfernSettings) settings = messages_new_settings(untold, folder_guard(source->folder));
    char *text = NULL;
    const bool found = !g_file_test(name, G_FILE_TEST_IS_REGULAR) &&
                       frostfern_builtin_text(settings, name, &text) == FROSTFERN_OK;
    frostfern_text_free(text);
    return found;
}

static bool read_source(Source *source, bool animates, Messages *messages) {
    g_autoptr(FrostfernSettings) settings = messages_new_settings(messages, granting_guard(source));
    bool is_file = false;
    if ((animates && frostfern_settings_set(settings, "animate", "true") != FROSTFERN_OK) ||
        frostfern_source_text(settings, source->name, &source->text, &is_file) != FROSTFERN_OK) {
        return false;
    }
    if (is_file) {
        source->kind = SOURCE_FILE;
        look_at_file(source, NULL);
        g_clear_pointer(&source->unsurveyed_text, g_free);
    } else {
        source->kind = is_builtin_scene(source) ? SOURCE_BUILTIN : SOURCE_SYSTEM;
    }
    // The library makes up a scene for a file of systems without opening it.
    g_autofree char *file = reference_file(source->name);
    return !strpbrk(file, "./#") || g_file_test(file, G_FILE_TEST_IS_REGULAR) ||
           messages_fail(messages, "cannot read \"%s\": there is no such file", source->name);
}

Source *source_open(const char *given, bool animates, FrostfernRenderer *renderer, Messages *messages) {
    Source *source = g_new0(Source, 1);
    g_mutex_init(&source->lock);
    if (!enter_folder(source, given, messages) || (given && !read_source(source, animates, messages))) {
        source_free(source);
        return NULL;
    }
    if (source->kind == SOURCE_FILE || source->kind == SOURCE_SYSTEM) {
        survey(source, source->text, renderer);
    }
    return source;
}

void source_free(Source *source) {
    g_clear_pointer(&source->folder, folder_free);
    g_mutex_clear(&source->lock);
    frostfern_text_free(source->text);
    g_free(source->unsurveyed_text);
    g_free(source->seen_version);
    g_free(source->name);
    g_free(source);
}
