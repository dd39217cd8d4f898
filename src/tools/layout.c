/* Where each layer is at one moment, and what it covers. */
#include "paint/footprint.h"
#include "paint/members.h"
#include "paint/stack.h"
#include "render/compose.h"
#include "tools/placement.h"

/* Enough to show a fractal's outline. */
static const double QUALITY = 0.05;

/* A list of layers that is being laid out. */
typedef struct Level {
    Json entries;        /* the array that they go in; without a container, they are only measured */
    const char *pointer; /* of what has the key `layers` */
    Painter painter;
    bool visible;     /* no layer around it is hidden */
    Affine to_holder; /* from the view to the coordinates of the layer that holds it */
} Level;

static bool lay_out_list(const Layers *layers, const Level *level, Box *box);

static bool lay_out_section(const Layer *layer, size_t section, const Level *own, Box *box) {
    const Members members = layer->type->members(layer, &own->painter, section);
    Text pointer = {0};
    text_append(&pointer, own->pointer);
    if (layer_section_count(layer)) {
        text_printf(&pointer, "/sections/%zu", section);
    }
    const Level inner = {own->entries, text_string(&pointer), members.painter, own->visible, own->to_holder};
    Level captions = *own;
    captions.entries.container = NULL;
    const bool laid = (!pointer.failed || fail_no_memory(own->painter.report)) &&
                      (!members.shown || lay_out_list(layer_members(layer, section), &inner, box)) &&
                      (!members.captions || lay_out_list(members.captions, &captions, box));
    text_free(&pointer);
    return laid;
}

/* `own` has the layer's own pointer and painter. */
static bool find_box(const Layer *layer, const Level *own, Box *box) {
    *box = BOX_EMPTY;
    if (!layer->type->members) {
        return !own->visible || layer_footprint(layer, &own->painter, box);
    }
    bool laid = true;
    for (size_t section = 0; laid && layer_members(layer, section); section++) {
        laid = lay_out_section(layer, section, own, box);
    }
    return laid;
}

/* `outer_box` grows to hold the layer. */
static bool lay_out_layer(const Layer *layer, const char *pointer, const Level *level, Box *outer_box) {
    Level own = {level->entries, pointer, layer_painter(layer, &level->painter)};
    const Affine matrix = painter_to_pixels(&own.painter);
    own.visible =
        level->visible && layer_opacity(layer, &own.painter) > 0 && affine_invert(matrix, &own.to_holder);
    Json entry = {0};
    if (level->entries.container) {
        entry = json_add_object(level->entries, NULL);
        json_add_string(entry, "pointer", pointer);
        json_add_placement(entry, layer, &level->painter);
    }
    Box box;
    if (!find_box(layer, &own, &box)) {
        return false;
    }
    if (!box_is_empty(box) && entry.container) {
        json_add_box(entry, "box", box);
    }
    if (!box_is_empty(box) && property_value(&layer->shared, LAYER_BLEND).choice != BLEND_ERASE) {
        *outer_box = box_union(*outer_box, box_transform(box, affine_compose(level->to_holder, matrix)));
    }
    return true;
}

static bool lay_out_list(const Layers *layers, const Level *level, Box *box) {
    bool laid = true;
    for (size_t i = 0; i < layers->count && laid; i++) {
        if (layer_is_present(layers->items[i], level->painter.time)) {
            Text pointer = {0};
            text_printf(&pointer, "%s/layers/%zu", level->pointer, i);
            laid = (!pointer.failed || fail_no_memory(level->painter.report)) &&
                   lay_out_layer(layers->items[i], text_string(&pointer), level, box);
            text_free(&pointer);
        }
    }
    return laid;
}

FrostfernStatus frostfern_scene_layout(const FrostfernScene *scene, const FrostfernSettings *settings,
                                       double seconds, char **json) {
    Report report = settings_report(settings);
    RasterEffort effort = settings_effort(settings, scene->seed);
    effort.quality = QUALITY;
    effort.threads = 1; // sheets this small would not pay for starting any
    Raster raster = {0};
    Text text = {0};
    const Json top = json_begin(&text);
    const Level level = {json_add_array(top, "layers"), "",
                         compose_view_painter(scene, seconds, effort, &raster, &report), true,
                         AFFINE_IDENTITY};
    Box all = BOX_EMPTY;
    const bool laid = lay_out_list(scene->layers, &level, &all);
    json_end(top);
    raster_free(&raster);
    return deliver_text(&text, laid, &report, json);
}
