#include "fractal/twins.h"

/* Maps are twins if no point of the unit box is much farther apart under them than this, and than this share
 * of their size. */
static const double TWIN_DISTANCE = 0.004;
static const double TWIN_SHARE = 0.04;
static const double ROUGH_TWIN_SHARE = 0.15;

static Twin find_twin(Ifs ifs, const Symmetry *symmetry, int element, size_t map) {
    const Affine wanted = affine_compose(symmetry_element(symmetry, element), ifs.maps[map].affine);
    double least =
        TWIN_DISTANCE + (symmetry_is_exact(symmetry) ? TWIN_SHARE : ROUGH_TWIN_SHARE) * affine_norm(wanted);
    Twin twin = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine other = ifs.maps[i].affine;
        const double apart = vec_length(
            vec_sub(affine_apply(other, symmetry->center), affine_apply(wanted, symmetry->center)));
        for (int inner = 0; inner < symmetry_order(symmetry) && apart < least && ifs.maps[i].weight > 0;
             inner++) {
            const Affine m = affine_compose(other, symmetry_element(symmetry, inner));
            const Affine difference = {m.a - wanted.a, m.b - wanted.b, m.c - wanted.c, m.d - wanted.d, 0, 0};
            // Where several fit, as they do a flat map, the plain twin needs no ghost.
            const double distance =
                apart + affine_norm(difference) / 2 + (inner == element ? 0 : TWIN_DISTANCE / 2);
            if (distance < least) {
                least = distance;
                twin = (Twin){(uint16_t)i, (uint8_t)inner, true};
            }
        }
    }
    return twin;
}

void twins_init(Twins *twins, const Ends *ends) {
    twins->ends = ends;
    for (End end = END_FROM; end < END_COUNT && symmetry_order(&ends->shared) > 1; end++) {
        const Symmetry *own = &ends->symmetries[end];
        for (int i = 0; i < symmetry_order(&ends->shared); i++) {
            twins->elements[end][i] = symmetry_nearest(own, symmetry_element(&ends->shared, i));
        }
        for (size_t map = 0; map < ends->systems[end].count; map++) {
            twins->table[end][0][map] = (Twin){(uint16_t)map, 0, true};
            for (int i = 1; i < symmetry_order(own); i++) {
                twins->table[end][i][map] = find_twin(ends->systems[end], own, i, map);
            }
        }
    }
}

Address twin_address(const Twins *twins, End end, Address address, int element) {
    if (!element) {
        return address;
    }
    const Symmetry *symmetry = &twins->ends->symmetries[end];
    const int own = twins->elements[end][element];
    address.outer = symmetry_product(symmetry, own, address.outer);
    address.inner = symmetry_product(symmetry, address.inner, symmetry_inverse(symmetry, own));
    // The symmetry passes inward through one map after another.
    Address plain = {.length = address.length};
    int passing = address.outer;
    for (int i = 0; i < address.length; i++) {
        const Twin twin = twins->table[end][passing][address.maps[i]];
        if (!twin.exists) {
            return address;
        }
        plain.maps[i] = twin.map;
        passing = twin.inner;
    }
    plain.inner = symmetry_product(symmetry, passing, address.inner);
    return plain;
}

static bool take_same_route(const Pair *a, const Pair *b) {
    bool same = fabs(a->turn - b->turn) < PI;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Address *p = &a->pieces[end];
        const Address *q = &b->pieces[end];
        same &= a->shares[end] == 0 || (address_equals(p, q) && p->outer == q->outer && p->inner == q->inner);
    }
    return same;
}

static Pair twin_pair(const Twins *twins, Pair pair, int element) {
    for (End end = END_FROM; end < END_COUNT; end++) {
        pair.pieces[end] = twin_address(twins, end, pair.pieces[end], element);
        if (pair.shares[end] == 0) {
            pair.seed = affine_apply(
                symmetry_element(&twins->ends->symmetries[end], twins->elements[end][element]), pair.seed);
        }
    }
    pair.turn *= element < twins->ends->shared.turns ? 1 : -1;
    pair.images = 0;
    return pair;
}

size_t twins_of_pair(const Twins *twins, Pair pair, Pair orbit[SYMMETRY_MOST_ELEMENTS]) {
    const int order = symmetry_order(&twins->ends->shared);
    if (order > 1) {
        // A piece on a mirror cannot turn over alone. Its twin then turns the other way.
        const Route route = route_make(twins->ends, &pair);
        pair.turn = route.flips ? 0 : route.turn;
    }
    pair.images = 1;
    orbit[0] = pair;
    size_t count = 1;
    for (int element = 1; element < order; element++) {
        orbit[count] = twin_pair(twins, pair, element);
        size_t same = 0;
        while (same < count && !take_same_route(&orbit[same], &orbit[count])) {
            same++;
        }
        orbit[same].images |= 1U << element;
        count += same == count;
    }
    return count;
}
