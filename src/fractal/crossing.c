#include "fractal/crossing.h"

#include "fractal/mutation.h"
#include "fractal/pairing_guess.h"

#include <stdlib.h>

enum { MOST_GUEST_PIECES = 36, MOST_HOST_PIECES = 24, USUAL_NESTED_MAPS = 200 };

/* Versions of one map are nearer than this, by distance_between(). */
static const double RELATED = 0.3;

/* A map that shrinks less stays as it is, and repeats the pieces that have changed. */
static const double LARGEST_NESTED = 0.8;

/* A piece that is thinner for its length would not show another shape. */
static const double THINNEST_NESTED = 0.2;

static double distance_between(Affine p, Affine q) {
    return affine_norm((Affine){p.a - q.a, p.b - q.b, p.c - q.c, p.d - q.d, 0, 0}) +
           vec_length((Vec2){p.e - q.e, p.f - q.f});
}

static bool are_versions(const Genome *a, const Genome *b, size_t map) {
    return map < b->count && distance_between(a->maps[map].affine, b->maps[map].affine) < RELATED;
}

static bool are_relatives(const Genome *a, const Genome *b) {
    double shared = 0;
    for (size_t map = 0; map < a->count; map++) {
        shared += are_versions(a, b, map) ? (a->maps[map].weight + b->maps[map].weight) / 2 : 0;
    }
    return shared > 0.7;
}

Crossing crossing_choose(const Genome *host, const Genome *guest, Random *random) {
    if (are_relatives(host, guest) || host->count + guest->count > IFS_MOST_MAPS) {
        return CROSSING_RECOMBINE;
    }
    // The outline of a mosaic is lost as soon as its pieces leave their places.
    const bool can_blend = !genome_is_mosaic(host) && !genome_is_mosaic(guest);
    return can_blend && random_unit(random) < 0.5 ? CROSSING_BLEND : CROSSING_NEST;
}

static void recombine(Genome *host, const Genome *guest, Random *random) {
    const double common = random_between(random, 0.2, 0.6);
    for (size_t map = 0; map < host->count; map++) {
        const double share = genome_is_mosaic(host) ? common : random_unit(random);
        if (are_versions(host, guest, map)) {
            IfsMap *own = &host->maps[map];
            *own = (IfsMap){affine_lerp(own->affine, guest->maps[map].affine, share),
                            lerp(own->weight, guest->maps[map].weight, share), own->shade};
        }
    }
    ifs_normalize(genome_ifs(host));
    genome_symmetrize(host);
}

/* What a blend needs that is too large for the stack. */
typedef struct Blend {
    Twins twins;
    Pair pairs[IFS_MOST_MAPS + SYMMETRY_MOST_ELEMENTS];
    Route routes[IFS_MOST_MAPS + SYMMETRY_MOST_ELEMENTS];
    IfsMap maps[IFS_MOST_MAPS];
} Blend;

/* Midway, a pair with a lead of 4 (share - 1/2) has gone that share of its way. One that would have to turn
 * over would be flat there, so it takes one end whole. */
static size_t unfold_pairs(Blend *blend, const Pairing *folded, double spread, Random *random) {
    const double middle = random_between(random, 0.25, 0.5);
    size_t count = 0;
    for (size_t i = 0; i < folded->count && count + SYMMETRY_MOST_ELEMENTS <= IFS_MOST_MAPS; i++) {
        Pair pair = folded->pairs[i];
        const double share = clamp(middle + random_between(random, -spread, spread), 0, 1);
        pair.lead = 4 * ((route_make(blend->twins.ends, &pair).flips ? round(share) : share) - 0.5);
        count += twins_of_pair(&blend->twins, pair, &blend->pairs[count]);
    }
    return count;
}

static Guess guess_for(const Ends *ends, Random *random) {
    Guess guess = {.noise = 1};
    const End few = ends->systems[END_TO].count < ends->systems[END_FROM].count ? END_TO : END_FROM;
    const size_t gain = ends->systems[few].count > 1 ? ends->systems[few].count - 1 : 1;
    const size_t lacking = ends->systems[1 - few].count - ends->systems[few].count;
    guess.cuts[few] = (int)random_below(random, lacking / gain + 2);
    return guess;
}

