#include "paint/text_search.h"

#include "paint/members.h"
#include "paint/stack.h"

static void find_in_layer(const Layer *layer, const Painter *outer, TextAreas *areas) {
    Painter painter = layer_painter(layer, outer);
    painter.opacity *= layer_opacity(layer, &painter);
    if (painter.opacity <= 0) {
        return;
    }
    if (layer->type->find_text) {
        layer->type->find_text(layer, &painter, areas);
    }
    for (size_t section = 0; layer->type->members && layer_members(layer, section); section++) {
        const Members members = layer->type->members(layer, &painter, section);
        if (members.shown) {
            layers_find_text(layer_members(layer, section), &members.painter, areas);
        }
    }
}

void layers_find_text(const Layers *layers, const Painter *painter, TextAreas *areas) {
    for (size_t i = 0; i < layers->count; i++) {
        if (!layers->items[i]->omitted) {
            find_in_layer(layers->items[i], painter, areas);
        }
    }
}
