#include "fractal/breed_genome.h"

#include "fractal/joining.h"
#include "fractal/pairing.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_JOINED = 64, JOINING_ROUNDS = 3, JOINING_STEPS = 4, SETTLING_STEPS = 200, FRAMING_POINTS = 1000 };

/* As shares of the attractor's size. */
static const double NARROW_GAP = 0.03;
static const double UNSEEN_GAP = 0.008;
static const ContactCare CARE = {0.005, 8};

/* For any map, and for a typical step where some maps do not shrink. */
static const double LARGEST_NORM = 0.985;

/* In radians. */
static const double UNMEANT_TILT = 0.06;

static const double JOINING_WORK = 4e4;

/* The root of the variance of a typical attractor that is a unit wide. */
static const double USUAL_SPREAD = 0.3;

Vec2 genome_mean(Genome *genome) {
    Vec2 mean;
    return ifs_mean(genome_ifs(genome), &mean) ? mean : (Vec2){0, 0};
}

/* A morph from it to itself, which the planner's tools can work on. */
static Ends ends_of(Genome *genome, Symmetry symmetry) {
    const Vec2 mean = genome_mean(genome);
    return (Ends){.systems = {genome_ifs(genome), genome_ifs(genome)},
                  .means = {mean, mean},
                  .converge = true,
                  .symmetries = {symmetry, symmetry},
                  .shared = symmetry};
}

static bool find_twins(Genome *genome, Symmetry symmetry) {
    Twins *twins = calloc(1, sizeof *twins);
    if (!twins) {
        return false;
    }
    genome->symmetry = symmetry;
    const Ends ends = ends_of(genome, symmetry);
    twins_init(twins, &ends);
    memcpy(genome->twins, twins->table[END_FROM], sizeof genome->twins);
    for (size_t map = 0; map < genome->count; map++) {
        genome->twins[0][map] = (Twin){(uint16_t)map, 0, true};
    }
    free(twins);
    return true;
}

static bool has_all_twins(const Genome *genome, size_t map) {
    bool has = true;
    for (int element = 0; element < symmetry_order(&genome->symmetry); element++) {
        has &= genome->twins[element][map].exists;
    }
    return has;
}

static size_t count_with_twins(const Genome *genome) {
    size_t count = 0;
    for (size_t map = 0; map < genome->count; map++) {
        count += has_all_twins(genome, map);
    }
    return count;
}

bool genome_adopt_symmetry(Genome *genome, Symmetry symmetry) {
    if (!find_twins(genome, symmetry)) {
        return false;
    }
    genome_symmetrize(genome);
    return true;
}

bool genome_narrow_symmetry(Genome *genome, const Symmetry *other) {
    const Symmetry wide = genome->symmetry;
    const size_t before = count_with_twins(genome);
    Symmetry narrow = symmetry_shared(&wide, other);
    narrow.error = wide.error;
    return find_twins(genome, narrow) && (count_with_twins(genome) >= before || find_twins(genome, wide));
}

static bool find_connectedness(Genome *genome) {
    Contacts contacts;
    const bool created = contacts_create(&contacts, genome->count);
    if (created) {
        contacts_find(&contacts, genome_ifs(genome), CARE);
        genome->connected = contacts_widest_gap(&contacts) < NARROW_GAP;
    }
    contacts_free(&contacts);
    return created;
}

/* A mirror that is nearly upright was meant to be so, and would make exactly symmetric children lean. Only
 * the axis of the symmetry is kept current. */
static void straighten(Ifs ifs, Symmetry *symmetry) {
    const double tilt = symmetry->mirrored ? remainder(symmetry->axis - PI / 2, PI / symmetry->turns) : 0;
    if (fabs(tilt) < UNMEANT_TILT) {
        ifs_conjugate(ifs, affine_rotation(-tilt));
        symmetry->axis -= tilt;
    }
}

