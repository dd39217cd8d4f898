#include "paint/painter.h"

void painter_set_stage(Painter *painter, Canvas canvas, Affine stage) {
    painter->canvas = canvas;
    painter->stage = stage;
    painter->view = stage;
    painter->placement = AFFINE_IDENTITY;
    painter->text_areas = NULL;
    painter->corner = vec_scale(box_center(canvas_window(&canvas)), 1 / painter_unit(painter));
}

Painter painter_fitting(const Painter *painter, const Track *room) {
    Painter fitted = *painter;
    if (room->given) {
        const Vec2 wanted = track_point(room, painter->time);
        const Vec2 picture = box_size(painter_stage_box(painter));
        const double factor = smaller(smaller(picture.x / wanted.x, picture.y / wanted.y), 1);
        fitted.placement = affine_compose(painter->placement, affine_scaling(factor, factor));
    }
    return fitted;
}
