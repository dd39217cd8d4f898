#include "studio/session.h"

enum { MOST_THUMBNAILS = 256, MOST_THUMBNAIL_BYTES = 32 << 20, MOST_FIT_REPORTS = 16 };

static void *retain_bytes(void *bytes) {
    return g_bytes_ref(bytes);
}

static void release_bytes(void *bytes) {
    g_bytes_unref(bytes);
}

Session *session_open(const char *source, bool animates, Messages *messages) {
    Lane loader = lane_create();
    Source *opened = source_open(source, animates, loader.renderer, messages);
    if (!opened) {
        lane_clear(&loader);
        return NULL;
    }
    Session *session = g_new0(Session, 1);
    session->source = opened;
    session->inputs = inputs_create();
    session->scheduler = scheduler_create();
    session->jobs = jobs_create(opened, session->scheduler);
    session->scenes = (Scenes){opened, session->inputs, session->scheduler, loader, scenes_new_cache()};
    g_mutex_init(&session->canvas_lock);
    for (size_t i = 0; i < CANVAS_COUNT; i++) {
        session->canvases[i].lane = lane_create();
    }
    session->thumbnail_lane = lane_create();
    session->thumbnails =
        cache_create((CacheRules){MOST_THUMBNAILS, MOST_THUMBNAIL_BYTES, retain_bytes, release_bytes});
    session->fit_reports =
        cache_create((CacheRules){MOST_FIT_REPORTS, SIZE_MAX, retain_bytes, release_bytes});
    g_mutex_init(&session->drafts_lock);
    return session;
}

void session_close(Session *session) {
    jobs_free(session->jobs);
    g_mutex_clear(&session->drafts_lock);
    cache_free(session->fit_reports);
    cache_free(session->thumbnails);
    lane_clear(&session->thumbnail_lane);
    for (size_t i = 0; i < CANVAS_COUNT; i++) {
        lane_clear(&session->canvases[i].lane);
    }
    g_mutex_clear(&session->canvas_lock);
    cache_free(session->scenes.cache);
    lane_clear(&session->scenes.loader);
    scheduler_free(session->scheduler);
    inputs_free(session->inputs);
    source_free(session->source);
    g_free(session);
}
