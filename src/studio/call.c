#include "studio/call.h"

#include <string.h>

const char *call_text(const Call *call, const char *key) {
    return json_member_text(call->request, key);
}

double call_number(const Call *call, const char *key) {
    return json_member_number(call->request, key);
}

bool call_apply_settings(const Call *call, FrostfernSettings *settings) {
    const json_object *given = json_member(call->request, "settings");
    bool applied = true;
    for (size_t i = 0; given && frostfern_setting_info(i); i++) {
        const char *name = frostfern_setting_info(i)->name;
        const char *value = json_member_text(given, name);
        applied &= !value || frostfern_settings_set(settings, name, value) == FROSTFERN_OK;
    }
    return applied;
}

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

char *call_edited_text(const Call *call) {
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

bool call_answer_text(const Call *call, const char *key, FrostfernStatus status, char *const *result) {
    if (status == FROSTFERN_OK) {
        json_set_text(call->answer, key, *result);
        frostfern_text_free(*result);
    }
    return status == FROSTFERN_OK;
}

bool call_answer_json(const Call *call, const char *key, FrostfernStatus status, char *const *result) {
    if (status == FROSTFERN_OK) {
        json_set_verbatim(call->answer, key, *result);
    }
    return status == FROSTFERN_OK;
}
