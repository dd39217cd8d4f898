/* Several searches start on a coarse grid. The best of them goes on, on finer grids. */
#include "fit/cover.h"

#include "fit/cover_search.h"
#include "fit/cover_symmetry.h"
#include "fit/cover_system.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_STARTS = 16, ROUGH_DENSITY = 12, FINAL_DENSITY = 80, LONGEST_GRID = 2000 };

static const double STARTS = 8;
static const double USUAL_MAPS = 64;
static const double MOST_SCALE = 0.6;
static const double OVERLAP_COST = 0.15;
static const double LEAST_PRICE = 0.0005;
static const double FIRST_PRICE = 0.02;
static const double PRICE_STEP = 1.15;
static const double TEMPERATURE = 0.5;
static const double SIDE0 = 80;
static const double SIDE1 = 130;
static const double SIDE2 = 210;
static const double WORK0 = 6e8;
static const double WORK1 = 15e8;
static const double WORK2 = 6e8;
static const double ROUNDS0 = 20;
static const double ROUNDS1 = 80;
static const double ROUNDS2 = 30;
static const double SHARE = 0.5;
static const double PER_REGION = 16;
static const double TEXT_OVERLAP_COST = 0.25;
static const double TEXT_PRICE = 0.1;
static const double TEXT_STROKE = 6;
static const double TEXT_WORK = 0.4;
static const double BAND = 0.02;
static const double TEXT_STRETCH = 2;

typedef struct Stage {
    double cell;
    int rounds;
    double work;
    double first_temperature, last_temperature;
    double done; /* at its end */
} Stage;

/* One search on its way. */
typedef struct Run {
    CoverModel model;
    CoverCopies copies;
    double price;
    bool failed;
} Run;

typedef struct Covering {
    const Ink *ink;
    const FitOptions *options;
    Silhouette silhouette;
    CoverRules rules;
    double least_price;
    Stage stage;
    int stage_index;
    int round;
    CoverTarget target;
    Run runs[MOST_STARTS];
    size_t run_count;
    ThreadPool *pool;
    Arena arena;
} Covering;

/* The rows that hold all but a little of the ink, over the whole width. */
static Box band_of(const Silhouette *silhouette) {
    Box band = silhouette->box;
    double above = 0;
    for (int y = 0; y < silhouette->mask.height; y++) {
        band.min.y = above <= BAND * silhouette->area ? y - silhouette->origin.y : band.min.y;
        band.max.y = above < (1 - BAND) * silhouette->area ? y + 1 - silhouette->origin.y : band.max.y;
        for (int x = 0; x < silhouette->mask.width; x++) {
            above += ink_row(&silhouette->mask, y)[x];
        }
    }
    return band;
}

static void set_rules(Covering *covering) {
    const Silhouette *silhouette = &covering->silhouette;
    const size_t asked = covering->options->most_maps;
    CoverRules *rules = &covering->rules;
    const double longer = box_longer_side(silhouette->box);
    *rules = (CoverRules){cover_group(1, false, (Vec2){1, 0}),
                          (size_t)USUAL_MAPS,
                          smaller(0.025, 0.5 * silhouette->stroke / longer),
                          MOST_SCALE,
                          1,
                          1,
                          OVERLAP_COST};
    covering->least_price = LEAST_PRICE;
    if (covering->options->is_text) {
        rules->is_text = true;
        rules->band = band_of(silhouette);
        const Vec2 size = box_size(rules->band);
        rules->most_stretch = clamp(size.x / size.y / TEXT_STRETCH, 1, 4);
        rules->overlap_cost = TEXT_OVERLAP_COST;
        rules->most_maps = IFS_MOST_MAPS;
        rules->most_scale = smaller(MOST_SCALE, 3 * silhouette->stroke / smaller(size.x, size.y));
        covering->least_price = TEXT_PRICE * silhouette->stroke * silhouette->stroke / silhouette->area;
    }
    if (covering->options->most_scale > 0) {
        rules->most_scale = smaller(rules->most_scale, covering->options->most_scale);
    }
    rules->most_maps = asked ? (size_t)smaller((double)asked, IFS_MOST_MAPS) : rules->most_maps;
    if (!rules->is_text) {
        rules->group = cover_symmetry_find(silhouette, (int)rules->most_maps);
    }
}

