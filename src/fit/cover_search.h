/* Large neighborhood search: a few copies are taken out, others are put in, and the change is kept if it
 * scores better once its neighbors have adjusted. */
#pragma once

#include "base/parallel.h"
#include "fit/cover_board.h"

enum { COVER_MOST_REGIONS = 16 };

/* The regions of a round are searched at the same time, each as if the others stood still. */
typedef struct CoverRound {
    int regions;
    double work;        /* for all regions together */
    double price;       /* of a map, as a share of a perfect score */
    double temperature; /* the loss that a change may bring, in prices */
    double step;        /* in cells, with which all copies are adjusted first */
    double most_scale;
    uint64_t seed;
    int threads;
    ThreadPool **pool;
    const atomic_bool *stop;
} CoverRound;

/* The copies are drawn on the model's canvas, and have room for the most maps. False when out of memory. */
bool cover_search(const CoverModel *model, CoverCopies *copies, const CoverRound *round);
