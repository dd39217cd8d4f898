/* Making and editing a scene's text. Nothing here loads a scene. */
#include "studio/call.h"

#include <string.h>

static bool answer_builtin(Call *call) {
    char *text = NULL;
    return call_answer_text(call, "text",
                            frostfern_builtin_text(call->settings, call_text(call, "name"), &text), &text);
}

const Endpoint builtin_endpoint = {"builtin", answer_builtin, {{"name", FIELD_TEXT}}};

static bool answer_morph(Call *call) {
    const json_object *given = json_member(call->request, "systems");
    const size_t count = json_object_array_length(given);
    const char *systems[MOST_LIST_ITEMS] = {0};
    bool allowed = call_apply_settings(call, call->settings);
    for (size_t i = 0; i < count && allowed; i++) {
        systems[i] = json_object_get_string(json_object_array_get_idx(given, i));
        allowed = source_may_refer_to(call->session->source, systems[i], call->messages);
    }
    char *text = NULL;
    return allowed &&
           call_answer_text(call, "text", frostfern_morph_text(call->settings, systems, count, &text), &text);
}

static const char *const morph_settings[] = {"hold", "time", "loop", "method", NULL};

const Endpoint morph_endpoint = {
    "morph",
    answer_morph,
    {{"systems", FIELD_TEXTS}, {"settings", FIELD_SETTINGS, .optional = true, .settings = morph_settings}}};

static bool answer_entries(Call *call) {
    const char *given = call_text(call, "path");
    // Without a dot or a slash, it could be taken for a list of what is built in.
    g_autofree char *path = g_strconcat(strpbrk(given, "./") ? "" : "./", given, NULL);
    char *listing = NULL;
    if (!source_may_read(call->session->source, given, call->messages) ||
        frostfern_list(call->settings, path, &listing) != FROSTFERN_OK) {
        return false;
    }
    g_auto(GStrv) lines = g_strsplit(listing, "\n", -1);
    frostfern_text_free(listing);
    json_object *entries = json_new_array();
    for (char **line = lines; line[0] && line[1]; line++) {
        json_append(entries, json_new_text(*line));
    }
    json_set(call->answer, "entries", entries);
    return true;
}

const Endpoint entries_endpoint = {
    "entries", answer_entries, {{"path", FIELD_TEXT, .min = 1, .max = LONGEST_NAME_BYTES}}};

static bool add_tree(const Call *call, const char *text) {
    char *tree = NULL;
    return call_answer_json(call, "tree",
                            frostfern_text_tree(call->settings, text, call_text(call, "name"), &tree), &tree);
}

static bool answer_tree(Call *call) {
    return add_tree(call, call_text(call, "text"));
}

const Endpoint tree_endpoint = {
    "tree", answer_tree, {{"text", FIELD_TEXT}, {"name", FIELD_TEXT, .optional = true}}};

/* Each copy can double a text, so a short list of edits could fill all memory. */
static char *apply_edit(const Call *call, const char *text, const json_object *edit) {
    char *edited = NULL;
    const bool made =
        frostfern_text_edit(call->settings, text, (FrostfernEdit)edit_of_word(json_member_text(edit, "op")),
                            json_member_text(edit, "pointer"), json_member_text(edit, "argument"),
                            &edited) == FROSTFERN_OK &&
        (strlen(edited) <= LARGEST_SCENE_FILE_BYTES ||
         messages_fail(call->messages, "the edit makes the scene larger than 16 MB"));
    char *copy = made ? g_strdup(edited) : NULL;
    frostfern_text_free(edited);
    return copy;
}

/* NULL on failure. Release it with g_free(). */
static char *edited_text(const Call *call) {
    const json_object *edits = json_member(call->request, "edits");
    char *text = g_strdup(call_text(call, "text"));
    for (size_t i = 0; text && edits && i < json_object_array_length(edits); i++) {
        char *edited =
            call->task.canceled ? NULL : apply_edit(call, text, json_object_array_get_idx(edits, i));
        g_free(text);
        text = edited;
    }
    return text;
}

static bool answer_edit(Call *call) {
    g_autofree char *text = edited_text(call);
    if (!text || !add_tree(call, text)) {
        return false;
    }
    json_set_text(call->answer, "text", text);
    return true;
}

const Endpoint edit_endpoint = {
    "edit",
    answer_edit,
    {{"text", FIELD_TEXT}, {"edits", FIELD_EDITS}, {"name", FIELD_TEXT, .optional = true}}};
