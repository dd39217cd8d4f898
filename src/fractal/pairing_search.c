/* Guesses many pairings, and improves the best few by small random changes. Those are then joined roughly and
 * judged again, and only the one that is asked for is joined finely. Effort is counted in work, not in time.
 */
#include "fractal/pairing_search.h"

#include "base/memory.h"
#include "fractal/game.h"
#include "fractal/pairing_change.h"
#include "fractal/pairing_guess.h"
#include "fractal/pairing_judge.h"

#include <stdlib.h>
#include <string.h>

enum {
    FINALISTS = 10,
    GUESSES = 160,
    CLIMBING_STEPS = 140,
    FULL_EFFORT_MAPS = 24,
    SEEDS = 512,
    ROUGH_STEPS = 4
};
enum { PLAIN_FINALISTS = 3, PLAIN_GUESSES = 72 };

/* A unit of work takes about 12 ns. Large systems get more. */
static const double GUESSING_WORK = 3e6;
static const double CLIMBING_WORK = 7e6;
static const double ROUGH_JOINING_WORK = 3e6;
static const double FINE_JOINING_WORK = 8e6;
static const double GUESS_CELL_WORK = 40;

/* Variants that differ by less look alike. */
static const double DISTINCT = 0.3;

/* One pair for each orbit, and no corrections until it has been joined. */
typedef struct Candidate {
    Pairing pairing;
    double blame;
} Candidate;

typedef struct Search {
    const Ends *ends;
    bool plain;
    double effort; /* from 0 to 1: large systems get fewer tries */
    size_t most_routes;
    const atomic_bool *stop;
    Random random;
    Twins twins;
    Judge judge;
    Vec2 seeds[END_COUNT][SEEDS];   /* points of each attractor */
    Candidate finalists[FINALISTS]; /* in order of blame */
    int finalist_count, most_finalists;
    Glimpses glimpses[FINALISTS];
    Pair trial[IFS_MOST_MAPS + 1];
    Pair pairs[IFS_MOST_MAPS + SYMMETRY_MOST_ELEMENTS]; /* of the pairing that was last unfolded */
    Route routes[IFS_MOST_MAPS];
    MorphPlan plan;
} Search;

/* A piece that grows from a point starts where the other attractor is nearest to it. */
static void plant_seed(const Search *search, Pair *pair) {
    const End end = pair->shares[END_FROM] == 0 ? END_FROM : END_TO;
    const Ends *ends = search->ends;
    const Vec2 goal =
        affine_apply(piece_map(ends, 1 - end, pair->pieces[1 - end]).affine, ends->means[1 - end]);
    double least = INFINITY;
    for (const Vec2 *seed = search->seeds[end]; seed < search->seeds[end] + SEEDS; seed++) {
        const double squared = vec_dot(vec_sub(*seed, goal), vec_sub(*seed, goal));
        if (squared < least) {
            least = squared;
            pair->seed = *seed;
        }
    }
}

/* Whether the pieces make up the whole of each end, by Kraft's sum. Twins within a tolerance may fail to. */
static bool covers_ends(const Ends *ends, const Pairing *pairing) {
    bool covers = true;
    for (End end = END_FROM; end < END_COUNT; end++) {
        double sum = 0;
        for (const Pair *pair = pairing->pairs; pair < pairing->pairs + pairing->count; pair++) {
            sum += pair->shares[end] / pow((double)ends->systems[end].count, pair->pieces[end].length);
        }
        covers &= fabs(sum - 1) < 1e-12;
    }
    return covers;
}

/* Makes search->plan, with the twins of each pair. False where that gives no morph. */
static bool unfold(Search *search, const Pairing *folded) {
    Pairing whole = *folded;
    whole.pairs = search->pairs;
    whole.count = 0;
    for (size_t i = 0; i < folded->count; i++) {
        Pair pair = folded->pairs[i];
        if (pair.shares[END_FROM] == 0 || pair.shares[END_TO] == 0) {
            plant_seed(search, &pair);
        }
        whole.count += twins_of_pair(&search->twins, pair, &whole.pairs[whole.count]);
        if (whole.count > search->most_routes) {
            return false;
        }
    }
    pairing_share_weights(&whole);
    search->plan.routes = search->routes;
    pairing_plan(&whole, search->ends, &search->plan);
    return search->plain || covers_ends(search->ends, &whole);
}

