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
} Halves;

static const Edge *twin_of(const Halves *halves, size_t place) {
    return &halves->edges[halves->has_bottom && place == 0 ? 0
                                                           : halves->count - 1 + halves->has_bottom - place];
}

static bool is_mirrored(const Halves *halves) {
    for (size_t i = 0; i < halves->count; i++) {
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
static bool find_halves(EdgeRun run, Halves *halves) {
    for (size_t i = 0; i < 2 * run.count; i++) {
        const Edge *first = &run.edges[i / 2];
        const bool has_bottom = i % 2;
        const double heading = has_bottom ? first->direction : (first[-1].direction + first->direction) / 2;
        *halves = (Halves){first, run.count, has_bottom, (run.count + has_bottom) % 2,
                           heading - remainder(heading, 2 * PI)};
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

bool edges_pair_mirrored(const EdgeRun runs[END_COUNT], EdgePairing *pairing) {
    *pairing = (EdgePairing){pairing->pairs};
    Halves halves[END_COUNT];
    EdgeRun sides[END_COUNT];
    size_t places[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Halves *own = &halves[end];
        if (!find_halves(runs[end], &halves[end])) {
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
    return true;
}
