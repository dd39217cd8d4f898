#include "tools/topics.h"

#include "layers/registry.h"
#include "paint/halo.h"
#include "paint/plot_axis.h"
#include "paint/sections.h"
#include "property/palette.h"
#include "property/types.h"
#include "scene/camera.h"
#include "scene/form.h"
#include "scene/look.h"
#include "scene/scene.h"
#include "scene/soundtrack.h"
#include "system/change.h"
#include "system/flame.h"
#include "system/grammar.h"
#include "system/map.h"
#include "system/read.h"

const PropertyTable *topic_at(size_t index) {
    static const PropertyTable *const before[] = {&scene_table, &camera_table, &audio_table,
                                                  &field_table, &look_table,   &layer_table};
    static const PropertyTable *const after[] = {
        &system_table,   &map_table,     &change_table,    &flame_table,  &grammar_table,
        &section_table,  &per_map_table, &paragraph_table, &axis_table,   &halo_table,
        &gradient_table, &stop_table,    &wave_table,      &follow_table, NULL};
    if (index < COUNT_OF(before)) {
        return before[index];
    }
    index -= COUNT_OF(before);
    for (size_t i = 0; layer_types[i]; i++, index--) {
        if (index == 0) {
            return &layer_types[i]->table;
        }
    }
    return after[index];
}
