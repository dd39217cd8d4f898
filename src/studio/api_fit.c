/* Fitting a system to a picture or to text. `fit` answers when it is done, and `fitting` tells how it goes.
 */
#include "studio/call.h"

#include <string.h>

enum { REPORT_MILLISECONDS = 150, MOST_MAPS = 1 << 20 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrostfernFit, frostfern_fit_free)

#define TARGET_FIELDS(...)                                                        \
    {"target", FIELD_TEXT, .min = 1, .max = LONGEST_NAME_BYTES, __VA_ARGS__}, {   \
        "font", FIELD_TEXT, .optional = true, .min = 1, .max = LONGEST_NAME_BYTES \
    }

typedef struct Watch {
    const Call *call;
    const FrostfernFit *fit;
    int64_t reported; /* when, in microseconds */
} Watch;

/* NULL on failure. */
static FrostfernFit *load(const Call *call) {
    FrostfernFit *fit = NULL;
    frostfern_fit_load(call->settings, call_text(call, "target"), call_text(call, "font"), &fit);
    return fit;
}

static bool answer_target(Call *call) {
    g_autoptr(FrostfernFit) fit = load(call);
    if (!fit) {
        return false;
    }
    const FrostfernFitState *state = frostfern_fit_state(fit);
    const double edges[] = {state->left, state->bottom, state->right, state->top};
    json_object *box = json_new_array();
    for (size_t i = 0; i < G_N_ELEMENTS(edges); i++) {
        json_append(box, json_object_new_double(edges[i]));
    }
    json_set(call->answer, "box", box);
    json_set_integer(call->answer, "width", state->width);
    json_set_integer(call->answer, "height", state->height);
    call->payload = g_bytes_new(state->ink, (size_t)state->width * (size_t)state->height);
    return true;
}

const Endpoint target_endpoint = {
    "target", answer_target, {TARGET_FIELDS(.optional = false)}, .is_binary = true};

/* With the system as a scene, if there is one yet. */
static bool describe(const Call *call, const FrostfernFit *fit, json_object *description) {
    const FrostfernFitState *state = frostfern_fit_state(fit);
    char *text = NULL;
    if (!state->maps || frostfern_fit_info(fit, call->settings, FROSTFERN_INFO_YAML, &text) != FROSTFERN_OK) {
        return false;
    }
    json_set_text(description, "text", text);
    frostfern_text_free(text);
    json_set_integer(description, "maps", (int64_t)state->maps);
    json_set_flag(description, "isFractal", state->is_fractal);
    json_set(description, "closeness", json_object_new_double(state->closeness));
    return true;
}

/* Release it with g_free(). */
static char *report_key(const Call *call) {
    return g_strdup_printf("%.0f %s", call_number(call, "serial"), call_text(call, "client"));
}

static bool report_progress(void *user, int64_t done, int64_t total) {
    Watch *watch = user;
    const Call *call = watch->call;
    if (g_get_monotonic_time() - watch->reported >= REPORT_MILLISECONDS * G_TIME_SPAN_MILLISECOND) {
        g_autoptr(json_object) report = json_new_object();
        json_set(report, "done", json_object_new_double((double)done / (double)total));
        const bool has_system = describe(call, watch->fit, report);
        const char *json = json_print(report);
        g_autoptr(GBytes) bytes = g_bytes_new(json, strlen(json) + 1);
        g_autofree char *key = report_key(call);
        cache_put(call->session->fit_reports, key, bytes, 0);
        watch->reported = has_system ? g_get_monotonic_time() : watch->reported;
    }
    return !call_is_abandoned(call);
}

/* With no target, it only cancels the client's last. */
static bool answer_fit(Call *call) {
    Session *session = call->session;
    if (!call_text(call, "target")) {
        return true;
    }
    if (!scheduler_enter(session->scheduler, &call->task, &session->fit_lane)) {
        return false;
    }
    g_autoptr(FrostfernFit) fit = load(call);
    Watch watch = {call, fit};
    frostfern_settings_set_progress(call->settings, report_progress, &watch);
    const bool found =
        fit && frostfern_fit_run(fit, call->settings, (size_t)call_number(call, "maps")) == FROSTFERN_OK;
    frostfern_settings_set_progress(call->settings, NULL, NULL);
    scheduler_leave(session->scheduler, &call->task);
    return found && describe(call, fit, call->answer);
}

const Endpoint fit_endpoint = {
    "fit",
    answer_fit,
    {TARGET_FIELDS(.optional = true), {"maps", FIELD_WHOLE, .optional = true, .max = MOST_MAPS}},
    .supersedes = true};

static bool answer_fitting(Call *call) {
    g_autofree char *key = report_key(call);
    g_autoptr(GBytes) bytes = cache_get(call->session->fit_reports, key);
    json_set(call->answer, "report", bytes ? json_tokener_parse(g_bytes_get_data(bytes, NULL)) : NULL);
    return true;
}

const Endpoint fitting_endpoint = {
    "fitting",
    answer_fitting,
    {{"client", FIELD_TEXT, .min = 1, .max = LONGEST_NAME_BYTES}, {"serial", FIELD_NUMBER}}};
