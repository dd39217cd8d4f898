/* Guesses many pairings, then improves the best few by small random changes. The judge is a preview of the
 * frames: they should be as full as the ends, in pieces that do not lie on one another, with little motion.
 */
#include "base/memory.h"
#include "fractal/pairing.h"
#include "fractal/preview.h"

#include <stdlib.h>
#include <string.h>

enum { FINALISTS = MORPH_VARIANTS, MOMENTS = 7, GUESSES = 72, CLIMBING_STEPS = 140, FULL_EFFORT_MAPS = 24 };

typedef enum Change {
    CHANGE_SWELL,
    CHANGE_LEAD,
    CHANGE_TURN,
    CHANGE_SWAP,
    CHANGE_SPROUT,
    CHANGE_PARTNER
} Change;

typedef struct Candidate {
    Pairing pairing;
    double blame;
} Candidate;

typedef struct Search {
    const Ends *ends;
    Coverage coverage[END_COUNT];
    double areas[END_COUNT];
    bool may_diverge;
    double effort; /* from 0 to 1: large systems get fewer tries */
    const atomic_bool *stop;
    Random random;
    Preview preview;
    Route routes[IFS_MOST_MAPS];
    IfsMap maps[IFS_MOST_MAPS];
    Pair spare[IFS_MOST_MAPS];
} Search;

/* Above 1, pieces must lie on one another, and the picture turns to fog. */
static double total_area(Ifs ifs) {
    double area = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        area += ifs.maps[i].weight > 0 ? fabs(affine_determinant(ifs.maps[i].affine)) : 0;
    }
    return area;
}

static double square(double value) {
    return value * value;
}

static double blame_frame(Search *search, Ifs ifs, double t) {
    const Coverage *ends = search->coverage;
    const Coverage coverage = preview_coverage(&search->preview, ifs);
    const double cover = log(coverage.cover + 1e-3);
    const double first = log(ends[END_FROM].cover + 1e-3);
    const double last = log(ends[END_TO].cover + 1e-3);
    const double thinner_than_both = larger(smaller(first, last) - cover, 0);
    const double fuller_than_both = larger(cover - larger(first, last), 0);
    const double fog =
        larger(total_area(ifs) - larger(lerp(search->areas[END_FROM], search->areas[END_TO], t), 0.85), 0);
    const double overlap =
        larger(coverage.overlap - lerp(ends[END_FROM].overlap, ends[END_TO].overlap, t), 0);
    const double unsure = search->may_diverge ? larger(ifs_largest_norm(ifs) - 1, 0) : 0;
    return 12 * square(thinner_than_both) + square(cover - lerp(first, last, t)) + square(fuller_than_both) +
           4 * square(fog) + 1.5 * overlap + unsure;
}

/* Stops as soon as the blame passes `limit`. */
static double blame_of(Search *search, const Pairing *pairing, double limit) {
    static const double moments[MOMENTS] = {0.5, 0.24, 0.76, 0.37, 0.63, 0.1, 0.9};
    MorphPlan plan = {.routes = search->routes};
    pairing_plan(pairing, search->ends, &plan);
    double blame = 0.1 * (fabs(pairing->swell[END_FROM]) + fabs(pairing->swell[END_TO]));
    for (size_t i = 0; i < plan.count; i++) {
        blame += 0.3 * route_effort(&plan.routes[i]) + 0.002 +
                 0.02 * fabs(plan.routes[i].lead) / (double)plan.count;
    }
    const Ifs ifs = {search->maps, plan.count};
    double worst = 0;
    for (int i = 0; i < MOMENTS && blame + worst / 2 < limit; i++) {
        morph_plan_at(&plan, moments[i], ifs);
        const double frame = blame_frame(search, ifs, moments[i]);
        blame += frame / MOMENTS;
        worst = larger(frame, worst);
    }
    return blame + worst / 2;
}

/* Whether another pair also carries this pair's piece, so that this one may let go of it. */
static bool is_surplus(const Pairing *pairing, const Pair *pair, End end) {
    for (size_t i = 0; i < pairing->count; i++) {
        const Pair *other = &pairing->pairs[i];
        if (other != pair && other->shares[end] > 0 &&
            address_equals(&other->pieces[end], &pair->pieces[end])) {
            return true;
        }
    }
    return false;
}