bool genome_of_figure(Genome *genome, const Figure *figure) {
    Ifs ifs = {memcpy(genome->maps, figure->ifs.maps, sizeof(IfsMap) * figure->ifs.count), figure->ifs.count};
    ifs_drop_unused(&ifs);
    genome->count = ifs.count;
    genome->stretches = ifs_largest_norm(ifs) >= LARGEST_NORM;
    const Affine fitting = affine_fitting(figure->extent.bounds, 1);
    ifs_conjugate(ifs, fitting);
    Symmetry found = {0};
    if (figure->extent.convergence == CONVERGES && !symmetry_find(ifs, &found)) {
        return false;
    }
    const Affine centering = affine_translation(vec_scale(found.center, -1));
    ifs_conjugate(ifs, centering);
    genome->to_parent = AFFINE_IDENTITY;
    affine_invert(affine_compose(centering, fitting), &genome->to_parent);
    straighten(ifs, &found);
    Symmetry centered = symmetry_shared(&found, &found);
    centered.error = found.error;
    return find_twins(genome, centered) && find_connectedness(genome);
}

size_t genome_leader(const Genome *genome, size_t map) {
    size_t leader = map;
    for (int i = 1; i < symmetry_order(&genome->symmetry) && has_all_twins(genome, map); i++) {
        leader = genome->twins[i][map].map < leader ? genome->twins[i][map].map : leader;
    }
    return leader;
}

int genome_orbit_size(const Genome *genome, size_t map) {
    int staying = 1;
    for (int i = 1; i < symmetry_order(&genome->symmetry); i++) {
        staying += genome->twins[i][map].map == map;
    }
    return has_all_twins(genome, map) ? symmetry_order(&genome->symmetry) / staying : 1;
}

/* Where s w = w' s' holds for each symmetry s and map w, the attractor has those symmetries. So each map
 * becomes the mean of what those equations make it. */
void genome_symmetrize(Genome *genome) {
    const Symmetry *symmetry = &genome->symmetry;
    IfsMap before[IFS_MOST_MAPS];
    memcpy(before, genome->maps, sizeof(IfsMap) * genome->count);
    for (size_t map = 0; map < genome->count; map++) {
        IfsMap *mean = &genome->maps[map];
        const int order = has_all_twins(genome, map) ? symmetry_order(symmetry) : 1;
        for (int i = 1; i < order; i++) {
            const Twin twin = genome->twins[i][map];
            const Affine image = affine_compose(
                symmetry_element(symmetry, symmetry_inverse(symmetry, i)),
                affine_compose(before[twin.map].affine, symmetry_element(symmetry, twin.inner)));
            mean->affine = affine_lerp(mean->affine, image, 1.0 / (i + 1));
            mean->weight = lerp(mean->weight, before[twin.map].weight, 1.0 / (i + 1));
        }
    }
}

/* The mean over its twins will divide the change by their number. */
void genome_change_leader(Genome *genome, size_t leader, Affine changed) {
    Affine *affine = &genome->maps[leader].affine;
    *affine = affine_lerp(*affine, changed, genome_orbit_size(genome, leader));
}

void genome_add_orbit(Genome *genome, IfsMap map) {
    for (int i = 0; i < symmetry_order(&genome->symmetry); i++) {
        genome->maps[genome->count] = map;
        ifs_conjugate((Ifs){&genome->maps[genome->count++], 1}, symmetry_element(&genome->symmetry, i));
    }
}

static Vec2 point_at(const Genome *genome, const ContactPoint *address, Vec2 mean) {
    Vec2 point = mean;
    for (int i = address->length - 1; i >= 0; i--) {
        point = affine_apply(genome->maps[address->maps[i]].affine, point);
    }
    return point;
}

/* Of a piece's contacts, that with the thinnest piece is taken: a leaf hangs from the stem, and only brushes
 * other leaves. */
bool genome_find_joints(Genome *genome, Vec2 *joints) {
    Contacts contacts;
    const bool created = contacts_create(&contacts, genome->count);
    double thinnest[IFS_MOST_MAPS];
    for (size_t map = 0; map < genome->count; map++) {
        joints[map] = affine_apply(genome->maps[map].affine, genome_mean(genome));
        thinnest[map] = INFINITY;
    }
    if (created) {
        contacts_find(&contacts, genome_ifs(genome), CARE);
    }
    for (size_t i = 0; i < 2 * contacts.count; i++) {
        const Contact *contact = &contacts.items[i / 2];
        const size_t map = contact->points[i % 2].maps[0];
        const double area = fabs(affine_determinant(genome->maps[contact->points[1 - i % 2].maps[0]].affine));
        if (contact->gap < NARROW_GAP && area < thinnest[map]) {
            thinnest[map] = area;
            joints[map] = point_at(genome, &contact->points[i % 2], genome_mean(genome));
        }
    }
    contacts_free(&contacts);
    return created;
}

