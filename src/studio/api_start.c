/* What the page needs before it can show anything. */
#include "studio/call.h"
#include "studio/contents.h"
#include "studio/names.h"

#include <string.h>

enum { MOST_LISTED_FILES = 500, LARGEST_LISTED_BYTES = 1 << 20 };

/* A file is read anew, since this also follows each reload of the page. */
static json_object *describe_source(const Call *call) {
    static const char *const kinds[] = {
        [SOURCE_FILE] = "file", [SOURCE_BUILTIN] = "builtin", [SOURCE_SYSTEM] = "system"};
    const Source *source = call->session->source;
    if (source->kind == SOURCE_NONE) {
        return NULL;
    }
    json_object *description = json_new_object();
    g_auto(SceneFile) file = {0};
    if (source->kind == SOURCE_FILE) {
        source_read_scene(source, source->name, &file, call->messages);
        json_set_text(description, "version", file.version);
    }
    json_set_text(description, "kind", kinds[source->kind]);
    json_set_text(description, "name", source->name);
    json_set_text(description, "text", file.text ? file.text : source->text);
    return description;
}

/* From a line such as "  fern     Barnsley's fern". */
static json_object *describe_item(char *line, bool with_about) {
    char *name = g_strstrip(line);
    char *about = name + strcspn(name, " ");
    if (*about) {
        *about++ = '\0';
    }
    if (!with_about) {
        return json_new_text(name);
    }
    json_object *item = json_new_object();
    json_set_text(item, "name", name);
    json_set_text(item, "about", g_strchug(about));
    return item;
}

/* Only the list of all kinds has their descriptions. Its items are indented under headings such as "scenes:".
 */
static bool add_builtins(const Call *call) {
    static const char *const described[] = {"scenes", "systems", "flames", "lsystems", NULL};
    static const char *const named[] = {"palettes", "easings", NULL};
    char *listing = NULL;
    if (frostfern_list(call->settings, NULL, &listing) != FROSTFERN_OK) {
        return false;
    }
    g_auto(GStrv) lines = g_strsplit(listing, "\n", -1);
    frostfern_text_free(listing);
    json_object *items = NULL;
    bool with_about = false;
    for (char **line = lines; *line; line++) {
        if (**line != ' ') {
            (*line)[strcspn(*line, ":")] = '\0';
            with_about = g_strv_contains(described, *line);
            items = with_about || g_strv_contains(named, *line) ? json_new_array() : NULL;
            if (items) {
                json_set(call->answer, *line, items);
            }
        } else if (items) {
            json_append(items, describe_item(*line, with_about));
        }
    }
    return true;
}

static bool add_fonts(const Call *call) {
    char *listing = NULL;
    if (frostfern_list(call->settings, "fonts", &listing) != FROSTFERN_OK) {
        return false;
    }
    g_auto(GStrv) lines = g_strsplit(listing, "\n", -1);
    frostfern_text_free(listing);
    json_object *fonts = json_new_array();
    for (char **line = lines; *line && **line; line++) {
        json_append(fonts, json_new_text(*line));
    }
    json_set(call->answer, "fonts", fonts);
    return true;
}

static bool add_tables(const Call *call) {
    char *text = NULL;
    if (frostfern_help(call->settings, "tables", &text) != FROSTFERN_OK) {
        return false;
    }
    g_autoptr(json_object) help = json_tokener_parse(text);
    frostfern_text_free(text);
    json_set(call->answer, "tables", json_object_get(json_member(help, "tables")));
    return help || messages_fail(call->messages, "out of memory");
}

/* Many other things are kept in YAML and JSON, and they have no layers. */
static bool holds_scene(const Source *source, const char *name) {
    g_auto(Contents) contents = {0};
    return name_is_scene(name) && g_utf8_validate(name, -1, NULL) &&
           folder_may_read(source->folder, name, NULL) &&
           contents_read(name, LARGEST_LISTED_BYTES, &contents, NULL) && contents.bytes &&
           strstr(contents.bytes, "layers");
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static json_object *list_scene_files(const Source *source) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) entries = g_dir_open(".", 0, NULL);
    for (const char *name; entries && names->len < MOST_LISTED_FILES && (name = g_dir_read_name(entries));) {
        if (holds_scene(source, name)) {
            g_ptr_array_add(names, g_strdup(name));
        }
    }
    g_ptr_array_sort(names, compare_names);
    json_object *files = json_new_array();
    for (unsigned i = 0; i < names->len; i++) {
        json_append(files, json_new_text(names->pdata[i]));
    }
    return files;
}

static bool answer_start(Call *call) {
    json_set_text(call->answer, "version", frostfern_version());
    json_set_text(call->answer, "folder", folder_path(call->session->source->folder));
    json_set(call->answer, "source", describe_source(call));
    json_set(call->answer, "files", list_scene_files(call->session->source));
    return add_builtins(call) && add_fonts(call) && add_tables(call);
}

const Endpoint start_endpoint = {"start", answer_start};
