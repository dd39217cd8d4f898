#include "fractal/route.h"

#include <string.h>

/* Overshooting may stretch a map this far, or as far as one of its ends does. */
static const double SAFE_NORM = 0.96;

bool address_equals(const Address *a, const Address *b) {
    return a->length == b->length && memcmp(a->maps, b->maps, sizeof *a->maps * (size_t)a->length) == 0;
}

IfsMap address_map(Ifs ifs, Address address) {
    IfsMap product = ifs.maps[address.maps[0]];
    double retention = ifs_shade_retention(product.affine);
    double pull = (1 - retention) * product.shade;
    for (int i = 1; i < address.length; i++) {
        const IfsMap *inner = &ifs.maps[address.maps[i]];
        const double kept = ifs_shade_retention(inner->affine);
        pull += retention * (1 - kept) * inner->shade;
        retention *= kept;
        product = (IfsMap){affine_compose(product.affine, inner->affine), product.weight * inner->weight,
                           pull / (1 - retention)};
    }
    return product;
}

IfsMap piece_map(const Ends *ends, End end, Address address) {
    IfsMap map = address_map(ends->systems[end], address);
    if (address.inner) {
        map.affine = affine_compose(map.affine, ends->symmetries[end].elements[address.inner]);
    }
    if (address.outer) {
        map.affine = affine_compose(ends->symmetries[end].elements[address.outer], map.affine);
    }
    return map;
}

static Polar polar_of(Affine m) {
    const Vec2 direct = {(m.a + m.d) / 2, (m.c - m.b) / 2};
    const Vec2 mirrored = {(m.a - m.d) / 2, (m.c + m.b) / 2};
    return (Polar){{vec_length(direct), vec_length(mirrored)},
                   {atan2(direct.y, direct.x), atan2(mirrored.y, mirrored.x)}};
}

static Affine affine_of_parts(const Vec2 parts[2]) {
    return (Affine){parts[0].x + parts[1].x,
                    parts[1].y - parts[0].y,
                    parts[0].y + parts[1].y,
                    parts[0].x - parts[1].x,
                    0,
                    0};
}

double piece_content(Affine m) {
    const double norm = affine_norm(m);
    const double area = fabs(affine_determinant(m)) + 0.06 * norm * norm;
    return area / sqrt(sqrt(sqrt(area + 1e-30)));
}

/* Positive for a map that keeps handedness, negative for a mirrored one, and 0 for a flat one. */
static double handedness(Polar polar) {
    const double thickness = polar.size[0] - polar.size[1];
    return fabs(thickness) < 1e-9 ? 0 : thickness;
}

bool pair_has_ghost(const Pair *pair) {
    bool differs = false;
    for (End end = END_FROM; end < END_COUNT; end++) {
        differs |= pair->shares[end] > 0 && (pair->pieces[end].outer || pair->pieces[end].inner);
    }
    return differs;
}

Route route_make(const Ends *ends, const Pair *pair) {
    Route route = {.pair = pair};
    for (End end = END_FROM; end < END_COUNT; end++) {
        IfsMap *map = &route.maps[end];
        *map = piece_map(ends, end, pair->pieces[end]);
        map->weight *= pair->shares[end];
        if (pair->shares[end] == 0) {
            map->affine = (Affine){0, 0, 0, 0, pair->seed.x, pair->seed.y};
        }
        route.polar[end] = polar_of(map->affine);
        route.anchors[end] = affine_apply(map->affine, ends->means[end]);
        route.contents[end] = piece_content(map->affine);
    }
    const double first = handedness(route.polar[END_FROM]);
    const double last = handedness(route.polar[END_TO]);
    route.flips = first * last < 0;
    route.major = first + last < 0;
    for (End end = END_FROM; end < END_COUNT; end++) {
        if (route.polar[end].size[route.major] == 0 && !route.flips) {
            route.polar[end].angle[route.major] = route.polar[1 - end].angle[route.major];
        }
    }
    const double turn = route.polar[END_TO].angle[route.major] - route.polar[END_FROM].angle[route.major];
    route.turn = pair->turn + remainder(turn - pair->turn, 2 * PI);
    return route;
}