static void swap_destinations(Pair *a, Pair *b) {
    const Pair was = *a;
    *a = (Pair){{a->pieces[END_FROM], b->pieces[END_TO]}, {a->shares[END_FROM], b->shares[END_TO]}, 0, 0};
    *b = (Pair){{b->pieces[END_FROM], was.pieces[END_TO]}, {b->shares[END_FROM], was.shares[END_TO]}, 0, 0};
}

static bool change_surplus(Pairing *pairing, Pair *pair, const Pair *other, Change change) {
    const End end = is_surplus(pairing, pair, END_FROM) ? END_FROM : END_TO;
    if (!is_surplus(pairing, pair, end) || pair->shares[1 - end] == 0) {
        return false;
    }
    if (change == CHANGE_SPROUT) {
        pair->shares[end] = pair->shares[end] > 0 ? 0 : 1;
    } else {
        pair->pieces[end] = other->pieces[end];
        pair->turn = 0;
    }
    pairing_share_weights(pairing);
    return true;
}

/* False where the change does not apply. */
static bool apply_change(Search *search, Pairing *pairing, Change change) {
    Random *random = &search->random;
    Pair *pair = &pairing->pairs[random_below(random, pairing->count)];
    Pair *other = &pairing->pairs[random_below(random, pairing->count)];
    switch (change) {
    case CHANGE_SWELL: {
        const double both = random_between(random, -0.15, 0.15);
        for (End end = END_FROM; end < END_COUNT; end++) {
            pairing->swell[end] =
                clamp(pairing->swell[end] + both + random_between(random, -0.1, 0.1), -0.5, 0.7);
        }
        return true;
    }
    case CHANGE_LEAD:
        pair->lead = random_between(random, -0.9, 0.9);
        return true;
    case CHANGE_TURN: {
        const Route route = route_make(search->ends, pair);
        pair->turn = route.turn - copysign(2 * PI, route.turn);
        return !route.flips;
    }
    case CHANGE_SWAP:
        swap_destinations(pair, other);
        return pair != other;
    default:
        return change_surplus(pairing, pair, other, change);
    }
}

static void climb(Search *search, Candidate *candidate, const Change *changes, size_t change_count) {
    Pairing *best = &candidate->pairing;
    for (int step = 0; step < CLIMBING_STEPS * search->effort && !is_stopped(search->stop); step++) {
        Pairing trial = *best;
        trial.pairs = memcpy(search->spare, best->pairs, sizeof(Pair) * best->count);
        if (apply_change(search, &trial, changes[random_below(&search->random, change_count)])) {
            const double blame = blame_of(search, &trial, candidate->blame);
            if (blame < candidate->blame) {
                trial.pairs = memcpy(best->pairs, trial.pairs, sizeof(Pair) * trial.count);
                *candidate = (Candidate){trial, blame};
            }
        }
    }
}

/* The first guesses keep the maps whole. Later ones cut the smaller system to about the other's count, and
 * sometimes cut both further. */
static Guess guess_number(Search *search, int number, bool plain) {
    Guess guess = {.noise = number < 4 ? 0 : 0.8, .sprout = number % 2 && !plain};
    const double counts[] = {(double)search->ends->systems[END_FROM].count,
                             (double)search->ends->systems[END_TO].count};
    const double most = larger(counts[END_FROM], counts[END_TO]);
    const double goal = most + (number % 8 < 4 ? 0 : random_between(&search->random, 0, 6));
    for (End end = END_FROM; end < END_COUNT && number % 8 >= 2; end++) {
        const double cuts = (goal - counts[end]) / larger(counts[end] - 1, 1);
        guess.cuts[end] = (int)(cuts + (number < 4 ? 0.5 : random_unit(&search->random)));
    }
    return guess;
}

/* Keeps the finalists in order of blame, and frees whichever pairing drops out. */
static void enter(Candidate finalists[FINALISTS], Candidate candidate) {
    for (int i = 0; i < FINALISTS && candidate.blame != finalists[i].blame; i++) {
        if (candidate.blame < finalists[i].blame || !finalists[i].pairing.pairs) {
            const Candidate displaced = finalists[i];
            finalists[i] = candidate;
            candidate = displaced;
        }
    }
    free(candidate.pairing.pairs);
}

