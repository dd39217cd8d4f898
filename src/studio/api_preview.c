/* What a scene looks and sounds like. */
#include "studio/call.h"

#include <math.h>

enum {
    LONGEST_FRAME_SIDE = 8192,
    MOST_FRAME_PIXELS = 4096 * 2304,
    RGBA_BYTES = 4,
    LONGEST_SOUND_SECONDS = 20,
    SOUND_CHANNELS = 2,
    LATEST_SECONDS = 1000000000,
};

static LoadedScene *load(Call *call) {
    return scenes_get(&call->session->scenes, &call->task, call_text(call, "text"), call_text(call, "name"),
                      call->messages);
}

static bool answer_scene(Call *call) {
    g_autoptr(LoadedScene) loaded = load(call);
    char *outline = NULL;
    return loaded &&
           call_answer_json(call, "outline", frostfern_scene_outline(loaded->scene, call->settings, &outline),
                            &outline);
}

const Endpoint scene_endpoint = {"scene", answer_scene, {SCENE_FIELDS}, .supersedes = true};

static bool answer_layout(Call *call) {
    Session *session = call->session;
    g_autoptr(LoadedScene) loaded = load(call);
    if (!loaded || !scheduler_enter(session->scheduler, &call->task, &session->layout_lane)) {
        return false;
    }
    char *layout = NULL;
    const FrostfernStatus status =
        frostfern_scene_layout(loaded->scene, call->settings, call_number(call, "time"), &layout);
    scheduler_leave(session->scheduler, &call->task);
    return call_answer_json(call, "layout", status, &layout);
}

const Endpoint layout_endpoint = {
    "layout", answer_layout, {SCENE_FIELDS, {"time", FIELD_NUMBER}}, .supersedes = true};

static bool add_inspection(const Call *call, const FrostfernScene *scene, const FrostfernSettings *settings,
                           const char *pointer) {
    char *json = NULL;
    return call_answer_json(
        call, "inspect", frostfern_scene_inspect(scene, settings, call_number(call, "time"), pointer, &json),
        &json);
}

static bool answer_inspect(Call *call) {
    g_autoptr(LoadedScene) loaded = load(call);
    return loaded && add_inspection(call, loaded->scene, call->settings, call_text(call, "pointer"));
}

const Endpoint inspect_endpoint = {
    "inspect", answer_inspect, {SCENE_FIELDS, {"time", FIELD_NUMBER}, {"pointer", FIELD_TEXT}}};

/* The one that last drew such a picture, or else the one that has been idle longer. */
static const Lane *choose_canvas(Session *session, Canvas wanted) {
    g_mutex_lock(&session->canvas_lock);
    const Canvas *latest = &session->canvases[session->latest_canvas];
    if (latest->width != wanted.width || latest->height != wanted.height ||
        latest->quality != wanted.quality) {
        session->latest_canvas = (session->latest_canvas + 1) % CANVAS_COUNT;
    }
    Canvas *canvas = &session->canvases[session->latest_canvas];
    canvas->width = wanted.width;
    canvas->height = wanted.height;
    canvas->quality = wanted.quality;
    g_mutex_unlock(&session->canvas_lock);
    return &canvas->lane;
}

static bool draw(Call *call, const FrostfernScene *scene, Canvas wanted) {
    const Lane *lane = choose_canvas(call->session, wanted);
    if (!scheduler_enter(call->session->scheduler, &call->task, lane)) {
        return false;
    }
    const int64_t start = g_get_monotonic_time();
    const size_t stride = (size_t)wanted.width * RGBA_BYTES;
    uint8_t *rgba = g_try_malloc_n(stride, (size_t)wanted.height);
    const bool drawn =
        rgba ? frostfern_renderer_draw(lane->renderer, scene, call->settings, call_number(call, "time"),
                                       wanted.width, wanted.height, rgba, stride) == FROSTFERN_OK
             : messages_fail(call->messages, "out of memory");
    scheduler_leave(call->session->scheduler, &call->task);
    if (!drawn) {
        g_free(rgba);
        return false;
    }
    call->payload = g_bytes_new_take(rgba, stride * (size_t)wanted.height);
    json_set_integer(call->answer, "width", wanted.width);
    json_set_integer(call->answer, "height", wanted.height);
    json_set_integer(call->answer, "milliseconds",
                     (g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND);
    return true;
}

static bool answer_frame(Call *call) {
    const char *quality = call_text(call, "quality");
    const Canvas wanted = {.width = (int)call_number(call, "width"),
                           .height = (int)call_number(call, "height"),
                           .quality = quality ? call_number(call, "quality") : 1};
    if (wanted.width * wanted.height > MOST_FRAME_PIXELS) {
        return messages_fail(call->messages,
                             "a preview may have at most as many pixels as 4096x2304, not %dx%d",
                             wanted.width, wanted.height);
    }
    if (frostfern_settings_set(call->settings, "quality", quality) != FROSTFERN_OK ||
        frostfern_settings_set(call->settings, "threads", call_text(call, "threads")) != FROSTFERN_OK) {
        return false;
    }
    g_autoptr(LoadedScene) loaded = load(call);
    if (!loaded || !draw(call, loaded->scene, wanted)) {
        return false;
    }
    if (call_text(call, "inspect")) { // the picture stands even if that layer is gone
        g_autoptr(Messages) untold = messages_create();
        g_autoptr(FrostfernSettings) silent =
            messages_new_settings(untold, source_guard(call->session->source));
        add_inspection(call, loaded->scene, silent, call_text(call, "inspect"));
    }
    return true;
}

const Endpoint frame_endpoint = {"frame",
                                 answer_frame,
                                 {SCENE_FIELDS,
                                  {"time", FIELD_NUMBER},
                                  {"width", FIELD_WHOLE, .min = 1, .max = LONGEST_FRAME_SIDE},
                                  {"height", FIELD_WHOLE, .min = 1, .max = LONGEST_FRAME_SIDE},
                                  {"quality", FIELD_NUMBER, .optional = true},
                                  {"threads", FIELD_WHOLE, .optional = true, .max = 1},
                                  {"inspect", FIELD_TEXT, .optional = true}},
                                 .is_binary = true,
                                 .supersedes = true};

/* The samples are in this machine's byte order, which is also that of a browser on it. */
static bool answer_sound(Call *call) {
    g_autoptr(LoadedScene) loaded = load(call);
    if (!loaded) {
        return false;
    }
    const size_t count = (size_t)lround(call_number(call, "seconds") * FROSTFERN_SOUND_RATE);
    const size_t bytes = count * SOUND_CHANNELS * sizeof(float);
    float *samples = g_try_malloc(MAX(bytes, sizeof *samples));
    if (!samples) {
        return messages_fail(call->messages, "out of memory");
    }
    if (frostfern_scene_read_sound(loaded->scene, call->settings, call_number(call, "from"), samples,
                                   count) != FROSTFERN_OK) {
        g_free(samples);
        return false;
    }
    call->payload = g_bytes_new_take(samples, bytes);
    return true;
}

const Endpoint sound_endpoint = {"sound",
                                 answer_sound,
                                 {SCENE_FIELDS,
                                  {"from", FIELD_NUMBER, .min = -LATEST_SECONDS, .max = LATEST_SECONDS},
                                  {"seconds", FIELD_NUMBER, .max = LONGEST_SOUND_SECONDS}},
                                 .is_binary = true};