/* The minor part as seen from the major one, which is the map's stretch apart from its rotation. */
static Vec2 stretch_at(const Route *route, End end, double rotation) {
    const Polar *polar = &route->polar[end];
    const int minor = 1 - route->major;
    return vec_polar(polar->size[minor], polar->angle[minor] - polar->angle[route->major] + rotation);
}

/* Rotation and stretch travel separately (Burch and Hart, 1997), so the norm stays within those of the ends.
 */
static Affine turning_at(const Route *route, double t) {
    const int major = route->major;
    const double rotation = route->polar[END_FROM].angle[major] + route->turn * t;
    Vec2 parts[2];
    parts[major] =
        vec_polar(lerp(route->polar[END_FROM].size[major], route->polar[END_TO].size[major], t), rotation);
    parts[1 - major] =
        vec_lerp(stretch_at(route, END_FROM, rotation), stretch_at(route, END_TO, rotation), t);
    return affine_of_parts(parts);
}

/* Like a card turning over: it keeps its length while its width passes through zero. */
static Affine flipping_at(const Route *route, double t) {
    const Polar *from = &route->polar[END_FROM];
    const Polar *to = &route->polar[END_TO];
    const double within = clamp(t, 0, 1);
    Vec2 parts[2];
    for (int part = 0; part < 2; part++) {
        const double size = lerp(from->size[part], to->size[part], within);
        const double turned = size > 0 ? within * to->size[part] / size : 0;
        parts[part] = vec_polar(size, from->angle[part] +
                                          turned * remainder(to->angle[part] - from->angle[part], 2 * PI));
    }
    return affine_of_parts(parts);
}

double route_effort(const Route *route) {
    const Polar *from = &route->polar[END_FROM];
    const Polar *to = &route->polar[END_TO];
    const Vec2 travel = vec_sub(route->anchors[END_TO], route->anchors[END_FROM]);
    const double norm = (from->size[0] + from->size[1] + to->size[0] + to->size[1]) / 2;
    const double reshaping = fabs(to->size[0] - from->size[0]) + fabs(to->size[1] - from->size[1]);
    // A map that hardly shrinks passes its turn on to many generations of pieces.
    const double spin = route->flips ? 0 : route->turn * norm / sqrt(1.1 - smaller(norm, 1));
    const double weight = (route->maps[END_FROM].weight + route->maps[END_TO].weight) / 2;
    return weight * (2 * vec_dot(travel, travel) + reshaping * reshaping + 0.06 * spin * spin);
}

double route_most_norm(const Route *route) {
    const Polar *from = &route->polar[END_FROM];
    const Polar *to = &route->polar[END_TO];
    return larger(larger(from->size[0] + from->size[1], to->size[0] + to->size[1]), SAFE_NORM);
}

double route_share(const Route *route, double progress) {
    const double within = clamp(progress, 0, 1);
    return progress + route->pair->lead * within * (1 - within);
}

/* Raising every norm to one power changes the dimension by that factor, and no norm passes 1. */
static double swelling(const Route *route, double norm, double swell) {
    const double swollen = norm < 1 && swell != 0 ? pow(norm, 1 / (1 + swell)) : norm;
    return norm > 0 ? smaller(swollen, route_most_norm(route)) / norm : 0;
}

Affine route_at(const Route *route, double progress, double swell) {
    const double t = route_share(route, progress);
    const Affine m = route->flips ? flipping_at(route, t) : turning_at(route, t);
    const double gain = swelling(route, affine_norm(m), swell);
    const Vec2 anchor = vec_lerp(route->anchors[END_FROM], route->anchors[END_TO], t);
    return (Affine){m.a * gain, m.b * gain, m.c * gain, m.d * gain, anchor.x, anchor.y};
}
