/* One layer, or the scene itself, at one moment. */
#include "paint/members.h"
#include "paint/stack.h"
#include "render/compose.h"
#include "tools/moment_system.h"
#include "tools/moment_values.h"
#include "tools/placement.h"

/* The layer that a pointer names. */
typedef struct Found {
    const Layer *layer;
    Painter outer; /* of the list that it is in */
    bool placed;   /* false within a layer that makes copies of it, so that it has no one place */
    bool prepared; /* neither it nor a layer around it is left out */
} Found;

/* Moves *at past the key and an index below `count`, written as RFC 6901 has it. */
static bool take_index(const char **at, const char *key, size_t count, size_t *index) {
    if (!string_starts_with(*at, key)) {
        return false;
    }
    const char *digits = *at + strlen(key);
    const size_t length = strspn(digits, "0123456789");
    *at = digits + length;
    *index = g_ascii_strtoull(digits, NULL, 10);
    return length && (length == 1 || *digits != '0') && (!**at || **at == '/') && *index < count;
}

static bool find_layer(const Layers *layers, const char *at, Found *found) {
    size_t index = 0;
    if (!layers || !take_index(&at, "/layers/", layers->count, &index)) {
        return false;
    }
    const Layer *layer = layers->items[index];
    found->layer = layer;
    found->prepared = found->prepared && !layer->omitted;
    if (!*at) {
        return true;
    }
    size_t section = 0;
    if (layer_section_count(layer) && !take_index(&at, "/sections/", layer_section_count(layer), &section)) {
        return false;
    }
    if (layer->type->members) {
        const Painter painter = layer_painter(layer, &found->outer);
        found->outer = layer->type->members(layer, &painter, section).painter;
    } else {
        found->placed = false;
        found->outer.time = layer->span.start;
    }
    return find_layer(layer_members(layer, section), at, found);
}

static void add_gauges(Json gauges, const Layer *layer, double time) {
    for (const Gauge *gauge = layer->type->table.gauges; gauge && gauge->name; gauge++) {
        json_add_number(gauges, gauge->name, gauge->read(layer, time), JSON_EXACT);
    }
}

static bool add_layer(Json top, const Found *found) {
    const Layer *layer = found->layer;
    const Painter painter = layer_painter(layer, &found->outer);
    if (found->placed) {
        json_add_placement(top, layer, &found->outer);
    }
    json_add_layer_values(json_add_object(top, "values"), layer, painter.time);
    const Json gauges = json_add_object(top, "gauges");
    if (found->prepared) {
        add_gauges(gauges, layer, painter.time);
    }
    return !layer->system.systems || json_add_layer_system(top, layer, &painter, found->placed);
}

FrostfernStatus frostfern_scene_inspect(const FrostfernScene *scene, const FrostfernSettings *settings,
                                        double seconds, const char *pointer, char **json) {
    Report report = settings_report(settings);
    Raster unused = {0};
    Found found = {NULL, compose_view_painter(scene, seconds, (RasterEffort){0}, &unused, &report), true,
                   true};
    if (*pointer && !find_layer(scene->layers, pointer, &found)) {
        *json = NULL;
        report_error(&report, NOWHERE, "there is no layer at \"%.200s\"", pointer);
        return FROSTFERN_MISUSED;
    }
    Text text = {0};
    const Json top = json_begin(&text);
    json_add_string(top, "pointer", pointer);
    if (!found.layer) {
        json_add_scene_values(json_add_object(top, "values"), scene, found.outer.time);
        json_add_object(top, "gauges");
    }
    const bool added = !found.layer || add_layer(top, &found);
    json_end(top);
    return deliver_text(&text, added, &report, json);
}
