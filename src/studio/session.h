/* All that lasts from one request to the next. */
#pragma once

#include "studio/jobs.h"
#include "studio/scenes.h"

enum { CANVAS_COUNT = 2 };

/* A renderer forgets its painted layers at each change of size or quality. The page alternates between a
 * quick picture and a sharp one, so each has its own. */
typedef struct Canvas {
    Lane lane;
    int width, height;
    double quality;
} Canvas;

typedef struct Session {
    Source *source;
    Inputs *inputs;
    Scheduler *scheduler;
    Jobs *jobs;
    Scenes scenes;
    GMutex canvas_lock;
    Canvas canvases[CANVAS_COUNT];
    size_t latest_canvas;
    Lane layout_lane;
    Lane thumbnail_lane;
    Cache *thumbnails; /* of GBytes */
    Lane fit_lane;
    Cache *fit_reports; /* of GBytes: how the latest fits go, as JSON */
    GMutex drafts_lock;
} Session;

/* `source` may be NULL. NULL on failure. */
Session *session_open(const char *source, bool animates, Messages *messages);
/* No request may be under way. */
void session_close(Session *session);
