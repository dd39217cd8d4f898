/* Planning a polygon's morph: each way to lay one outline along the other is tried, and the one of least
 * effort wins among those that cross themselves least. */
#include "fractal/edge_mirror.h"
#include "fractal/polygon_morph.h"

#include <stdlib.h>
#include <string.h>

/* Large polygons are tried from fewer corners, and checked for crossings in fewer frames or none. */
enum {
    CELLS_IN_ALL = 1 << 21,
    MOST_STARTS = 64,
    MOST_CHECKED_EDGES = 256,
    FEWEST_FRAMES = 24,
    MOST_FRAMES = 192,
    ROUNDINGS = 7
};

/* Beside the cost of a pairing: for the square of the whole outline's turn, for unfolding fully, and for each
 * frame that crosses itself. */
static const double TURNING_COST = 3, ROUNDING_COST = 4, CROSSING_COST = 100;

/* A pairing that keeps a mirror wins over any other that does not cross itself less. */
static const double MIRROR_SAVING = 50;

typedef struct Search {
    const Polygon *ends;
    Edge *edges[END_COUNT]; /* from list_edges() */
    bool checks;            /* for crossings */
    PolygonMorph tried, *best;
    double least;
    PolygonFrame frame;
} Search;

/* A hairpin counts as a left turn, as the outline runs counter-clockwise. */
static double direction_after(double before, Vec2 along) {
    const double turn = remainder(atan2(along.y, along.x) - before, 2 * PI);
    return vec_length(along) > 0 ? before + (turn < 1e-9 - PI ? PI : turn) : before;
}

/* The first edge is item 1. A closed polygon's go round twice, so that a run may start at any corner. NULL
 * when out of memory. */
static Edge *list_edges(Polygon polygon, bool reversed) {
    const size_t count = polygon_edge_count(polygon);
    const Perimeter perimeter = polygon_perimeter(polygon);
    const double scale = perimeter.length > 0 ? 1 / perimeter.length : 0;
    Edge *edges = calloc(2 * count + 2, sizeof *edges);
    for (size_t i = 0; edges && i < 2 * count + 2; i++) {
        const size_t place =
            polygon.closed ? (i + count - 1) % count : (size_t)clamp((double)i - 1, 0, (double)count - 1);
        const size_t index = reversed ? count - 1 - place : place;
        const Vec2 along = polygon_edge(polygon, index);
        const Vec2 middle = vec_add(polygon.points[index], vec_scale(along, 0.5));
        edges[i] =
            (Edge){vec_length(along) * scale,
                   direction_after(i ? edges[i - 1].direction : 0, vec_scale(along, reversed ? -1 : 1)),
                   vec_scale(vec_sub(middle, perimeter.middle), scale), index};
    }
    return edges;
}

static double mean_direction(EdgeRun run) {
    double mean = 0;
    for (size_t i = 0; i < run.count; i++) {
        mean += run.edges[i].length * run.edges[i].direction;
    }
    return mean;
}

/* Whether the ends of the second edge lie clearly on both sides of the first. */
static bool straddles(Polygon polygon, size_t first, size_t second) {
    const Vec2 along = polygon_edge(polygon, first);
    const Vec2 other = polygon_edge(polygon, second);
    const Vec2 apart = vec_sub(polygon.points[second], polygon.points[first]);
    const double margin = 1e-9 * (vec_dot(along, along) + vec_dot(other, other));
    const double sides[] = {vec_cross(along, apart), vec_cross(along, vec_add(apart, other))};
    return smaller(sides[0], sides[1]) < -margin && larger(sides[0], sides[1]) > margin;
}

static bool crosses_itself(Polygon polygon) {
    for (size_t i = 0; i < polygon_edge_count(polygon); i++) {
        for (size_t j = 0; j + 1 < i; j++) {
            if (straddles(polygon, i, j) && straddles(polygon, j, i)) {
                return true;
            }
        }
    }
    return false;
}

static bool keep_if_best(Search *search, double cost) {
    const double frames =
        clamp(CELLS_IN_ALL / pow(2 * (double)search->tried.pairing.count, 2), FEWEST_FRAMES, MOST_FRAMES);
    for (int i = 1; i < frames && search->checks && cost < search->least; i++) {
        // Frames are closer near the ends, where edges that have just sprouted are the likeliest to cross.
        const double share = smoothstep(0, frames, i);
        if (!polygon_morph_at(&search->tried, search->ends, share, &search->frame)) {
            return false;
        }
        cost += crosses_itself(search->frame.polygon) ? CROSSING_COST : 0;
    }
    PolygonMorph *best = search->best;
    if (cost < search->least - 1e-9 || !best->pairing.count) {
        const EdgePairing *pairing = &search->tried.pairing;
        memcpy(best->pairing.pairs, pairing->pairs, pairing->count * sizeof *pairing->pairs);
        best->pairing.count = pairing->count;
        best->pairing.capped = pairing->capped;
        best->rounding = search->tried.rounding;
        search->least = cost;
    }
    return true;
}

