#include "render/compose.h"

#include "paint/stack.h"
#include "paint/text_search.h"
#include "scene/camera.h"

#include <stdlib.h>
#include <string.h>

enum { SHUTTER_SAMPLES = 8, MOST_SHUTTER_SAMPLES = 128, PIXEL_BYTES = 4 };

Compositor compositor_for(const FrostfernScene *scene, Size size, Rate rate, Report *report) {
    return (Compositor){scene, size, scene->shutter / rate_fps(rate), .report = report};
}

static Painter painter_for(const Compositor *compositor, Canvas canvas, double time, RasterEffort effort,
                           Raster *raster) {
    effort.pool = &raster->pool;
    const double unit = min_int(canvas.width, canvas.height) / 2.0;
    const Affine stage = {unit, 0, 0, -unit, canvas.width / 2.0, canvas.height / 2.0};
    Painter painter = {
        .time = time, .opacity = 1, .raster = raster, .effort = effort, .report = compositor->report};
    painter_set_stage(&painter, canvas, stage);
    painter.view = affine_compose(stage, camera_view(compositor->scene->camera, time));
    return painter;
}

static bool paint_layers(const FrostfernScene *scene, size_t first, size_t end, Painter painter) {
    TextAreas areas = {0};
    if (scene->avoids_text) {
        layers_find_text(scene->layers, &painter, &areas);
        painter.text_areas = &areas;
    }
    return layers_paint(scene->layers, first, end, &painter);
}

/* Paints the layers up to `end`, after the background, or after those of the backdrop that is already there.
 */
static bool paint_and_close(const Compositor *compositor, Painter painter, size_t end, bool over_backdrop) {
    const FrostfernScene *scene = compositor->scene;
    const bool painted = (over_backdrop || background_paint(scene->background, &painter)) &&
                         paint_layers(scene, over_backdrop ? compositor->backdrop.layers : 0, end, painter);
    return canvas_close(&painter.canvas, compositor->report) && painted;
}

bool compositor_extend_backdrop(Compositor *compositor, size_t layers, RasterEffort effort,
                                Workspace *workspace) {
    const FrostfernScene *scene = compositor->scene;
    Backdrop *backdrop = &compositor->backdrop;
    const bool begun = backdrop->image.pixels != NULL;
    const bool one_color = scene->background->kind == TRACK_VALUE && layers == 0;
    if (scene->background_moves || one_color || (begun && backdrop->layers >= layers)) {
        return true;
    }
    if (!begun && !image_create_full(&backdrop->image, compositor->size.width, compositor->size.height)) {
        return fail_no_memory(compositor->report);
    }
    Painter painter = painter_for(compositor, canvas_open(&backdrop->image), 0, effort, &workspace->raster);
    painter.cache = &workspace->cache;
    painter.sheets = &workspace->sheets;
    const bool painted = paint_and_close(compositor, painter, layers, begun);
    backdrop->layers = layers;
    if (!painted || effort_stopped(&effort)) {
        compositor_free(compositor);
    }
    return painted;
}

bool compositor_prepare(Compositor *compositor, RasterEffort effort) {
    Workspace workspace = {0};
    const bool painted =
        compositor_extend_backdrop(compositor, compositor->scene->still_layers, effort, &workspace);
    workspace_free(&workspace);
    return painted;
}

void compositor_free(Compositor *compositor) {
    image_free(&compositor->backdrop.image);
    compositor->backdrop.layers = 0;
}

static bool compose_instant(const Compositor *compositor, double time, RasterEffort effort,
                            Workspace *workspace, Image *frame) {
    const Image *backdrop = &compositor->backdrop.image;
    workspace->cache.frame++;
    if (backdrop->pixels) {
        memcpy(frame->pixels, backdrop->pixels, image_area(frame) * sizeof *frame->pixels);
    }
    Painter painter = painter_for(compositor, canvas_open(frame), time, effort, &workspace->raster);
    painter.cache = &workspace->cache;
    painter.sheets = &workspace->sheets;
    return paint_and_close(compositor, painter, compositor->scene->layers->count, backdrop->pixels != NULL);
}

