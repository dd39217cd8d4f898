/* Several runs start on a coarse grid, and the best go on, on finer ones. In each round a run searches for
 * better copies, and then brings its model's attractor up to date. */
#include "fit/cover.h"

#include "fit/cover_joining.h"
#include "fit/cover_plan.h"
#include "fit/cover_search.h"
#include "fit/cover_system.h"

/* Points for each cell, when closeness is measured. */
enum { ROUGH_DENSITY = 10, FINAL_DENSITY = 80 };
/* The last rounds of all only adjust the copies. Those before them hand out the maps that are left. */
enum { SETTLING_ROUNDS = 4, FILLING_ROUNDS = 6 };
/* In the first rounds, copies are of the shape itself, since their attractor is still nothing like it. */
enum { OPENING_ROUNDS = 11 };
enum { COPIES_PER_REGION = 16, FIRST_UPDATES = 3 };

static const double PRICE_STEP = 1.15;
static const double FAST_PRICE_STEP = 1.4;
/* In cells. */
static const double STEP = 0.15;
static const double SETTLING_STEP = 0.05;
/* The share of a step that the attractor takes in a round. */
static const double UPDATE_SHARE = 0.5;
/* The first copies decide much, so runs differ in how large those may be: down to this share of the most. */
static const double LEAST_CEILING = 0.5;
/* Copies tile the shape if they miss it by less than this share. */
static const double TILING_MISMATCH = 0.045;

typedef struct Run {
    CoverModel model;
    CoverCopies copies;
    double price;
    double score;
    bool failed;
} Run;

typedef struct Covering {
    const Ink *ink;
    const FitOptions *options;
    Silhouette silhouette;
    CoverPlan plan;
    int stage, round;
    CoverTarget target;
    Run runs[COVER_MOST_RUNS];
    size_t run_count;
    ThreadPool *pool;
    Arena arena;
} Covering;

/* The price of a map rises while the copies use up all maps, so that each goes where it is worth most. */
static void reprice(const CoverPlan *plan, Run *run) {
    const CoverRules *rules = &plan->rules;
    const size_t maps = cover_map_count(&rules->group, run->copies);
    const size_t spare = rules->most_maps - maps;
    if (spare < (size_t)rules->group.turns) {
        run->price *= PRICE_STEP;
    } else {
        run->price = larger(run->price / (spare > rules->most_maps / 4 ? FAST_PRICE_STEP : PRICE_STEP),
                            plan->least_price);
    }
    run->score = cover_model_score(&run->model) - plan->least_price * (double)maps;
}

/* An even number, which two threads divide without waiting. */
static int count_regions(size_t copies) {
    const int pairs = ((int)copies + COPIES_PER_REGION) / (2 * COPIES_PER_REGION);
    return copies < COPIES_PER_REGION / 2 ? 1 : min_int(2 * max_int(pairs, 1), COVER_MOST_REGIONS);
}

static void run_round(void *context, size_t index) {
    Covering *covering = context;
    const CoverPlan *plan = &covering->plan;
    const CoverStage *stage = &plan->stages[covering->stage];
    Run *run = &covering->runs[index];
    const bool alone = stage->runs == 1;
    const double progress = (covering->round + 1.0) / stage->rounds;
    const int left = covering->stage + 1 < COVER_STAGES ? INT32_MAX : stage->rounds - covering->round;
    const bool opening = covering->stage == 0 && covering->round < OPENING_ROUNDS;
    ThreadPool *no_pool = NULL;
    const CoverRound round = {
        .regions = alone ? count_regions(run->copies.count) : 1,
        .work = left <= SETTLING_ROUNDS ? 0 : stage->work / stage->rounds / (double)stage->runs,
        .price = left <= SETTLING_ROUNDS + FILLING_ROUNDS ? plan->least_price : run->price,
        .temperature = lerp(stage->temperatures[0], stage->temperatures[1], progress),
        .step = left <= SETTLING_ROUNDS ? SETTLING_STEP : STEP,
        .most_scale =
            plan->rules.most_scale * (opening ? lerp(1, LEAST_CEILING, (double)index / COVER_MOST_RUNS) : 1),
        .seed =
            ((uint64_t)covering->round * COVER_STAGES + (uint64_t)covering->stage) * COVER_MOST_RUNS + index,
        .threads = alone ? covering->options->threads : 1,
        .pool = alone ? &covering->pool : &no_pool,
        .stop = covering->options->stop};
    run->failed = !cover_search(&run->model, &run->copies, &round);
    cover_model_update(&run->model, run->copies, opening ? 0 : UPDATE_SHARE);
    reprice(plan, run);
}

static const Run *best_run(const Covering *covering) {
    const Run *best = covering->runs;
    for (size_t i = 1; i < covering->run_count; i++) {
        best = covering->runs[i].score > best->score ? &covering->runs[i] : best;
    }
    return best;
}

static bool make_fit(const Covering *covering, int density, Fit *fit) {
    const Run *run = best_run(covering);
    // A system needs a map, even where no copy is worth its price.
    CoverCopy only = {{0, 0}, {1, 0}, covering->plan.rules.heights.least, 1, COVER_AT_CENTER};
    Fit made = {.kind = FIT_SHAPE};
    if (!cover_system_create(&made.ifs, &run->model,
                             run->copies.count ? run->copies : (CoverCopies){&only, 1}) ||
        !cover_system_closeness(made.ifs, &covering->target, density, &made.closeness)) {
        ifs_free(&made.ifs);
        return false;
    }
    ifs_conjugate(made.ifs, affine_compose(ink_to_stage(covering->ink),
                                           affine_translation(covering->silhouette.origin)));
    *fit = made;
    return true;
}

