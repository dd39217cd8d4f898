/* What holds for a scene at all times, as JSON for an editor. */
#include "paint/sections.h"
#include "scene/form.h"
#include "scene/scene.h"

#include <stdlib.h>

/* Enough for a microsecond in the longest scene, and few enough to hide the rounding in sums of times. */
enum { TIME_DIGITS = 12 };

static void add_layers(Json parent, const Layers *layers, const char *parent_pointer);

/* Adds the object for one item of a parent's list, and writes its pointer into the empty `pointer`. */
static Json add_item(Json array, const char *parent_pointer, const char *key, size_t index, Text *pointer) {
    const Json object = json_add_object(array, NULL);
    text_printf(pointer, "%s/%s/%zu", parent_pointer, key, index);
    array.text->failed |= pointer->failed;
    json_add_string(object, "pointer", text_string(pointer));
    return object;
}

static void add_sections(Json parent, const Track *sections, const char *parent_pointer) {
    const Json array = json_add_array(parent, "sections");
    for (size_t i = 0; i < sections->count; i++) {
        const Section *section = &sections->value.section[i];
        Text pointer = {0};
        const Json object = add_item(array, parent_pointer, "sections", i, &pointer);
        json_add_number(object, "start", section->span.start, TIME_DIGITS);
        json_add_number(object, "length", section->span.length, TIME_DIGITS);
        add_layers(object, section->layers, text_string(&pointer));
        text_free(&pointer);
    }
}

static void describe_layer(Json object, const Layer *layer, const char *pointer) {
    const PropertyTable *table = &layer->type->table;
    json_add_string(object, "type", table->name);
    if (property_given(&layer->shared, LAYER_NAME)) {
        json_add_string(object, "name", property_value(&layer->shared, LAYER_NAME).text);
    }
    json_add_bool(object, "omitted", layer->omitted);
    json_add_row(object, "span", (const double[]){layer->span.start, layer->span.length}, 2, TIME_DIGITS);
    json_add_number(object, "start", layer_moment(layer, LAYER_START), TIME_DIGITS);
    json_add_number(object, "end", layer_moment(layer, LAYER_END), TIME_DIGITS);
    for (size_t key = 0; key < table->count; key++) {
        if (table->properties[key].type == &layers_type) {
            add_layers(object, property_value(&layer->own, key).layers, pointer);
        } else if (table->properties[key].type == &sections_type) {
            add_sections(object, &layer->own.tracks[key], pointer);
        }
    }
}

static void add_layers(Json parent, const Layers *layers, const char *parent_pointer) {
    const Json array = json_add_array(parent, "layers");
    for (size_t i = 0; i < layers->count; i++) {
        Text pointer = {0};
        const Json object = add_item(array, parent_pointer, "layers", i, &pointer);
        describe_layer(object, layers->items[i], text_string(&pointer));
        text_free(&pointer);
    }
}

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* Sorted, and each once. */
static void add_files(Json array, const Dependency *latest) {
    size_t count = 0;
    for (const Dependency *file = latest; file; file = file->earlier) {
        count++;
    }
    const char **paths = (const char **)calloc(count + 1, sizeof *paths);
    if (!paths) {
        array.text->failed = true;
        return;
    }
    for (const char **path = paths; latest; latest = latest->earlier) {
        *path++ = latest->path;
    }
    qsort((void *)paths, count, sizeof *paths, compare_paths);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || !string_equals(paths[i], paths[i - 1])) {
            json_add_string(array, NULL, paths[i]);
        }
    }
    free((void *)paths);
}

static void add_script(Json top, const FrostfernScene *scene) {
    const Json lines = json_add_array(top, "script");
    for (size_t i = 0; i < scene->script.count; i++) {
        const ScriptLine *line = &scene->script.lines[i];
        const Json object = json_add_object(lines, NULL);
        json_add_string(object, "text", line->cue.text);
        json_add_number(object, "start", line->cue.start, TIME_DIGITS);
        json_add_number(object, "end", line->cue.end, TIME_DIGITS);
        json_add_number(object, "take", line->take_seconds, TIME_DIGITS);
    }
    const Json pairs = json_add_array(top, "time_map");
    for (size_t i = 0; i < scene->time_map.count; i++) {
        const TimePair pair = scene->time_map.pairs[i];
        json_add_row(pairs, NULL, (const double[]){pair.scene, pair.clip}, 2, TIME_DIGITS);
    }
}

FrostfernStatus frostfern_scene_outline(const FrostfernScene *scene, const FrostfernSettings *settings,
                                        char **json) {
    Report report = settings_report(settings);
    Text text = {0};
    const Json top = json_begin(&text);
    json_add_number(top, "width", scene->size.width, TIME_DIGITS);
    json_add_number(top, "height", scene->size.height, TIME_DIGITS);
    json_add_number(top, "fps", rate_fps(scene->rate), JSON_EXACT);
    json_add_number(top, "duration", scene->duration, TIME_DIGITS);
    json_add_number(top, "period", scene->period, TIME_DIGITS);
    json_add_number(top, "frames", (double)scene_frame_count(scene, scene->rate), TIME_DIGITS);
    json_add_bool(top, "loop", scene->loop);
    json_add_string(top, "shape", scene->shape);
    json_add_bool(top, "flames", scene->has_flames);
    json_add_bool(top, "sound", scene->soundtrack.count > 0);
    add_script(top, scene);
    add_files(json_add_array(top, "files"), scene->dependencies);
    const bool described =
        form_describe(scene->form, node_find(scene->root, "vars"), json_add_array(top, "form"), &report);
    add_layers(top, scene->layers, "");
    json_end(top);
    return deliver_text(&text, described, &report, json);
}
