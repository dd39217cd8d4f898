#include "paint/system_layer.h"

bool system_track_prepare_any(Reader *reader, const Track keys[SYSTEM_KEY_COUNT], SystemTrack *track) {
    track->systems = &keys[SYSTEM_KEY_SYSTEM];
    const MorphMethod method = (MorphMethod)keys[SYSTEM_KEY_MORPH].value.choice;
    track->morphs = morphs_plan(reader, track->systems,
                                (MorphKeys){method, &keys[SYSTEM_KEY_PAIRS], &keys[SYSTEM_KEY_VARIANT]});
    track->corners = track->morphs ? corners_plan(reader, track->systems, track->morphs, method) : NULL;
    return track->corners != NULL;
}

bool system_track_prepare(Reader *reader, const Track keys[SYSTEM_KEY_COUNT], SystemTrack *track) {
    bool sound = system_track_prepare_any(reader, keys, track);
    for (size_t i = 0; sound && i < systems_count(track->systems); i++) {
        sound = system_check_plane(systems_at(track->systems, i), reader->report);
    }
    return sound;
}

/* A `fade` or a `flow` has no maps on the way, so one end fades out and then the other fades in. */
static bool draw_evaluated(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                           SystemPainter draw) {
    if (!current->planned || current->morph) {
        return draw(layer, painter, current);
    }
    canvas_begin_group(&painter->canvas);
    const bool drawn = draw(layer, painter, current);
    canvas_end_group(&painter->canvas, BLEND_NORMAL, fabs(2 * current->frame.progress - 1));
    return drawn;
}

bool system_track_paint(const Layer *layer, const Painter *painter, SystemPainter draw) {
    EvaluatedSystem current;
    const bool painted = system_track_maps_at(&layer->system, painter->time, &current, painter->report) &&
                         draw_evaluated(layer, painter, &current, draw);
    evaluated_system_free(&current);
    return painted;
}

RasterTarget painter_target(const Painter *painter) {
    return (RasterTarget){&painter->canvas, painter->raster, &painter->effort,
                          painter->theme.name == THEME_LIGHT, painter->report};
}
