#include "layers/layer.h"

enum { GROUP_LAYERS };

static const Property properties[] = {
    [GROUP_LAYERS] = {"layers", &layers_type, NULL, "Its layers, in the group's own coordinates.",
                      .required = true},
};

static bool paint(const Layer *layer, const Painter *painter) {
    const Layers *layers = property_value(&layer->own, GROUP_LAYERS).layers;
    return layers_paint(layers, 0, layers->count, painter);
}

const LayerType group_layer = {
    .table = PROPERTY_TABLE("group", "Layers that move, fade and blend as one.", properties, &layer_table),
    .size = sizeof(Layer),
    .paint = paint,
};
