/* A system that the search is trying, in whitened units. */
#pragma once

#include "fractal/ifs.h"

enum { CANDIDATE_MOST_MAPS = 48 };

/* Its masses need not sum to 1. */
typedef struct Candidate {
    Affine maps[CANDIDATE_MOST_MAPS];
    double masses[CANDIDATE_MOST_MAPS];
    size_t count;
    double loss;
} Candidate;

/* There must be room. */
void candidate_append(Candidate *candidate, Affine map, double mass);

/* The last map takes its place. */
void candidate_drop(Candidate *candidate, size_t map);

double candidate_mass(const Candidate *candidate);

/* Lower is better. It is the logarithm of the loss, plus a price for the number of maps. */
double candidate_score(const Candidate *candidate);

/* The loss at which a candidate with this many maps has that score. */
double candidate_loss_for(double score, size_t count);

/* In whitened units, the heaviest map first. False when out of memory. */
bool candidate_to_ifs(const Candidate *candidate, Ifs *ifs);
