/* Starting, following and canceling exports. */
#include "studio/call.h"
#include "studio/names.h"

#include <string.h>

static bool check_file(const Call *call, const char *file, bool overwrites) {
    if (!name_is_bare(file) || strchr(file, '%')) {
        return messages_fail(
            call->messages,
            "\"%s\" will not do as an export's name, which has no folder and no %%, and does not "
            "start with a dot",
            file);
    }
    if (!name_export_format(file)) {
        return messages_fail(call->messages, "\"%s\" does not end with a format's extension, such as .mp4",
                             file);
    }
    if (!jobs_check_target(call->session->source->folder, file, call->messages)) {
        return false;
    }
    if (!overwrites && g_file_test(file, G_FILE_TEST_EXISTS)) {
        json_set_flag(call->answer, "exists", true);
        return messages_fail(call->messages, "\"%s\" already exists", file);
    }
    return true;
}

static bool answer_export(Call *call) {
    Export export = {call_text(call, "text"), call_text(call, "name"), call_text(call, "file"),
                     json_object_get_boolean(json_member(call->request, "overwrite"))};
    g_autoptr(FrostfernSettings) settings =
        messages_new_settings(call->messages, source_guard(call->session->source));
    if (!call_apply_settings(call, settings) || !check_file(call, export.file, export.overwrites)) {
        return false;
    }
    const int64_t job = jobs_start(call->session->jobs, &export, g_steal_pointer(&settings), call->messages);
    if (job) {
        json_set_integer(call->answer, "job", job);
    }
    return job != 0;
}

static const char *const export_settings[] = {"size",     "fps",     "max-size", "at",   "from", "to",
                                              "duration", "quality", "crf",      "loss", "once", NULL};

const Endpoint export_endpoint = {
    "export",
    answer_export,
    {SCENE_FIELDS,
     {"file", FIELD_TEXT},
     {"overwrite", FIELD_FLAG, .optional = true},
     {"settings", FIELD_SETTINGS, .optional = true, .settings = export_settings}}};

static int64_t job_of(const Call *call) {
    return json_object_get_int64(json_member(call->request, "job"));
}

static bool answer_job(Call *call) {
    return jobs_describe(call->session->jobs, job_of(call), call->answer, call->messages);
}

const Endpoint job_endpoint = {"job", answer_job, {{"job", FIELD_WHOLE}}};

static bool answer_cancel(Call *call) {
    return jobs_cancel(call->session->jobs, job_of(call), call->messages);
}

const Endpoint cancel_endpoint = {"cancel", answer_cancel, {{"job", FIELD_WHOLE}}};
