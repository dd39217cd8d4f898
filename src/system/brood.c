/* Children come in litters of twelve. Each is chosen from a pool of candidates, which have a random stream
 * each and so can be made in any order. A pool that holds too few good ones is made larger. */
#include "system/brood.h"

#include "base/parallel.h"

#include <stdlib.h>

enum { LITTER = 12, BATCH = 180, SMALLEST_BATCH = 48, MOST_BATCHES = 3, POOL = MOST_BATCHES * BATCH };

/* Parents with more maps get smaller batches. */
enum { MANY_MAPS = 16 };

/* A candidate with more faults is taken only when there is no other. */
static const double TOLERABLE = 0.7;

/* What counts against a candidate for each one in its litter that was made in the same way. */
static const double MUTANT_REPETITION = 0.05;
static const double CROSS_REPETITION = 0.2;

typedef struct Pool {
    const Brood *brood;
    const BroodRequest *request;
    size_t litter;
    Child candidates[POOL];
    size_t count;
    size_t chosen[LITTER];
    size_t chosen_count;
    double nearest[POOL]; /* each one's least difference from a parent or a child */
    double charges[POOL]; /* for repetition; infinite once it is chosen */
    atomic_bool failed;
} Pool;

static Mating mating_at_random(const Pool *pool, Random *random) {
    const size_t count = pool->brood->parent_count;
    const size_t host = random_below(random, count);
    const size_t guest = (host + 1 + random_below(random, count - 1)) % count;
    return (Mating){&pool->brood->parents[host], &pool->brood->parents[guest], pool->request->amount};
}

static void conceive(void *context, size_t index) {
    Pool *pool = context;
    Random random = random_stream(pool->request->seed, pool->litter * POOL + pool->count + index);
    Child *child = &pool->candidates[pool->count + index];
    child->mating = mating_at_random(pool, &random);
    child->palette = (random_unit(&random) < 0.5 ? child->mating.host : child->mating.guest)->system->palette;
    if (!pool->brood->breeder->conceive(child, &random)) {
        pool->failed = true;
    }
    const Looks *parents[] = {&child->mating.host->looks, &child->mating.guest->looks};
    child->dullness +=
        child->looks.traits[TRAIT_COVER] > 0 ? looks_dullness(&child->looks, parents) : INFINITY;
}

/* Pictures that differ by less are near twins. */
static double least_difference(const Pool *pool) {
    return 0.025 + 0.13 * pool->request->amount;
}

static double faults_of(const Pool *pool, size_t index) {
    return pool->candidates[index].dullness +
           3 * larger(1 - pool->nearest[index] / least_difference(pool), 0);
}

/* Being unlike the others counts for it, up to a point. */
static double cost_of(const Pool *pool, size_t index) {
    const double novelty = smaller(pool->nearest[index] / (2.5 * least_difference(pool)), 1);
    return faults_of(pool, index) + pool->charges[index] - 0.5 * novelty;
}

static void keep_away_from(Pool *pool, const Looks *looks) {
    for (size_t i = 0; i < pool->count; i++) {
        pool->nearest[i] = smaller(looks_difference(&pool->candidates[i].looks, looks), pool->nearest[i]);
    }
}

static void start_choosing(Pool *pool) {
    pool->chosen_count = 0;
    for (size_t i = 0; i < pool->count; i++) {
        pool->nearest[i] = 1;
        pool->charges[i] = 0;
    }
    for (size_t i = 0; i < pool->brood->parent_count; i++) {
        keep_away_from(pool, &pool->brood->parents[i].looks);
    }
    for (size_t i = 0; i < pool->brood->count; i++) {
        keep_away_from(pool, &pool->brood->children[i].looks);
    }
}

static void take(Pool *pool, size_t index) {
    const Child *child = &pool->candidates[index];
    pool->chosen[pool->chosen_count++] = index;
    pool->charges[index] = INFINITY;
    const double charge = pool->brood->parent_count > 1 ? CROSS_REPETITION : MUTANT_REPETITION;
    keep_away_from(pool, &child->looks);
    for (size_t i = 0; i < pool->count; i++) {
        const Child *other = &pool->candidates[i];
        pool->charges[i] +=
            other->method == child->method && other->mating.host == child->mating.host ? charge : 0;
    }
}

