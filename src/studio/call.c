#include "studio/call.h"

#include <poll.h>
#include <string.h>

const char *call_text(const Call *call, const char *key) {
    return json_member_text(call->request, key);
}

double call_number(const Call *call, const char *key) {
    return json_member_number(call->request, key);
}

bool call_is_abandoned(const Call *call) {
    return call->task.canceled || poll(&(struct pollfd){call->socket, POLLRDHUP, 0}, 1, 0) > 0;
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
