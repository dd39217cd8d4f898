/* How one piece of an attractor travels to a piece of another. Both systems are first fitted to a unit box.
 */
#pragma once

#include "fractal/symmetry.h"

enum { ADDRESS_LONGEST = 8 };

typedef enum End { END_FROM, END_TO, END_COUNT } End;

/* A product of maps, outermost first. Replacing a map by its products with all maps leaves the attractor as
 * it was, in more pieces. */
typedef struct Address {
    uint16_t maps[ADDRESS_LONGEST];
    int length;
    /* Symmetries of the attractor that come after the product and before it. With `inner` it draws the same
     * piece, but another way round. */
    int outer, inner;
} Address;

typedef struct Pair {
    Address pieces[END_COUNT];
    double shares[END_COUNT]; /* of each piece's weight; at 0, the pair is only a point at that end */
    double turn;              /* the angle turned through is the one nearest to this */
    double lead;              /* from -1 to 1: how far ahead of the others it runs */
    Vec2 seed;                /* that point */
    /* A bit for each element of the shared symmetry that carries the first pair of an orbit to this one. The
     * pairs of an orbit follow one another. */
    uint32_t images;
} Pair;

/* A linear map as z -> (part 0) z + (part 1) conj(z). The sizes of the parts add up to its norm, and it is
 * mirrored where part 1 is the larger. */
typedef struct Polar {
    double size[2];
    double angle[2];
} Polar;

typedef struct Route {
    IfsMap maps[END_COUNT];
    Polar polar[END_COUNT];
    Vec2 anchors[END_COUNT]; /* where each map sends its attractor's mean */
    double contents[END_COUNT];
    bool flips; /* one end is mirrored and the other is not, so it goes flat on the way */
    int major;  /* otherwise, the part that is larger at both ends */
    double turn;
    const Pair *pair;
} Route;

typedef struct Ends {
    Ifs systems[END_COUNT];
    Vec2 means[END_COUNT];
    bool converge; /* both surely do, and not only on average */
    Symmetry symmetries[END_COUNT];
    Symmetry shared;
} Ends;

/* Coefficient by coefficient. */
static inline Affine affine_add_scaled(Affine m, Affine more, double factor) {
    return (Affine){m.a + factor * more.a, m.b + factor * more.b, m.c + factor * more.c,
                    m.d + factor * more.d, m.e + factor * more.e, m.f + factor * more.f};
}

static inline Address address_of_map(size_t map) {
    return (Address){{(uint16_t)map}, 1};
}

/* Whether they have the same maps, whatever their symmetries. */
bool address_equals(const Address *a, const Address *b);

/* Without its symmetries. */
IfsMap address_map(Ifs ifs, Address address);
/* With them. */
IfsMap piece_map(const Ends *ends, End end, Address address);

/* About the share of the attractor that a map's piece should hold. */
double piece_content(Affine m);

/* Whether a symmetry makes one of its maps differ from the end's own. */
bool pair_has_ghost(const Pair *pair);

/* The route points to the pair. */
Route route_make(const Ends *ends, const Pair *pair);

/* How much a piece has to move, turn and stretch. */
double route_effort(const Route *route);

/* How far along its own way it is when the morph is at `progress`. */
double route_share(const Route *route, double progress);

/* Its matrix, with its anchor in place of the shift. */
Affine route_at(const Route *route, double progress, double swell);

/* No map on the way stretches more than this. */
double route_most_norm(const Route *route);