static double blame_of(Search *search, const Pairing *pairing, double limit) {
    return unfold(search, pairing) ? judge_blame(&search->judge, &search->plan, limit) : INFINITY;
}

/* A plain search is limited only by its number of tries. */
static double deadline_after(const Search *search, double work) {
    return search->plain ? INFINITY : search->judge.contacts.work + work / sqrt(search->effort);
}

static bool may_go_on(const Search *search, double deadline) {
    return search->judge.contacts.work < deadline && !is_stopped(search->stop);
}

static bool climb(Search *search, Candidate *candidate, const Change *changes, size_t change_count) {
    Pairing *best = &candidate->pairing;
    const double deadline = deadline_after(search, CLIMBING_WORK / search->finalist_count);
    const double steps = CLIMBING_STEPS * (search->plain ? search->effort : 2);
    for (int step = 0; step < steps && may_go_on(search, deadline); step++) {
        Pairing trial = *best;
        trial.pairs = memcpy(search->trial, best->pairs, sizeof(Pair) * best->count);
        const Change change = changes[random_below(&search->random, change_count)];
        const double blame = pairing_change(&search->twins, change, &search->random, &trial)
                                 ? blame_of(search, &trial, candidate->blame)
                                 : INFINITY;
        if (blame < candidate->blame) {
            Pair *pairs = realloc(best->pairs, sizeof(Pair) * trial.count);
            if (!pairs) {
                return false;
            }
            trial.pairs = memcpy(pairs, trial.pairs, sizeof(Pair) * trial.count);
            *candidate = (Candidate){trial, blame};
        }
    }
    return true;
}

/* The first guesses keep the maps whole. Later ones cut the smaller system to about the other's count, and
 * sometimes cut both further. */