static Stage stage_of(const Covering *covering, int index) {
    const Silhouette *silhouette = &covering->silhouette;
    const Vec2 size = box_size(silhouette->box);
    double side = sqrt(size.x * size.y);
    double work = 1;
    if (covering->rules.is_text) {
        side = clamp(SIDE1 * silhouette->stroke / TEXT_STROKE, side / 3, side * 1.5);
        work = TEXT_WORK;
    }
    side = larger(side, box_longer_side(silhouette->box) * SIDE2 / LONGEST_GRID);
    const Stage stages[] = {{side / SIDE0, (int)ROUNDS0, WORK0 * work, TEMPERATURE, TEMPERATURE, 0.25},
                            {side / SIDE1, (int)ROUNDS1, WORK1 * work, TEMPERATURE, TEMPERATURE / 4, 0.75},
                            {side / SIDE2, (int)ROUNDS2, WORK2 * work, TEMPERATURE / 4, 0, 1}};
    return stages[index];
}

/* The price of a map rises while the copies use up all maps, so that a map goes where it is worth most. */
static void reprice(const Covering *covering, Run *run) {
    const CoverRules *rules = &covering->rules;
    const size_t spare = rules->most_maps - cover_map_count(&rules->group, run->copies);
    if (spare < (size_t)rules->group.turns) {
        run->price *= PRICE_STEP;
    } else {
        run->price =
            larger(run->price / (spare > rules->most_maps / 4 ? 1.4 : PRICE_STEP), covering->least_price);
    }
}

static void run_round(void *context, size_t index) {
    Covering *covering = context;
    const Stage *stage = &covering->stage;
    Run *run = &covering->runs[index];
    const bool alone = covering->run_count == 1;
    const double progress = (covering->round + 1.0) / stage->rounds;
    const bool closing = stage->done == 1 && progress > 0.6;
    ThreadPool *no_pool = NULL;
    const CoverRound round = {
        .regions = alone ? (int)clamp(2 * floor((double)run->copies.count / PER_REGION / 2 + 0.5),
                                      run->copies.count > 7 ? 2 : 1, COVER_MOST_REGIONS)
                         : 1,
        .work = closing && progress > 0.85 ? 0 : stage->work / stage->rounds / (double)covering->run_count,
        .price = closing ? covering->least_price : run->price,
        .temperature = lerp(stage->first_temperature, stage->last_temperature, progress),
        .step = closing ? 0.05 : 0.15,
        .seed = (uint64_t)(covering->stage_index * 1000 + covering->round) * MOST_STARTS + index,
        .threads = alone ? covering->options->threads : 1,
        .pool = alone ? &covering->pool : &no_pool,
        .stop = covering->options->stop};
    run->failed |= !cover_search(&run->model, &run->copies, &round);
    reprice(covering, run);
    cover_model_update(&run->model, run->copies, covering->stage_index == 0 && progress < 0.6 ? 0 : SHARE);
}

static size_t best_run(const Covering *covering) {
    size_t best = 0;
    double most = -INFINITY;
    for (size_t i = 0; covering->run_count > 1 && i < covering->run_count; i++) {
        const Run *run = &covering->runs[i];
        const double score =
            cover_model_score(&run->model) -
            covering->least_price * (double)cover_map_count(&covering->rules.group, run->copies);
        best = score > most ? i : best;
        most = larger(score, most);
    }
    return best;
}

