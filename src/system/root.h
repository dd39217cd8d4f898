/* What an editor changes to move a system's maps: the system at the bottom of its `from`. */
#pragma once

#include "system/system.h"

/* The root, and how the maps of the system come from its maps. Each list has as many as the system's `ifs`.
 */
typedef struct Derivation {
    const System *root;
    bool is_written; /* the root is `maps` in the scene, rather than a preset, a file or a word */
    Ifs maps;        /* of the system; a flame's affine parts */
    Ifs written;     /* of the root, with their weights not normalized */
    Ifs turns;       /* the matrices that `change` and `spin` put before those */
    FlameView view;  /* of a flame */
} Derivation;

/* `scene` is the `file` of the places in the scene's own text. Free it afterwards, also on failure. */
bool system_derive(const System *system, const char *scene, double time, Derivation *derivation,
                   Report *report);
void derivation_free(Derivation *derivation);
