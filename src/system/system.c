#include "system/kind.h"

bool system_at(const System *system, double time, Figure *figure, Report *report) {
    *figure = (Figure){.extent = system->extent};
    if (!ifs_copy(&figure->ifs, system->ifs)) {
        return fail_no_memory(report);
    }
    return !system->moves || !system->kind->move_figure ||
           system->kind->move_figure(system, time, figure, report);
}

bool system_flame_at(const System *system, double time, Flame *flame, Report *report) {
    *flame = (Flame){0};
    return system->kind->flame_at(system, time, flame, report);
}

bool system_adopt_flame_maps(Reader *reader, const Flame *flame, System *system) {
    system->ifs = (Ifs){ARENA_NEW(reader->arena, IfsMap, flame->count), flame->count};
    for (size_t i = 0; system->ifs.maps && i < flame->count; i++) {
        const FlameMap *map = &flame->maps[i];
        system->ifs.maps[i] = (IfsMap){map->pre, map->weight, clamp(map->color, 0, 1)};
    }
    system->flame.framed = true;
    return system->ifs.maps || fail_no_memory(reader->report);
}

bool system_check_plane(const System *system, Report *report) {
    return system->kind->is_plane_affine ||
           FAIL(report, system->place,
                "%s is %s, which only an ifs layer can show; lessons and other layers need affine maps in "
                "the plane",
                system->name, system->kind->description);
}

size_t systems_count(const Track *systems) {
    return systems->kind == TRACK_KEYS ? systems->count : 1;
}

const System *systems_at(const Track *systems, size_t index) {
    return (systems->kind == TRACK_KEYS ? &systems->keys[index].value : systems)->value.system;
}

bool systems_share_source(const System *a, const System *b) {
    const bool same_place = a->place.line > 0 && a->place.line == b->place.line &&
                            a->place.column == b->place.column && a->place.file == b->place.file;
    return a->kind == b->kind && string_equals(a->name, b->name) &&
           (same_place || (a->is_preset && b->is_preset));
}