static double time_in_scene(const FrostfernScene *scene, double time) {
    const double period = time_map_to_clip(&scene->time_map, scene->period);
    const bool repeats = scene->loop && !(time >= 0 && time <= period);
    const double in_period = repeats ? time - floor(time / period) * period : time;
    return clamp(time_map_to_scene(&scene->time_map, in_period), 0, scene->period);
}

double compose_moment(const Compositor *compositor, double time) {
    const FrostfernScene *scene = compositor->scene;
    const double now = time_in_scene(scene, time);
    double since = scene->background_moves || scene->camera_moves ? now : 0;
    for (size_t i = 0; i < scene->layers->count && since < now; i++) {
        const Layer *layer = scene->layers->items[i];
        if (layer->moves) {
            since = larger(since, layer->type->still_since ? layer->type->still_since(layer, now) : now);
        }
    }
    return compositor->exposure_time > 0 ? NAN : since;
}

/* The mean of several instants around the frame's time. */
static bool compose_blurred(const Compositor *compositor, double time, RasterEffort effort,
                            Workspace *workspace, Image *frame) {
    const size_t count = image_area(frame) * PIXEL_BYTES;
    workspace->sums = workspace->sums ? workspace->sums : malloc(count * sizeof *workspace->sums);
    if (!workspace->sums) {
        return fail_no_memory(compositor->report);
    }
    uint16_t *restrict sums = memset(workspace->sums, 0, count * sizeof *sums);
    uint8_t *bytes = (uint8_t *)frame->pixels;
    const int samples = (int)clamp(SHUTTER_SAMPLES * sqrt(effort.quality), 2, MOST_SHUTTER_SAMPLES);
    for (int sample = 0; sample < samples && !effort_stopped(&effort); sample++) {
        const double instant = time + compositor->exposure_time * ((sample + 0.5) / samples - 0.5);
        if (!compose_instant(compositor, time_in_scene(compositor->scene, instant), effort, workspace,
                             frame)) {
            return false;
        }
        for (size_t i = 0; i < count; i++) {
            sums[i] += bytes[i];
        }
    }
    const float share = 1.0F / (float)samples;
    for (size_t i = 0; i < count; i++) {
        bytes[i] = (uint8_t)((float)sums[i] * share + 0.5F);
    }
    return true;
}

bool compose_frame(const Compositor *compositor, double time, RasterEffort effort, Workspace *workspace,
                   Image *frame) {
    return compositor->exposure_time > 0
               ? compose_blurred(compositor, time, effort, workspace, frame)
               : compose_instant(compositor, compose_moment(compositor, time), effort, workspace, frame);
}

bool compose_vector(const Compositor *compositor, double time, RasterEffort effort,
                    cairo_surface_t *surface) {
    const FrostfernScene *scene = compositor->scene;
    Raster raster = {0};
    Canvas canvas = {cairo_create(surface), compositor->size.width, compositor->size.height};
    const Painter painter = painter_for(compositor, canvas, time_in_scene(scene, time), effort, &raster);
    if (scene->blends) {
        canvas_begin_group(&canvas);
    }
    bool painted = background_paint(scene->background, &painter) &&
                   paint_layers(scene, 0, scene->layers->count, painter);
    if (scene->blends) {
        canvas_end_group(&canvas, BLEND_NORMAL, 1);
    }
    painted = canvas_close(&canvas, compositor->report) && painted;
    raster_free(&raster);
    return painted;
}

Painter compose_view_painter(const FrostfernScene *scene, double seconds, RasterEffort effort, Raster *raster,
                             Report *report) {
    const Compositor compositor = compositor_for(scene, scene->size, scene->rate, report);
    const Canvas blank = {NULL, scene->size.width, scene->size.height};
    Painter painter = painter_for(&compositor, blank,
                                  time_in_scene(scene, clamp(seconds, 0, scene->duration)), effort, raster);
    painter.stage = AFFINE_IDENTITY;
    painter.view = camera_view(scene->camera, painter.time);
    return painter;
}

void workspace_free(Workspace *workspace) {
    raster_free(&workspace->raster);
    layer_cache_free(&workspace->cache);
    sheet_pool_free(&workspace->sheets);
    free(workspace->sums);
    workspace->sums = NULL;
}
