#include "fit/descent.h"

enum { PER_MAP = 7, MOST_VARIABLES = PER_MAP * CANDIDATE_MOST_MAPS, MEMORY = 6, TREND_STEPS = 4 };

static const double LEAST_MASS = 1e-5;
static const double LONGEST_STEP = 0.5;
static const double FIRST_SCALE = 0.3;
static const double SETTLED = 1e-3;
/* How many more times the last gain may be expected. */
static const double HOPE = 4;

typedef struct Vector {
    double at[MOST_VARIABLES];
} Vector;

/* The variables are each map's entries and the root of its mass, scaled so that all matter about alike. */
typedef struct Descent {
    Collage *collage;
    size_t size;
    double units[CANDIDATE_MOST_MAPS];
    Vector moves[MEMORY], changes[MEMORY]; /* of the variables and of the slope, in a ring */
    double curvatures[MEMORY];
    size_t remembered;
} Descent;

typedef struct Position {
    Vector variables, slope;
    double loss;
} Position;

static double dot(const Vector *a, const Vector *b, size_t size) {
    double even = 0;
    double odd = size % 2 ? a->at[size - 1] * b->at[size - 1] : 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        even += a->at[i] * b->at[i];
        odd += a->at[i + 1] * b->at[i + 1];
    }
    return even + odd;
}

static void combine(Vector *result, const Vector *a, double factor, const Vector *b, size_t size) {
    for (size_t i = 0; i < size; i++) {
        result->at[i] = a->at[i] + factor * b->at[i];
    }
}

static void pack(Affine m, double unit, double last, double values[PER_MAP]) {
    const double entries[PER_MAP] = {m.a * unit, m.b * unit, m.c * unit, m.d * unit,
                                     m.e * unit, m.f * unit, last};
    for (size_t i = 0; i < PER_MAP; i++) {
        values[i] = entries[i];
    }
}

static void unpack(const Descent *descent, const Vector *variables, Candidate *candidate) {
    for (size_t i = 0; i < candidate->count; i++) {
        const double *const v = variables->at + PER_MAP * i;
        const double unit = descent->units[i];
        candidate->maps[i] =
            (Affine){v[0] * unit, v[1] * unit, v[2] * unit, v[3] * unit, v[4] * unit, v[5] * unit};
        candidate->masses[i] = v[6] * v[6] + LEAST_MASS;
    }
}

static void evaluate(Descent *descent, Candidate *candidate, Position *position) {
    Candidate slope = {0};
    unpack(descent, &position->variables, candidate);
    position->loss = collage_loss(descent->collage, candidate, &slope);
    for (size_t i = 0; i < candidate->count; i++) {
        const double root = position->variables.at[PER_MAP * i + 6];
        pack(slope.maps[i], descent->units[i], slope.masses[i] * 2 * root / candidate->masses[i],
             position->slope.at + PER_MAP * i);
    }
}

static void start(Descent *descent, Collage *collage, Candidate *candidate, Position *position) {
    descent->collage = collage;
    descent->size = PER_MAP * candidate->count;
    collage_plan(collage, candidate);
    for (size_t i = 0; i < candidate->count; i++) {
        const double detail = 3 * collage->grid->cell + affine_norm(candidate->maps[i]) / 2;
        descent->units[i] = detail / sqrt(candidate->masses[i] + 0.002);
        pack(candidate->maps[i], 1 / descent->units[i], sqrt(larger(candidate->masses[i] - LEAST_MASS, 0)),
             position->variables.at + PER_MAP * i);
    }
    evaluate(descent, candidate, position);
}

/* The slope, divided by the curvature that the last moves have shown. */
static void find_uphill(const Descent *descent, const Vector *slope, Vector *uphill) {
    const size_t size = descent->size;
    const size_t oldest = descent->remembered > MEMORY ? descent->remembered - MEMORY : 0;
    double amounts[MEMORY] = {0};
    combine(uphill, slope, 0, slope, size);
    for (size_t age = descent->remembered; age-- > oldest;) {
        const size_t i = age % MEMORY;
        amounts[i] = dot(&descent->moves[i], uphill, size) / descent->curvatures[i];
        combine(uphill, uphill, -amounts[i], &descent->changes[i], size);
    }
    double scale = FIRST_SCALE;
    if (descent->remembered) {
        const size_t last = (descent->remembered - 1) % MEMORY;
        scale = descent->curvatures[last] / dot(&descent->changes[last], &descent->changes[last], size);
    }
    combine(uphill, uphill, scale - 1, uphill, size);
    for (size_t age = oldest; age < descent->remembered; age++) {
        const size_t i = age % MEMORY;
        const double back = dot(&descent->changes[i], uphill, size) / descent->curvatures[i];
        combine(uphill, uphill, amounts[i] - back, &descent->moves[i], size);
    }
}

static void remember(Descent *descent, const Position *from, const Position *to) {
    const size_t size = descent->size;
    double curvature = 0;
    for (size_t i = 0; i < size; i++) {
        curvature += (to->variables.at[i] - from->variables.at[i]) * (to->slope.at[i] - from->slope.at[i]);
    }
    if (curvature > 1e-14) {
        const size_t i = descent->remembered++ % MEMORY;
        combine(&descent->moves[i], &to->variables, -1, &from->variables, size);
        combine(&descent->changes[i], &to->slope, -1, &from->slope, size);
        descent->curvatures[i] = curvature;
    }
}

void descend(Collage *collage, Candidate *candidate, int steps, double to_beat) {
    Descent descent = {0};
    Position positions[2] = {0};
    Position *here = &positions[0];
    Position *there = &positions[1];
    Vector uphill = {0};
    start(&descent, collage, candidate, here);
    double length = 0;
    double earlier = here->loss;
    for (int step = 1; step < steps; step++) {
        if (length == 0) {
            find_uphill(&descent, &here->slope, &uphill);
            length = smaller(LONGEST_STEP / sqrt(dot(&uphill, &uphill, descent.size) + 1e-30), 1);
        }
        combine(&there->variables, &here->variables, -length, &uphill, descent.size);
        evaluate(&descent, candidate, there);
        length *= 0.3;
        if (there->loss < here->loss) {
            remember(&descent, here, there);
            Position *const left = here;
            here = there;
            there = left;
            length = 0;
        }
        if (step % TREND_STEPS == 0) {
            const double gain = earlier - here->loss;
            const bool settled = gain < SETTLED * here->loss && step > TREND_STEPS;
            if (settled || here->loss - HOPE * gain > to_beat) {
                break;
            }
            earlier = here->loss;
        }
    }
    unpack(&descent, &here->variables, candidate);
    candidate->loss = here->loss;
}
