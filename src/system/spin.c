#include "system/spin.h"

#include "property/types.h"

typedef enum Pivot { PIVOT_AUTO, PIVOT_CENTER, PIVOT_FOOT } Pivot;

static bool read_pivot(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const char *const words[] = {"auto", "center", "foot", NULL};
    if (node->kind == NODE_LIST && node->count == 3) {
        return track_read_list(reader, &(Property){.key = property->key, .type = &number_type}, node, track);
    }
    track->value.choice = node->kind == NODE_SCALAR ? words_find(words, node->text) : -1;
    return track->value.choice >= 0 ||
           fail_expected(reader, property, node, "auto, center, foot or [x, y, z]");
}

const ValueType pivot_type = {"auto, center, foot or [x, y, z]", false, false, read_pivot,
                              .schema =
                                  "{'type': 'string'}, {'type': 'array', 'minItems': 3, 'maxItems': 3}"};

double solid_spin_at(const System *system, double time) {
    return (system->spin ? track_number(system->spin, time) : 0) +
           (system->original ? solid_spin_at(system->original, time) : 0);
}

bool solid_spins(const System *system) {
    return (system->spin && system->spin->kind != TRACK_VALUE) ||
           (system->original && solid_spins(system->original));
}

void solid_pivot_at(const System *system, double time, double pivot[3]) {
    while (!system->pivot && system->original) {
        system = system->original;
    }
    const Track *given = system->pivot;
    const Pivot word = given ? (Pivot)given->value.choice : PIVOT_AUTO;
    const Solid *solid = system->solid;
    const double *named =
        word == PIVOT_FOOT || (word == PIVOT_AUTO && solid->has_stem) ? solid->foot : solid->mean;
    for (int axis = 0; axis < 3; axis++) {
        pivot[axis] =
            given && given->kind == TRACK_LIST ? track_number(&given->parts[axis], time) : named[axis];
    }
}
