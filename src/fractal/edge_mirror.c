#include "fractal/edge_mirror.h"

/* As a share of the perimeter, for coordinates that were rounded. */
static const double TOLERANCE = 2e-3;

/* An outline from the lower of the two places where it meets its axis. An edge may lie across the axis at
 * each. */
typedef struct Halves {
    const Edge *edges;
    size_t count;
    bool has_bottom, has_top;
    double laps; /* the whole turns by which its directions are off, in radians */
    bool open;   /* its left half then lies before `edges`, rather than after the right */
} Halves;

static const Edge *twin_of(const Halves *halves, size_t place) {
    if (halves->open) {
        return halves->edges - place - !halves->has_bottom;
    }
    return &halves->edges[halves->has_bottom && place == 0 ? 0
                                                           : halves->count - 1 + halves->has_bottom - place];
}

static bool is_mirrored(const Halves *halves) {
    for (size_t i = 0; i < (halves->open ? (halves->count + 1) / 2 : halves->count); i++) {
        const Edge *edge = &halves->edges[i];
        const Edge *twin = twin_of(halves, i);
        if (fabs(edge->middle.x + twin->middle.x) + fabs(edge->middle.y - twin->middle.y) +
                fabs(edge->length - twin->length) >
            TOLERANCE) {
            return false;
        }
    }
    return true;
}

/* At the bottom, an outline that runs counter-clockwise crosses its axis to the right. */
static bool find_halves(EdgeRun run, bool closed, Halves *halves) {
    for (size_t i = closed ? 0 : run.count; i < (closed ? 2 * run.count : run.count + 1); i++) {
        const Edge *first = &run.edges[i / 2];
        const bool has_bottom = i % 2;
        const double heading = has_bottom ? first->direction : (first[-1].direction + first->direction) / 2;
        *halves = (Halves){
            first,  run.count, has_bottom, (run.count + has_bottom) % 2, heading - remainder(heading, 2 * PI),
            !closed};
        if (cos(heading) > 0 && is_mirrored(halves)) {
            return true;
        }
    }
    return false;
}

/* The edges that lie across the axis, which stay level. */
static void add_level_pair(const Halves halves[END_COUNT], bool top, EdgePairing *pairing) {
    EdgePair pair;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Halves *own = &halves[end];
        const size_t place = top ? (own->count + own->has_bottom) / 2 : 0;
        pair.edges[end] = (top ? own->has_top : own->has_bottom) ? own->edges[place].index : NO_EDGE;
        pair.directions[end] = top ? PI : 0;
    }
    if (pair.edges[END_FROM] != NO_EDGE || pair.edges[END_TO] != NO_EDGE) {
        pairing->pairs[pairing->count++] = pair;
    }
}

/* `places` are those of the edges last met, going back down the right side. */
static EdgePair twin_pair(const Halves halves[END_COUNT], EdgePair pair, size_t places[END_COUNT]) {
    for (End end = END_FROM; end < END_COUNT; end++) {
        if (pair.edges[end] != NO_EDGE) {
            pair.edges[end] = twin_of(&halves[end], --places[end])->index;
        }
        pair.directions[end] = 2 * PI - pair.directions[end];
    }
    return pair;
}

static void reverse_pairs(EdgePair *pairs, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const EdgePair swapped = pairs[i];
        pairs[i] = pairs[count - 1 - i];
        pairs[count - 1 - i] = swapped;
    }
}

/* Brings the last pairs, which are those of the left side, to the front. */
static void start_at_top(EdgePairing *pairing, size_t left) {
    reverse_pairs(pairing->pairs, pairing->count);
    reverse_pairs(pairing->pairs, left);
    reverse_pairs(pairing->pairs + left, pairing->count - left);
    for (size_t i = 0; i < left; i++) {
        pairing->pairs[i].directions[END_FROM] -= 2 * PI;
        pairing->pairs[i].directions[END_TO] -= 2 * PI;
    }
}

bool edges_pair_mirrored(const EdgeRun runs[END_COUNT], const bool closed[END_COUNT], EdgePairing *pairing) {
    *pairing = (EdgePairing){pairing->pairs};
    Halves halves[END_COUNT];
    EdgeRun sides[END_COUNT];
    size_t places[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Halves *own = &halves[end];
        if (!find_halves(runs[end], closed[end], &halves[end])) {
            return true;
        }
        sides[end] =
            (EdgeRun){own->edges + own->has_bottom, (own->count - own->has_bottom - own->has_top) / 2};
        places[end] = own->has_bottom + sides[end].count;
    }
    add_level_pair(halves, false, pairing);
    EdgePairing right = {pairing->pairs + pairing->count};
    if (!edges_pair(sides, halves[END_TO].laps - halves[END_FROM].laps, &right)) {
        return false;
    }
    for (size_t i = 0; i < right.count; i++) {
        right.pairs[i].directions[END_FROM] -= halves[END_FROM].laps;
        right.pairs[i].directions[END_TO] -= halves[END_TO].laps;
    }
    pairing->count += right.count;
    pairing->cost = 2 * right.cost;
    add_level_pair(halves, true, pairing);
    for (size_t i = right.count; i-- > 0;) {
        pairing->pairs[pairing->count++] = twin_pair(halves, right.pairs[i], places);
    }
    if (!closed[END_FROM] || !closed[END_TO]) {
        start_at_top(pairing, right.count);
        // A triangle would have no area without its top.
        const Halves *shut = &halves[closed[END_TO]];
        pairing->capped = shut->has_top;
        pairing->count = shut->has_top && shut->count == 3 ? 0 : pairing->count;
    }
    return true;
}