static bool blend_genomes(Genome *host, Genome *guest, double amount, Random *random) {
    const Ends ends = {.systems = {genome_ifs(host), genome_ifs(guest)},
                       .means = {genome_mean(host), genome_mean(guest)},
                       .converge = true,
                       .symmetries = {host->symmetry, guest->symmetry},
                       .shared = symmetry_shared(&host->symmetry, &guest->symmetry)};
    const double dimension = (ifs_norm_dimension(ends.systems[0]) + ifs_norm_dimension(ends.systems[1])) / 2;
    Blend *blend = malloc(sizeof *blend);
    if (!blend) {
        return false;
    }
    twins_init(&blend->twins, &ends);
    Pairing folded;
    const bool paired = pairing_guess(&blend->twins, guess_for(&ends, random), random, &folded);
    if (paired) {
        Pairing whole = {blend->pairs, unfold_pairs(blend, &folded, 0.15 + 0.5 * amount, random)};
        MorphPlan plan = {.routes = blend->routes};
        pairing_share_weights(&whole);
        pairing_plan(&whole, &ends, &plan);
        morph_plan_at(&plan, 0.5, (Ifs){blend->maps, whole.count});
        for (host->count = 0; host->count < whole.count; host->count++) {
            host->maps[host->count] = blend->maps[host->count];
        }
        genome_set_dimension(host, smaller(dimension, 2) * random_between(random, 0.9, 1));
        ifs_weigh_evenly(genome_ifs(host));
    }
    pairing_free(&folded);
    free(blend);
    return paired && genome_adopt_symmetry(host, ends.shared) && genome_join(host);
}

static size_t largest_piece(const Genome *genome, const bool *excluded) {
    size_t largest = genome->count;
    double most = 0;
    for (size_t map = 0; map < genome->count; map++) {
        const double norm = affine_norm(genome->maps[map].affine);
        if (norm > most && !(excluded && excluded[map])) {
            most = norm;
            largest = map;
        }
    }
    return largest;
}

/* Replaces the largest pieces by their own pieces, which leaves the attractor as it is. Pieces of one size
 * go together, so that twins do. */
static bool refine(Genome *genome, double size, size_t most) {
    Ifs maps;
    if (!ifs_copy(&maps, genome_ifs(genome))) {
        return false;
    }
    for (size_t largest; maps.count > 1 && (largest = largest_piece(genome, NULL)) < genome->count;) {
        const double least = 0.98 * affine_norm(genome->maps[largest].affine);
        const size_t count = genome->count;
        size_t cuts = 0;
        for (size_t map = 0; map < count; map++) {
            cuts += affine_norm(genome->maps[map].affine) >= least;
        }
        if (least < size || count + cuts * (maps.count - 1) > most) {
            break;
        }
        for (size_t map = 0; map < count; map++) {
            IfsMap both[] = {genome->maps[map], {{0}}};
            for (size_t inner = 0; inner < maps.count && affine_norm(both[0].affine) >= least; inner++) {
                both[1] = maps.maps[inner];
                genome->maps[inner ? genome->count++ : map] =
                    address_map((Ifs){both, 2}, (Address){.maps = {0, 1}, .length = 2});
            }
        }
    }
    ifs_free(&maps);
    return genome_adopt_symmetry(genome, genome->symmetry);
}

typedef struct Nesting {
    Genome *host;
    const Genome *guest;
    Affine placement; /* of the guest on the host */
    bool symmetric;   /* the guest has all of the host's symmetry */
    bool has_front;   /* the guest may be a word, and is never mirrored */
    bool replaced[IFS_MOST_MAPS];
} Nesting;

/* A piece on a mirror can only take a shape that has that mirror too. */
static bool can_nest(const Nesting *nesting, size_t map) {
    const Affine m = nesting->host->maps[map].affine;
    const double norm = affine_norm(m);
    return norm < LARGEST_NESTED && fabs(affine_determinant(m)) > THINNEST_NESTED * norm * norm &&
           (nesting->symmetric ||
            genome_orbit_size(nesting->host, map) == symmetry_order(&nesting->host->symmetry));
}

/* The shade is mostly the outer piece's, so that the guest's shapes stand apart. */
static void add_guest(Nesting *nesting, IfsMap outer) {
    const bool turns_over = nesting->has_front && affine_is_mirrored(outer.affine);
    const Affine placed = affine_compose(affine_compose(outer.affine, affine_scaling(turns_over ? -1 : 1, 1)),
                                         nesting->placement);
    for (const IfsMap *inner = nesting->guest->maps; inner < nesting->guest->maps + nesting->guest->count;
         inner++) {
        const IfsMap product = {affine_compose(placed, inner->affine), outer.weight * inner->weight,
                                lerp(outer.shade, inner->shade, 0.4)};
        if (nesting->symmetric) {
            nesting->host->maps[nesting->host->count++] = product;
        } else {
            genome_add_orbit(nesting->host, product);
        }
    }
}

static void nest_in_orbit(Nesting *nesting, size_t leader, size_t pieces) {
    for (size_t map = 0; map < pieces; map++) {
        if (genome_leader(nesting->host, map) == leader) {
            nesting->replaced[map] = true;
            if ((nesting->symmetric || map == leader) &&
                nesting->host->count + nesting->guest->count <= IFS_MOST_MAPS) {
                add_guest(nesting, nesting->host->maps[map]);
            }
        }
    }
}

