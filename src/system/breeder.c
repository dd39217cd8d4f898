#include "system/breeder.h"

#include "flame/brood_looks.h"
#include "fractal/crossing.h"
#include "fractal/mutation.h"
#include "fractal/mutation_flame.h"
#include "fractal/mutation_space.h"
#include "system/kind.h"
#include "system/sight.h"

#include <stdlib.h>

/* Room for the maps that crossing adds. */
enum { MOST_AFFINE_FLAME_MAPS = FLAME_MOST_MAPS - 2 };

/* A lopsided child differs more from its siblings, and would be chosen too often for that. */
static const double LOST_MIRROR = 0.55;

/* Another shape cannot be made out in pieces that are a smaller share of the whole. */
static const double SMALLEST_HOSTING_PIECE = 0.13;

void parent_free(Parent *parent) {
    free(parent->genome);
    flame_free(&parent->flame);
}

void child_free(Child *child) {
    space_system_free(&child->maps);
    flame_free(&child->flame);
    *child = (Child){0};
}

static bool is_cross(const Mating *mating) {
    return mating->host != mating->guest;
}

static bool prepare_plane(Parent *parent) {
    parent->genome = calloc(1, sizeof *parent->genome);
    return parent->genome &&
           genome_of_figure(parent->genome, &(Figure){parent->system->ifs, parent->system->extent}) &&
           genome_looks(parent->genome, &parent->looks);
}

static void exchange_parents(Mating *mating) {
    *mating = (Mating){mating->guest, mating->host, mating->amount};
}

static bool can_show_guest(const Parent *parent) {
    return ifs_largest_norm(parent->system->ifs) > SMALLEST_HOSTING_PIECE;
}

static bool conceive_plane(Child *child, Random *random) {
    Mating *mating = &child->mating;
    if (!can_show_guest(mating->host) && can_show_guest(mating->guest)) {
        exchange_parents(mating);
    }
    Genome *genomes = malloc(2 * sizeof *genomes);
    if (!genomes) {
        return false;
    }
    genomes[0] = *mating->host->genome;
    const bool were_mirrored =
        mating->host->genome->symmetry.mirrored && mating->guest->genome->symmetry.mirrored;
    bool made = false;
    if (is_cross(mating)) {
        genomes[1] = *mating->guest->genome;
        child->method = crossing_choose(&genomes[0], &genomes[1], random);
        made = genome_cross(&genomes[0], &genomes[1], child->method, mating->amount, random);
    } else {
        child->method = mutation_choose(&genomes[0], mating->amount, random);
        made = genome_mutate(&genomes[0], child->method, mating->amount, random);
    }
    made = made && genome_looks(&genomes[0], &child->looks) &&
           ifs_copy(&child->maps.ifs, genome_ifs(&genomes[0]));
    ifs_conjugate(child->maps.ifs, genomes[0].to_parent);
    child->dullness = were_mirrored && !genomes[0].symmetry.mirrored ? LOST_MIRROR : 0;
    free(genomes);
    return made;
}

static bool prepare_solid(Parent *parent) {
    parent->end = space_end_of(parent->system, &(Figure){parent->system->ifs, parent->system->extent});
    SpaceSystem own;
    const bool prepared = space_child_of_one(&parent->end, &own) && space_looks(own, &parent->looks);
    space_system_free(&own);
    return prepared;
}

static bool conceive_solid(Child *child, Random *random) {
    const Mating *mating = &child->mating;
    const SpaceEnd ends[END_COUNT] = {mating->host->end, mating->guest->end};
    return (is_cross(mating) ? space_child_of_two(ends, random, &child->maps)
                             : space_child_of_one(ends, &child->maps)) &&
           space_mutate(child->maps, mating->amount * (is_cross(mating) ? 0.5 : 1), random) &&
           space_looks(child->maps, &child->looks);
}

static int compare_weights(const void *left, const void *right) {
    const double a = ((const IfsMap *)left)->weight;
    const double b = ((const IfsMap *)right)->weight;
    return (a < b) - (a > b);
}

