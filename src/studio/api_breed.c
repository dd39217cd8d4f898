/* Broods for the page's grid. */
#include "studio/call.h"

static bool continues(void *user, int64_t done, int64_t total) {
    (void)done;
    (void)total;
    const Call *call = user;
    return !call->task.canceled;
}

/* The settings' filter guards the files that parents name. */
static bool answer_breed(Call *call) {
    const json_object *given = json_member(call->request, "parents");
    const size_t count = json_object_array_length(given);
    const char *parents[MOST_LIST_ITEMS] = {0};
    for (size_t i = 0; i < count; i++) {
        parents[i] = json_object_get_string(json_object_array_get_idx(given, i));
    }
    frostfern_settings_set_progress(call->settings, continues, call);
    char *json = NULL;
    return call_apply_settings(call, call->settings) &&
           call_answer_json(call, "children",
                            frostfern_breed(call->settings, parents, count, FROSTFERN_INFO_JSON, &json),
                            &json);
}

static const char *const breed_settings[] = {"amount", "seed", NULL};

const Endpoint breed_endpoint = {
    "breed",
    answer_breed,
    {{"parents", FIELD_TEXTS}, {"settings", FIELD_SETTINGS, .optional = true, .settings = breed_settings}},
    .supersedes = true};
