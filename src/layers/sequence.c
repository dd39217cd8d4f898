#include "paint/sections.h"
#include "paint/stack.h"
#include "property/types.h"

enum { SEQUENCE_SECTIONS, SEQUENCE_ROOM };

static const Property properties[] = {
    [SEQUENCE_SECTIONS] = {"sections", &sections_type, NULL,
                           "Played in turn from the layer's `start`. The last one stays.", .required = true},
    [SEQUENCE_ROOM] = ROOM_PROPERTY,
};

/* Where a sequence stands at one time. */
typedef struct Cursor {
    const Section *section; /* the latest that has begun */
    Transition transition;  /* a cut, once it has taken over */
    double share;           /* of the transition */
} Cursor;

static Cursor cursor_at(const Layer *layer, double time) {
    const Track *sections = &layer->own.tracks[SEQUENCE_SECTIONS];
    const Section *first = sections->value.section;
    const Section *section = first;
    while (section + 1 < first + sections->count && section[1].span.start <= time + 1e-9) {
        section++;
    }
    const double since = larger(time - section->span.start, 0);
    return section > first && since < section->transition_time
               ? (Cursor){section, section->transition, smoothstep(0, section->transition_time, since)}
               : (Cursor){section, TRANSITION_CUT, 1};
}

static bool is_shown(const Section *section, Cursor cursor) {
    switch (cursor.transition) {
    case TRANSITION_CUT:
        return section == cursor.section;
    case TRANSITION_FADE:
        return section == cursor.section - (cursor.share < 0.5);
    default:
        return section == cursor.section || section == cursor.section - 1;
    }
}

static Painter section_painter(const Layer *layer, const Painter *painter, const Section *section,
                               Cursor cursor) {
    Painter fitted = painter_fitting(painter, &layer->own.tracks[SEQUENCE_ROOM]);
    if (cursor.transition == TRANSITION_SLIDE && is_shown(section, cursor)) {
        const double widths = section == cursor.section ? 1 - cursor.share : -cursor.share;
        const Affine shift = affine_translation((Vec2){widths * box_size(painter_stage_box(painter)).x, 0});
        fitted.placement = affine_compose(shift, fitted.placement);
    }
    return fitted;
}

static bool paint_section(const Section *section, const Painter *painter) {
    return layers_paint(section->layers, 0, section->layers->count, painter);
}

static bool paint_faded(const Section *section, const Painter *painter, Blend blend, double opacity) {
    canvas_begin_group(&painter->canvas);
    const bool painted = paint_section(section, painter);
    canvas_end_group(&painter->canvas, blend, opacity);
    return painted;
}

/* The two are added, not laid one over the other, so that what they have in common stays as it is. */
static bool paint_dissolved(const Section *section, const Painter *painter, double share) {
    canvas_begin_group(&painter->canvas);
    const bool painted = paint_faded(section - 1, painter, BLEND_NORMAL, 1 - share) &&
                         paint_faded(section, painter, BLEND_ADD, share);
    canvas_end_group(&painter->canvas, BLEND_NORMAL, 1);
    return painted;
}

static bool paint_sections(const Layer *layer, const Painter *painter, Cursor cursor) {
    const Section *section = cursor.section;
    const Painter fitted = section_painter(layer, painter, section, cursor);
    switch (cursor.transition) {
    case TRANSITION_DISSOLVE:
        return paint_dissolved(section, &fitted, cursor.share);
    case TRANSITION_FADE:
        return paint_faded(is_shown(section, cursor) ? section : section - 1, &fitted, BLEND_NORMAL,
                           fabs(2 * cursor.share - 1));
    case TRANSITION_SLIDE: {
        const Painter leaving = section_painter(layer, painter, section - 1, cursor);
        return paint_section(section - 1, &leaving) && paint_section(section, &fitted);
    }
    default:
        return paint_section(section, &fitted);
    }
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Cursor cursor = cursor_at(layer, painter->time);
    const Layers *captions = cursor.section->captions;
    return paint_sections(layer, painter, cursor) && (!captions || layers_paint(captions, 0, 1, painter));
}

static Members members(const Layer *layer, const Painter *painter, size_t index) {
    const Section *section = &property_value(&layer->own, SEQUENCE_SECTIONS).section[index];
    const Cursor cursor = cursor_at(layer, painter->time);
    return (Members){section_painter(layer, painter, section, cursor), is_shown(section, cursor),
                     section == cursor.section ? section->captions : NULL};
}

const LayerType sequence_layer = {
    .table =
        PROPERTY_TABLE("sequence", "Sections that play one after another, so that no times need adding up.",
                       properties, &layer_table),
    .size = sizeof(Layer),
    .paint = paint,
    .members = members,
};
