#include "fit/chain.h"

#include "base/parallel.h"
#include "fit/descent.h"
#include "fit/proposal.h"

enum { HOP_STEPS = 40, JUDGE_STEPS = 24 };

static const double SMALL_NORM = 0.75;
static const double STRICT = 1.5, LENIENT = 1;
static const double JUDGED_PIECE = 0.2;
static const double TEMPERATURE = 0.03;

static void begin(Chain *chain, Collage *collage, size_t most_maps) {
    if (chain->kind != CHAIN_SMALL_MAPS) {
        propose_large_map(collage, &chain->current, &chain->random);
        descend(collage, &chain->current, HOP_STEPS, INFINITY);
    }
    const size_t count = 2 + random_below(&chain->random, 3);
    while (chain->current.count < count && chain->current.count < most_maps) {
        propose_new_map(collage, &chain->current, &chain->random);
    }
}

static void hop(Chain *chain, Collage *collage, size_t most_maps) {
    Candidate trial = chain->current;
    propose_change(collage, &trial, most_maps, &chain->random);
    const double allowance = -TEMPERATURE * log(1 - random_unit(&chain->random));
    const double to_beat = candidate_loss_for(candidate_score(&chain->current) + allowance, trial.count);
    if (to_beat > 0) {
        descend(collage, &trial, HOP_STEPS, to_beat);
        if (trial.loss < to_beat) {
            chain->current = trial;
        }
    }
}

static bool judge(Chain *chain, const Grid *grid) {
    Collage attractor;
    const bool made = collage_create(&attractor, grid, JUDGED_PIECE);
    chain->judged = chain->current;
    if (made) {
        descend(&attractor, &chain->judged, JUDGE_STEPS, INFINITY);
        descend(&attractor, &chain->judged, 1, INFINITY); // the pieces may have grown since they were chosen
    }
    collage_free(&attractor);
    return made;
}

bool chain_run(Chain *chain, const Grid *grid, const ChainLimits *limits) {
    Collage collage;
    const bool made = collage_create(&collage, grid, 1);
    if (made) {
        collage.largest_norm = chain->kind == CHAIN_SMALL_MAPS ? SMALL_NORM : collage.largest_norm;
        collage.strictness = chain->kind == CHAIN_LARGEST_MAPS ? LENIENT : STRICT;
        if (!chain->current.count) {
            begin(chain, &collage, limits->most_maps);
        }
        descend(&collage, &chain->current, HOP_STEPS, INFINITY);
        while (collage.work < limits->work && !is_stopped(limits->stop)) {
            hop(chain, &collage, limits->most_maps);
        }
    }
    collage_free(&collage);
    return made && judge(chain, grid);
}