static bool try_roundings(Search *search, double cost) {
    bool sound = true;
    for (int step = 0; step <= ROUNDINGS && sound; step++) {
        search->tried.rounding = step * step / 9.0;
        sound = keep_if_best(search, cost + ROUNDING_COST * search->tried.rounding);
    }
    return sound;
}

static bool try_mirrored(Search *search, const EdgeRun runs[END_COUNT]) {
    EdgePairing *pairing = &search->tried.pairing;
    const bool closed[END_COUNT] = {search->ends[END_FROM].closed, search->ends[END_TO].closed};
    return edges_pair_mirrored(runs, closed, pairing) &&
           (!pairing->count || try_roundings(search, pairing->cost - MIRROR_SAVING));
}

/* Both as the outlines stand, and as they would be if turned to match. */
static bool try_runs(Search *search, const EdgeRun runs[END_COUNT]) {
    const double apart = mean_direction(runs[END_TO]) - mean_direction(runs[END_FROM]);
    const double turn = remainder(apart, 2 * PI);
    EdgePairing *pairing = &search->tried.pairing;
    bool sound = true;
    for (int turned = 0; turned < 2 && sound; turned++) {
        sound = edges_pair(runs, turned ? apart : apart - turn, pairing);
        for (size_t i = 0; i < pairing->count; i++) {
            pairing->pairs[i].directions[END_TO] -= apart - turn;
        }
        sound = sound && try_roundings(search, pairing->cost + turned * TURNING_COST * turn * turn);
    }
    return sound;
}

/* The corner of the run that is most nearly where the other run starts. */
static size_t nearest_start(EdgeRun run, EdgeRun other) {
    size_t nearest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < run.count; i++) {
        const double distance = vec_length(vec_sub(run.edges[i].middle, other.edges[0].middle));
        nearest = distance < least ? i : nearest;
        least = smaller(distance, least);
    }
    return nearest;
}

static bool try_starts(Search *search) {
    EdgeRun runs[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        runs[end] = (EdgeRun){search->edges[end] + 1, polygon_edge_count(search->ends[end])};
    }
    const End sliding = search->ends[END_TO].closed ? END_TO : END_FROM;
    if (!search->ends[sliding].closed) {
        return try_runs(search, runs);
    }
    const size_t corners = runs[sliding].count;
    const double affordable = CELLS_IN_ALL / ((double)runs[END_FROM].count * (double)runs[END_TO].count);
    const size_t starts = (size_t)clamp(affordable, 1, smaller((double)corners, MOST_STARTS));
    const size_t first = nearest_start(runs[sliding], runs[!sliding]);
    bool sound = try_mirrored(search, runs);
    for (size_t i = 0; i < starts && sound; i++) {
        runs[sliding].edges = search->edges[sliding] + 1 + (first + i * corners / starts) % corners;
        sound = try_runs(search, runs);
    }
    return sound;
}

bool polygon_morph_plan(const Polygon ends[END_COUNT], Arena *arena, PolygonMorph *morph) {
    const size_t room = ends[END_FROM].count + ends[END_TO].count;
    *morph = (PolygonMorph){{ARENA_NEW(arena, EdgePair, room)},
                            {polygon_is_clockwise(ends[END_FROM]), polygon_is_clockwise(ends[END_TO])}};
    Search search = {ends,
                     {list_edges(ends[END_FROM], morph->reversed[END_FROM]),
                      list_edges(ends[END_TO], morph->reversed[END_TO])},
                     room <= MOST_CHECKED_EDGES && !crosses_itself(ends[END_FROM]) &&
                         !crosses_itself(ends[END_TO]),
                     *morph,
                     morph,
                     INFINITY};
    search.tried.pairing.pairs = calloc(room, sizeof(EdgePair));
    const bool planned = morph->pairing.pairs && search.tried.pairing.pairs && search.edges[END_FROM] &&
                         search.edges[END_TO] && try_starts(&search);
    free(search.tried.pairing.pairs);
    free(search.edges[END_FROM]);
    free(search.edges[END_TO]);
    polyline_free(&search.frame.corners);
    return planned;
}