/* The planner joins the frames of a morph, so this takes the middle one of a morph that stands still. */
static bool join_once(Genome *genome, Contacts *contacts) {
    const Ends ends = ends_of(genome, (Symmetry){0});
    MorphPlan plan = {.routes = malloc(sizeof(Route) * genome->count)};
    Pairing pairing = {0};
    bool joined = plan.routes && pairing_from_links(&ends, (Links){0}, &pairing);
    if (joined) {
        pairing_plan(&pairing, &ends, &plan);
        joined = joining_correct(
            &plan, (Joining){.contacts = contacts, .steps = JOINING_STEPS, .work = JOINING_WORK});
        pairing.corrections = plan.corrections;
    }
    if (joined) {
        IfsMap middle[IFS_MOST_MAPS];
        morph_plan_at(&plan, 0.5, (Ifs){middle, genome->count});
        for (size_t map = 0; map < genome->count; map++) {
            genome->maps[map].affine = middle[map].affine;
        }
        genome_symmetrize(genome);
    }
    pairing_free(&pairing);
    free(plan.routes);
    return joined;
}

static void restore_size(Genome *genome) {
    Moments moments;
    if (ifs_moments(genome_ifs(genome), &moments) && moments.xx + moments.yy > 1e-6) {
        const double factor = USUAL_SPREAD / sqrt(moments.xx + moments.yy);
        ifs_conjugate(genome_ifs(genome), affine_scaling(factor, factor));
    }
}

bool genome_join(Genome *genome) {
    if (!genome->connected || genome->count > (genome->stretches ? MOST_JOINED / 8 : MOST_JOINED)) {
        return true;
    }
    Contacts contacts;
    bool joined = contacts_create(&contacts, genome->count);
    for (int round = 0; round < JOINING_ROUNDS && joined; round++) {
        contacts_find(&contacts, genome_ifs(genome), CARE);
        if (contacts_widest_gap(&contacts) < UNSEEN_GAP) {
            break;
        }
        restore_size(genome);
        joined = join_once(genome, &contacts);
    }
    contacts_free(&contacts);
    return joined;
}

static void play(Ifs ifs, Vec2 *points, uint16_t *pieces) {
    Die die;
    die_load(&die, ifs);
    Random random = {0};
    Vec2 point = {0, 0};
    for (int i = -SETTLING_STEPS; i < SCATTER_POINTS; i++) {
        const size_t map = die_roll(&die, &random);
        point = affine_apply(ifs.maps[map].affine, point);
        points[max_int(i, 0)] = point;
        pieces[max_int(i, 0)] = (uint16_t)map;
    }
}

static bool converges(Genome *genome) {
    double sum = 0;
    for (const IfsMap *map = genome->maps; map < genome->maps + genome->count; map++) {
        sum += affine_norm(map->affine) + map->affine.e + map->affine.f + map->weight;
    }
    return genome->count && isfinite(sum) &&
           (ifs_largest_norm(genome_ifs(genome)) < LARGEST_NORM ||
            (genome->stretches && ifs_mean_contraction(genome_ifs(genome)) < LARGEST_NORM));
}

/* Exact bounds would take far longer than the picture. Where rare points stray, a few set the frame. */
bool genome_looks(Genome *genome, Looks *looks) {
    Scatter *scatter = malloc(sizeof *scatter);
    Vec2 *points = malloc(sizeof *points * SCATTER_POINTS);
    const bool ready = scatter && points;
    if (ready) {
        scatter->count = 0;
    }
    if (ready && converges(genome)) {
        play(genome_ifs(genome), points, scatter->pieces);
        const Affine framing =
            scatter_framing(box_of_points(points, genome->stretches ? FRAMING_POINTS : SCATTER_POINTS));
        for (size_t i = 0; i < SCATTER_POINTS; i++) {
            scatter_add(scatter, affine_apply(framing, points[i]), scatter->pieces[i]);
        }
    }
    const bool measured = ready && looks_measure(scatter, looks);
    free(points);
    free(scatter);
    return measured;
}