static double share_done(const Covering *covering) {
    double done = 0;
    double all = 0;
    for (int i = 0; i < COVER_STAGES; i++) {
        const CoverStage *stage = &covering->plan.stages[i];
        done += i == covering->stage ? all + stage->work * (covering->round + 1) / stage->rounds : 0;
        all += stage->work;
    }
    return smaller(done / all, 1);
}

static bool report_progress(const Covering *covering) {
    const FitOptions *options = covering->options;
    Fit fit;
    if (!options->progress) {
        return true;
    }
    if (!make_fit(covering, ROUGH_DENSITY, &fit)) {
        return false;
    }
    options->progress(options->context, &fit, share_done(covering));
    ifs_free(&fit.ifs);
    return true;
}

static void free_grids(Covering *covering) {
    for (size_t i = 0; i < covering->run_count; i++) {
        cover_model_free(&covering->runs[i].model);
    }
    cover_target_free(&covering->target);
}

/* Best first, and in their order where they tie. */
static void rank_runs(Covering *covering) {
    Run *runs = covering->runs;
    for (size_t i = 1; i < covering->run_count; i++) {
        for (size_t k = i; k > 0 && runs[k].score > runs[k - 1].score; k--) {
            const Run better = runs[k];
            runs[k] = runs[k - 1];
            runs[k - 1] = better;
        }
    }
}

static bool begin_stage(Covering *covering) {
    const CoverPlan *plan = &covering->plan;
    const CoverStage *stage = &plan->stages[covering->stage];
    free_grids(covering);
    rank_runs(covering);
    covering->run_count = stage->runs;
    bool made =
        cover_target_create(&covering->target, &covering->silhouette, stage->cell, plan->least_stroke);
    for (size_t i = 0; made && i < stage->runs; i++) {
        Run *run = &covering->runs[i];
        if (covering->stage == 0) {
            run->copies.items = ARENA_NEW(&covering->arena, CoverCopy, plan->rules.most_maps);
            run->price = plan->first_price;
        }
        made = run->copies.items && cover_model_create(&run->model, &covering->target, &plan->rules);
        for (int pass = 0; made && covering->stage > 0 && pass < FIRST_UPDATES; pass++) {
            cover_model_update(&run->model, run->copies, 1);
        }
    }
    return made;
}

/* A square or a triangle is best left an exact tiling, without room between its copies. */
static void notice_tiling(Covering *covering) {
    if (covering->stage == 0 && covering->round == OPENING_ROUNDS - 1 &&
        cover_model_mismatch(&best_run(covering)->model) < TILING_MISMATCH) {
        covering->plan.rules.halo = 0;
    }
}

static FitStatus run_stage(Covering *covering) {
    if (!begin_stage(covering)) {
        return FIT_NO_MEMORY;
    }
    for (covering->round = 0; covering->round < covering->plan.stages[covering->stage].rounds;
         covering->round++) {
        // A single run needs the pool for its regions.
        if (covering->run_count > 1) {
            thread_pool_run(&covering->pool, covering->options->threads, covering->run_count, run_round,
                            covering);
        } else {
            run_round(covering, 0);
        }
        if (is_stopped(covering->options->stop)) {
            return FIT_STOPPED;
        }
        bool failed = false;
        for (size_t i = 0; i < covering->run_count; i++) {
            failed |= covering->runs[i].failed;
        }
        if (failed || !report_progress(covering)) {
            return FIT_NO_MEMORY;
        }
        notice_tiling(covering);
    }
    return FIT_DONE;
}

static bool finish(Covering *covering, Fit *fit) {
    Run *run = covering->runs;
    // Solid copies are not meant to interlock.
    if (!covering->plan.rules.solid && !cover_join(&run->model, &covering->silhouette, run->copies)) {
        return false;
    }
    cover_model_draw(&run->model, run->copies);
    return make_fit(covering, FINAL_DENSITY, fit);
}

FitStatus cover_shape_with_effort(const Ink *ink, const FitOptions *options, double effort, Fit *fit) {
    Covering covering = {ink, options};
    FitStatus status = silhouette_create(&covering.silhouette, ink) ? FIT_DONE : FIT_NO_MEMORY;
    if (status == FIT_DONE) {
        covering.plan = cover_plan(&covering.silhouette, options);
        cover_plan_hurry(&covering.plan, effort);
    }
    for (; status == FIT_DONE && covering.stage < COVER_STAGES; covering.stage++) {
        status = run_stage(&covering);
    }
    if (status == FIT_DONE && !finish(&covering, fit)) {
        status = FIT_NO_MEMORY;
    }
    free_grids(&covering);
    thread_pool_free(covering.pool);
    silhouette_free(&covering.silhouette);
    arena_free(&covering.arena);
    return status;
}

FitStatus cover_shape(const Ink *ink, const FitOptions *options, Fit *fit) {
    return cover_shape_with_effort(ink, options, 1, fit);
}
