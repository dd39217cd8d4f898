#include "paint/stack.h"
#include "property/types.h"

enum { GROUP_LAYERS, GROUP_ROOM };

static const Property properties[] = {
    [GROUP_LAYERS] = {"layers", &layers_type, NULL, "Its layers, in the group's own coordinates.",
                      .required = true},
    [GROUP_ROOM] = ROOM_PROPERTY,
};

static Members members(const Layer *layer, const Painter *painter, size_t section) {
    (void)section;
    return (Members){painter_fitting(painter, &layer->own.tracks[GROUP_ROOM]), true};
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Layers *layers = property_value(&layer->own, GROUP_LAYERS).layers;
    const Members all = members(layer, painter, 0);
    return layers_paint(layers, 0, layers->count, &all.painter);
}

const LayerType group_layer = {
    .table = PROPERTY_TABLE("group", "Layers that move, fade and blend as one.", properties, &layer_table),
    .size = sizeof(Layer),
    .paint = paint,
    .members = members,
};