/* Sizes the pieces so that midway they hold as much area as the ends do. */
static void balance_area(Search *search, Pairing *pairing) {
    MorphPlan plan = {.routes = search->routes};
    pairing_plan(pairing, search->ends, &plan);
    const Ifs ifs = {search->maps, plan.count};
    const double goal = smaller((search->areas[END_FROM] + search->areas[END_TO]) / 2, 1);
    double low = -0.4;
    double high = 0.4;
    for (int step = 0; step < 5; step++) {
        plan.swell[END_FROM] = plan.swell[END_TO] = (low + high) / 2;
        morph_plan_at(&plan, 0.5, ifs);
        *(total_area(ifs) > goal ? &high : &low) = (low + high) / 2;
    }
    pairing->swell[END_FROM] = pairing->swell[END_TO] = high - low >= fabs(high + low) ? 0 : (low + high) / 2;
}

static bool gather_finalists(Search *search, bool plain, Candidate finalists[FINALISTS]) {
    const int guesses = max_int((int)(GUESSES * search->effort * search->effort), 4);
    for (int number = 0; number < guesses && (number == 0 || !is_stopped(search->stop)); number++) {
        Candidate candidate;
        if (!pairing_guess(search->ends, guess_number(search, number, plain), &search->random,
                           &candidate.pairing)) {
            free(candidate.pairing.pairs);
            return false;
        }
        if (!plain) {
            balance_area(search, &candidate.pairing);
        }
        candidate.blame = blame_of(search, &candidate.pairing, finalists[FINALISTS - 1].blame);
        enter(finalists, candidate);
    }
    return true;
}

static Search *search_create(const Ends *ends, const atomic_bool *stop) {
    Search *search = malloc(sizeof *search);
    if (!search) {
        return NULL;
    }
    search->ends = ends;
    search->stop = stop;
    search->random = (Random){0};
    search->may_diverge = false;
    search->effort = 1;
    preview_init(&search->preview);
    for (End end = END_FROM; end < END_COUNT; end++) {
        search->coverage[end] = preview_coverage(&search->preview, ends->systems[end]);
        search->areas[end] = total_area(ends->systems[end]);
        search->may_diverge |= ifs_largest_norm(ends->systems[end]) >= 1;
        search->effort = smaller(FULL_EFFORT_MAPS / (double)ends->systems[end].count, search->effort);
    }
    return search;
}

static int compare_blame(const void *left, const void *right) {
    const double a = ((const Candidate *)left)->blame;
    const double b = ((const Candidate *)right)->blame;
    return (a > b) - (a < b);
}

bool pairing_search(const Ends *ends, bool plain, int variant, const atomic_bool *stop, Pairing *pairing) {
    static const Change changes[] = {CHANGE_SWAP,  CHANGE_SWAP, CHANGE_PARTNER, CHANGE_SPROUT, CHANGE_SWELL,
                                     CHANGE_SWELL, CHANGE_LEAD, CHANGE_LEAD,    CHANGE_TURN};
    enum { PLAIN_CHANGES = 3 };
    Candidate finalists[FINALISTS];
    for (int i = 0; i < FINALISTS; i++) {
        finalists[i] = (Candidate){.blame = INFINITY};
    }
    Search *search = search_create(ends, stop);
    const bool found = search && gather_finalists(search, plain, finalists);
    int count = 0;
    for (; found && count < FINALISTS && finalists[count].pairing.pairs; count++) {
        climb(search, &finalists[count], changes, plain ? PLAIN_CHANGES : COUNT_OF(changes));
    }
    qsort(finalists, (size_t)count, sizeof *finalists, compare_blame);
    const int best = count ? variant % count : 0;
    *pairing = finalists[best].pairing;
    for (int i = 0; i < FINALISTS; i++) {
        free(i == best ? NULL : finalists[i].pairing.pairs);
    }
    free(search);
    return found;
}

bool pairing_polish(const Ends *ends, const atomic_bool *stop, Pairing *pairing) {
    static const Change changes[] = {CHANGE_SWELL, CHANGE_LEAD, CHANGE_TURN};
    Search *search = search_create(ends, stop);
    if (!search) {
        return false;
    }
    Candidate candidate = {*pairing, blame_of(search, pairing, INFINITY)};
    climb(search, &candidate, changes, COUNT_OF(changes));
    *pairing = candidate.pairing;
    free(search);
    return true;
}
