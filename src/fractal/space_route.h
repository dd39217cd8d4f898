/* How one piece of an attractor in space travels to a piece of another. Both are first moved to the origin
 * and brought to a radius of about 1. */
#pragma once

#include "fractal/route.h"
#include "fractal/space.h"

enum { SPACE_ADDRESS_LONGEST = 6 };

/* A system in space, or one of the plane that lies in z = 0. */
typedef struct SpaceEnd {
    Ifs ifs;
    const SpaceMap *maps; /* NULL in the plane */
    double origin[3];
    double radius;
} SpaceEnd;

/* A product of maps, outermost first. */
typedef struct SpaceAddress {
    uint16_t maps[SPACE_ADDRESS_LONGEST];
    int length;
} SpaceAddress;

typedef struct SpacePiece {
    SpaceMap map;
    double weight, shade, retention;
} SpacePiece;

typedef struct Turn {
    double axis[3];
    double angle;
} Turn;

typedef struct SpacePair {
    SpaceAddress pieces[END_COUNT];
    double shares[END_COUNT]; /* of each piece's weight */
    bool faces_back; /* a piece of the plane may show either face, so that none has to go flat to mirror */
    Turn turn;
} SpacePair;

/* As the Corrections of the plane. A piece's anchor is where its map sends the origin. */
typedef struct SpaceCorrections {
    Affine3 *knots; /* on the heap */
    int steps;
} SpaceCorrections;

typedef struct SpacePairing {
    SpacePair *pairs; /* on the heap */
    size_t count;
    double swell; /* the share by which the smallest pieces grow midway; below 0, they shrink */
    SpaceCorrections corrections;
} SpacePairing;

void space_pairing_free(SpacePairing *pairing);

/* A system as a Projection takes it. Each affine only stands for its map's retention of shade. */
typedef struct SpaceSystem {
    Ifs ifs;
    SpaceMap *maps;
} SpaceSystem;

/* Free it afterwards, also on failure. */
bool space_system_create(SpaceSystem *system, size_t count);
void space_system_free(SpaceSystem *system);

SpacePiece space_piece(const SpaceEnd *end, SpaceAddress address, bool faces_back);

/* Sets its face and its turn to those that leave the least stretching, and gives the effort of its route. */
double space_pair_aim(const SpaceEnd ends[END_COUNT], SpacePair *pair);

/* `system` has a map for each pair. Without swell and corrections, no map's norm passes the larger of its
 * ends'. */
void space_pairing_at(const SpacePairing *pairing, const SpaceEnd ends[END_COUNT], double progress,
                      SpaceSystem system);
