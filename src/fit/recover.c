#include "fit/recover.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "fit/chain.h"
#include "fit/closeness.h"
#include "fit/polish.h"

#include <stdlib.h>

enum { MOST_CHAINS = 32, USUAL_MOST_MAPS = 32 };

/* The best `survivors` of the round before are copied to make up the number of chains. */
typedef struct Round {
    size_t chains, survivors;
    double side, work;
} Round;

static const Round ROUNDS[] = {
    {MOST_CHAINS, 0, 34, 2e6}, {16, 16, 42, 3e6}, {8, 8, 52, 5e6}, {8, 4, 62, 4e6}, {8, 2, 72, 3e6}};

typedef struct Attempt {
    double side, work; /* factors on those of the rounds */
    double start, end; /* its part of the progress */
} Attempt;

/* Most pictures need only the first. The second sees finer details, and has time for more maps. */
static const Attempt FIRST_ATTEMPT = {1, 1, 0, 0.4};
static const Attempt SECOND_ATTEMPT = {1.7, 3, 0.4, 1};
static const double EXACT_LOSS = 0.003, EXACT_CLOSENESS = 0.9995;

typedef struct Search {
    const Ink *ink;
    const FitOptions *options;
    Samples samples;
    Mask mask;
    Grid grid;
    ChainLimits limits;
    Chain chains[MOST_CHAINS];
    uint64_t streams; /* of random numbers, handed out so far */
    Candidate best;   /* polished; it has no maps during the first attempt */
    double best_score;
    atomic_bool failed;
} Search;

static bool make_fit(const Search *search, const Candidate *candidate, Fit *fit) {
    *fit = (Fit){.kind = FIT_FRACTAL};
    Affine to_pixels = AFFINE_IDENTITY;
    affine_invert(search->samples.from_pixels, &to_pixels);
    Closeness closeness;
    if (!candidate_to_ifs(candidate, &fit->ifs)) {
        return false;
    }
    ifs_conjugate(fit->ifs, affine_compose(ink_to_stage(search->ink), to_pixels));
    if (!closeness_measure(&search->mask, fit->ifs, ink_to_stage(search->ink), &closeness)) {
        ifs_free(&fit->ifs);
        return false;
    }
    fit->closeness = closeness.shared;
    return true;
}

static bool show(const Search *search, double done) {
    Fit fit;
    if (!search->options->progress) {
        return true;
    }
    if (!make_fit(search, search->best.count ? &search->best : &search->chains[0].judged, &fit)) {
        return false;
    }
    search->options->progress(search->options->context, &fit, done);
    ifs_free(&fit.ifs);
    return true;
}

static void run_chain(void *context, size_t index) {
    Search *const search = context;
    if (!is_stopped(search->options->stop) &&
        !chain_run(&search->chains[index], &search->grid, &search->limits)) {
        atomic_store(&search->failed, true);
    }
}

static int by_score(const void *a, const void *b) {
    const double one = candidate_score(&((const Chain *)a)->judged);
    const double other = candidate_score(&((const Chain *)b)->judged);
    return (one > other) - (one < other);
}

static bool run_round(Search *search, Round round, Attempt attempt) {
    for (size_t i = 0; i < round.chains; i++) {
        Chain *const chain = &search->chains[i];
        *chain = round.survivors ? search->chains[i % round.survivors]
                                 : (Chain){.kind = (ChainKind)(i % CHAIN_KINDS)};
        chain->random = random_stream(1, search->streams++);
    }
    search->limits.work = round.work * attempt.work;
    const bool made = grid_create(&search->grid, &search->samples, round.side * attempt.side);
    if (made) {
        parallel_for(search->options->threads, round.chains, run_chain, search);
    }
    grid_free(&search->grid);
    if (!made || atomic_load(&search->failed) || is_stopped(search->options->stop)) {
        return false;
    }
    qsort(search->chains, round.chains, sizeof *search->chains, by_score);
    return true;
}

static bool run_attempt(Search *search, Attempt attempt) {
    const size_t rounds = COUNT_OF(ROUNDS);
    for (size_t i = 0; i < rounds; i++) {
        const double done = lerp(attempt.start, attempt.end, (double)(i + 1) / (double)(rounds + 1));
        if (!run_round(search, ROUNDS[i], attempt) || !show(search, done)) {
            return false;
        }
    }
    Candidate found = search->chains[0].judged;
    double score = 0;
    if (!polish(&found, &search->samples, &search->mask, search->options, &score) ||
        is_stopped(search->options->stop)) {
        return false;
    }
    if (!search->best.count || score < search->best_score) {
        search->best_score = score;
        search->best = found;
    }
    return true;
}

static size_t most_maps_of(const FitOptions *options) {
    const size_t most = options->most_maps ? options->most_maps : USUAL_MOST_MAPS;
    return most < CANDIDATE_MOST_MAPS ? most : CANDIDATE_MOST_MAPS;
}

/* Dots and compression leave a loss that no maps remove. */
static bool is_exact(const Search *search, const Fit *fit) {
    return search->best.loss <= EXACT_LOSS ||
           (search->samples.shows_set && fit->closeness >= EXACT_CLOSENESS);
}

FitStatus recover_fractal(const Ink *ink, const FitOptions *options, bool is_thorough, Fit *fit,
                          double *loss) {
    Search *const search = calloc(1, sizeof *search);
    if (!search) {
        return FIT_NO_MEMORY;
    }
    search->ink = ink;
    search->options = options;
    search->limits = (ChainLimits){most_maps_of(options), 0, options->stop};
    bool going = samples_create(&search->samples, ink) && closeness_mask(&search->mask, ink) &&
                 run_attempt(search, FIRST_ATTEMPT) && make_fit(search, &search->best, fit);
    if (going && is_thorough && !is_exact(search, fit)) {
        ifs_free(&fit->ifs);
        going = run_attempt(search, SECOND_ATTEMPT) && make_fit(search, &search->best, fit);
    }
    *loss = search->best.loss;
    samples_free(&search->samples);
    ink_free(&search->mask.cells);
    free(search);
    if (going) {
        return FIT_DONE;
    }
    return is_stopped(options->stop) ? FIT_STOPPED : FIT_NO_MEMORY;
}