/* Variations do most between -1 and 1, so it is moved there. Where it has too many maps, the lightest go. */
static bool flame_of_plane(const System *system, Flame *flame) {
    Ifs ifs;
    if (!ifs_copy(&ifs, system->ifs)) {
        return false;
    }
    ifs_conjugate(ifs, affine_fitting(system->extent.bounds, 2));
    if (ifs.count > MOST_AFFINE_FLAME_MAPS) {
        qsort(ifs.maps, ifs.count, sizeof *ifs.maps, compare_weights);
        ifs.count = MOST_AFFINE_FLAME_MAPS;
    }
    const bool made = flame_of_ifs(flame, ifs);
    flame->view.size = (Vec2){2, 2};
    ifs_free(&ifs);
    return made;
}

/* A child keeps an author's view, and is otherwise framed anew. */
static bool prepare_flame(Parent *parent) {
    const System *system = parent->system;
    if (!(system->kind == &flame_kind ? system_flame_at(system, 0, &parent->flame, &(Report){0})
                                      : flame_of_plane(system, &parent->flame))) {
        return false;
    }
    parent->flame.view.area *= system->flame.framed;
    return flame_looks(&parent->flame, &parent->looks);
}

/* Where it lies decides what variations do to it. It has no tone of its own. */
static void place_affine_host(Flame *flame, Random *random) {
    const double size = random_between(random, 0.5, 1.3);
    const double height = random_between(random, -0.8, 0.8);
    flame_conjugate(flame, affine_placement((Vec2){size, size}, 0, (Vec2){0, height}));
    flame->tone[FLAME_BRIGHTNESS] = 3;
    flame->tone[FLAME_GAMMA] = 2.4;
    flame->tone[FLAME_HIGHLIGHT_POWER] = 1;
    flame->tone[FLAME_ESTIMATOR_RADIUS] = 5;
}

/* An affine parent is always the host, since its shape would not show in details. */
static bool cross_flames(Child *child, Random *random) {
    Mating *mating = &child->mating;
    if (mating->guest->system->kind != &flame_kind) {
        exchange_parents(mating);
    }
    const bool is_plane = mating->host->system->kind != &flame_kind;
    child->method = (unsigned)random_below(random, FLAME_CROSSING_COUNT);
    child->method = is_plane && child->method == FLAME_CROSSING_SWAP ? FLAME_CROSSING_FINAL : child->method;
    if (!flame_copy(&child->flame, &mating->host->flame)) {
        return false;
    }
    if (is_plane) {
        place_affine_host(&child->flame, random);
    }
    Flame guest;
    const bool copied = flame_copy(&guest, &mating->guest->flame);
    if (copied) {
        flame_mutate(is_plane ? &guest : &child->flame, mating->amount * (is_plane ? 1 : 0.4), random);
    }
    const bool crossed = copied && flame_cross(&child->flame, &guest, child->method, random);
    flame_free(&guest);
    return crossed;
}

static bool conceive_flame(Child *child, Random *random) {
    if (is_cross(&child->mating)) {
        return cross_flames(child, random) && flame_looks(&child->flame, &child->looks);
    }
    if (!flame_copy(&child->flame, &child->mating.host->flame)) {
        return false;
    }
    flame_mutate(&child->flame, child->mating.amount, random);
    return flame_looks(&child->flame, &child->looks);
}

const Breeder *breeder_for(const System *const *parents, size_t count, Report *report) {
    static const Breeder breeders[] = {[RANK_PLANE] = {&plane_kind, prepare_plane, conceive_plane},
                                       [RANK_SOLID] = {&solid_kind, prepare_solid, conceive_solid},
                                       [RANK_FLAME] = {&flame_kind, prepare_flame, conceive_flame}};
    const System *leader = parents[0];
    for (size_t i = 1; i < count; i++) {
        leader = parents[i]->kind->rank > leader->kind->rank ? parents[i] : leader;
    }
    for (size_t i = 0; i < count && leader->kind == &flame_kind; i++) {
        if (!parents[i]->kind->flame_at) {
            report_error(report, NOWHERE, "%s is %s, so it cannot be crossed with a flame such as %s",
                         parents[i]->name, parents[i]->kind->description, leader->name);
            return NULL;
        }
    }
    return &breeders[leader->kind->rank];
}
