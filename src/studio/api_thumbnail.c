/* Small pictures and clips for the gallery, made one at a time behind the preview. */
#include "studio/call.h"
#include "studio/contents.h"
#include "studio/staging.h"

enum { MOST_THUMBNAIL_PIXELS = 1280 * 720, MOST_THUMBNAIL_FRAMES = 600, LARGEST_THUMBNAIL_BYTES = 16 << 20 };

static const char *const formats[] = {"png", "gif", NULL};

static const char *format_of(const Call *call) {
    return frostfern_settings_get(call->settings, "format");
}

static bool continues(void *user, int64_t done, int64_t total) {
    (void)done;
    const Call *call = user;
    return !call_is_abandoned(call) &&
           (total <= MOST_THUMBNAIL_FRAMES ||
            messages_fail(call->messages, "a thumbnail may have at most %d frames", MOST_THUMBNAIL_FRAMES));
}

static FrostfernScene *load(const Call *call) {
    FrostfernRenderer *renderer = call->session->thumbnail_lane.renderer;
    FrostfernScene *scene = NULL;
    inputs_observe(call->session->inputs, call->settings);
    if (call_text(call, "source")) {
        frostfern_renderer_load(renderer, call->settings, call_text(call, "source"), &scene);
    } else {
        frostfern_renderer_parse(renderer, call->settings, call_text(call, "text"), call_text(call, "name"),
                                 &scene);
    }
    return scene;
}

static GBytes *encode(Call *call, const FrostfernScene *scene) {
    if ((int64_t)frostfern_scene_width(scene) * frostfern_scene_height(scene) > MOST_THUMBNAIL_PIXELS) {
        messages_fail(call->messages, "a thumbnail may have at most as many pixels as 1280x720");
        return NULL;
    }
    g_autoptr(Staging) staging = staging_create(g_get_tmp_dir(), "thumbnail", call->messages);
    frostfern_settings_set_progress(call->settings, continues, call);
    Contents file = {0};
    const bool made = staging &&
                      frostfern_scene_write(scene, call->settings, staging_file(staging)) == FROSTFERN_OK &&
                      contents_read(staging_file(staging), LARGEST_THUMBNAIL_BYTES, &file, call->messages);
    return made && file.bytes ? g_bytes_new_take(file.bytes, file.count) : NULL;
}

static void *make_at_low_priority(void *call) {
    thread_lower_priority();
    FrostfernScene *scene = load(call);
    GBytes *bytes = scene ? encode(call, scene) : NULL;
    frostfern_scene_free(scene);
    return bytes;
}

/* A thread cannot get its priority back, and this one will go on to serve the preview. */
static GBytes *make(Call *call) {
    GThread *thread = g_thread_try_new("thumbnail", make_at_low_priority, call, NULL);
    if (!thread) {
        messages_fail(call->messages, "cannot start a thread for the thumbnail");
    }
    return thread ? g_thread_join(thread) : NULL;
}

static bool prepare(const Call *call) {
    const char *source = call_text(call, "source");
    if (!source && !call_text(call, "text")) {
        return messages_fail(call->messages, "a thumbnail needs a text or a source");
    }
    return (!source || source_may_refer_to(call->session->source, source, call->messages)) &&
           frostfern_settings_set(call->settings, "size", "320x180") == FROSTFERN_OK &&
           frostfern_settings_set(call->settings, "format", "png") == FROSTFERN_OK &&
           frostfern_settings_set(call->settings, "threads", "1") == FROSTFERN_OK &&
           call_apply_settings(call, call->settings) &&
           (g_strv_contains(formats, format_of(call)) ||
            messages_fail(call->messages, "a thumbnail is a png or a gif, not \"%s\"", format_of(call)));
}

static bool answer_thumbnail(Call *call) {
    Session *session = call->session;
    if (!prepare(call)) {
        return false;
    }
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, json_print(call->request), -1);
    g_autofree char *key = g_strdup_printf("%d %s", inputs_check(session->inputs), digest);
    call->payload = cache_get(session->thumbnails, key);
    if (!call->payload && scheduler_enter(session->scheduler, &call->task, &session->thumbnail_lane)) {
        call->payload = cache_get(session->thumbnails, key);
        if (!call->payload && !call_is_abandoned(call) && (call->payload = make(call))) {
            cache_put(session->thumbnails, key, call->payload, g_bytes_get_size(call->payload));
        }
        scheduler_leave(session->scheduler, &call->task);
    }
    return call->payload != NULL;
}

static const char *const thumbnail_settings[] = {"size", "format", "at",      "from",
                                                 "to",   "fps",    "quality", NULL};

const Endpoint thumbnail_endpoint = {
    "thumbnail",
    answer_thumbnail,
    {{"text", FIELD_TEXT, .optional = true},
     {"name", FIELD_TEXT, .optional = true, .min = 1, .max = LONGEST_NAME_BYTES},
     {"source", FIELD_TEXT, .optional = true, .min = 1, .max = LONGEST_NAME_BYTES},
     {"settings", FIELD_SETTINGS, .optional = true, .settings = thumbnail_settings}},
    .is_binary = true};