/* The largest pieces come first, for as long as there is room. Some are left out, to repeat the rest.
 * Returns whether any has changed. */
static bool nest_in_pieces(Nesting *nesting, Random *random) {
    Genome *host = nesting->host;
    const size_t pieces = host->count;
    const size_t wanted = pieces + 2 * nesting->guest->count;
    const size_t most = (size_t)clamp((double)wanted, USUAL_NESTED_MAPS, IFS_MOST_MAPS);
    const double skipping = random_unit(random) < 0.5 ? 0 : 0.8;
    bool passed[IFS_MOST_MAPS] = {false};
    for (size_t map; (map = largest_piece(host, passed)) < pieces;) {
        const size_t first_added = host->count;
        const size_t added = (size_t)genome_orbit_size(host, map) * nesting->guest->count;
        if (genome_leader(host, map) == map && can_nest(nesting, map) && host->count + added <= most &&
            random_unit(random) >= (host->count > pieces ? skipping : 0.1)) {
            nest_in_orbit(nesting, map, pieces);
        }
        passed[map] = true;
        for (size_t i = first_added; i < host->count; i++) {
            passed[i] = true;
        }
    }
    for (size_t map = 0; map < pieces; map++) {
        host->maps[map].weight *= !nesting->replaced[map];
    }
    const bool changed = host->count > pieces;
    Ifs kept = genome_ifs(host);
    ifs_drop_unused(&kept);
    ifs_normalize(kept);
    host->count = kept.count;
    return changed;
}

/* Above 1 where it is wider than tall. */
static double aspect_of(Genome *genome) {
    Moments moments;
    return ifs_moments(genome_ifs(genome), &moments) ? sqrt(moments.xx / larger(moments.yy, 1e-9)) : 1;
}

/* A word stays level, or runs up a tall host. A symmetric guest keeps the axes that it shares. */
static Affine place_guest(Genome *host, Genome *guest, Random *random) {
    const double size = random_between(random, 0.75, 1.2);
    double turn = 0;
    if (symmetry_order(&guest->symmetry) == 1 && !genome_is_mosaic(guest)) {
        turn = random_between(random, -PI, PI);
    } else if (symmetry_order(&guest->symmetry) == 1 && aspect_of(guest) > 2 * aspect_of(host) &&
               aspect_of(host) < 0.75) {
        turn = PI / 2;
    }
    return affine_placement((Vec2){size, size}, turn, (Vec2){0, 0});
}

/* The guest is cut into small pieces, so that its outline shows whatever they are made of. */
static bool nest_genomes(Genome *host, Genome *guest, double amount, Random *random) {
    const Symmetry shared = symmetry_shared(&host->symmetry, &guest->symmetry);
    const bool has_front = genome_is_mosaic(guest) && symmetry_order(&guest->symmetry) == 1;
    const Symmetry upright = {.turns = 1, .mirrored = !has_front, .axis = PI / 2, .error = INFINITY};
    const bool is_mosaic = genome_is_mosaic(host);
    if (!genome_mutate(host, is_mosaic ? MUTATION_BEND : MUTATION_NUDGE, (is_mosaic ? 0.6 : 0.45) * amount,
                       random) ||
        !genome_narrow_symmetry(host, symmetry_order(&shared) > 1 ? &shared : &upright) ||
        (random_unit(random) < 0.35 && !refine(host, 0.5, MOST_HOST_PIECES)) ||
        !refine(guest, random_between(random, 0.15, 0.33), MOST_GUEST_PIECES)) {
        return false;
    }
    const Symmetry kept = symmetry_shared(&host->symmetry, &guest->symmetry);
    Nesting nesting = {host, guest, place_guest(host, guest, random),
                       symmetry_order(&kept) == symmetry_order(&host->symmetry), has_front};
    // The host's copies are sparser than the guest's own would be.
    genome_set_dimension(guest, ifs_norm_dimension(genome_ifs(guest)) * random_between(random, 1, 1.25));
    if (!nest_in_pieces(&nesting, random)) {
        host->count = 0;
        return true;
    }
    return genome_adopt_symmetry(host, host->symmetry) && genome_join(host);
}

bool genome_cross(Genome *host, Genome *guest, Crossing crossing, double amount, Random *random) {
    host->connected |= guest->connected;
    host->stretches |= guest->stretches;
    if (crossing == CROSSING_RECOMBINE) {
        recombine(host, guest, random);
        return genome_mutate(host, mutation_choose(host, amount, random), 0.7 * amount, random);
    }
    return (crossing == CROSSING_BLEND ? blend_genomes : nest_genomes)(host, guest, amount, random);
}