static bool make_fit(const Covering *covering, int density, Fit *fit) {
    const Run *run = &covering->runs[best_run(covering)];
    CoverCopy whole = {{0, 0}, {1, 0}, MOST_SCALE, 1, COVER_AT_CENTER};
    Fit made = {.kind = FIT_SHAPE};
    if (!cover_system_create(&made.ifs, &run->model,
                             run->copies.count ? run->copies : (CoverCopies){&whole, 1}) ||
        !cover_system_closeness(made.ifs, &covering->target, density, &made.closeness)) {
        ifs_free(&made.ifs);
        return false;
    }
    ifs_conjugate(made.ifs, affine_compose(ink_to_stage(covering->ink),
                                           affine_translation(covering->silhouette.origin)));
    *fit = made;
    return true;
}

static bool report_progress(const Covering *covering, double done) {
    const FitOptions *options = covering->options;
    Fit fit;
    if (!options->progress) {
        return true;
    }
    if (!make_fit(covering, ROUGH_DENSITY, &fit)) {
        return false;
    }
    options->progress(options->context, &fit, done);
    ifs_free(&fit.ifs);
    return true;
}

static void free_grids(Covering *covering) {
    for (size_t i = 0; i < covering->run_count; i++) {
        cover_model_free(&covering->runs[i].model);
    }
    cover_target_free(&covering->target);
}

static bool begin_stage(Covering *covering, int index) {
    const Run best = covering->runs[best_run(covering)];
    free_grids(covering);
    covering->runs[0] = (Run){.copies = best.copies, .price = best.price};
    covering->run_count = index == 0 && !covering->rules.is_text ? (size_t)STARTS : 1;
    covering->stage = stage_of(covering, index);
    covering->stage_index = index;
    bool made = cover_target_create(&covering->target, &covering->silhouette, covering->stage.cell);
    for (size_t i = 0; made && i < covering->run_count; i++) {
        Run *run = &covering->runs[i];
        if (index == 0) {
            run->copies.items = ARENA_NEW(&covering->arena, CoverCopy, covering->rules.most_maps);
            run->price = covering->rules.is_text ? 4 * covering->least_price : FIRST_PRICE;
        }
        made = run->copies.items && cover_model_create(&run->model, &covering->target, &covering->rules);
        for (int pass = 0; made && index > 0 && pass < 3; pass++) {
            cover_model_update(&run->model, run->copies, 1);
        }
    }
    return made;
}

static FitStatus run_stage(Covering *covering, int index) {
    const double begun = covering->stage.done;
    if (!begin_stage(covering, index)) {
        return FIT_NO_MEMORY;
    }
    const Stage *stage = &covering->stage;
    for (covering->round = 0; covering->round < stage->rounds; covering->round++) {
        if (covering->run_count > 1) {
            thread_pool_run(&covering->pool, covering->options->threads, covering->run_count, run_round,
                            covering);
        } else {
            run_round(covering, 0);
        }
        if (is_stopped(covering->options->stop)) {
            return FIT_STOPPED;
        }
        bool failed =
            !report_progress(covering, lerp(begun, stage->done, (covering->round + 1.0) / stage->rounds));
        for (size_t i = 0; i < covering->run_count; i++) {
            failed |= covering->runs[i].failed;
        }
        if (failed) {
            return FIT_NO_MEMORY;
        }
    }
    return FIT_DONE;
}

FitStatus cover_shape(const Ink *ink, const FitOptions *options, Fit *fit) {
    Covering covering = {ink, options};
    FitStatus status = silhouette_create(&covering.silhouette, ink) ? FIT_DONE : FIT_NO_MEMORY;
    if (status == FIT_DONE) {
        set_rules(&covering);
    }
    for (int stage = 0; status == FIT_DONE && stage < 3; stage++) {
        status = run_stage(&covering, stage);
    }
    if (status == FIT_DONE && !make_fit(&covering, FINAL_DENSITY, fit)) {
        status = FIT_NO_MEMORY;
    }
    free_grids(&covering);
    thread_pool_free(covering.pool);
    silhouette_free(&covering.silhouette);
    arena_free(&covering.arena);
    return status;
}
