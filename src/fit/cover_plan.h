/* What the copies of a shape may be like, and how much work goes into finding them. */
#pragma once

#include "fit/cover_model.h"
#include "fit/search.h"

enum { COVER_STAGES = 4, COVER_MOST_RUNS = 8 };

/* Each stage goes on with the best runs of the one before. */
typedef struct CoverStage {
    double cell; /* of its grid, in pixels */
    size_t runs;
    int rounds;
    double work;            /* for all runs and rounds together */
    double temperatures[2]; /* at its start and its end */
} CoverStage;

typedef struct CoverPlan {
    CoverRules rules;
    double first_price, least_price; /* of a map, as a share of a perfect score */
    double least_stroke;             /* in pixels */
    CoverStage stages[COVER_STAGES];
} CoverPlan;

CoverPlan cover_plan(const Silhouette *silhouette, const FitOptions *options);

/* Leaves it this share of its work, on grids that are coarser to match. */
void cover_plan_hurry(CoverPlan *plan, double share);
