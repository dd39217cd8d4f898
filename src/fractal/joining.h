/* Keeping the frames of a morph in one piece. */
#pragma once

#include "base/parallel.h"
#include "fractal/contacts.h"
#include "fractal/plan.h"

enum { JOINING_MOST_STEPS = 32 };

/* The widest gap at each end, as a share of its size. */
typedef struct Slack {
    double gaps[END_COUNT];
} Slack;

/* For the gaps of an end, and for a quick look at those of a frame. */
#define SLACK_CARE ((ContactCare){0.003, 32})
#define QUICK_CARE ((ContactCare){0.012, 3})

Slack slack_measure(const Ends *ends, Contacts *contacts);

/* False where both ends are in pieces, so that frames may be too. */
bool slack_is_tight(Slack slack);

/* How wide a gap may be on the way. */
double slack_at(Slack slack, double progress);

/* The root of the sum of the squares of what the gaps have beyond that. */
double slack_excess(Slack slack, double progress, const Contacts *contacts);

typedef struct Joining {
    Slack slack;
    Contacts *contacts; /* scratch, for as many maps as the plan has */
    int steps;          /* of the corrections: a power of 2, from 4 to JOINING_MOST_STEPS */
    double work;        /* about how much it may spend, in the units of `contacts` */
    const atomic_bool *stop;
} Joining;

/* Gives the plan corrections that close its gaps, or refines those that it has. They are on the heap, for the
 * caller to free also on failure. False when out of memory. */
bool joining_correct(MorphPlan *plan, Joining joining);

/* Each velocity is a field that moves the piece of one map. Changes them by the least that keeps the pieces
 * from parting where they touch. False when out of memory. */
bool joining_hold(Ifs ifs, Affine *velocities);