/* The best first. Returns whether they make a whole litter, and all are tolerable. */
static bool choose(Pool *pool) {
    start_choosing(pool);
    bool tolerable = true;
    while (pool->chosen_count < LITTER) {
        size_t best = 0;
        for (size_t i = 1; i < pool->count; i++) {
            best = cost_of(pool, i) < cost_of(pool, best) ? i : best;
        }
        if (!isfinite(cost_of(pool, best))) {
            return false;
        }
        tolerable &= faults_of(pool, best) < TOLERABLE;
        take(pool, best);
    }
    return tolerable;
}

static size_t batch_size(const BroodRequest *request) {
    double maps = MANY_MAPS;
    for (size_t i = 0; i < request->parent_count; i++) {
        maps = larger((double)request->parents[i]->ifs.count, maps);
    }
    return (size_t)larger(BATCH * MANY_MAPS / maps, SMALLEST_BATCH);
}

static FrostfernStatus fill_pool(Pool *pool, Report *report) {
    const BroodRequest *request = pool->request;
    bool enough = false;
    for (int batch = 0; batch < MOST_BATCHES && !enough; batch++) {
        if (request->progress && !request->progress(request->progress_user, (int64_t)pool->brood->count,
                                                    (int64_t)request->count)) {
            return FROSTFERN_CANCELED;
        }
        parallel_for(request->threads, batch_size(request), conceive, pool);
        pool->count += batch_size(request);
        if (pool->failed) {
            fail_no_memory(report);
            return FROSTFERN_FAILED;
        }
        enough = choose(pool);
    }
    if (!pool->chosen_count) {
        report_error(report, NOWHERE, "no child of %s shows anything; try another parent, or another amount",
                     request->parents[0]->name);
    }
    return pool->chosen_count ? FROSTFERN_OK : FROSTFERN_FAILED;
}

static FrostfernStatus add_litter(Brood *brood, const BroodRequest *request, size_t litter, Report *report) {
    Pool *pool = calloc(1, sizeof *pool);
    if (!pool) {
        fail_no_memory(report);
        return FROSTFERN_FAILED;
    }
    pool->brood = brood;
    pool->request = request;
    pool->litter = litter;
    const FrostfernStatus status = fill_pool(pool, report);
    for (size_t i = 0; status == FROSTFERN_OK && i < pool->chosen_count && brood->count < request->count;
         i++) {
        brood->children[brood->count++] = pool->candidates[pool->chosen[i]];
        pool->candidates[pool->chosen[i]] = (Child){0};
    }
    for (size_t i = 0; i < pool->count; i++) {
        child_free(&pool->candidates[i]);
    }
    free(pool);
    return status;
}

static bool prepare(Brood *brood, const BroodRequest *request, Report *report) {
    *brood = (Brood){request->breeder, calloc(request->parent_count, sizeof(Parent)),
                     .children = calloc(request->count, sizeof(Child))};
    bool prepared = brood->parents && brood->children;
    while (prepared && brood->parent_count < request->parent_count) {
        Parent *parent = &brood->parents[brood->parent_count];
        parent->system = request->parents[brood->parent_count++];
        prepared = brood->breeder->prepare(parent);
    }
    return prepared || fail_no_memory(report);
}

FrostfernStatus brood_create(Brood *brood, const BroodRequest *request, Report *report) {
    FrostfernStatus status = prepare(brood, request, report) ? FROSTFERN_OK : FROSTFERN_FAILED;
    for (size_t litter = 0; status == FROSTFERN_OK && brood->count < request->count; litter++) {
        status = add_litter(brood, request, litter, report);
    }
    return status;
}

void brood_free(Brood *brood) {
    for (size_t i = 0; i < brood->count; i++) {
        child_free(&brood->children[i]);
    }
    for (size_t i = 0; i < brood->parent_count; i++) {
        parent_free(&brood->parents[i]);
    }
    free(brood->children);
    free(brood->parents);
    *brood = (Brood){0};
}
