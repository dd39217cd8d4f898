#include "fractal/pairing.h"

#include <stdlib.h>

void pairing_free(Pairing *pairing) {
    free(pairing->pairs);
    free(pairing->corrections.knots);
    *pairing = (Pairing){0};
}

void pairing_share_weights(Pairing *pairing) {
    for (End end = END_FROM; end < END_COUNT; end++) {
        for (size_t i = 0; i < pairing->count; i++) {
            Pair *pair = &pairing->pairs[i];
            int sharers = 0;
            for (size_t j = 0; j < pairing->count && pair->shares[end] > 0; j++) {
                const Pair *other = &pairing->pairs[j];
                sharers += other->shares[end] > 0 && address_equals(&other->pieces[end], &pair->pieces[end]);
            }
            pair->shares[end] = sharers ? 1.0 / sharers : 0;
        }
    }
}

void pairing_plan(const Pairing *pairing, const Ends *ends, MorphPlan *plan) {
    *plan = (MorphPlan){plan->routes,
                        pairing->count,
                        ends,
                        {pairing->swell[END_FROM], pairing->swell[END_TO]},
                        pairing->corrections};
    for (size_t i = 0; i < pairing->count; i++) {
        plan->routes[i] = route_make(ends, &pairing->pairs[i]);
    }
}

bool pairing_from_links(const Ends *ends, Links links, Pairing *pairing) {
    const size_t counts[] = {ends->systems[END_FROM].count, ends->systems[END_TO].count};
    const size_t count = links.count ? links.count : counts[counts[END_TO] > counts[END_FROM]];
    *pairing = (Pairing){calloc(count, sizeof(Pair)), count, {0, 0}};
    if (!pairing->pairs) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        for (End end = END_FROM; end < END_COUNT; end++) {
            pairing->pairs[i].pieces[end] =
                address_of_map(links.count ? links.items[i].maps[end] : i % counts[end]);
            pairing->pairs[i].shares[end] = 1;
        }
    }
    pairing_share_weights(pairing);
    return true;
}
