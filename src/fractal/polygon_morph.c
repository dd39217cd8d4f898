/* The frames of a polygon's morph. polygon_plan.c plans it. */
#include "fractal/polygon_morph.h"

#include <stdlib.h>
#include <string.h>

static const double MOST_OVERSHOOT = 0.5;

/* Closing the outline leaves each edge at least this share of its length. */
static const double LEAST_KEPT = 0.2;

/* The shares of the way from the closed end by which a cap has gone, and at which the outline starts to open.
 */
static const double CAP_SPAN = 0.35, OPENING_DELAY = 0.22;

/* While a frame is built, its edges are held as (length, direction). */
static Vec2 edge_between(const PolygonMorph *morph, const EdgePair *pair, const Polygon ends[END_COUNT],
                         const Perimeter perimeters[END_COUNT], double share) {
    Vec2 edges[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Vec2 along = pair->edges[end] == NO_EDGE ? (Vec2){0, 0}
                                                       : vec_scale(polygon_edge(ends[end], pair->edges[end]),
                                                                   morph->reversed[end] ? -1 : 1);
        const double length = vec_length(along);
        const double moved =
            length > 0 ? remainder(atan2(along.y, along.x) - pair->directions[end], 2 * PI) : 0;
        edges[end] = (Vec2){length > 0 ? length / perimeters[end].length : 0, pair->directions[end] + moved};
    }
    const Vec2 edge = vec_lerp(edges[END_FROM], edges[END_TO], share);
    return (Vec2){larger(edge.x, 0), edge.y};
}

/* Toward an arc of even curvature, which turns by `sweep` in all. */
static void unfold(Vec2 *edges, size_t count, double sweep, double amount) {
    double whole = 1e-300;
    double mean = 0;
    for (size_t i = 0; i < count; i++) {
        whole += edges[i].x;
        mean += edges[i].x * edges[i].y;
    }
    double along = 0;
    for (size_t i = 0; i < count; i++) {
        edges[i].y = lerp(edges[i].y, (mean + sweep * (along + edges[i].x / 2 - whole / 2)) / whole, amount);
        along += edges[i].x;
    }
}

/* By the least change of lengths, which keeps every angle. */
static void close_by_lengths(Vec2 *edges, size_t count) {
    Vec2 gap = {0, 0};
    Affine spread = affine_scaling(1e-6, 1e-6); // so that it has an inverse where all edges are parallel
    for (size_t i = 0; i < count; i++) {
        const Vec2 unit = vec_polar(1, edges[i].y);
        const Vec2 edge = vec_scale(unit, edges[i].x);
        gap = vec_add(gap, edge);
        spread = (Affine){spread.a + edge.x * unit.x, spread.b + edge.x * unit.y, spread.c + edge.y * unit.x,
                          spread.d + edge.y * unit.y};
    }
    Affine inverse = {0};
    affine_invert(spread, &inverse);
    const Vec2 pull = affine_apply_linear(inverse, gap);
    for (size_t i = 0; i < count; i++) {
        edges[i].x *= clamp(1 - vec_dot(pull, vec_polar(1, edges[i].y)), LEAST_KEPT, 1 / LEAST_KEPT);
    }
}

/* Turns the edges into the corners that they start from, and one more. What gap remains is spread over all.
 */
static void join(Vec2 *items, size_t edges, bool closed) {
    Vec2 gap = {0, 0};
    double whole = 1e-300;
    for (size_t i = 0; i < edges && closed; i++) {
        gap = vec_add(gap, vec_polar(items[i].x, items[i].y));
        whole += items[i].x;
    }
    Vec2 corner = {0, 0};
    for (size_t i = 0; i < edges; i++) {
        const Vec2 edge =
            vec_sub(vec_polar(items[i].x, items[i].y), vec_scale(gap, closed ? items[i].x / whole : 0));
        items[i] = corner;
        corner = vec_add(corner, edge);
    }
    items[edges] = corner;
}

static void set_between(PolygonFrame *frame, const Perimeter ends[END_COUNT], double share) {
    const Perimeter own = polygon_perimeter(frame->polygon);
    const double length = lerp(ends[END_FROM].length, ends[END_TO].length, frame->progress);
    const Vec2 middle = vec_lerp(ends[END_FROM].middle, ends[END_TO].middle, share);
    for (size_t i = 0; i < frame->corners.count; i++) {
        Vec2 *corner = &frame->corners.points[i];
        *corner = vec_add(middle,
                          vec_scale(vec_sub(*corner, own.middle), own.length > 0 ? length / own.length : 0));
    }
}

