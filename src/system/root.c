#include "system/root.h"

#include "system/affine.h"
#include "system/change.h"
#include "system/kind.h"

/* A system that is named has its keys in the table of presets or in its own file. */
static bool is_in_scene(const System *system, const char *scene) {
    return !system->is_preset && system->place.file == scene;
}

static const System *root_of(const System *system, const char *scene) {
    return system->original && is_in_scene(system, scene) ? root_of(system->original, scene) : system;
}

/* Makes `ifs`, and `flame` if the system is one. Free both afterwards, also on failure. */
static bool maps_at(const System *system, double time, Ifs *ifs, Flame *flame, Report *report) {
    *flame = (Flame){0};
    if (!ifs_copy(ifs, system->ifs)) {
        return fail_no_memory(report);
    }
    if (system->kind != &flame_kind) {
        system_fill_maps(system, time, *ifs);
        return true;
    }
    if (!system_flame_at(system, time, flame, report)) {
        return false;
    }
    for (size_t i = 0; i < ifs->count; i++) {
        ifs->maps[i].affine = flame->maps[i].pre;
        ifs->maps[i].weight = flame->maps[i].weight;
    }
    return true;
}

/* Does to the derivation's turns what is done to the root's maps on the way up to `system`. */
static void turn(const Derivation *derivation, const System *system, const Flame *flame, double time) {
    const Ifs turns = derivation->turns;
    if (system != derivation->root) {
        const System *original = system->original;
        turn(derivation, original, flame, time);
        changes_apply(system->changes, &(Figure){original->ifs, original->extent}, time, turns);
    } else if (!derivation->is_written) {
        return; // its spin is part of what it stands for
    }
    for (size_t i = 0; i < turns.count && system->spin; i++) {
        if (system->kind == &flame_kind && flame->maps ? flame->maps[i].spins : system_spins_map(system, i)) {
            turns.maps[i].affine =
                affine_spun(turns.maps[i].affine, radians(track_number(system->spin, time)));
        }
    }
}

bool system_derive(const System *system, const char *scene, double time, Derivation *derivation,
                   Report *report) {
    const System *root = root_of(system, scene);
    *derivation = (Derivation){root, root->maps && is_in_scene(root, scene)};
    System unspun = *root;
    unspun.spin = derivation->is_written ? NULL : root->spin;
    Flame flame;
    bool made = maps_at(&unspun, time, &derivation->written, &flame, report);
    flame_free(&flame);
    made = made && maps_at(system, time, &derivation->maps, &flame, report) &&
           (ifs_copy(&derivation->turns, system->ifs) || fail_no_memory(report));
    if (made) {
        for (size_t i = 0; i < system->ifs.count; i++) {
            derivation->turns.maps[i].affine = AFFINE_IDENTITY;
        }
        turn(derivation, system, &flame, time);
        ifs_normalize(derivation->maps); // a flame may have no weight left for a moment, which stays so
        derivation->view = flame.view;
    }
    flame_free(&flame);
    return made;
}

void derivation_free(Derivation *derivation) {
    ifs_free(&derivation->maps);
    ifs_free(&derivation->written);
    ifs_free(&derivation->turns);
}
