/* How bad a morph looks. Its frames should be in one piece, as full as the ends, without pieces that lie on
 * one another, and with little motion. */
#pragma once

#include "fractal/joining.h"
#include "fractal/preview.h"

enum { JUDGE_GLIMPSES = 3 };

typedef struct Judge {
    const Ends *ends;
    bool plain; /* it minds only fullness, overlap and motion */
    Coverage coverage[END_COUNT];
    double areas[END_COUNT];
    bool may_diverge;
    bool minds_gaps;
    Slack slack;
    Contacts contacts; /* whose `work` counts the judge's too */
    Preview preview;
    IfsMap maps[IFS_MOST_MAPS];
} Judge;

/* A few frames of a morph, to tell it from others. */
typedef struct Glimpses {
    Thumbnail frames[JUDGE_GLIMPSES];
} Glimpses;

/* For plans of up to so many routes. False when out of memory; free it either way. */
bool judge_init(Judge *judge, const Ends *ends, bool plain, size_t most_routes);
void judge_free(Judge *judge);

/* Stops as soon as the blame passes `limit`. Gaps count for more once the plan has corrections. */
double judge_blame(Judge *judge, const MorphPlan *plan, double limit);

/* The same from many more frames, so that a brief collapse does not go unseen. */
double judge_verdict(Judge *judge, const MorphPlan *plan);

/* Sets the swell so that midway the pieces hold as much area as the ends do. */
void judge_balance_area(Judge *judge, MorphPlan *plan);

void judge_glimpse(Judge *judge, const MorphPlan *plan, Glimpses *glimpses);

/* From 0 for the same pictures to 1 for those with no light in common. */
double glimpses_difference(const Glimpses *a, const Glimpses *b);
