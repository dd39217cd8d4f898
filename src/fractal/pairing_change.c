#include "fractal/pairing_change.h"

#include "fractal/pairing_guess.h"

/* Whether another pair also carries this pair's piece, so that this one may let go of it. */
static bool is_surplus(const Twins *twins, const Pairing *pairing, const Pair *pair, End end) {
    for (int element = 0; element < symmetry_order(&twins->ends->shared); element++) {
        const Address twin = twin_address(twins, end, pair->pieces[end], element);
        for (const Pair *other = pairing->pairs; other < pairing->pairs + pairing->count; other++) {
            if (other != pair && other->shares[end] > 0 && address_equals(&other->pieces[end], &twin)) {
                return true;
            }
        }
    }
    return false;
}

static bool swap_destinations(const Ends *ends, Pair *a, Pair *b) {
    const Pair was = *a;
    *a = (Pair){{a->pieces[END_FROM], b->pieces[END_TO]}, {a->shares[END_FROM], b->shares[END_TO]}};
    *b = (Pair){{b->pieces[END_FROM], was.pieces[END_TO]}, {b->shares[END_FROM], was.shares[END_TO]}};
    pair_align(ends, a);
    pair_align(ends, b);
    return a != b && a->shares[END_FROM] + a->shares[END_TO] > 0 &&
           b->shares[END_FROM] + b->shares[END_TO] > 0;
}

static bool change_surplus(const Twins *twins, Pairing *pairing, Pair *pair, const Pair *other,
                           Change change) {
    const End end = is_surplus(twins, pairing, pair, END_FROM) ? END_FROM : END_TO;
    if (!is_surplus(twins, pairing, pair, end) || pair->shares[1 - end] == 0) {
        return false;
    }
    if (change == CHANGE_SPROUT) {
        pair->shares[end] = pair->shares[end] > 0 ? 0 : 1;
    } else {
        pair->pieces[end] = other->pieces[end];
        pair->turn = 0;
    }
    pair_align(twins->ends, pair);
    return true;
}

static bool change_swell(Random *random, Pairing *pairing) {
    const double both = random_between(random, -0.15, 0.15);
    for (End end = END_FROM; end < END_COUNT; end++) {
        pairing->swell[end] =
            clamp(pairing->swell[end] + both + random_between(random, -0.1, 0.1), -0.5, 0.7);
    }
    return true;
}

static bool change_alignment(const Ends *ends, Random *random, Pair *pair) {
    const End end = (End)random_below(random, END_COUNT);
    const Symmetry *symmetry = &ends->symmetries[end];
    const int was = pair->pieces[end].inner;
    pair->pieces[end].inner = (int)random_below(random, (uint64_t)symmetry_order(symmetry));
    pair->turn = 0;
    return symmetry_is_exact(symmetry) && pair->pieces[end].inner != was;
}

static bool change_twin(const Twins *twins, Random *random, Pair *pair) {
    const Address was = pair->pieces[END_TO];
    const int element = (int)random_below(random, (uint64_t)symmetry_order(&twins->ends->shared));
    pair->pieces[END_TO] = twin_address(twins, END_TO, was, element);
    pair->turn = 0;
    pair_align(twins->ends, pair);
    return !address_equals(&pair->pieces[END_TO], &was);
}

static bool regrow(Pairing *pairing, Pair *pair) {
    if (pair->shares[END_FROM] == 0 || pair->shares[END_TO] == 0) {
        return false;
    }
    pair->pieces[END_FROM].inner = pair->pieces[END_TO].inner = 0;
    pair->turn = 0;
    Pair *growing = &pairing->pairs[pairing->count++];
    *growing = *pair;
    growing->shares[END_FROM] = pair->shares[END_TO] = 0;
    return true;
}

bool pairing_change(const Twins *twins, Change change, Random *random, Pairing *pairing) {
    Pair *pair = &pairing->pairs[random_below(random, pairing->count)];
    Pair *other = &pairing->pairs[random_below(random, pairing->count)];
    switch (change) {
    case CHANGE_SWELL:
        return change_swell(random, pairing);
    case CHANGE_LEAD:
        pair->lead = random_between(random, -0.9, 0.9);
        return true;
    case CHANGE_TURN: {
        const Route route = route_make(twins->ends, pair);
        pair->turn = route.turn - copysign(2 * PI, route.turn);
        return !route.flips;
    }
    case CHANGE_SWAP:
        return swap_destinations(twins->ends, pair, other);
    case CHANGE_ALIGN:
        return change_alignment(twins->ends, random, pair);
    case CHANGE_TWIN:
        return change_twin(twins, random, pair);
    case CHANGE_REGROW:
        return regrow(pairing, pair);
    default:
        return change_surplus(twins, pairing, pair, other, change);
    }
}
