#include "tools/moment_system.h"

#include "system/definition.h"
#include "system/kind.h"
#include "system/root.h"
#include "tools/placement.h"

enum { DIMENSION_DIGITS = 9 };

static void add_map(Json maps, const IfsMap *map, const IfsMap *written, Affine turn) {
    const Json object = json_add_object(maps, NULL);
    json_add_affine(object, "affine", map->affine);
    json_add_number(object, "weight", map->weight, JSON_EXACT);
    json_add_affine(object, "written", written->affine);
    json_add_row(object, "turn", (double[]){turn.a, turn.b, turn.c, turn.d}, 4, JSON_EXACT);
    json_add_number(object, "writtenWeight", written->weight, JSON_EXACT);
}

static bool add_definition(Json object, const System *root, double time, Report *report) {
    Text definition = {0};
    const bool defined = system_append_definition(root, time, &definition, report) &&
                         (!definition.failed || fail_no_memory(report));
    json_add_string(object, "definition", text_string(&definition));
    text_free(&definition);
    return defined;
}

static bool add_derivation(Json object, const Layer *layer, const EvaluatedSystem *current,
                           const Painter *painter) {
    const System *system = current->systems[END_FROM];
    Derivation derivation;
    bool added = system_derive(system, layer->own.place.file, painter->time, &derivation, painter->report);
    if (added) {
        Box bounds = current->frame.figure.extent.bounds;
        if (system->kind == &flame_kind) {
            const Vec2 half = vec_scale(derivation.view.size, 0.5);
            bounds = (Box){vec_sub(derivation.view.center, half), vec_add(derivation.view.center, half)};
        }
        json_add_box(object, "bounds", bounds);
        const Json maps = json_add_array(object, "maps");
        for (size_t i = 0; i < derivation.maps.count; i++) {
            add_map(maps, &derivation.maps.maps[i], &derivation.written.maps[i],
                    derivation.turns.maps[i].affine);
        }
        added = derivation.is_written || current->planned ||
                add_definition(object, derivation.root, painter->time, painter->report);
    }
    derivation_free(&derivation);
    return added;
}

/* They are written nowhere. */
static void add_morphing_maps(Json object, const Figure *figure) {
    json_add_box(object, "bounds", figure->extent.bounds);
    const Json maps = json_add_array(object, "maps");
    for (size_t i = 0; i < figure->ifs.count; i++) {
        add_map(maps, &figure->ifs.maps[i], &figure->ifs.maps[i], AFFINE_IDENTITY);
    }
}

static void add_key_time(Json object, const Track *systems, double time) {
    if (systems->kind == TRACK_KEYS) {
        const Between between = track_locate(systems, time);
        json_add_number(object, "keyTime", systems->keys[between.index - (between.from != between.to)].time,
                        JSON_EXACT);
    }
}

static bool add_system(Json object, const Layer *layer, const Painter *painter,
                       const EvaluatedSystem *current) {
    const SystemKind *kind = current->systems[END_FROM]->kind;
    json_add_string(object, "kind", kind->name);
    json_add_bool(object, "morphing", current->planned != NULL);
    if (!current->planned) {
        add_key_time(object, layer->system.systems, painter->time);
    }
    if (kind->is_plane_affine) {
        json_add_number(object, "dimension", ifs_dimension(current->frame.figure.ifs), DIMENSION_DIGITS);
    }
    if (current->morph) {
        add_morphing_maps(object, &current->frame.figure);
        return true;
    }
    return add_derivation(object, layer, current, painter);
}

bool json_add_layer_system(Json object, const Layer *layer, const Painter *painter, bool placed) {
    const Json system = json_add_object(object, "system");
    EvaluatedSystem current;
    bool added = system_track_one_at(&layer->system, painter->time, &current, painter->report) &&
                 add_system(system, layer, painter, &current);
    if (added && placed && layer->type->place_system) {
        Affine to_view = AFFINE_IDENTITY;
        added = layer->type->place_system(layer, painter, &current, &to_view);
        json_add_affine(system, "toView", to_view);
    }
    evaluated_system_free(&current);
    return added;
}
