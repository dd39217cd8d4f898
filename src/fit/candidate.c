#include "fit/candidate.h"

/* Even the true maps leave about this much loss, from the picture's pixels and noise. Maps that lower it
 * further only smear the attractor. */
static const double NOISE_LOSS = 0.003;
/* Twice the maps have to divide the loss by 2 to this power. */
static const double MAP_PRICE = 0.45;

void candidate_append(Candidate *candidate, Affine map, double mass) {
    candidate->maps[candidate->count] = map;
    candidate->masses[candidate->count++] = mass;
}

void candidate_drop(Candidate *candidate, size_t map) {
    candidate->count--;
    candidate->maps[map] = candidate->maps[candidate->count];
    candidate->masses[map] = candidate->masses[candidate->count];
}

double candidate_mass(const Candidate *candidate) {
    double total = 0;
    for (size_t i = 0; i < candidate->count; i++) {
        total += candidate->masses[i];
    }
    return total;
}

double candidate_score(const Candidate *candidate) {
    return log(candidate->loss + NOISE_LOSS) + MAP_PRICE * log((double)candidate->count);
}

double candidate_loss_for(double score, size_t count) {
    return exp(score - MAP_PRICE * log((double)count)) - NOISE_LOSS;
}

bool candidate_to_ifs(const Candidate *candidate, Ifs *ifs) {
    if (!ifs_create(ifs, candidate->count)) {
        return false;
    }
    for (size_t i = 0; i < candidate->count; i++) {
        size_t place = i;
        for (; place > 0 && ifs->maps[place - 1].weight < candidate->masses[i]; place--) {
            ifs->maps[place] = ifs->maps[place - 1];
        }
        ifs->maps[place] = (IfsMap){candidate->maps[i], candidate->masses[i]};
    }
    ifs_normalize(*ifs);
    return true;
}