static Guess guess_number(Search *search, int number) {
    Guess guess = {.noise = number < 4 ? 0 : 0.8,
                   .sprout = number % 2 && !search->plain ? (number % 3 ? 1e9 : 0.7) : 0};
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

/* Frees whichever pairing drops out. */
static void enter(Search *search, Candidate candidate) {
    int at = 0;
    for (; at < search->finalist_count && candidate.blame != search->finalists[at].blame; at++) {
        if (candidate.blame < search->finalists[at].blame) {
            const Candidate displaced = search->finalists[at];
            search->finalists[at] = candidate;
            candidate = displaced;
        }
    }
    if (at == search->finalist_count && at < search->most_finalists && isfinite(candidate.blame)) {
        search->finalists[search->finalist_count++] = candidate;
    } else {
        pairing_free(&candidate.pairing);
    }
}

static bool gather_finalists(Search *search) {
    const int guesses =
        search->plain ? max_int((int)(PLAIN_GUESSES * search->effort * search->effort), 4) : GUESSES;
    const double deadline = deadline_after(search, GUESSING_WORK);
    for (int number = 0;
         number < guesses && (number < 4 ? !is_stopped(search->stop) : may_go_on(search, deadline));
         number++) {
        Candidate candidate = {.blame = INFINITY};
        if (!pairing_guess(&search->twins, guess_number(search, number), &search->random,
                           &candidate.pairing)) {
            pairing_free(&candidate.pairing);
            return false;
        }
        search->judge.contacts.work +=
            GUESS_CELL_WORK * (double)(candidate.pairing.count * candidate.pairing.count);
        if (unfold(search, &candidate.pairing)) {
            if (!search->plain) {
                judge_balance_area(&search->judge, &search->plan);
                memcpy(candidate.pairing.swell, search->plan.swell, sizeof search->plan.swell);
            }
            const bool full = search->finalist_count == search->most_finalists;
            candidate.blame =
                judge_blame(&search->judge, &search->plan,
                            full ? search->finalists[search->finalist_count - 1].blame : INFINITY);
        }
        enter(search, candidate);
    }
    return true;
}

/* Leaves it unfolded. */
static bool join(Search *search, Pairing *pairing, int steps, double work) {
    Judge *judge = &search->judge;
    unfold(search, pairing);
    const bool joined =
        !judge->minds_gaps || joining_correct(&search->plan, (Joining){judge->slack, &judge->contacts, steps,
                                                                       work / search->effort, search->stop});
    pairing->corrections = search->plan.corrections;
    return joined;
}

/* Brings to `place` the best of the later finalists, where looking like an earlier one counts against it. */
static void rank_next(Search *search, int place) {
    int best = place;
    double least = INFINITY;
    for (int i = place; i < search->finalist_count; i++) {
        double difference = DISTINCT;
        for (int earlier = 0; earlier < place; earlier++) {
            difference =
                smaller(glimpses_difference(&search->glimpses[i], &search->glimpses[earlier]), difference);
        }
        const double blame = search->finalists[i].blame + 2 * pow(1 - difference / DISTINCT, 2);
        best = blame < least ? i : best;
        least = smaller(blame, least);
    }
    const Candidate candidate = search->finalists[best];
    const Glimpses glimpses = search->glimpses[best];
    search->finalists[best] = search->finalists[place];
    search->glimpses[best] = search->glimpses[place];
    search->finalists[place] = candidate;
    search->glimpses[place] = glimpses;
}

/* The finalist with its twins, finely joined. */
static bool deliver(Search *search, Pairing *chosen, Pairing *pairing) {
    if (!join(search, chosen, JOINING_MOST_STEPS, FINE_JOINING_WORK)) {
        return false;
    }
    *pairing = *chosen;
    chosen->corrections = (Corrections){0};
    pairing->count = search->plan.count;
    pairing->pairs = malloc(sizeof(Pair) * pairing->count);
    return pairing->pairs && memcpy(pairing->pairs, search->pairs, sizeof(Pair) * pairing->count);
}

static void search_free(Search *search) {
    if (search) {
        for (int i = 0; i < search->finalist_count; i++) {
            pairing_free(&search->finalists[i].pairing);
        }
        judge_free(&search->judge);
        free(search);
    }
}

static Search *search_create(const Ends *ends, bool plain, size_t most_routes, const atomic_bool *stop) {
    Search *search = calloc(1, sizeof *search);
    if (!search || !judge_init(&search->judge, ends, plain, plain ? 1 : most_routes)) {
        search_free(search);
        return NULL;
    }
    search->ends = ends;
    search->plain = plain;
    search->most_routes = most_routes;
    search->stop = stop;
    search->effort = 1;
    twins_init(&search->twins, ends);
    for (End end = END_FROM; end < END_COUNT; end++) {
        search->effort = smaller(FULL_EFFORT_MAPS / (double)ends->systems[end].count, search->effort);
        Game game = game_after((Game){.ifs = ends->systems[end]}, 100);
        for (int i = 0; i < SEEDS; i++) {
            game_step(&game);
            search->seeds[end][i] = game.point;
        }
    }
    search->most_finalists =
        plain ? PLAIN_FINALISTS : max_int((int)(FINALISTS * sqrt(search->effort)), MORPH_VARIANTS);
    return search;
}

bool pairing_search(const Ends *ends, int variant, const atomic_bool *stop, Pairing *pairing) {
    static const Change changes[] = {CHANGE_SWAP,  CHANGE_SWAP, CHANGE_PARTNER, CHANGE_SPROUT, CHANGE_SWELL,
                                     CHANGE_SWELL, CHANGE_LEAD, CHANGE_LEAD,    CHANGE_TURN,   CHANGE_ALIGN,
                                     CHANGE_ALIGN, CHANGE_TWIN, CHANGE_REGROW};
    *pairing = (Pairing){0};
    // Half of the most leaves room for ghosts.
    const size_t maps = ends->systems[END_FROM].count + ends->systems[END_TO].count;
    const size_t most_routes = (size_t)min_int(3 * (int)maps + 48, IFS_MOST_MAPS / 2);
    Search *search = search_create(ends, false, most_routes, stop);
    bool found = search && gather_finalists(search);
    for (int i = 0; found && i < search->finalist_count; i++) {
        Candidate *finalist = &search->finalists[i];
        found = climb(search, finalist, changes, COUNT_OF(changes)) &&
                join(search, &finalist->pairing, ROUGH_STEPS, ROUGH_JOINING_WORK / search->finalist_count);
        if (found) {
            finalist->blame = judge_verdict(&search->judge, &search->plan);
            judge_glimpse(&search->judge, &search->plan, &search->glimpses[i]);
        }
    }
    if (found && search->finalist_count) {
        const int wanted = variant % search->finalist_count;
        for (int place = 0; place <= wanted; place++) {
            rank_next(search, place);
        }
        found = deliver(search, &search->finalists[wanted].pairing, pairing);
    }
    search_free(search);
    return found;
}

bool pairing_search_plain(const Ends *ends, const atomic_bool *stop, Pairing *pairing) {
    static const Change changes[] = {CHANGE_SWAP, CHANGE_SWAP, CHANGE_PARTNER};
    *pairing = (Pairing){0};
    Search *search = search_create(ends, true, IFS_MOST_MAPS, stop);
    bool found = search && gather_finalists(search);
    for (int i = 0; found && i < search->finalist_count; i++) {
        found = climb(search, &search->finalists[i], changes, COUNT_OF(changes));
    }
    if (found && search->finalist_count) {
        rank_next(search, 0);
        found = deliver(search, &search->finalists[0].pairing, pairing);
    }
    search_free(search);
    return found;
}

static size_t find_link(const Pairing *pairing, const Pair *pair) {
    size_t i = 0;
    while (i < pairing->count &&
           !(address_equals(&pairing->pairs[i].pieces[END_FROM], &pair->pieces[END_FROM]) &&
             address_equals(&pairing->pairs[i].pieces[END_TO], &pair->pieces[END_TO]))) {
        i++;
    }
    return i;
}

/* Keeps one pair of each orbit. False unless the twins of every pair are among them. */
static bool fold(const Twins *twins, Pairing *pairing) {
    for (size_t i = 0; i < pairing->count; i++) {
        Pair orbit[SYMMETRY_MOST_ELEMENTS];
        const size_t count = twins_of_pair(twins, pairing->pairs[i], orbit);
        for (size_t j = 1; j < count; j++) {
            const size_t twin = find_link(pairing, &orbit[j]);
            if (twin == pairing->count) {
                return false;
            }
            if (twin > i) {
                pairing->count--;
                memmove(&pairing->pairs[twin], &pairing->pairs[twin + 1],
                        sizeof(Pair) * (pairing->count - twin));
            }
        }
    }
    return true;
}

bool pairing_polish(const Ends *ends, Links links, const atomic_bool *stop, Pairing *pairing) {
    static const Change changes[] = {CHANGE_SWELL, CHANGE_LEAD, CHANGE_TURN};
    *pairing = (Pairing){0};
    Search *search = search_create(ends, false, links.count, stop);
    if (!search) {
        return false;
    }
    Candidate *only = &search->finalists[search->finalist_count++];
    bool polished = pairing_from_links(ends, links, &only->pairing);
    if (polished && fold(&search->twins, &only->pairing) && unfold(search, &only->pairing)) {
        only->blame = blame_of(search, &only->pairing, INFINITY);
        polished =
            climb(search, only, changes, COUNT_OF(changes)) && deliver(search, &only->pairing, pairing);
    }
    search_free(search);
    return polished;
}
