/* Opening and saving scene files, and noticing changes on disk. */
#include "studio/call.h"
#include "studio/contents.h"

#include <string.h>

static bool answer_read(Call *call) {
    const Source *source = call->session->source;
    const char *name = call_text(call, "name");
    g_auto(SceneFile) file = {0};
    if (!source_check_name(source, name, call->messages) ||
        !source_read_scene(source, name, &file, call->messages)) {
        return false;
    }
    json_set_text(call->answer, "text", file.text);
    json_set_text(call->answer, "version", file.version);
    return file.text || messages_fail(call->messages, "cannot read \"%s\": there is no such file", name);
}

const Endpoint read_endpoint = {"read", answer_read, {{"name", FIELD_TEXT}}};

/* Leaves NULL where there is no such file. */
static bool find_version(const Call *call, const char *path, char **version) {
    g_auto(Contents) contents = {0};
    const bool read = contents_read(path, LARGEST_SCENE_FILE_BYTES, &contents, call->messages);
    *version = contents_version(&contents);
    return read;
}

static bool check_no_clash(const Call *call, const char *name) {
    const char *expected = call_text(call, "version");
    g_autofree char *found = NULL;
    if (g_strcmp0(expected, "any") == 0) {
        return true;
    }
    if (!find_version(call, name, &found)) {
        return false;
    }
    if (g_strcmp0(found, expected) == 0) {
        return true;
    }
    json_set_flag(call->answer, "clash", true);
    json_set_text(call->answer, "version", found);
    if (!found) {
        return messages_fail(call->messages, "\"%s\" has been removed from the disk", name);
    }
    return messages_fail(call->messages, "\"%s\" %s", name,
                         expected ? "has changed on disk" : "already exists");
}

/* Scenes are read with plain line ends and no byte order mark. The file gets back those that it had. */
static char *in_style_of_file(const char *text, const char *path) {
    static const char mark[] = "\xef\xbb\xbf";
    g_autoptr(Messages) untold = messages_create();
    g_auto(Contents) old = {0};
    const bool exists = contents_read(path, LARGEST_SCENE_FILE_BYTES, &old, untold) && old.bytes;
    const bool is_marked = exists && g_str_has_prefix(old.bytes, mark) && !g_str_has_prefix(text, mark);
    const bool has_returns = exists && strstr(old.bytes, "\r\n") && !strchr(text, '\r');
    GString *styled = g_string_new(is_marked ? mark : "");
    for (const char *at = text; *at; at++) {
        if (has_returns && *at == '\n') {
            g_string_append_c(styled, '\r');
        }
        g_string_append_c(styled, *at);
    }
    return g_string_free(styled, false);
}

static bool answer_save(Call *call) {
    Source *source = call->session->source;
    const char *name = call_text(call, "name");
    if (!source_check_name(source, name, call->messages)) {
        return false;
    }
    g_autofree char *path = folder_resolve_for_writing(source->folder, name, call->messages);
    if (!path) {
        return false;
    }
    g_autofree char *text = in_style_of_file(call_text(call, "text"), path);
    if (strlen(text) > LARGEST_SCENE_FILE_BYTES) {
        return messages_fail(call->messages, "a scene may have at most 16 MB");
    }
    g_autofree char *version = contents_version(&(Contents){text, strlen(text)});
    source_begin_save(source);
    const bool saved =
        check_no_clash(call, name) && frostfern_text_write(call->settings, text, path) == FROSTFERN_OK;
    source_end_save(source, version);
    if (saved) {
        json_set_text(call->answer, "version", version);
    }
    return saved;
}

const Endpoint save_endpoint = {
    "save",
    answer_save,
    {{"name", FIELD_TEXT}, {"text", FIELD_TEXT}, {"version", FIELD_TEXT, .optional = true}}};

static bool answer_disk(Call *call) {
    const Source *source = call->session->source;
    const char *name = call_text(call, "name");
    g_autofree char *version = NULL;
    const bool found = !name || (source_check_name(source, name, call->messages) &&
                                 folder_may_read(source->folder, name, call->messages) &&
                                 find_version(call, name, &version));
    json_set_text(call->answer, "version", version);
    json_set_integer(call->answer, "inputs", inputs_check(call->session->inputs));
    return found;
}

const Endpoint disk_endpoint = {"disk", answer_disk, {{"name", FIELD_TEXT, .optional = true}}};
