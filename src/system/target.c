#include "system/target.h"

bool target_begin_density(const RasterTarget *target) {
    return density_prepare(&target->raster->density, target->canvas->width, target->canvas->height) ||
           fail_no_memory(target->report);
}

bool target_end_density(const RasterTarget *target, const ToneStyle *style) {
    Image pixels;
    if (!canvas_borrow_pixels(target->canvas, &pixels)) {
        return fail_no_memory(target->report);
    }
    ToneStyle themed = *style;
    themed.on_light = target->on_light;
    tone_paint(&target->raster->density, &themed, target->effort, &pixels);
    canvas_return_pixels(target->canvas, &pixels);
    return true;
}

bool target_draw_attractor(const RasterTarget *target, const Attractor *attractor, const ToneStyle *style) {
    if (style->opacity <= 0 || affine_norm(attractor->to_pixels) == 0) {
        return true;
    }
    return target_begin_density(target) &&
           (raster_gather(target->raster, attractor, target->effort) || fail_no_memory(target->report)) &&
           target_end_density(target, style);
}

bool target_draw_projection(const RasterTarget *target, const Projection *projection,
                            const ToneStyle *style) {
    return target_begin_density(target) &&
           (orbit_gather(&target->raster->density, projection, target->effort) ||
            fail_no_memory(target->report)) &&
           target_end_density(target, style);
}

static Coloring thinned(const Attractor *attractor, double share, Cell table[IFS_MOST_MAPS]) {
    const Coloring coloring = attractor->coloring;
    for (size_t i = 0; i < (coloring.by_last_map ? attractor->ifs.count : SHADE_LEVELS); i++) {
        table[i] = (Cell){{0}};
        cell_add(&table[i], coloring.colors[i], (float)share);
    }
    return (Coloring){table, coloring.by_last_map};
}

bool target_draw_mix(const RasterTarget *target, const Attractor *attractor, const Projection *projection,
                     double share, const ToneStyle *style) {
    Cell tables[2][IFS_MOST_MAPS];
    Attractor first = *attractor;
    Projection second = *projection;
    first.coloring = thinned(attractor, 1 - share, tables[0]);
    second.coloring = thinned(attractor, share, tables[1]);
    return target_begin_density(target) &&
           (((affine_norm(first.to_pixels) == 0 || raster_gather(target->raster, &first, target->effort)) &&
             orbit_gather(&target->raster->density, &second, target->effort)) ||
            fail_no_memory(target->report)) &&
           target_end_density(target, style);
}
