#include "fractal/space_joining.h"

#include "fractal/space_algebra.h"

typedef struct Plan {
    size_t count;
    SpaceCorrections corrections;
    const SpaceEnd *ends;
    const SpacePairing *pairing;
    SpaceSystem frame; /* room for one */
} Plan;

#include "fractal/joining.inc"

void space_system_contacts(SpaceSystem system, Contacts *contacts, ContactCare care) {
    Affine3 maps[IFS_MOST_MAPS];
    for (size_t i = 0; i < system.ifs.count; i++) {
        maps[i] = space_map_affine3(&system.maps[i]);
    }
    space_contacts_find(contacts, maps, system.ifs, care);
}

static Vec3 examine_frame(Solver *solver, double progress, Contacts *contacts, ContactCare care) {
    const Plan *plan = solver->plan;
    SpacePairing corrected = *plan->pairing;
    corrected.corrections = plan->corrections;
    space_pairing_at(&corrected, plan->ends, progress, plan->frame);
    for (size_t i = 0; i < plan->count; i++) {
        solver->maps[i] = space_map_affine3(&plan->frame.maps[i]);
        solver->weights[i] = plan->frame.ifs.maps[i];
    }
    space_contacts_find(contacts, solver->maps, plan->frame.ifs, care);
    return (Vec3){0};
}

/* Plans in space keep no symmetry. */
static void symmetrize(const Plan *plan, Affine3 *changes) {
    (void)plan;
    (void)changes;
}

bool space_joining_correct(const SpaceEnd ends[END_COUNT], SpacePairing *pairing, Joining joining) {
    Plan plan = {pairing->count, pairing->corrections, ends, pairing};
    const bool done = space_system_create(&plan.frame, pairing->count) && correct_plan(&plan, joining);
    pairing->corrections = plan.corrections;
    space_system_free(&plan.frame);
    return done;
}