static bool blend(const PolygonMorph *morph, const Polygon ends[END_COUNT], double share,
                  PolygonFrame *frame) {
    const size_t count = morph->pairing.count;
    const Perimeter perimeters[END_COUNT] = {polygon_perimeter(ends[END_FROM]),
                                             polygon_perimeter(ends[END_TO])};
    const bool closed = ends[END_FROM].closed && ends[END_TO].closed;
    if (ends[END_FROM].closed != ends[END_TO].closed) {
        // The last of the gap closes in a rush, unless this slows it.
        share = clamp(share, 0, 1);
        share *= ends[END_TO].closed ? 2 - share : share;
    }
    const double progress = clamp(share, 0, 1);
    share = clamp(share, -MOST_OVERSHOOT, 1 + MOST_OVERSHOOT);
    Polyline *corners = &frame->corners;
    corners->count = 0;
    for (size_t i = 0; i < count; i++) {
        polyline_add(corners, edge_between(morph, &morph->pairing.pairs[i], ends, perimeters, share));
    }
    polyline_add(corners, (Vec2){0, 0});
    if (corners->failed) {
        return false;
    }
    unfold(corners->points, count, 2 * PI * lerp(ends[END_FROM].closed, ends[END_TO].closed, progress),
           smaller(morph->rounding * 4 * progress * (1 - progress), 1));
    if (closed) {
        close_by_lengths(corners->points, count);
    }
    join(corners->points, count, closed);
    frame->polygon = (Polygon){corners->points, count + !closed, closed};
    frame->progress = progress;
    set_between(frame, perimeters, share);
    return true;
}

/* An outline can open only at a corner, so the ends of the edge across its top first draw together. */
static bool blend_capped(const PolygonMorph *morph, const Polygon ends[END_COUNT], double share,
                         PolygonFrame *frame) {
    const End end = ends[END_TO].closed ? END_TO : END_FROM;
    const Polygon closed = ends[end];
    Vec2 *points = malloc(closed.count * sizeof *points);
    if (!points) {
        return false;
    }
    memcpy(points, closed.points, closed.count * sizeof *points);
    const double distance = clamp(end == END_TO ? 1 - share : share, 0, 1);
    const double gone = 1 - pow(larger(1 - distance / CAP_SPAN, 0), 2);
    const size_t first = morph->pairing.pairs[morph->pairing.count - 1].edges[end];
    const size_t last = (first + 1) % closed.count;
    const Vec2 middle = vec_lerp(points[first], points[last], 0.5);
    points[first] = vec_lerp(points[first], middle, gone);
    points[last] = vec_lerp(points[last], middle, gone);
    Polygon drawn[END_COUNT] = {ends[END_FROM], ends[END_TO]};
    drawn[end].points = points;
    const double opened = larger(distance - OPENING_DELAY, 0) / (1 - OPENING_DELAY);
    const bool blended = blend(morph, drawn, end == END_TO ? 1 - opened : opened, frame);
    free(points);
    return blended;
}

bool polygon_morph_at(const PolygonMorph *morph, const Polygon ends[END_COUNT], double share,
                      PolygonFrame *frame) {
    return (morph->pairing.capped ? blend_capped : blend)(morph, ends, share, frame);
}

size_t polygon_morph_edge(const PolygonMorph *morph, End end, size_t edge) {
    size_t pair = 0;
    while (pair + 1 < morph->pairing.count && morph->pairing.pairs[pair].edges[end] != edge) {
        pair++;
    }
    return pair;
}

double polygon_trim_start(const PolygonMorph *morph, const PolygonFrame *frame, double trim) {
    const double whole = larger(polygon_perimeter(frame->polygon).length, 1e-300);
    double starts[END_COUNT] = {0, 0};
    double places[END_COUNT]; // by edges, which unlike lengths are the same in every frame
    for (End end = END_FROM; end < END_COUNT; end++) {
        const size_t corner = polygon_morph_edge(morph, end, 0) + morph->reversed[end];
        for (size_t i = 0; i < corner; i++) {
            starts[end] += vec_length(polygon_edge(frame->polygon, i)) / whole;
        }
        starts[end] -= morph->reversed[end] ? trim : 0;
        places[end] = (double)corner / (double)morph->pairing.count;
    }
    const double laps = round(places[END_TO] - places[END_FROM]);
    const double start = lerp(starts[END_FROM], starts[END_TO] - laps, frame->progress);
    return start - floor(start);
}
