/* The parts of fractal/variations_cells.inc. */
#pragma once

#include "flame/formulas.h"

#define ROOT_OF_3 1.73205081F

/* Hexagons with sides of this length and a corner on the x axis. Their centers are two rectangular lattices.
 */
LANEWISE Spot hexagon_center(float x, float y, float side) {
    const Spot period = times(side, 3, ROOT_OF_3);
    const Spot even = at(nearest_whole(x / period.x) * period.x, nearest_whole(y / period.y) * period.y);
    const Spot odd =
        at(even.x + sign_of(x - even.x) * period.x / 2, even.y + sign_of(y - even.y) * period.y / 2);
    return one_of(ROOT_OF_3 * fabsf(x - even.x) + fabsf(y - even.y) < period.y, even, odd);
}

/* 0 at the center, and 1 on the edge. */
LANEWISE float hexagon_level(Spot from, float side) {
    const float rise = fabsf(from.y) / ROOT_OF_3;
    return (rise + at_least(rise, fabsf(from.x))) / side + TINY;
}

/* The same bits for the same whole number, for hashing. */
LANEWISE uint32_t whole_bits(float whole) {
    return (uint32_t)(int32_t)chosen(fabsf(whole) < 1e9F, whole, 0);
}

/* Each coordinate is the sum of two bytes, centered. It varies by about 0.3, as simplex noise does. */
LANEWISE Spot noise_of(uint32_t bits) {
    return times(0.75F / 255, (float)(int32_t)((bits & 0xff) + (bits >> 8 & 0xff)) - 255,
                 (float)(int32_t)((bits >> 16 & 0xff) + (bits >> 24)) - 255);
}

/* The square lattice, with each point shifted by a mix of two noises. */
typedef struct Sites {
    uint32_t layer;
    Spot shares;
} Sites;

LANEWISE Spot site_at(Sites sites, Spot whole) {
    const uint32_t key = whole_bits(whole.x) * 0x9e3779b1U + whole_bits(whole.y) * 0x85ebca77U;
    const Spot below = noise_of(scrambled(key + sites.layer * 0xc2b2ae3dU));
    const Spot above = noise_of(scrambled(key + (sites.layer + 1) * 0xc2b2ae3dU));
    return plus(whole,
                plus(times(sites.shares.x, below.x, below.y), times(sites.shares.y, above.x, above.y)));
}

typedef struct VoronoiCell {
    Spot site;
    float level; /* 0 at the site, and 1 on the edge */
} VoronoiCell;

enum { NEIGHBORHOOD = 9 };
static const Spot NEIGHBORS[NEIGHBORHOOD] = {{0, 0}, {-1, -1}, {-1, 0}, {-1, 1}, {0, -1},
                                             {0, 1}, {1, -1},  {1, 0},  {1, 1}};

/* Only neighbors on the lattice count, so that under a strong distortion cells overlap. As z moves, one noise
 * gives way to the next. */
LANEWISE VoronoiCell crackle_cell(Spot point, float distortion, float z) {
    const float depth = per_point(2.5F * z, point.x);
    const Sites sites = {whole_bits(whole_below(depth)),
                         polar(distortion, (depth - whole_below(depth)) * HALF_TURN / 2)};
    const Spot corner = at(whole_below(point.x), whole_below(point.y));
    Spot home = corner;
    float least = INFINITY;
#pragma GCC unroll 9
    for (int i = 0; i < NEIGHBORHOOD; i++) {
        const Spot site = site_at(sites, plus(corner, NEIGHBORS[i]));
        const float square =
            (site.x - point.x) * (site.x - point.x) + (site.y - point.y) * (site.y - point.y);
        home = one_of(square < least, plus(corner, NEIGHBORS[i]), home);
        least = at_most(square, least);
    }
    VoronoiCell cell = {site_at(sites, home), -INFINITY};
#pragma GCC unroll 8
    for (int i = 1; i < NEIGHBORHOOD; i++) {
        const Spot site = site_at(sites, plus(home, NEIGHBORS[i]));
        const Spot way = at(site.x - cell.site.x, site.y - cell.site.y);
        const float along = (point.x - cell.site.x) * way.x + (point.y - cell.site.y) * way.y;
        cell.level = at_least(2 * along / (way.x * way.x + way.y * way.y), cell.level);
    }
    return cell;
}

/* From 0 to 1. The picture depends on this very hash. */
LANEWISE float voron_noise(uint32_t key) {
    key ^= key << 13;
    return (float)(int32_t)((key * (key * key * 15731 + 789221) + 1376312589) & INT32_MAX) * 0x1p-31F;
}

/* The nearest site, where each unit square has from 1 to `most` of them. */
static inline Spot voron_site(Spot point, float most, Spot seeds) {
    Spot nearest = point;
    float least = INFINITY;
    for (int i = 0; i < NEIGHBORHOOD; i++) {
        const Spot corner = plus(at(whole_below(point.x), whole_below(point.y)), NEIGHBORS[i]);
        const uint32_t column = whole_bits(corner.x);
        const uint32_t row = whole_bits(corner.y);
        const float count = within(most, 1, 25) * voron_noise(19 * column + 257 * row + whole_bits(seeds.x));
        for (uint32_t n = 0; (float)n <= count; n++) {
            const Spot site = plus(corner, at(voron_noise(n + 64 * column + 15 * row + whole_bits(seeds.x)),
                                              voron_noise(n + 21 * column + 33 * row + whole_bits(seeds.y))));
            const float distance = length_of(site.x - point.x, site.y - point.y);
            nearest = one_of(distance < least, site, nearest);
            least = at_most(distance, least);
        }
    }
    return nearest;
}

/* Narrows each strip of this period about its middle. */
LANEWISE float shredded(float x, float period, float width) {
    const float strip = whole_part(x / period);
    return period * mixed(strip + sign_of(x) / 2, x / period, width);
}

/* In Poincare's disc, tiled by polygons of p sides with q at a corner: how far the next tile's center is from
 * the origin. */
LANEWISE float tiling_step(float p, float q) {
    const float square = (cosine(TURN / p) + cosine(TURN / q)) / (1 + cosine(TURN / q));
    return square > 0 ? sqrtf(at_least(square, 0)) : 1;
}

/* A random multiple of a turn over p. Where p is not whole, that goes round many times. */
LANEWISE float tiling_turn(float p, float uniform) {
    return TURN * modulo(whole_below(32768 * uniform), p) / p;
}

/* The isometry of the disc that takes the origin straight to `to`. */
LANEWISE Spot hyperbolic_shift(Spot point, Spot to) {
    return quotient(plus(point, to), plus(at(1, 0), product(point, at(to.x, -to.y))));
}
