#include "system/drawing.h"

#include "property/palette.h"

ToneStyle drawing_style(const SystemDrawing *drawing, double opacity) {
    ToneStyle style = drawing->style;
    style.opacity *= opacity;
    return style;
}

/* Its alpha goes into the style's opacity, which exposure does not undo. */
static Color single_color(const SystemDrawing *drawing) {
    Color color = track_color(drawing->color, drawing->time);
    color.a = 1;
    return color;
}

void drawing_fill_shades(const SystemDrawing *drawing, const EvaluatedSystem *current,
                         Cell table[SHADE_LEVELS]) {
    Color colors[SHADE_LEVELS];
    if (!drawing->color) {
        const PaletteBlend own = {current->systems[END_FROM]->palette, current->systems[END_TO]->palette,
                                  current->frame.progress, current->midway};
        palette_blend_sample(drawing->palette ? &(PaletteBlend){drawing->palette} : &own, drawing->time,
                             colors, SHADE_LEVELS);
    }
    for (size_t i = 0; i < SHADE_LEVELS; i++) {
        table[i] = cell_of_color(drawing->color ? single_color(drawing) : colors[i]);
    }
}

static Coloring coloring_of(const SystemDrawing *drawing, const EvaluatedSystem *current,
                            Cell table[IFS_MOST_MAPS]) {
    if (!drawing->color && !drawing->colors) {
        drawing_fill_shades(drawing, current, table);
        return (Coloring){table, false};
    }
    for (size_t i = 0; i < current->frame.figure.ifs.count; i++) {
        table[i] =
            cell_of_color(drawing->color ? single_color(drawing)
                                         : evaluated_map_color(current, drawing->colors, i, drawing->time));
    }
    return (Coloring){table, true};
}

/* For each unit of `size`. A morph is framed by a square, so what shows of it is measured. */
static double fitted_height(const Framing *framing, const MorphFrame *frame) {
    const Box fitted = framing->fitted ? *framing->fitted : frame->frame;
    const Box shown = framing->fitted ? fitted : frame->figure.extent.bounds;
    const Box placed = box_transform(shown, affine_fitting(fitted, 1));
    return 2 * larger(placed.max.y, -placed.min.y);
}

Affine drawing_to_pixels(const SystemDrawing *drawing, const EvaluatedSystem *current) {
    Framing framing = drawing->framing;
    const double height = drawing->height > 0 ? framing.size * fitted_height(&framing, &current->frame) : 0;
    if (height > drawing->height) {
        framing.size *= drawing->height / height;
    }
    return evaluated_to_pixels(current, &framing, current->frame.frame);
}

Attractor drawing_attractor(const SystemDrawing *drawing, const EvaluatedSystem *current,
                            Cell table[IFS_MOST_MAPS]) {
    const MorphFrame *frame = &current->frame;
    if (drawing->style.tone == TONE_FLAT) {
        ifs_weigh_evenly(frame->figure.ifs);
    }
    return (Attractor){frame->figure.ifs, frame->figure.extent, drawing_to_pixels(drawing, current),
                       coloring_of(drawing, current, table)};
}
