#include "paint/members.h"

#include "paint/sections.h"

static const Track *track_of_type(const Layer *layer, const ValueType *type) {
    const PropertyTable *table = layer->own.table;
    for (size_t i = 0; i < table->count; i++) {
        if (table->properties[i].type == type) {
            return &layer->own.tracks[i];
        }
    }
    return NULL;
}

size_t layer_section_count(const Layer *layer) {
    const Track *sections = track_of_type(layer, &sections_type);
    return sections ? sections->count : 0;
}

const Layers *layer_members(const Layer *layer, size_t section) {
    const Track *sections = track_of_type(layer, &sections_type);
    if (sections) {
        return section < sections->count ? sections->value.section[section].layers : NULL;
    }
    const Track *layers = track_of_type(layer, &layers_type);
    return layers && section == 0 ? layers->value.layers : NULL;
}
