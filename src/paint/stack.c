#include "paint/stack.h"

#include "paint/isolate.h"
#include "paint/text_mask.h"

bool layer_is_present(const Layer *layer, double time) {
    const double slack = 1e-9;
    const double end = layer_moment(layer, LAYER_END);
    const bool early =
        property_given(&layer->shared, LAYER_START) && time - layer_moment(layer, LAYER_START) < -slack;
    const bool late = end < layer->span.start + layer->span.length && end - time < slack;
    return !layer->omitted && !early && !late;
}

/* From 0 to 1, by `start`, `end` and `fade`. */
static double faded(const Layer *layer, double time) {
    const double since = time - layer_moment(layer, LAYER_START);
    const double until = layer_moment(layer, LAYER_END) - time;
    const bool starts = property_given(&layer->shared, LAYER_START);
    const bool ends = property_given(&layer->shared, LAYER_END);
    const double fade = layer_moment(layer, LAYER_FADE);
    if (fade == 0) {
        return 1;
    }
    return (starts || !ends ? smoothstep(0, fade, since) : 1) *
           (ends || !starts ? smoothstep(0, fade, until) : 1);
}

static Vec2 pinned_point(const Layer *layer, const Painter *outer) {
    const Vec2 pin = property_point(&layer->shared, LAYER_PIN, outer->time);
    return (Vec2){pin.x * outer->corner.x, pin.y * outer->corner.y};
}

static Affine view_of(const Layer *layer, const Painter *outer) {
    return layer->type->is_fixed || property_value(&layer->shared, LAYER_FIXED).flag ? outer->stage
                                                                                     : outer->view;
}

Affine layer_parent_to_pixels(const Layer *layer, const Painter *outer) {
    return affine_compose(view_of(layer, outer),
                          affine_compose(outer->placement, affine_translation(pinned_point(layer, outer))));
}

Painter layer_painter(const Layer *layer, const Painter *outer) {
    const Properties *shared = &layer->shared;
    const double time = outer->time;
    const Affine placement = affine_placement(
        property_point(shared, LAYER_SCALE, time), radians(property_number(shared, LAYER_ROTATION, time)),
        vec_add(property_point(shared, LAYER_POSITION, time), pinned_point(layer, outer)));
    Painter painter = *outer;
    painter.theme = layer->theme;
    painter.view = view_of(layer, outer);
    painter.placement = affine_compose(outer->placement, placement);
    return painter;
}

double layer_opacity(const Layer *layer, const Painter *painter) {
    // A layer scaled to nothing has no area to show, and cairo refuses its matrix.
    if (!layer_is_present(layer, painter->time) ||
        !isnormal(affine_determinant(painter_to_pixels(painter)))) {
        return 0;
    }
    return property_number(&layer->shared, LAYER_OPACITY, painter->time) * faded(layer, painter->time);
}

/* Light that is added would not show where the look has made the background light. */
static Blend blend_of(const Layer *layer) {
    const Blend blend = (Blend)property_value(&layer->shared, LAYER_BLEND).choice;
    const bool lightens = blend == BLEND_ADD || blend == BLEND_SCREEN || blend == BLEND_LIGHTEN;
    return lightens && theme_was_lightened(layer->theme) ? BLEND_NORMAL : blend;
}

static bool paint_layer(const Layer *layer, const Painter *outer) {
    const Properties *shared = &layer->shared;
    Painter painter = layer_painter(layer, outer);
    const double opacity = layer_opacity(layer, &painter);
    if (opacity <= 0) {
        return true;
    }
    Isolation isolation = {&shared->tracks[LAYER_GLOW], &shared->tracks[LAYER_SHADOW], blend_of(layer),
                           opacity};
    const bool apart = isolation.blend != BLEND_NORMAL || isolation.glow->given || isolation.shadow->given ||
                       layer->erases || (opacity < 1 && !layer->type->applies_opacity) ||
                       (layer->type->worth_caching && !layer->moves);
    painter.opacity = apart ? 1 : opacity;
    TextMask mask;
    if (!text_mask_begin(&mask, &painter, property_number(shared, LAYER_AVOID_TEXT, painter.time))) {
        return false;
    }
    painter.text_mask = layer->type->is_sparse && !apart ? &mask : NULL;
    if (!painter.text_mask) {
        text_mask_save(&mask, &painter.canvas, canvas_window(&painter.canvas));
    }
    // In a document, the mask does the blending.
    isolation.blend = mask.cover && !mask.saved.pixels ? BLEND_NORMAL : isolation.blend;
    const bool painted =
        apart ? layer_paint_isolated(layer, &painter, &isolation) : layer->type->paint(layer, &painter);
    return text_mask_end(&mask, &painter, blend_of(layer)) && painted;
}

bool layers_paint(const Layers *layers, size_t first, size_t end, const Painter *painter) {
    for (size_t i = first; i < end && !effort_stopped(&painter->effort); i++) {
        if (!layers->items[i]->omitted && !paint_layer(layers->items[i], painter)) {
            return false;
        }
    }
    return true;
}
